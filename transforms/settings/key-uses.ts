// Where else in a project a key stands. This reads text and parses nothing, so it serves as
// evidence that holds a fix or a finding back, and no edit rests on it.
import { getOrCreate, uniqueBy } from "../../model/collections.js";
import { detached, isCommentLine } from "../../model/search.js";
import type { Workspace } from "../../model/workspace.js";

/** Settings in code override those of the command, and those override the files'. */
export type Layer = "code" | "launch" | "file";

export interface KeyUse {
  path: string;
  layer: Layer;
  /** The start of the value that follows; absent where the key is read. */
  value?: string;
  /** Whether it is a string of its own in code, for which the parser gives a site. */
  isLiteral: boolean;
}

const CODE = /\.(scala|sc|java|kt|groovy|py|r|sql|hql|q|ipynb|zpln)$/i;
const PARSED_CODE = /\.(scala|sc|java|py|ipynb|zpln)$/i;
const FILES = /\.(conf|properties|hocon)$/i;
const LAUNCHERS =
  /\.((ba|k|z)?sh|mk|xml|json|ya?ml|tf|[cm]?[jt]s|env)$|(^|\/)([^./]+|dockerfile[^/]*)$/i;

const KEY = /(?<![\w.])spark(?:\.[\w-]+)+/g;
const ASKED_FOR =
  /(\b(get\w*|contains\w*|unset|remove|pop|has\w*)(\[\w+\])?\(\s*\\?["']|\$\{(\w+:)?)$/;
const SEARCHED_FOR = /\b(e?grep|sed|awk)\s/;
const GIVEN =
  /^(?:\\?["'`](?:[\])](?=\s*=(?!=)))?)?(?:\s*(?:=(?!=)|:|,|->|<\/name>\s*<value>)|[ \t])\s*\\?["']?([^\s"',)<\\]*)/;
const GIVEN_IN_QUOTES = /^\\?["'`]\s*(?:[\])]\s*=(?!=)|[:,=](?!=)|->)/;
const CONTEXT = 200;

export function layerOf(path: string): Layer | undefined {
  if (CODE.test(path)) return "code";
  return FILES.test(path) ? "file" : LAUNCHERS.test(path) ? "launch" : undefined;
}

function keysIn(text: string, path: string): { key: string; use: KeyUse }[] {
  const layer = layerOf(path);
  const uses = [...text.matchAll(KEY)].flatMap(({ 0: key, index: start }) => {
    const before = text.slice(Math.max(0, start - CONTEXT), start);
    const after = text.slice(start + key.length, start + key.length + CONTEXT);
    const line = before.slice(before.lastIndexOf("\n") + 1);
    if (!layer || isCommentLine(line)) return [];
    const isQuoted = /["']$/.test(line) && /^\\?["']/.test(after);
    const isRead =
      (isQuoted && !GIVEN_IN_QUOTES.test(after)) ||
      ASKED_FOR.test(line.slice(-40)) ||
      SEARCHED_FOR.test(line);
    const value = isRead ? undefined : GIVEN.exec(after)?.[1];
    const use = { path, layer, value, isLiteral: isQuoted && PARSED_CODE.test(path) };
    return isRead || value !== undefined ? { key, use } : [];
  });
  return uniqueBy(uses, JSON.stringify).map(detached);
}

function indexKeys(workspace: Workspace): Map<string, KeyUse[]> {
  const index = new Map<string, KeyUse[]>();
  for (const path of workspace.files().filter(layerOf)) {
    for (const { key, use } of workspace.digest(path, keysIn))
      getOrCreate(index, key, () => []).push(use);
  }
  return index;
}

function usesOf(workspace: Workspace, key: string): KeyUse[] {
  return workspace.memo(indexKeys).get(key) ?? [];
}

export function settersOf(workspace: Workspace, key: string): KeyUse[] {
  return usesOf(workspace, key).filter(({ value }) => value !== undefined);
}

function usesByPart(): Map<string, KeyUse[]> {
  return new Map();
}

/** The uses of all keys that hold this text, such as the ones for reading and for writing. */
export function usesOfAnyWith(workspace: Workspace, part: string): KeyUse[] {
  return getOrCreate(workspace.memo(usesByPart), part, () =>
    [...workspace.memo(indexKeys).keys()]
      .filter((key) => key.includes(part))
      .flatMap((key) => usesOf(workspace, key)),
  );
}

/** The places that read the key, or hold it for a use that is not known. */
export function readersOf(workspace: Workspace, key: string): KeyUse[] {
  return usesOf(workspace, key).filter(({ value }) => value === undefined);
}

/** Whether any file gives the key a value, or this value. */
export function isSet(workspace: Workspace, key: string, value?: string): boolean {
  return usesOf(workspace, key).some(
    (use) => use.value !== undefined && (value === undefined || use.value.toLowerCase() === value),
  );
}
