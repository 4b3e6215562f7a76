// What a variable that holds a version is used for. The same variable may be set in a Compose file
// and used in a Dockerfile, so its uses are looked up in the text of all launch files.
import { getOrCreate, uniqueBy } from "../../model/collections.js";
import { dirname } from "../../model/paths.js";
import { detached } from "../../model/search.js";
import type { Workspace } from "../../model/workspace.js";
import { layerOf } from "./key-uses.js";

type Purpose = "spark" | "hadoop" | "py4j" | "installed" | "printed" | "compared" | "other";

export interface Use {
  path: string;
  purpose: Purpose;
}

const USE = /\$(?:\{\{\s*(?:\w+\.)+|[({])?([A-Za-z_][\w-]*(?=\s*[)}])|[A-Za-z_]\w*)([%#/]|:\d)?/g;
const DOWNLOAD = /:\/\/\S{0,200}?\/spark-[\d$]|closer\.(lua|cgi)\S{0,80}spark/;
const STATED = /(?:(?<![a-z])spark-|spark[-_]?ver(?:sion)?["']?[\s=:?-]+["']?)(\d\.\d)/gi;
const CONTEXT = 120;

function purposeOf(before: string): Purpose | undefined {
  if (/^\s*#/.test(before)) return undefined;
  if (before.endsWith("-bin-hadoop")) return "hadoop";
  if (before.endsWith("py4j-")) return "py4j";
  if (/(?<![a-z])spark-$/.test(before)) return "installed";
  if (
    /(pyspark==|spark\.?version=|org\.apache\.spark:\S+:|spark-[\w-]+_2\.1\d-)["']?$/i.test(before)
  )
    return "spark";
  if (/(\[\[?|\b(case|test|ifn?eq))\s+\(?"?$/.test(before)) return "compared";
  return /\b(echo|printf|LABEL)\s|\b(name|key):/.test(before) ? "printed" : "other";
}

interface Index {
  uses: Map<string, Use[]>;
  /** The files that download Spark. */
  installers: Set<string>;
  stated: { path: string; line: string }[];
}

interface LaunchFile {
  installs: boolean;
  lines: string[];
  uses: { name: string; purpose: Purpose }[];
}

function readLaunchFile(text: string): LaunchFile | undefined {
  if (!/spark/i.test(text)) return undefined;
  const uses: LaunchFile["uses"] = [];
  for (const { 0: whole, 1: name = "", 2: cut, index: start } of text.matchAll(USE)) {
    const context = text.slice(Math.max(0, start - CONTEXT), start);
    const before = context.slice(context.lastIndexOf("\n") + 1);
    // `NAME=${NAME:-default}` and `NAME: $NAME` only hand the value on.
    if (before.includes(name) && /(\w+)\s*[=:]\s*"?$/.exec(before)?.[1] === name) continue;
    const purpose = cut && whole.startsWith("${") ? "compared" : purposeOf(before);
    if (purpose) uses.push({ name: name.toLowerCase(), purpose });
  }
  const lines = [...text.matchAll(STATED)].map(([, line = ""]) => line);
  return detached({
    installs: DOWNLOAD.test(text),
    lines,
    uses: uniqueBy(uses, ({ name, purpose }) => `${purpose} ${name}`),
  });
}

function indexUses(workspace: Workspace): Index {
  const index: Index = { uses: new Map(), installers: new Set(), stated: [] };
  for (const path of workspace.files().filter((one) => layerOf(one) === "launch")) {
    const file = workspace.digest(path, readLaunchFile);
    if (!file) continue;
    if (file.installs) index.installers.add(path);
    for (const line of file.lines) index.stated.push({ path, line });
    for (const { name, purpose } of file.uses)
      getOrCreate(index.uses, name, () => []).push({ path, purpose });
  }
  return index;
}

/** The uses in the variable's own file, or else, for a name that says what it is, in the others. */
export function usesOf(workspace: Workspace, path: string, name: string): Use[] {
  const all = workspace.memo(indexUses).uses.get(name.toLowerCase()) ?? [];
  const own = all.filter((use) => use.path === path);
  return own.length === 0 && /spark|hadoop|py4j/i.test(name) ? all : own;
}

const downloaders = (): Map<string, boolean> => new Map();

/** The file that downloads the Spark which a file's paths lead to: itself, or the Dockerfile beside it. */
export function installerOf(workspace: Workspace, path: string): string | undefined {
  const { installers } = workspace.memo(indexUses);
  // A notebook is no launch file, but may fetch its own Spark.
  const downloads = (): boolean => DOWNLOAD.test(workspace.read(path) ?? "");
  if (getOrCreate(workspace.memo(downloaders), path, downloads)) return path;
  // A CI job runs on a machine of its own.
  if (/(^|\/)\.[^/]*ya?ml$/.test(path)) return undefined;
  return [...installers].find(
    (other) => /dockerfile/i.test(other) && dirname(other) === dirname(path),
  );
}

/** All that follows from one download of Spark changes together. */
export function releaseGroup(installer: string): string {
  return `release ${installer}`;
}

/** The lines of Spark that a file names, or if it names none, those that the others do. */
export function statedLines(workspace: Workspace, path: string): string[] {
  const { stated } = workspace.memo(indexUses);
  const own = stated.filter((one) => one.path === path);
  return (own.length > 0 ? own : stated).map(({ line }) => line);
}
