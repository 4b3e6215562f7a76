import { GUIDES } from "../../facts/guides.js";
import { spark } from "../../facts/spark-api.js";
import type { Expression } from "../../model/sites/code.js";
import { argument, chainOf, constantOf, partsOf, sourceOf } from "../code/calls.js";
import { memberRule } from "../code/rules.js";

const STREAM_READER = spark("sql.streaming.DataStreamReader");
const FILE_FORMATS = ["csv", "json", "orc", "parquet", "text"];
const GUARDED_KAFKA = /^(kafka\.(security\.|sasl\.|ssl\.|group\.id)|groupIdPrefix)/i;

/** What a reader was given through the method of this name, or as a keyword of its last call. */
function stated(load: Expression, name: string): Expression | undefined {
  const keyword = load.args.find((arg) => arg.keyword === name)?.value;
  return keyword ?? chainOf(load).find((link) => link.name === name)?.args[0]?.value;
}

function forbidsNull(schema: Expression): boolean {
  if (/\bNOT\s+NULL\b/i.test(schema.text().value)) return true;
  const parts = new Set([sourceOf(schema)]);
  for (const part of parts) for (const inner of partsOf(part)) parts.add(sourceOf(inner));
  return [...parts].some(
    (part) =>
      /^(StructField|createStructField|add)$/.test(part.name) &&
      /^false$/i.test(argument(part, 2, "nullable")?.source.value ?? ""),
  );
}

const nullable = memberRule({
  id: "stream-file-source-nullable",
  since: "3.0",
  effect: "silent-change",
  fix: "none",
  summary: "A stream from files makes every column nullable, whatever its schema says.",
  help:
    "Check what takes the schema over, such as an Avro or JDBC sink, " +
    "or the state of an old checkpoint.",
  example: {
    before: 'spark.readStream.schema(new StructType().add("id", LongType, false)).json(path)',
  },
  legacySwitch: "spark.sql.streaming.fileSource.schema.forceNullable=false",
  guide: GUIDES.streaming,
  triggers: ["readStream"],
  owners: STREAM_READER,
  names: [...FILE_FORMATS, "load"],

  check(call) {
    const format = call.name === "load" ? stated(call, "format") : undefined;
    if (format && !FILE_FORMATS.includes(constantOf(format)?.toLowerCase() ?? "")) return undefined;
    const schema = stated(call, "schema");
    return schema && forbidsNull(schema) ? {} : undefined;
  },
});

const adminOffsets = memberRule({
  id: "stream-kafka-admin-offsets-default",
  since: "3.4",
  effect: "runtime-error",
  applies: "before-since",
  note: true,
  fix: "none",
  summary:
    "The driver now asks Kafka for offsets through the admin client, without a consumer group.",
  help:
    "If the brokers use ACLs, grant the job Describe and Read on its topics, " +
    "not only on a group.",
  details:
    "It is a warning where the file sets Kafka's security options or a group, " +
    "and a note otherwise.",
  example: { before: 'spark.readStream.format("kafka").option("kafka.security.protocol", "SSL")' },
  legacySwitch: "spark.sql.streaming.kafka.useDeprecatedOffsetFetching=true",
  guide: GUIDES.streaming,
  triggers: ["kafka"],
  owners: [STREAM_READER, spark("sql.DataFrameReader")],
  names: ["format"],

  check(call) {
    if (constantOf(argument(call, 0, "source"))?.toLowerCase() !== "kafka") return undefined;
    const isGuarded = call.file.expressions.some(
      (part) => part.form === "string" && GUARDED_KAFKA.test(part.text().value),
    );
    return isGuarded ? { severity: "warning" } : {};
  },
});

export const SOURCE_RULES = [nullable, adminOffsets];
