/**
 * Stands in for the package string-width in the bundle. yargs needs it only to lay out the help,
 * which is plain ASCII, and its Unicode tables take longer to load than Node itself.
 */
export default function plainWidth(text: string): number {
  return text.length;
}
