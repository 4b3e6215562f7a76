// Evidence from the rest of a project. It decides what is reported, and no edit rests on it.
import { getOrCreate } from "../../model/collections.js";
import { isTest, isWithin } from "../../model/paths.js";
import { isCommentLine } from "../../model/search.js";
import type { TransformContext } from "../../model/transform.js";
import type { Workspace } from "../../model/workspace.js";
import { usesOfAnyWith } from "../settings/key-uses.js";

const CODE_FILE = /\.(scala|sc|java|py|ipynb|sql|hql|q)$/i;
const OTHER_FILE = /\.(conf|properties|sh|bash|xml|ya?ml|json|tf|[jt]s|sbt)$|(^|\/)[^./]+$/i;

function answers(): Map<string, boolean> {
  return new Map();
}

function hasLine(text: string, pattern: RegExp): boolean {
  if (!pattern.test(text)) return false;
  const lines = text.split("\n").filter((line) => !isCommentLine(line));
  return pattern.test(lines.join("\n"));
}

function searchedFiles(workspace: Workspace): string[] {
  return workspace.files().filter((path) => CODE_FILE.test(path) || OTHER_FILE.test(path));
}

/** Whether a file matches a pattern outside comment lines. */
export function fileHas(pattern: RegExp, path: string, { workspace }: TransformContext): boolean {
  const { asFound } = workspace;
  return getOrCreate(asFound.memo(answers), `${path} ${String(pattern)}`, () =>
    hasLine(asFound.read(path) ?? "", pattern),
  );
}

export function projectHas(pattern: RegExp, { workspace, module }: TransformContext): boolean {
  const { asFound } = workspace;
  return getOrCreate(asFound.memo(answers), `${module.root}/ ${String(pattern)}`, () =>
    asFound
      .memo(searchedFiles)
      .some((path) => isWithin(path, module.root) && hasLine(asFound.read(path) ?? "", pattern)),
  );
}

/**
 * Whether a setting reaches a file: `here` if that file or a configuration sets it, `elsewhere` if
 * only other code does. What a test sets counts for tests alone. Without a value, a key that code
 * keeps in a constant counts too.
 */
export function reachOf(
  key: string,
  value: string,
  path: string,
  context: TransformContext,
): "here" | "elsewhere" | undefined {
  const uses = usesOfAnyWith(context.workspace.asFound, key)
    .filter((use) => value === "" || use.value?.toLowerCase() === value.toLowerCase())
    .filter(
      (use) => isWithin(use.path, context.module.root) && (isTest(path) || !isTest(use.path)),
    );
  if (uses.some((use) => use.path === path || use.layer !== "code")) return "here";
  return uses.length > 0 ? "elsewhere" : undefined;
}

/** Whether the project has already made its choice for a setting. */
export function isChosen(key: string, path: string, context: TransformContext): boolean {
  return reachOf(key, "", path, context) !== undefined;
}
