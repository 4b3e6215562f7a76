import { isSubtype, SPARK } from "../../facts/spark-api.js";
import type { Text } from "../../model/text.js";
import type { ParsedFile } from "../format.js";
import { UNPROVEN } from "../sql/evidence.js";
import { byForm, type Node } from "../sql/node.js";
import { functionSite, isComputed, parseEmbeddedSql, type SqlHost } from "../sql/sites.js";
import { columnNodes } from "./column-nodes.js";
import type { SourceFile } from "./file.js";
import type { Expr } from "./graph.js";
import { elementsOf } from "./string-parts.js";
import { queriesOf } from "./strings.js";

type Role = NonNullable<SqlHost["role"]>;

const AIRFLOW_OPERATOR = "SparkSqlOperator";
const OTHER_ENGINE =
  /^(duckdb|snowflake|ibis|sqlalchemy|pandas|polars|datafusion|org\.(jooq|apache\.flink))\b/;
const SESSIONS = [SPARK.session, SPARK.sqlContext];
const READERS = ["DataFrameReader", "streaming.DataStreamReader"].map(
  (name) => `org.apache.spark.sql.${name}`,
);

/** The methods that take SQL, with the position of that argument. */
const TAKES_SQL = new Map<string, [owners: readonly string[], role: Role, position?: number]>([
  ["sql", [SESSIONS, "statement", 0]],
  ["expr", [[SPARK.functions], "expression", 0]],
  ["selectExpr", [[SPARK.dataset], "expression"]],
  ["filter", [[SPARK.dataset], "condition", 0]],
  ["where", [[SPARK.dataset], "condition", 0]],
  ["schema", [READERS, "schema", 0]],
  ["from_json", [[SPARK.functions], "schema", 1]],
  ["createDataFrame", [SESSIONS, "schema", 1]],
]);

/** Whether a value comes from a library that has a `sql` or a `where` of its own. */
function isOfOtherEngine(value: Expr | undefined): boolean {
  const seen = new Set<Expr>();
  for (let link = value; link && !seen.has(link); link = link.origins[0] ?? link.receiver) {
    if (OTHER_ENGINE.test(link.symbol ?? "")) return true;
    seen.add(link);
  }
  return false;
}

function hostOf(call: Expr, isSpark: () => boolean): SqlHost | undefined {
  const { name, owner, receiver, variable } = call;
  if (name === AIRFLOW_OPERATOR && !variable) return { role: "script" };
  const taker = TAKES_SQL.get(name);
  if (!taker) return undefined;
  const [owners, role] = taker;
  if (owners.some((type) => isSubtype(owner, type))) return { role, call };
  if (owner || variable || receiver?.isForeign || role === "schema" || !isSpark()) return undefined;
  if (isOfOtherEngine(receiver)) return undefined;
  // No other library has a selectExpr.
  if (name === "selectExpr") return { role, call };
  return name === "sql" || (receiver && role === "condition")
    ? { role, call, doubt: UNPROVEN }
    : undefined;
}

/** What an argument may be. One that is wholly unknown is kept only where it must be SQL. */
function sqlIn(argument: Expr, { role, doubt }: SqlHost): Text[] {
  const known = queriesOf(argument).filter((text) => !isComputed(text));
  const mustBeSql = !doubt && role !== "condition" && role !== "schema";
  return known.length === 0 && mustBeSql ? [argument.source.asHole()] : known;
}

function argumentsOf(call: Expr): Expr[] {
  const { form, name, args, usage } = call;
  // As in `queries.foreach(spark.sql)`.
  const collection =
    form === "member" && usage.as === "argument"
      ? (usage.of.receiver as Expr | undefined)
      : undefined;
  if (form === "member") return (collection && elementsOf(collection)) ?? [call];
  if (name === AIRFLOW_OPERATOR) {
    const sql = args.find(({ keyword }) => keyword === "sql")?.value;
    return sql && !/\.(sql|hql)$/.test(sql.text().value) ? [sql] : [];
  }
  const position = TAKES_SQL.get(name)?.[2];
  const values = args.map(({ value }) => value);
  if (position !== undefined) return values.slice(position, position + 1);
  return values.flatMap((value) => elementsOf(value) ?? value);
}

function isPassedSqlMethod({ form, name, usage, owner }: Expr): boolean {
  return (
    form === "member" &&
    name === "sql" &&
    usage.as === "argument" &&
    SESSIONS.some((type) => isSubtype(owner, type))
  );
}

function registeredFunctions(calls: readonly Expr[]): Set<string> {
  const registering = calls.filter(({ name }) => /^register(Java)?(Function)?$/.test(name));
  return new Set(
    registering.flatMap(({ args }) => args[0]?.value.text().value.toLowerCase() ?? []),
  );
}

/** The SQL in a file's strings, and its DataFrame expressions. */
export function sqlSites(file: SourceFile, isSpark: () => boolean): ParsedFile {
  const calls = file.expressions.filter((one) => one.form === "call" || isPassedSqlMethod(one));
  const ownFunctions = registeredFunctions(calls);
  const inSql = new Map<Expr, Node>();
  const parsed = calls.flatMap((call) => {
    const host = hostOf(call, isSpark);
    if (!host) return [];
    const texts = argumentsOf(call).flatMap((argument) => sqlIn(argument, host));
    const results = texts.map((text) => parseEmbeddedSql(text, { ...host, ownFunctions }));
    const [only, ...others] = results.flatMap(({ roots }) => roots).flatMap(({ parts }) => parts);
    if (call.name === "expr" && only && others.length === 0) inSql.set(call, only);
    return results;
  });
  const columns = columnNodes(file, inSql);
  return {
    sites: [
      { kind: "sql", at: file.source.place(), nodes: byForm(columns), file },
      ...columns.filter(({ form }) => form === "call").map((node) => functionSite(node)),
      ...parsed.flatMap(({ sites }) => sites),
    ],
  };
}
