// Commands whose results have other columns or rows, where a program reads them.
import { doubt } from "../../../model/edit.js";
import type { Expression } from "../../../model/sites/code.js";
import { type Site, sitesOfKind } from "../../../model/sites/index.js";
import type { Text } from "../../../model/text.js";
import { is } from "../nodes.js";
import { nodeRule, type SqlMatch } from "../rules.js";
import { flowOf, mentionsIn, namesOfColumn } from "./result-flow.js";
import { type StatementRule, statementRule } from "./statement-rule.js";

const OLD_COLUMNS = "spark.sql.legacy.keepCommandOutputSchema=true";
const REVIEW = doubt("Code elsewhere may use the old name of the column too.");
const DESCRIBES = /database_description_/i;
const DESCRIPTION_COLUMNS = [
  ["database_description_item", "info_name"],
  ["database_description_value", "info_value"],
] as const;

function textOfName(use: Expression): Text {
  return use.form === "member" ? use.nameSource : use.text();
}

/** The name in the conditions that are written in SQL, as in `filter("database = 'port'")`. */
function inConditions(
  sites: readonly Site[],
  column: string,
  links?: readonly Expression[],
): Text[] {
  return sitesOfKind(sites, "sql")
    .filter(({ call }) => call && call.name !== "sql" && (links?.includes(call) ?? true))
    .flatMap((site) => site.nodes("name"))
    .filter((node) => node.name === column.toLowerCase() && !is(node.previous, "keyword", "as"))
    .map(({ source }) => source);
}

/** One finding for all uses, as they work only if they change together. */
function renaming(names: readonly Text[], replacement: string): SqlMatch[] {
  const unique = [...new Map(names.map((name) => [name.place().offset, name]))].sort(
    ([a], [b]) => a - b,
  );
  const change = unique.map(([, name]) => name.replace(replacement));
  return unique[0] ? [{ at: unique[0][1].place(), change: [REVIEW, change] }] : [];
}

function toNamespace(
  column: string,
): Omit<StatementRule, "id" | "since" | "summary" | "example" | "outline" | "triggers"> {
  return {
    effect: "runtime-error",
    fix: "unsafe",
    help: "Read the column namespace.",
    legacySwitch: OLD_COLUMNS,
    check(_, { sites }, { call }) {
      const flow = call ? flowOf(call) : [];
      const inCode = namesOfColumn(mentionsIn(flow), column).map(textOfName);
      return renaming([...inCode, ...inConditions(sites, column, flow)], "namespace");
    },
  };
}

function readsFirstField({ name, receiver, args }: Expression): boolean {
  const row = receiver ?? args[0]?.value;
  const isZero = args.at(-1)?.value.source.value === "0";
  return (
    isZero &&
    /^(get|getString|getAs|apply|\[|)$/.test(name) &&
    !/^(collect|take)/.test(row?.name ?? "")
  );
}

function catchesMissingTable({ file, span, enclosingFunction }: Expression): boolean {
  const rest = file.source.value.slice(span.end, enclosingFunction?.declaration?.span.end);
  return /\b(case|catch|except)\b.{0,200}\bNoSuchTableException\b/.test(rest);
}

const RULES: readonly StatementRule[] = [
  {
    id: "sql-show-databases-namespace",
    since: "3.0",
    summary: "The column databaseName of SHOW DATABASES is called namespace.",
    example: {
      before: 'spark.sql("SHOW DATABASES").select("databaseName")',
      after: 'spark.sql("SHOW DATABASES").select("namespace")',
    },
    outline: [/^show (databases|schemas)\b/],
    triggers: ["show databases", "show schemas"],
    ...toNamespace("databaseName"),
  },
  {
    id: "sql-show-tables-namespace",
    since: "3.2",
    summary: "The column database of SHOW TABLES is called namespace.",
    example: {
      before: 'spark.sql("SHOW TABLES").select("database")',
      after: 'spark.sql("SHOW TABLES").select("namespace")',
    },
    outline: [/^show tables\b/],
    triggers: ["show tables"],
    ...toNamespace("database"),
  },
  {
    id: "sql-show-table-extended-namespace",
    since: "3.2",
    summary: "The column database of SHOW TABLE EXTENDED is called namespace.",
    example: {
      before: `spark.sql("SHOW TABLE EXTENDED LIKE '*'").first().database`,
      after: `spark.sql("SHOW TABLE EXTENDED LIKE '*'").first().namespace`,
    },
    outline: [/^show table extended /],
    triggers: ["show table extended"],
    ...toNamespace("database"),
  },
  {
    id: "sql-show-tblproperties-key-column",
    since: "3.2",
    effect: "silent-change",
    summary:
      "SHOW TBLPROPERTIES for one key gives the key in its first column, " +
      "and the value in the second.",
    help: "Read the column value by its name.",
    example: { before: `spark.sql("SHOW TBLPROPERTIES ships ('tier')").first().getString(0)` },
    legacySwitch: OLD_COLUMNS,
    outline: [/^show tblproperties /],
    triggers: ["show tblproperties"],
    check({ parts }, _, { call }) {
      const flow = call && /^(call|list)$/.test(parts.at(-1)?.form ?? "") ? flowOf(call) : [];
      return flow.some(readsFirstField) && !flow.some(({ name }) => name === "select");
    },
  },
  {
    id: "sql-show-tblproperties-missing-table",
    since: "3.0",
    effect: "runtime-error",
    applies: "before-since",
    summary:
      "For a missing table, " +
      "SHOW TBLPROPERTIES throws an AnalysisException that is no NoSuchTableException.",
    help: "Catch AnalysisException, or ask spark.catalog.tableExists first.",
    example: {
      before:
        'try spark.sql("SHOW TBLPROPERTIES ships") catch { case _: NoSuchTableException => … }',
    },
    outline: [/^show tblproperties /],
    triggers: ["show tblproperties"],
    check: (_, __, { call }) => call && catchesMissingTable(call),
  },
  {
    id: "sql-add-jar-result",
    since: "3.0",
    effect: "silent-change",
    summary: "ADD JAR gives no row, where it gave one that held 0.",
    help: "Do not read the result; the command throws if it fails.",
    example: { before: 'spark.sql("ADD JAR charts.jar").first()' },
    outline: [/^add jar /],
    triggers: ["add jar"],
    check: (_, __, { call }) =>
      call &&
      flowOf(call).some(
        ({ name, usage }) =>
          /^(first|head)$/.test(name) ||
          (/^(collect|count|take)/.test(name) && usage.as !== "statement"),
      ),
  },
];

const describeDatabaseColumns = nodeRule({
  id: "sql-describe-database-columns",
  since: "3.2",
  effect: "runtime-error",
  fix: "unsafe",
  summary: "The columns of DESCRIBE DATABASE are called info_name and info_value.",
  help:
    "Use info_name for database_description_item, " +
    "and info_value for database_description_value.",
  example: { before: 'col("database_description_item")', after: 'col("info_name")' },
  legacySwitch: OLD_COLUMNS,
  forms: [],
  triggers: ["database_description_"],
  // The old names are Spark's alone, so they count wherever they stand in a file.
  inSite: ({ file }, { sites }) =>
    DESCRIPTION_COLUMNS.flatMap(([column, replacement]) => {
      if (!file || !DESCRIBES.test(file.source.value)) return [];
      const inCode = namesOfColumn(file.expressions, column).map(textOfName);
      return renaming([...inCode, ...inConditions(sites, column)], replacement);
    }),
});

export const RESULT_RULES = [...RULES.map(statementRule), describeDatabaseColumns];
