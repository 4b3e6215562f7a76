import { posix } from "node:path";

const TEST_FILE = /(^|\/)(tests?|it)\/|(^|\/)(test_\w*|\w*_test|conftest)\.py$/i;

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

export function isTest(path: string): boolean {
  return TEST_FILE.test(path);
}
