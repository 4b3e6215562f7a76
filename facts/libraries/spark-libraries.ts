import type { Artifact, Release } from "../../model/sites/build.js";
import { isBefore, lineOf, type Version } from "../../model/version.js";

/** A library that is built against Spark, so that a Scala 2.12 build alone is not enough. */
export interface SparkLibrary {
  title: string;
  /** Matches `group:name`, under every name that it has had. */
  artifacts: RegExp;
  /**
   * The release for each line, as `group:artifact:version`, and after a blank the oldest version
   * that will do if that is another. A line that is left out takes the one before it.
   */
  releases: Readonly<Record<Version, string>>;
  /** Whether a version says which line it is for. Only such a pair as was published can be used. */
  namesLine?: boolean;
  advice?: string;
}

const DELTA = "io.delta:delta-core_2.12";
const ICEBERG = "org.apache.iceberg:iceberg-spark-runtime";
const HUDI = "org.apache.hudi:hudi-spark";
const CASSANDRA = "com.datastax.spark:spark-cassandra-connector_2.12";
const MONGO = "org.mongodb.spark:mongo-spark-connector_2.12";
const SNOWFLAKE = "net.snowflake:spark-snowflake_2.12";
const DEEQU = "com.amazon.deequ:deequ";
const HELPERS = "com.holdenkarau:spark-testing-base_2.12";
const EXCEL = "com.crealytics:spark-excel_2.12";

export const TESTING_BASE: SparkLibrary = {
  title: "spark-testing-base",
  artifacts: /^com\.holdenkarau:spark-testing-base$/,
  releases: {
    "3.0": `${HELPERS}:3.0.1_1.1.0`,
    "3.1": `${HELPERS}:3.1.2_1.1.1`,
    "3.2": `${HELPERS}:3.2.0_1.1.1`,
    "3.3": `${HELPERS}:3.3.1_1.3.0`,
    "3.4": `${HELPERS}:3.4.1_1.4.7`,
    "3.5": `${HELPERS}:3.5.0_1.5.2`,
  },
  namesLine: true,
  advice:
    "For Spark 3.3 and later it brings ScalaTest 3.2, in which FunSuite is funsuite.AnyFunSuite.",
};

/** The ScalaTest 3.2 that the target's spark-testing-base is compiled against, as its POM says. */
export function scalatestBesideTestingBase(target: Version): Version | undefined {
  if (isBefore(target, "3.3")) return undefined;
  return isBefore(target, "3.4") ? "3.2.14" : "3.2.17";
}

export const SPARK_LIBRARIES: readonly SparkLibrary[] = [
  {
    title: "Delta Lake",
    artifacts: /^io\.delta:delta-(core|spark)$/,
    releases: {
      "3.0": `${DELTA}:0.8.0 0.7`,
      "3.1": `${DELTA}:1.0.1 1.0`,
      "3.2": `${DELTA}:1.2.1 1.1`,
      "3.3": `${DELTA}:2.3.0 2.1`,
      "3.4": `${DELTA}:2.4.0`,
      "3.5": "io.delta:delta-spark_2.12:3.2.0 3.0",
    },
    advice:
      "Set spark.sql.extensions to io.delta.sql.DeltaSparkSessionExtension and " +
      "spark.sql.catalog.spark_catalog to org.apache.spark.sql.delta.catalog.DeltaCatalog.",
  },
  {
    title: "Iceberg",
    artifacts: /^org\.apache\.iceberg:iceberg-spark3?-runtime(-[\d.]+)?$/,
    releases: {
      "3.0": `${ICEBERG}-3.0_2.12:1.0.0 0`,
      "3.1": `${ICEBERG}-3.1_2.12:1.3.1 0`,
      "3.2": `${ICEBERG}-3.2_2.12:1.4.3 0`,
      "3.3": `${ICEBERG}-3.3_2.12:1.4.3 0`,
      "3.4": `${ICEBERG}-3.4_2.12:1.4.3 0`,
      "3.5": `${ICEBERG}-3.5_2.12:1.7.1 0`,
    },
    advice: "Iceberg 1.7 and later need Java 11.",
  },
  {
    title: "Hudi",
    artifacts: /^org\.apache\.hudi:hudi-spark[\d.]*(-bundle)?$/,
    releases: Object.fromEntries(
      ["3.0", "3.1", "3.2", "3.3", "3.4", "3.5"].map((line) => [
        line,
        `${HUDI}${line}-bundle_2.12:0.15.0 0`,
      ]),
    ),
    advice: "A newer Hudi upgrades the tables that it writes to.",
  },
  {
    title: "The Cassandra connector",
    artifacts: /^com\.datastax\.spark:spark-cassandra-connector(-java)?$/,
    releases: {
      "3.0": `${CASSANDRA}:3.0.1 3.0`,
      "3.1": `${CASSANDRA}:3.1.0`,
      "3.2": `${CASSANDRA}:3.2.0`,
      "3.3": `${CASSANDRA}:3.3.0`,
      "3.4": `${CASSANDRA}:3.4.1 3.4`,
      "3.5": `${CASSANDRA}:3.5.1 3.5`,
    },
    advice: "It brings version 4 of the Java driver, whose API differs from version 3.",
  },
  {
    title: "The Elasticsearch connector",
    artifacts: /^org\.elasticsearch:elasticsearch-(hadoop|spark(-\d\d)?)$/,
    releases: { "3.0": "org.elasticsearch:elasticsearch-spark-30_2.12:7.17.9 7.12" },
    advice: "It holds the Spark API only. Check that it suits the version of your servers.",
  },
  {
    title: "The MongoDB connector",
    artifacts: /^org\.mongodb\.spark:mongo-spark-connector$/,
    releases: { "3.0": `${MONGO}:3.0.2 3.0`, "3.2": `${MONGO}:10.3.0 10.2` },
    advice: "Version 10 has another API, the format name mongodb and other option names.",
  },
  {
    title: "The Snowflake connector",
    artifacts: /^net\.snowflake:spark-snowflake$/,
    releases: {
      "3.0": `${SNOWFLAKE}:2.9.0-spark_3.0`,
      "3.1": `${SNOWFLAKE}:2.9.0-spark_3.1`,
      "3.2": `${SNOWFLAKE}:2.16.0-spark_3.2`,
      "3.3": `${SNOWFLAKE}:2.16.0-spark_3.3`,
      "3.4": `${SNOWFLAKE}:2.16.0-spark_3.4`,
      "3.5": `${SNOWFLAKE}:3.0.0`,
    },
    namesLine: true,
    advice: "Version 3 pushes fewer queries down to Snowflake.",
  },
  {
    title: "The BigQuery connector",
    artifacts: /^com\.google\.cloud\.spark:spark-(2\.4-)?bigquery(-with-dependencies)?$/,
    releases: {
      "3.0": "com.google.cloud.spark:spark-bigquery-with-dependencies_2.12:0.34.0 0.18",
      "3.5": "com.google.cloud.spark:spark-bigquery-with-dependencies_2.12:0.34.0",
    },
    advice: "Dataproc 2.1 and later bring their own.",
  },
  {
    title: "The Kudu connector",
    artifacts: /^org\.apache\.kudu:kudu-spark[23]?$/,
    releases: { "3.0": "org.apache.kudu:kudu-spark3_2.12:1.17.0 0" },
  },
  {
    title: "The Redis connector",
    artifacts: /^com\.redislabs:spark-redis$/,
    releases: { "3.0": "com.redislabs:spark-redis_2.12:3.1.0 3.0" },
  },
  {
    title: "Deequ",
    artifacts: /^com\.amazon\.deequ:deequ$/,
    releases: {
      "3.0": `${DEEQU}:1.2.2-spark-3.0`,
      "3.1": `${DEEQU}:2.0.0-spark-3.1`,
      "3.2": `${DEEQU}:2.0.1-spark-3.2`,
      "3.3": `${DEEQU}:2.0.7-spark-3.3`,
      "3.4": `${DEEQU}:2.0.7-spark-3.4`,
      "3.5": `${DEEQU}:2.0.7-spark-3.5`,
    },
    namesLine: true,
  },
  {
    title: "GraphFrames",
    artifacts: /^(io\.|org\.)?graphframes:graphframes(-spark3)?$/,
    releases: {
      "3.0": "graphframes:graphframes:0.8.2-spark3.0-s_2.12",
      "3.1": "graphframes:graphframes:0.8.2-spark3.1-s_2.12",
      "3.2": "graphframes:graphframes:0.8.2-spark3.2-s_2.12",
      "3.4": "graphframes:graphframes:0.8.3-spark3.4-s_2.12",
      "3.5": "io.graphframes:graphframes-spark3_2.12:0.10.0 0.9",
    },
    namesLine: true,
    advice: "Releases before 0.9 are in the Spark Packages repository. None is made for Spark 3.3.",
  },
  TESTING_BASE,
  {
    title: "spark-excel",
    artifacts: /^com\.crealytics:spark-excel$/,
    releases: {
      "3.0": `${EXCEL}:0.14.0`,
      "3.2": `${EXCEL}:3.2.1_0.17.1`,
      "3.3": `${EXCEL}:3.3.1_0.18.7`,
      "3.4": `${EXCEL}:3.4.1_0.19.0`,
      "3.5": `${EXCEL}:3.5.0_0.20.2`,
    },
    namesLine: true,
  },
  {
    title: "spark-xml",
    artifacts: /^com\.databricks:spark-xml$/,
    releases: { "3.0": "com.databricks:spark-xml_2.12:0.18.0 0.14" },
  },
];

export function findSparkLibrary({ group, name }: Artifact): SparkLibrary | undefined {
  return SPARK_LIBRARIES.find(({ artifacts }) => artifacts.test(`${group}:${name}`));
}

export function releaseFor(library: SparkLibrary, target: Version): Release & { oldest: Version } {
  const rows = Object.entries(library.releases);
  const [, row = ""] = rows.findLast(([line]) => !isBefore(lineOf(target), line)) ?? [];
  const [group = "", artifact = "", version = "", oldest = version] = row.split(/[: ]/);
  return { group, artifact, version, oldest };
}

/** The Spark line in a version such as `2.4.5_0.14.0` or `2.0.7-spark-3.5`. */
export function lineNamedBy(version: string): Version | undefined {
  return /(?:spark[-_]?|^(?=\d\.\d\.\d+_))(\d\.\d)/.exec(version)?.[1];
}
