import { type Dirent, existsSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { compareText, unique } from "../model/collections.js";
import { causeOf, UsageError } from "../model/errors.js";
import type { SkippedFile } from "../model/report.js";
import { marksModule } from "../project/modules.js";
import { holdsOthersCode, isBuildOutput } from "./generated-folders.js";
import { repositoryOf } from "./git.js";

/** What a run covers. Paths are relative to the working folder. */
export interface Scope {
  files: string[];
  /** The folders that were named, and those of the named files. */
  roots: string[];
  /** The files that were named themselves. */
  named: string[];
  /** Files in the folders above the roots, where the build that owns them may be. */
  above: string[];
  /** False if the run leaves out a part of a build. */
  isWhole: boolean;
  skipped: SkippedFile[];
}

interface IgnoreRules {
  folder: string;
  rules: Ignore;
}

const NOT_NORMAL = /\/\.{0,2}(\/|$)/;

export function relativePath(folder: string, path: string): string {
  // Nearly every path lies inside, and `relative` is slow.
  const isPlainlyInside = sep === "/" && path.startsWith(`${folder}/`) && !NOT_NORMAL.test(path);
  if (isPlainlyInside) return path.slice(folder.length + 1);
  return relative(folder, path).split(sep).join("/") || ".";
}

function gitignoreIn(folder: string): IgnoreRules[] {
  const path = join(folder, ".gitignore");
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
  return [{ folder, rules: ignore({ ignorecase: false }).add(readFileSync(path, "utf8")) }];
}

/** The innermost rule that speaks of a path decides, as in git. */
function isIgnored(path: string, isFolder: boolean, layers: readonly IgnoreRules[]): boolean {
  for (const { folder, rules } of layers.toReversed()) {
    const inside = relativePath(folder, path);
    if (!ignore.isPathValid(inside)) continue;
    const { ignored, unignored } = rules.test(isFolder ? `${inside}/` : inside);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The folders above one, outermost first, up to its repository or else the working folder. */
function foldersAbove(folder: string, cwd: string): string[] {
  const top = repositoryOf(folder) ?? cwd;
  const isBelowTop = folder !== top && !relativePath(top, folder).startsWith("..");
  return isBelowTop ? [...foldersAbove(dirname(folder), cwd), dirname(folder)] : [];
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => join(folder, name));
}

/** Lists the files under the paths. Symbolic links are not followed. */
export function discover(cwd: string, paths: readonly string[], exclude: readonly string[]): Scope {
  const scope: Scope = {
    files: [],
    roots: [],
    named: [],
    above: [],
    isWhole: exclude.length === 0,
    skipped: [],
  };
  const excluded = ignore().add(exclude.map((pattern) => pattern.replace(/^\.\//, "/")));

  const walk = (folder: string, outer: IgnoreRules[], exclusions: IgnoreRules[]): void => {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      scope.skipped.push({ path: relativePath(cwd, folder), reason: causeOf(error) });
      return;
    }
    const names = entries.map(({ name }) => name);
    const isRoot = exclusions.some((layer) => layer.folder === folder);
    const has = (path: string): boolean => existsSync(join(folder, path));
    if (!isRoot && holdsOthersCode(basename(folder), names, has)) return;

    const inherited = names.includes(".git") ? [] : outer;
    const layers = names.includes(".gitignore")
      ? [...inherited, ...gitignoreIn(folder)]
      : inherited;
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      if (isFolder && isBuildOutput(entry.name, names)) continue;
      if (isIgnored(path, isFolder, layers)) continue;
      if (exclude.length > 0 && isIgnored(path, isFolder, exclusions)) continue;
      if (isFolder) walk(path, layers, exclusions);
      else if (entry.isFile()) scope.files.push(relativePath(cwd, path));
    }
  };

  for (const given of paths.length > 0 ? paths : ["."]) {
    const path = resolve(cwd, given);
    if (!existsSync(path)) throw new UsageError(`No such file or folder: ${given}`);
    const isFolder = statSync(path).isDirectory();
    const root = isFolder ? path : dirname(path);
    const above = foldersAbove(root, cwd);
    const exclusions = [cwd, root].map((folder) => ({ folder, rules: excluded }));
    scope.roots.push(relativePath(cwd, root));
    const outside = (isFolder ? above : [...above, root]).flatMap(filesIn);
    for (const file of outside) scope.above.push(relativePath(cwd, file));
    if (!isFolder || outside.some((file) => marksModule(basename(file)))) scope.isWhole = false;
    if (isFolder) {
      // A folder that is named is wanted, even if the repository around it ignores it.
      const outer = above.flatMap(gitignoreIn);
      walk(root, isIgnored(root, true, outer) ? [] : outer, exclusions);
    } else if (lstatSync(path).isSymbolicLink()) {
      const reason = "a symbolic link; name the file that it leads to";
      scope.skipped.push({ path: relativePath(cwd, path), reason });
    } else if (!isIgnored(path, false, exclusions)) {
      scope.named.push(relativePath(cwd, path));
    }
  }
  return {
    ...scope,
    files: unique([...scope.files, ...scope.named]).sort(compareText),
    roots: unique(scope.roots),
  };
}
