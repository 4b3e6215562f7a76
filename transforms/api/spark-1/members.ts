import { SPARK, spark } from "../../../facts/spark-api.js";
import { unique } from "../../../model/collections.js";
import { containerOf, simpleName } from "../../../model/names.js";
import { defineTransform } from "../../../model/transform.js";
import { isBefore } from "../../../model/version.js";
import { isA } from "../../code/calls.js";
import { accessors } from "../../code/edits.js";
import { JVM, memberRule } from "../../code/rules.js";
import { SPARK_1 } from "./types.js";

/** What does the same on `write`, given one argument. */
const WRITERS: Readonly<Record<string, string>> = {
  saveAsParquetFile: "parquet",
  saveAsTable: "saveAsTable",
  insertInto: "insertInto",
  save: "save",
};
const ONLY_SPARKS = ["saveAsParquetFile", "createJDBCTable", "insertIntoJDBC"];

export const MEMBERS = [
  memberRule({
    ...SPARK_1,
    id: "api-dataframe-old-writers",
    since: "2.0",
    fix: "safe",
    summary: "The methods that wrote a DataFrame directly were removed.",
    help:
      "Write through .write, as in write.mode(mode).parquet(path) or write.jdbc(url, " +
      "table, properties).",
    example: { before: "trips.saveAsParquetFile(path)", after: "trips.write.parquet(path)" },
    owners: SPARK.dataset,
    names: unique([...ONLY_SPARKS, ...Object.keys(WRITERS)]),
    triggers: [...ONLY_SPARKS, ".saveAsTable(", ".insertInto(", ".save("],
    isDistinctive: true,
    check({ name, owner, args, file, nameSource }, { module }) {
      // Later code gets the common names from implicit classes.
      if (!ONLY_SPARKS.includes(name) && !(owner && isBefore(module.spark, "2.0")))
        return undefined;
      const writer = args.length === 1 ? WRITERS[name] : undefined;
      return { change: writer ? nameSource.replace(accessors(file, "write") + writer) : undefined };
    },
  }),
  memberRule({
    ...SPARK_1,
    id: "api-register-function",
    since: "1.3",
    fix: "safe",
    summary: "SQLContext.registerFunction was removed from Scala and Java.",
    help: "Use udf.register.",
    example: {
      before: 'sqlContext.registerFunction("km", toKm)',
      after: 'sqlContext.udf.register("km", toKm)',
    },
    languages: JVM,
    owners: SPARK.sqlContext,
    names: ["registerFunction"],
    check: ({ file, nameSource }) => ({
      change: nameSource.replace(`${accessors(file, "udf")}register`),
    }),
  }),
  defineTransform({
    ...SPARK_1,
    id: "api-sql-context-implicits",
    since: "1.3",
    fix: "none",
    summary:
      "An SQLContext no longer converts RDDs implicitly, " +
      "and columns no longer come from Catalyst's DSL.",
    help:
      "Import implicits._ from the session, call toDF() on the RDD, " +
      "and import sql.functions._.",
    example: { before: "import sqlContext.createSchemaRDD" },
    site: "import",
    triggers: ["createSchemaRDD", "context._", "catalyst.dsl"],
    detect({ symbol }, { module, sites }) {
      const isOfContext = isA(containerOf(symbol), SPARK.sqlContext);
      if (isOfContext && simpleName(symbol) === "createSchemaRDD") return {};
      // These imports still compile; only code from before 1.3 expects more of them.
      const isOld =
        (isOfContext && symbol.endsWith("*")) || symbol.startsWith(spark("sql.catalyst.dsl."));
      if (!isOld || !isBefore(module.spark, "1.3")) return undefined;
      return sites.some((site) => site.kind === "import" && site.symbol.includes("mplicits"))
        ? undefined
        : {};
    },
  }),
];
