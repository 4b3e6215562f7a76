import { GUIDES } from "../../../facts/guides.js";
import { SPARK, spark } from "../../../facts/spark-api.js";
import { type Change, refusal } from "../../../model/edit.js";
import type { Expression } from "../../../model/sites/code.js";
import { argument, chainOf, constantOf, isA, partsOf, sourceOf } from "../../code/calls.js";
import { removeLink } from "../../code/edits.js";
import { memberRule } from "../../code/rules.js";

const READER = spark("sql.DataFrameReader");
const OTHERS = ["DataFrameWriter", "streaming.DataStreamReader", "streaming.DataStreamWriter"].map(
  (name) => spark(`sql.${name}`),
);
const IN_MEMORY = [SPARK.dataset, SPARK.rdd, spark("api.java.JavaRDD")];

/** The calls that configured the reader or writer on which this one is made, last first. */
export function settingsBefore(call: Expression): Expression[] {
  const links = call.receiver ? chainOf(call.receiver) : [];
  const end = links.findIndex(({ owner }) => owner !== call.owner);
  return end < 0 ? links : links.slice(0, end);
}

export function setsOption(link: Expression, key: RegExp): boolean {
  if (link.name === "option") return key.test(constantOf(argument(link, 0, "key")) ?? "");
  const isKey = (part: Expression): boolean =>
    part.form === "string" && key.test(constantOf(part) ?? "");
  return (
    link.name === "options" &&
    link.args.some(
      ({ keyword, value }) => key.test(keyword ?? "") || partsOf(sourceOf(value)).some(isKey),
    )
  );
}

function dropOverwritten(option: Expression, call: Expression): Change {
  const isOnePath =
    call.name === "load" && call.args.length === 1 && call.args[0]?.value.form !== "list";
  if (call.owner === READER && !isOnePath)
    return refusal("Spark 2 read both paths here; pass both as arguments.");
  const isInChain = partsOf(call, (holder, part) => holder.receiver === part).includes(option);
  const value = argument(option, 1, "value");
  if (
    option.name !== "option" ||
    !isInChain ||
    !value ||
    partsOf(value).some(({ form }) => form === "call")
  ) {
    return refusal("The option is shared or computed; Spark 2 ignored it here.");
  }
  return removeLink(option);
}

function forbidsNull(schema: Expression, seen = new Set<Expression>()): boolean {
  return partsOf(sourceOf(schema)).some((part) => {
    if (seen.has(part)) return false;
    seen.add(part);
    if (part.form === "string") return /\bnot null\b/i.test(part.source.value);
    if (part.form === "other") return /^false$/i.test(part.source.value);
    return part.origins.some((origin) => forbidsNull(origin, seen));
  });
}

export const READERS = [
  memberRule({
    id: "api-path-option-conflict",
    since: "3.1",
    effect: "runtime-error",
    fix: "safe",
    summary: "Giving the path both as an option and as an argument now throws.",
    help: "Give the path once. Spark 2 wrote to the argument, and read from it or from both.",
    example: {
      before: 'trips.write.option("path", old).save(current)',
      after: "trips.write.save(current)",
    },
    legacySwitch: "spark.sql.legacy.pathOptionBehavior.enabled=true",
    guide: GUIDES.sql,
    owners: [READER, ...OTHERS],
    names: ["load", "save", "start", "csv", "json", "parquet", "orc", "text", "textFile"],
    triggers: ['"path', "'path", "(path=", " path="],
    check(call) {
      const path = argument(call, 0, "path");
      if (!path || path.form === "null" || isA(path.type, IN_MEMORY)) return undefined;
      const option = settingsBefore(call).find((link) =>
        setsOption(link, call.owner === READER ? /^paths?$/i : /^path$/i),
      );
      return option && { at: option.nameSource.place(), change: dropOverwritten(option, call) };
    },
  }),
  memberRule({
    id: "api-reader-table-options",
    since: "3.1",
    effect: "silent-change",
    fix: "none",
    summary:
      "table() now applies the reader's options, and throws if they clash with the table's own.",
    help: "Remove the options to read as before, or check that they are meant for this table.",
    example: { before: 'spark.read.option("header", "true").table("trips")' },
    legacySwitch: "spark.sql.legacy.extraOptionsBehavior.enabled=true",
    guide: GUIDES.sql,
    owners: READER,
    names: ["table"],
    triggers: [".table("],
    check: (call) =>
      settingsBefore(call).some(({ name }) => /^options?$/.test(name)) ? {} : undefined,
  }),
  memberRule({
    id: "api-text-dataset-nullable",
    since: "3.3",
    effect: "silent-change",
    fix: "none",
    summary: "JSON or CSV that is read from a Dataset[String] now gets only nullable fields.",
    help: "Expect null where Spark 2 gave 0 or failed, and filter or fill those rows.",
    example: { before: 'spark.read.schema("id INT NOT NULL").json(lines)' },
    legacySwitch: "spark.sql.legacy.respectNullabilityInTextDatasetConversion=true",
    guide: GUIDES.sql,
    owners: READER,
    names: ["json", "csv"],
    triggers: [".schema(", "schema="],
    check(call) {
      if (!isA(argument(call, 0, "path")?.type, IN_MEMORY)) return undefined;
      const stated = settingsBefore(call).find(({ name }) => name === "schema");
      const schema = stated ? argument(stated, 0, "schema") : argument(call, 1, "schema");
      return schema && forbidsNull(schema) ? {} : undefined;
    },
  }),
];
