import type { Expression, ImportSite } from "../../../model/sites/code.js";

const PACKAGE = "org.scalatest.";

/** The uses of the old traits that an import brings in, by name or with a wildcard. */
export function renamedUses(
  { symbol, file }: ImportSite,
  renames: ReadonlyMap<string, string>,
): { use: Expression; successor: string }[] {
  const isWildcard = symbol === `${PACKAGE}*`;
  if (!isWildcard && !renames.has(symbol)) return [];
  return file.expressions.flatMap((use) => {
    const successor = renames.get(isWildcard ? PACKAGE + use.name : symbol);
    if (!successor) return [];
    const isImported = isWildcard
      ? !use.receiver && !use.variable && !use.symbol && !file.projectDeclares(use.name)
      : use.symbol === symbol;
    return isImported ? { use, successor } : [];
  });
}
