// Finds the commands, workflows and code that name a SQL file, and so say what runs it.
import { getOrCreate } from "../../model/collections.js";
import { basename, dirname } from "../../model/paths.js";
import { detached, isCommentLine } from "../../model/search.js";
import type { Workspace } from "../../model/workspace.js";

export type Engine = "spark" | "other";

const SQL_FILE = /\.(sql|hql|q)$/i;
const CODE_FILE = /\.(scala|sc|java|kt|py|ipynb)$/i;
const RUNNER_FILE = new RegExp(
  `${CODE_FILE.source}|\\.(\\w*sh|xml|ya?ml|json|tf|[jt]s|properties|conf|job|flow|mk|bat|cmd|j2)$|(^|/)[^./]+$`,
  "i",
);
/** Not `spark.sql(`, nor the package `org.apache.spark.sql`. */
const EXTENSION = /\.(?<!spark\.)(sql|hql|q)(?![\w.(])/gi;
const COMPUTED = /[$%{}*"']/;
const MAX_PATH = 200;
/** How far before a file's name the program that takes it may stand. */
const REACH = 1500;

const PROGRAMS = new RegExp(
  [
    /(?<spark>spark[23]?[-_]sql\b(?!_)|spark[23]?-submit|Spark(Sql|Submit)Operator|<spark\b)/,
    /\b(psql|mysql|sqlite3|sqlplus|sqlcmd|beeline|impala-shell|presto|trino|snowsql)(?=\s)/,
    /\bhive\s+(-|\\)|<hive2?\b|\b(Hive|Postgres|MySql|MsSql|Oracle|Jdbc|Snowflake|BigQuery|Athena)\w{0,20}Operator\b/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);
const CALLS_SPARK = /(spark|session|context|ctx)\w{0,20}(\(\))?\s{0,80}\.sql\b ?[()]/i;
const CALLS_DATABASE = /\bjdbc\b|\.execute(script|many|Query|Update)?\(|\bread_sql|"dbtable"/i;

/** What a text says runs the file whose name ends at an offset. */
function engineAt(text: string, offset: number, fallback: () => Engine[]): Engine[] {
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  if (isCommentLine(line)) return [];
  // In `cat daily.sql | psql` the program follows.
  const piped = /^["']? ?\|.*/.exec(text.slice(offset, offset + MAX_PATH))?.[0] ?? "";
  const command = (before + piped).replace(/\\\r?\n/g, " ");
  const nearest = [...command.matchAll(PROGRAMS)].at(-1);
  if (!nearest) return fallback();
  // A workflow's element or an operator's call spans lines; a shell command does not.
  const isOwn = /^<|Operator$/.test(nearest[0]) || !command.includes("\n", nearest.index);
  return isOwn ? [nearest.groups?.spark ? "spark" : "other"] : fallback();
}

/** Every engine that a file uses: any of them may be given a name that it holds in a variable. */
function enginesIn(path: string, text: string): Engine[] {
  const engines = new Set<Engine>();
  for (const { groups } of text.matchAll(PROGRAMS)) engines.add(groups?.spark ? "spark" : "other");
  if (CODE_FILE.test(path) && CALLS_SPARK.test(text)) engines.add("spark");
  if (CODE_FILE.test(path) && CALLS_DATABASE.test(text)) engines.add("other");
  return [...engines];
}

function keysOf(path: string): [inFolder: string, anywhere: string, wholeFolder: string] {
  const [folder, name] = [basename(dirname(path)), basename(path)];
  return [`${folder}/${name}`, name, `${folder}/*${SQL_FILE.exec(name)?.[0]}`];
}

function indexRunners(workspace: Workspace): Map<string, Set<Engine>> {
  const runners = new Map<string, Set<Engine>>();
  const sqlFiles = workspace.files().filter((path) => SQL_FILE.test(path));
  const existing = new Set(sqlFiles.map((path) => keysOf(path)[0]));
  for (const path of workspace.files().filter((one) => RUNNER_FILE.test(one))) {
    const text = workspace.read(path) ?? "";
    let engines: Engine[] | undefined;
    for (const { index, 0: extension } of text.matchAll(EXTENSION)) {
      const end = index + extension.length;
      const words = text
        .slice(Math.max(0, index - MAX_PATH), end)
        .split(/[\s=<>(,:]|(?<![/}])["']/);
      const [inFolder, name, wholeFolder] = keysOf(words.at(-1) ?? "");
      const key = COMPUTED.test(name) ? wholeFolder : existing.has(inFolder) ? inFolder : name;
      for (const engine of engineAt(text, end, () => (engines ??= enginesIn(path, text)))) {
        getOrCreate(runners, detached(key), () => new Set()).add(engine);
      }
    }
  }
  return runners;
}

/** The engines that the other files of a run give this SQL file to. */
export function runnersOf(path: string, workspace: Workspace): Set<Engine> {
  const runners = workspace.asFound.memo(indexRunners);
  return new Set(keysOf(path).flatMap((key) => [...(runners.get(key) ?? [])]));
}
