import { lazy, unique } from "../model/collections.js";
import { readTable } from "./table.js";

const PREFIX = "org.apache.spark.";

/** The classes that parsers and transforms name. */
export const SPARK = {
  conf: `${PREFIX}SparkConf`,
  context: `${PREFIX}SparkContext`,
  javaContext: `${PREFIX}api.java.JavaSparkContext`,
  streamingContext: `${PREFIX}streaming.StreamingContext`,
  javaStreamingContext: `${PREFIX}streaming.api.java.JavaStreamingContext`,
  launcher: `${PREFIX}launcher.AbstractLauncher`,
  session: `${PREFIX}sql.SparkSession`,
  builder: `${PREFIX}sql.SparkSession.Builder`,
  sqlContext: `${PREFIX}sql.SQLContext`,
  hiveContext: `${PREFIX}sql.hive.HiveContext`,
  dataset: `${PREFIX}sql.Dataset`,
  dataFrame: `${PREFIX}sql.DataFrame`,
  column: `${PREFIX}sql.Column`,
  row: `${PREFIX}sql.Row`,
  rdd: `${PREFIX}rdd.RDD`,
  taskContext: `${PREFIX}TaskContext`,
  functions: `${PREFIX}sql.functions`,
} as const;

interface SparkClass {
  supertypes: string[];
  /** The methods' column of the table, split on first use. */
  returnTypes: () => Map<string, string>;
  /** Itself and all that it extends. */
  ancestors: () => Set<string>;
  /** The classes that it gets members from, itself first, in the order in which they count. */
  sources: () => string[];
}

function parseMethods(column: string): Map<string, string> {
  const returnTypes = new Map<string, string>();
  for (const group of column.split(" ")) {
    const [type, methods] = group.split(":");
    for (const method of methods?.split(",") ?? []) returnTypes.set(method, `${PREFIX}${type}`);
  }
  return returnTypes;
}

const classes = lazy((): Map<string, SparkClass> => {
  const byName = new Map<string, SparkClass>();
  for (const [name, supertypes, methods] of readTable("spark-api")) {
    const type = `${PREFIX}${name}`;
    byName.set(type, {
      supertypes: supertypes ? supertypes.split(",").map((one) => PREFIX + one) : [],
      returnTypes: lazy(() => parseMethods(methods ?? "")),
      ancestors: lazy(() => new Set(reachedFrom(type, {}))),
      sources: lazy(() => unique(reachedFrom(type, EXTENSIONS))),
    });
  }
  return byName;
});

function reachedFrom(type: string, extensions: typeof EXTENSIONS): string[] {
  const next = [...(classes().get(type)?.supertypes ?? []), ...(extensions[type] ?? [])];
  return [type, ...next.flatMap((one) => reachedFrom(one, extensions))];
}

/** The full name of something under `org.apache.spark`. */
export function spark(name: string): string {
  return PREFIX + name;
}

export function isSparkName(symbol: string): boolean {
  return symbol.startsWith(PREFIX);
}

/** The class that a type name stands for, if it is Spark's. Scala's `DataFrame` is an alias. */
export function sparkClass(symbol: string | undefined): string | undefined {
  if (symbol === SPARK.dataFrame) return SPARK.dataset;
  return symbol !== undefined && classes().has(symbol) ? symbol : undefined;
}

export function isSubtype(type: string | undefined, ancestor: string): boolean {
  if (type === undefined) return false;
  return type === ancestor || (classes().get(type)?.ancestors().has(ancestor) ?? false);
}

/** What Scala adds to a class by an implicit conversion, and Python has on the class itself. */
const EXTENSIONS: Readonly<Record<string, readonly string[]>> = {
  [SPARK.rdd]: [spark("rdd.PairRDDFunctions"), spark("rdd.OrderedRDDFunctions")],
  [spark("streaming.dstream.DStream")]: [spark("streaming.dstream.PairDStreamFunctions")],
};

/**
 * The inherited members of an ML stage are generic, so the bytecode does not say what they return.
 */
function ofStage(owner: string, member: string): string | undefined {
  if (/^set[A-Z]/.test(member) && isSubtype(owner, spark("ml.param.Params"))) return owner;
  const isPredictor = member === "fit" && isSubtype(owner, spark("ml.Predictor"));
  return isPredictor ? classes().get(owner)?.returnTypes().get("train") : undefined;
}

/** The Spark class that a member returns, if all of its overloads agree. */
export function returnType(owner: string, member: string): string | undefined {
  const sources = classes().get(owner)?.sources();
  if (!sources) return undefined;
  for (const source of sources) {
    const type = ofStage(source, member) ?? classes().get(source)?.returnTypes().get(member);
    if (type) return type;
  }
  return undefined;
}

/** The connectors are not among the jars of a release, from which the table is made. */
const CONNECTOR_CLASSES: Readonly<Record<string, readonly string[]>> = {
  [spark("streaming.kafka")]: [
    "Broker",
    "HasOffsetRanges",
    "KafkaCluster",
    "KafkaUtils",
    "OffsetRange",
  ],
  [spark("streaming.flume")]: ["FlumeUtils", "SparkFlumeEvent"],
  [spark("streaming.kinesis")]: ["KinesisUtils"],
};

/** Whether a wildcard import of a Spark package or object brings in this name. */
export function hasMember(container: string, name: string): boolean {
  if (isSparkName(container) && CONNECTOR_CLASSES[container]?.includes(name)) return true;
  return Boolean(sparkClass(`${container}.${name}`) ?? returnType(container, name));
}
