import { GUIDES } from "../../../facts/guides.js";
import { SPARK, spark } from "../../../facts/spark-api.js";
import { type Change, doubt, safe } from "../../../model/edit.js";
import { containerOf, simpleName } from "../../../model/names.js";
import type { Expression } from "../../../model/sites/code.js";
import { defineTransform, type Match } from "../../../model/transform.js";
import { isBefore } from "../../../model/version.js";
import { argument, isMember, nextLink } from "../../code/calls.js";
import { naming, replaceSpan, wrap } from "../../code/edits.js";
import { callRule, JVM, renamedSymbols, symbolRule } from "../../code/rules.js";

export const SPARK_1 = { effect: "compile-error", guide: GUIDES.sql } as const;
const DECIMAL = spark("sql.types.DecimalType");
const MAX_PRECISION = 38;
const DATA_TYPE =
  /^(StructField|(Data|Struct|String|Binary|Boolean|Date|Timestamp|Decimal|Double|Float|Byte|Integer|Long|Short|Null|Array|Map)Type)$/;

function typesPackage(symbol: string): string | undefined {
  return containerOf(symbol) === spark("sql") && DATA_TYPE.test(simpleName(symbol))
    ? spark("sql.types")
    : undefined;
}

/** To Java, a Dataset's collect and take give an Object. */
function castCollected(frame: Expression, row: string): Change {
  const call = nextLink(frame);
  const givesArray =
    call && (/^(collect|take)$/.test(call.name) || (call.name === "head" && call.args.length > 0));
  if (!givesArray || call.usage.as === "statement")
    return call?.type === SPARK.dataset && call.usage.as === "receiver"
      ? castCollected(call, row)
      : [];
  return call.usage.as === "receiver"
    ? wrap(call, `((${row}[]) `, ")")
    : wrap(call, `(${row}[]) `, "");
}

export const TYPES = [
  symbolRule({
    ...SPARK_1,
    id: "api-java-dataframe-type",
    since: "2.0",
    fix: "safe",
    summary: "DataFrame became a Scala alias of Dataset[Row], which Java cannot see.",
    help: "Write Dataset<Row>.",
    example: {
      before: "DataFrame trips = sqlContext.table(name);",
      after: "Dataset<Row> trips = sqlContext.table(name);",
    },
    languages: ["java"],
    symbols: [SPARK.dataFrame],
    unusedImport: "drop",
    check(use) {
      const { file, span, usage } = use;
      const row = file.nameFor(SPARK.row, use);
      // A class literal and a new array cannot have type arguments.
      const isRaw =
        usage.as === "class-test" ||
        /\bnew\s+$/.test(file.source.value.slice(Math.max(span.start - 20, 0), span.start));
      const frames = usage.as === "type" ? usage.of.flatMap(({ references }) => references) : [];
      return {
        change: [
          naming(SPARK.dataset, use, (name) =>
            replaceSpan(file, span, isRaw ? name : `${name}<${row.name}>`),
          ),
          row.change,
          frames.map((frame) => castCollected(frame, row.name)),
          file.dropImport(SPARK.dataFrame),
        ],
      };
    },
  }),
  renamedSymbols({
    ...SPARK_1,
    id: "api-schema-rdd",
    since: "1.3",
    fix: "unsafe",
    summary: "SchemaRDD became DataFrame, which is not an RDD.",
    help: "Write DataFrame, and call .rdd where an RDD is needed.",
    example: { before: "def load(): SchemaRDD", after: "def load(): DataFrame" },
    languages: ["scala", "python"],
    renames: { [spark("sql.SchemaRDD")]: SPARK.dataFrame },
    doubt: "Where it is used as an RDD, it needs .rdd.",
  }),
  symbolRule({
    ...SPARK_1,
    id: "api-java-sql-context",
    since: "1.3",
    fix: "none",
    summary: "The Java-only classes of Spark SQL were folded into the common API.",
    help: "Use SparkSession, Dataset<Row>, sql.Row and the factories in sql.types.DataTypes.",
    example: { before: "JavaSQLContext sql = new JavaSQLContext(context);" },
    symbols: [
      spark("sql.hive.api.java.JavaHiveContext"),
      ...[
        "JavaSQLContext",
        "JavaSchemaRDD",
        "Row",
        "DataType",
        "StructType",
        "StructField",
        "ArrayType",
        "MapType",
      ].map((name) => spark(`sql.api.java.${name}`)),
    ],
    triggers: ["sql.api.java", "hive.api.java"],
    isOncePerFile: true,
  }),
  defineTransform({
    ...SPARK_1,
    id: "api-data-type-aliases",
    since: "1.3",
    fix: "safe",
    summary: "The aliases of the data types were removed from the package sql.",
    help: "Import them from sql.types.",
    example: {
      before: "import org.apache.spark.sql.StructType",
      after: "import org.apache.spark.sql.types.StructType",
    },
    site: ["import", "reference"],
    triggers: ["spark.sql"],
    detect(site): (Match & { change: Change }) | undefined {
      if (site.kind === "import") {
        return typesPackage(site.symbol)
          ? {
              change: site.move(typesPackage),
              group: `types at ${site.at.path}:${site.span.start}`,
            }
          : undefined;
      }
      const { symbol = "", receiver, nameSource } = site.reference;
      return receiver && typesPackage(symbol)
        ? { change: nameSource.prepend("types.") }
        : undefined;
    },
    rewrite: (_, { change }) => safe(change),
  }),
  callRule({
    ...SPARK_1,
    id: "api-decimal-unlimited",
    since: "1.5",
    fix: "safe",
    summary: "A decimal has at most 38 digits, and DecimalType.Unlimited is gone.",
    help: "Use DecimalType.SYSTEM_DEFAULT, which is (38, 18), or a precision of at most 38.",
    example: { before: "DecimalType.Unlimited", after: "DecimalType.SYSTEM_DEFAULT" },
    languages: JVM,
    names: ["Unlimited", "DecimalType", "createDecimalType"],
    triggers: ["DecimalType"],
    check(use, { module }) {
      if (isMember(use, DECIMAL, "Unlimited")) {
        const wasUnlimited = isBefore(module.spark, "1.5")
          ? doubt("Values with more than 20 whole digits no longer fit.")
          : [];
        return { change: [wasUnlimited, use.nameSource.replace("SYSTEM_DEFAULT")] };
      }
      const isDecimal =
        use.symbol === DECIMAL || isMember(use, spark("sql.types.DataTypes"), "createDecimalType");
      const precision = Number(argument(use, 0, "precision")?.source.value);
      return isDecimal && precision > MAX_PRECISION
        ? { message: `A decimal has at most 38 digits, not ${precision}.` }
        : undefined;
    },
  }),
];
