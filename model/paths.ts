import { posix } from "node:path";

export const basename = (path: string): string => posix.basename(path);
export const dirname = (path: string): string => posix.dirname(path);
export const join = (...parts: string[]): string => posix.join(...parts);

/** Whether a relative path is the folder or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  if (folder === ".") return path !== ".." && !path.startsWith("../");
  return path === folder || path.startsWith(`${folder}/`);
}

/** The name by which Python code imports or runs a file. */
export function moduleName(path: string): string {
  const name = basename(path).replace(/\.\w+$/, "");
  return name === "__init__" ? basename(dirname(path)) : name;
}
