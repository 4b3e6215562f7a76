// Spark 3 refuses to write, or to read without knowing their writer, values that the change of
// calendar would shift.
import { GUIDES } from "../../../facts/guides.js";
import { isTest } from "../../../model/paths.js";
import type { DataSourceSite } from "../../../model/sites/data-source.js";
import type { SqlNode, SqlSite } from "../../../model/sites/sql.js";
import {
  defineTransform,
  type Match,
  type Transform,
  type TransformContext,
} from "../../../model/transform.js";
import { isBefore } from "../../../model/version.js";
import { fileHas, isChosen, projectHas } from "../project-search.js";
import { PARQUET_TRIGGERS } from "./files.js";
import { optionOf } from "./options.js";

type Family = "datetime" | "int96";

const WRITES_PARQUET =
  /\bwrite(Stream)?\b[^;]{0,300}?(\bparquet\b|\.saveAsTable\()|\b(USING|STORED AS) +parquet\b/i;
const HAS_TIMESTAMPS =
  /TimestampType|sql\.Timestamp\b|\b(to|current)_timestamp\b|cast\(.timestamp|\w +timestamp *[,)']/i;
/** The usual stand-ins for "no date", so that a file which only defines one is read too. */
const SENTINELS = ["0000-", "0001-", "1000-01", "1753-01", "1800-01", "1899-12"];
const FORMATS: Record<Family, string[]> = { datetime: ["parquet", "avro"], int96: ["parquet"] };

function keysOf(format: string, family: Family, target: string): string[] {
  const prefix = isBefore(target, "3.2") ? "spark.sql.legacy" : "spark.sql";
  return ["Read", "Write"].map((way) => `${prefix}.${format}.${family}RebaseModeIn${way}`);
}

function advice(keys: readonly string[]): string {
  return `Choose LEGACY, which Spark 2 can share files with, or CORRECTED for ${keys.join(", ")}.`;
}

/** `DATE '…'`, or a string that is cast or converted. */
function literalOf({
  form,
  name,
  string,
  parts,
}: SqlNode): { type: string; text: string } | undefined {
  const type = form === "call" ? /^to_(date|timestamp)$/.exec(name)?.[1] : name;
  const text =
    form === "typed" ? string : parts[0]?.form === "string" ? parts[0].string : undefined;
  return text && (type === "date" || type === "timestamp") ? { type, text: text.value } : undefined;
}

/** The old literals of a text that is written, as opposed to those that are only compared. */
function oldLiterals(site: SqlSite, family: Family, context: TransformContext): Match[] {
  const [type, limit] = family === "int96" ? ["timestamp", "1900-01-01"] : ["date", "1582-10-15"];
  const old = [...site.nodes("typed"), ...site.nodes("cast"), ...site.nodes("call")].filter(
    (node) => {
      const literal = literalOf(node);
      const isTested =
        node.parent?.form === "operator" || /^(between|and)$/.test(node.previous?.name ?? "");
      return (
        literal?.type === type &&
        /^\d{4}-\d\d/.test(literal.text) &&
        literal.text < limit &&
        !isTested
      );
    },
  );
  if (old.length === 0 || !projectHas(WRITES_PARQUET, context)) return [];
  const families: Family[] = isBefore(context.target, "3.1") ? ["datetime"] : ["datetime", "int96"];
  return old.map(({ source }) => ({
    at: source.place(),
    severity: "warning",
    message: `A ${type} before ${limit} cannot be written to Parquet until a rebase mode is chosen.`,
    help: advice(families.flatMap((one) => keysOf("parquet", one, context.target))),
  }));
}

function noteFor(site: DataSourceSite, family: Family, context: TransformContext): Match[] {
  const { format = "", at } = site;
  if (!FORMATS[family].includes(format) || isTest(at.path) || optionOf(site, `${family}RebaseMode`))
    return [];
  if (family === "int96" && !fileHas(HAS_TIMESTAMPS, at.path, context)) return [];
  return [{ help: advice(keysOf(format, family, context.target)) }];
}

function rebaseRule(
  family: Family,
  rule: Pick<Transform, "id" | "since" | "summary" | "example">,
): Transform {
  const keys = FORMATS[family].flatMap((format) => keysOf(format, family, "3.2"));
  return defineTransform<"data-source" | "sql">({
    ...rule,
    effect: "runtime-error",
    note: true,
    fix: "none",
    help: advice(keys),
    details:
      "Below Spark 3.2 the keys start with spark.sql.legacy. " +
      "An old literal gets a warning of its own.",
    legacySwitch: keys.map((key) => `${key}=LEGACY`).join("; "),
    guide: GUIDES.sql,
    site: ["data-source", "sql"],
    triggers: [...PARQUET_TRIGGERS, ...FORMATS[family], ...SENTINELS],
    detect(site, context) {
      const matches =
        site.kind === "sql" ? oldLiterals(site, family, context) : noteFor(site, family, context);
      return matches.length > 0 && isChosen(`${family}RebaseModeIn`, site.at.path, context)
        ? []
        : matches;
    },
  });
}

export const REBASE_RULES = [
  rebaseRule("datetime", {
    id: "sql-parquet-avro-datetime-rebase",
    since: "3.0",
    summary: "Writing dates before 1582 to Parquet or Avro now throws, and so may reading them.",
    example: { before: "spark.read.parquet(people)  # some were born on 0001-01-01" },
  }),
  rebaseRule("int96", {
    id: "sql-parquet-int96-rebase",
    since: "3.1",
    summary: "Writing timestamps before 1900 to Parquet now throws, and so may reading them.",
    example: {
      before: `df.withColumn("since", lit("1800-01-01").cast("timestamp")).write.parquet(path)`,
    },
  }),
];
