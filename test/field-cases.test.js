// Failures that people meet when they move to Spark 3, each with as little context as will do and
// with every rule on.
import { expect, test } from "@jest/globals";
import { migrate } from "../index.js";
import { readTree, withFolder } from "./support/folders.js";

const lines = (...all) => `${all.join("\n")}\n`;
const shell = (...body) => ({ "run.sh": lines(...body) });
const sql = (...body) => ({ "job.sql": lines("CACHE TABLE ports;", ...body) });
const python = (...body) => ({
  "job.py": lines("from pyspark.sql import Row, SparkSession, functions as F, types as T", ...body),
});
const scala = (...body) => ({
  "Job.scala": lines(
    "import org.apache.spark.sql._",
    "import org.apache.spark.sql.functions._",
    "object Job {",
    ...body,
    "}",
  ),
});
const java = (...body) => ({
  "Job.java": lines(
    "import org.apache.spark.SparkConf;",
    "import static org.apache.spark.sql.functions.*;",
    "class Job extends Base { void run() {",
    ...body,
    "} }",
  ),
});
const sbt = (...libraries) => ({
  "build.sbt": lines(
    'name := "ferry"',
    'scalaVersion := "2.11.12"',
    ...['"org.apache.spark" %% "spark-sql" % "2.4.5"', ...libraries].map(
      (one) => `libraryDependencies += ${one}`,
    ),
  ),
});
const SPARK_SQL = "org.apache.spark:spark-sql_2.11:2.4.5";

function pom(coordinates = [SPARK_SQL], head = "<artifactId>ferry</artifactId>") {
  const dependencies = coordinates
    .map((one) => one.split(":"))
    .map(
      ([group, name, version]) =>
        `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`,
    );
  return lines(
    "<project><groupId>harbour</groupId><version>1</version>",
    head,
    "<dependencies>",
    ...dependencies,
    "</dependencies></project>",
  );
}

const maven = (...libraries) => ({ "pom.xml": pom([SPARK_SQL, ...libraries]) });
const PARENT =
  "<parent><groupId>harbour</groupId><artifactId>all</artifactId><version>1</version></parent><artifactId>job</artifactId>";
const BY_PROPERTY = ["org.apache.spark:spark-sql_2.11:${spark.version}"];
const JAVA_17 = "<properties><maven.compiler.release>17</maven.compiler.release></properties>";
const LOG4J = lines(
  "log4j.rootCategory=ERROR, tty",
  "log4j.appender.tty=org.apache.log4j.ConsoleAppender",
  "log4j.appender.tty.layout=org.apache.log4j.PatternLayout",
);
const SHIPS_LOG4J = shell(
  "spark-submit --files etc/log4j.properties --driver-java-options -Dlog4j.configuration=file:log4j.properties ferry.jar",
);
const KAFKA_0_8 = '"org.apache.spark" %% "spark-streaming-kafka-0-8" % "2.4.5"';
const KAFKA_FEED = {
  "Feed.scala": lines(
    "import kafka.serializer.StringDecoder",
    "import org.apache.spark.streaming.kafka.KafkaUtils",
    "object Feed {",
    '  val brokers = Map("metadata.broker.list" -> "quay:9092")',
    '  KafkaUtils.createDirectStream[String, String, StringDecoder, StringDecoder](ssc, brokers, Set("fares"))',
    "}",
  ),
};
const REPLACES_VIEW = python(
  'df.createOrReplaceTempView("trips")',
  'spark.sql("SELECT * FROM trips WHERE paid").createOrReplaceTempView("trips")',
);
const OLD_INSTALLATION = {
  "a.sh": lines("export SPARK_HOME=/srv/spark-2.3.1"),
  "b.sh": lines("/srv/spark-2.3.1/bin/spark-submit ferry.jar"),
  "c.sh": lines("/srv/spark-2.2.0/bin/spark-submit ferry.jar"),
};
const imageWithS3 = (line) => ({
  Dockerfile: lines(
    "FROM eclipse-temurin:11-jre",
    line,
    "RUN curl -O https://archive.apache.org/dist/spark/spark-2.4.5/spark-2.4.5-bin-hadoop2.7.tgz",
    "CMD spark-submit --packages org.apache.hadoop:hadoop-aws:2.7.3 job.py",
  ),
});
const UNSAFE = { unsafeFixes: true };
const WEEK_BASED = "sql-datetime-pattern-week-based";

/**
 * - `left`: the rule of each error and warning that stays, in the report's order.
 * - `notes`: some of the notes.
 * - `says`: texts in the findings that stay.
 * - `writes`: texts that only the migrated files hold. Without it, no file may change.
 * - `keeps`: texts that the migrated files still hold.
 */
const CASES = {
  "jars for Scala 2.11 on a command line": {
    files: shell(
      "spark-submit --jars vendor/tide-1.1-s_2.11.jar --packages net.quay:gates_2.11:2.0 target/scala-2.11/ferry_2.11-3.jar",
    ),
    left: ["build-vendored-jar", "build-third-party-scala-suffix"],
    writes: ["target/scala-2.12/ferry_2.12-3.jar"],
    keeps: ["tide-1.1-s_2.11.jar", "gates_2.11"],
  },
  "the jar of a build that stays on Scala 2.11": {
    files: {
      "build.sbt": lines('scalaVersion := "2.11.12"'),
      ...shell("spark-submit --version", "java -jar target/scala-2.11/site.jar"),
    },
  },
  "a week-based year beside months and days": {
    files: scala(
      'df.write.option("timestampFormat", "YYYY/MM/dd").json(path)',
      'date_format(col("sailed"), "dd-MM-YYYY")',
      'new java.text.SimpleDateFormat("YYYY.MM.dd")',
    ),
    options: UNSAFE,
    writes: ["yyyy/MM/dd", "dd-MM-yyyy"],
    keeps: ["YYYY.MM.dd"],
  },
  "a week-based year is not changed unasked": {
    files: shell(`spark-sql -e "SELECT date_format(sailed, 'YYYY-MM') FROM trips"`),
    left: [WEEK_BASED],
  },
  "a real week number": {
    files: sql("SELECT date_format(sailed, 'YYYY/ww') FROM trips"),
    options: UNSAFE,
    left: [WEEK_BASED],
    says: ["weekofyear"],
  },
  "text that is narrower than its pattern": {
    files: java('to_timestamp(lit("2020-3-9 7:15"), "yyyy-MM-dd HH:mm");'),
    left: ["sql-datetime-strict-parsing"],
    says: ["timeParserPolicy"],
  },
  "old dates in Parquet, with the keys of Spark 3.1": {
    files: python('spark.read.parquet("/data/ships").show()'),
    options: { to: "3.1" },
    notes: ["sql-parquet-avro-datetime-rebase"],
    says: ["spark.sql.legacy.parquet.datetimeRebaseModeInRead"],
  },
  "a sentinel timestamp before 1900": {
    files: python(
      'df.withColumn("built", F.lit("1753-01-01").cast("timestamp")).write.parquet(path)',
    ),
    left: ["sql-parquet-int96-rebase"],
    says: ["datetime", "int96"].flatMap((kind) =>
      ["Read", "Write"].map((way) => `spark.sql.parquet.${kind}RebaseModeIn${way}`),
    ),
  },
  "Log4j 1 in test resources": {
    files: { ...maven(), "src/test/resources/log4j.properties": LOG4J },
    writes: ["rootLogger.level = error"],
    keeps: [LOG4J],
  },
  "Log4j 1 before Spark 3.3": {
    files: { ...SHIPS_LOG4J, "etc/log4j.properties": LOG4J },
    options: { to: "3.2" },
  },
  "the flag that names a converted Log4j file": {
    files: { ...SHIPS_LOG4J, "etc/log4j.properties": LOG4J },
    writes: ["--files etc/log4j2.properties", "-Dlog4j.configurationFile=file:log4j2.properties"],
  },
  "the flag that names a Log4j file out of sight": {
    files: SHIPS_LOG4J,
    left: ["log-log4j2-launch-flag", "log-log4j2-launch-flag"],
  },
  "Log4j 1 set up in code": {
    files: scala(
      "org.apache.log4j.PropertyConfigurator.configure(path)",
      'org.apache.log4j.Logger.getLogger("ferry")',
    ),
    left: ["log-log4j1-code-and-deps"],
  },
  "a Log4j appender that cannot be converted whole": {
    files: {
      ...shell("spark-submit ferry.jar"),
      "log4j.properties": lines(
        "log4j.rootCategory=WARN, disk",
        "log4j.appender.disk=org.apache.log4j.FileAppender",
        "log4j.appender.disk.filter.a=harbour.OwnFilter",
      ),
    },
    left: ["log-log4j2-config-file"],
    says: ["log4j.appender.disk.filter.a"],
  },
  "a Log4j file with another name, CRLF and YARN's log folder": {
    files: {
      ...shell("spark-submit ferry.jar"),
      "log4j-worker.properties": lines(
        "log4j.rootLogger=WARN, disk",
        "log4j.appender.disk=org.apache.log4j.FileAppender",
        "log4j.appender.disk.file=${spark.yarn.app.container.log.dir}/ferry.log",
        "log4j.appender.disk.layout=org.apache.log4j.PatternLayout",
      ).replaceAll("\n", "\r\n"),
    },
    writes: ["${sys:spark.yarn.app.container.log.dir}/ferry.log\r\n"],
  },
  "Kafka DStreams in Python": {
    files: { "feed.py": lines("from pyspark.streaming.kafka import KafkaUtils") },
    left: ["py-streaming-kafka-flume-modules"],
    says: ["Structured Streaming"],
  },
  "Kafka 0.8 while code uses it": {
    files: { ...sbt(KAFKA_0_8), ...KAFKA_FEED },
    left: ["stream-kafka-0-8-removed", "build-kafka-0-8-artifact"],
    writes: ['"3.5.10"'],
    keeps: [KAFKA_0_8],
  },
  "Kafka 0.8 code and artifact move together": {
    files: { ...sbt(KAFKA_0_8), ...KAFKA_FEED },
    options: UNSAFE,
    writes: ['"spark-streaming-kafka-0-10" % "3.5.10"', "streaming.kafka010.KafkaUtils"],
  },
  "a module that has no Spark 3 release": {
    files: maven("org.apache.spark:spark-streaming-twitter_2.11:1.6.3"),
    left: ["build-kafka-0-8-artifact"],
    writes: ["spark-sql_2.12"],
    keeps: ["spark-streaming-twitter_2.11"],
  },
  "a data source of Spark 2's second API": {
    files: {
      "Tides.scala": lines(
        "import org.apache.spark.sql.sources.v2.DataSourceV2",
        "class Tides extends DataSourceV2",
      ),
    },
    left: ["api-data-source-v2-rewritten"],
  },
  "an unknown connector that is on Scala 2.12 already": {
    files: maven("net.quay:spark-tides_2.12:1.4", "net.quay:gates_2.12:2.0"),
    left: ["build-third-party-scala-suffix"],
    says: ["spark-tides may be built for Spark 2"],
    writes: ["spark-sql_2.12"],
  },
  "Delta in a setting": {
    files: python('builder.config("spark.jars.packages", "io.delta:delta-core_2.11:0.5.0")'),
    left: ["build-spark-library"],
    says: ["delta-spark_2.12", "spark.sql.extensions", "spark_catalog"],
  },
  "hadoop-aws and its SDK in a build": {
    files: maven("org.apache.hadoop:hadoop-aws:2.8.5", "com.amazonaws:aws-java-sdk:1.10.6"),
    left: ["build-library-pin"],
    says: ["Guava"],
    writes: ["hadoop-aws</artifactId><version>3.3.4"],
  },
  "hadoop-aws for a Spark out of sight": {
    files: shell("spark-submit --packages org.apache.hadoop:hadoop-aws:2.8.5 job.py"),
    left: ["build-library-pin"],
  },
  "hadoop-aws for a Spark that the image downloads": {
    files: imageWithS3(""),
    writes: ["spark-3.5.10-bin-hadoop3.tgz", "hadoop-aws:3.3.4"],
  },
  "hadoop-aws waits for a download that needs review": {
    files: imageWithS3(`ENV SPARK_SHA256=${"5e".repeat(32)}`),
    left: ["deploy-spark-release", "deploy-spark-release", "build-library-pin"],
  },
  "Delta and Hudi in --packages, on request": {
    files: shell(
      "spark-submit --packages io.delta:delta-core_2.11:0.5.0,org.apache.hudi:hudi-spark-bundle_2.11:0.6.0 job.py",
    ),
    options: UNSAFE,
    writes: ["delta-spark_2.12:3.2.0", "hudi-spark3.5-bundle_2.12:0.15.0"],
  },
  "lambdas that fit two overloads": {
    files: scala(
      "def send(df: DataFrame, ids: org.apache.spark.rdd.RDD[Int]) = {",
      "df.foreachPartition(rows => rows.foreach(post))",
      "df.writeStream.foreachBatch((batch, n) => batch.count())",
      "ids.foreachPartition(some => some.foreach(post))",
      "}",
    ),
    writes: ["(rows: Iterator[Row]) =>", "(batch: DataFrame, n: Long) => { batch.count(); () }"],
    keeps: ["(some => some"],
  },
  "such lambdas on unknown receivers": {
    files: scala(
      "trips.foreachPartition(rows => rows.foreach(post))",
      "tripRdd.foreachPartition(rows => rows.foreach(post))",
      "sink.foreachBatch((batch, n) => batch.count())",
    ),
    left: ["api-foreach-partition-overload", "stream-foreach-batch-overload"],
  },
  "Row keywords and a schema in view": {
    files: python('spark.createDataFrame([Row(port="Oban", berth=2)], "berth int, port string")'),
    writes: ['Row(berth=2, port="Oban")'],
  },
  "Row keywords with no schema, or with more out of sight": {
    files: python("one = Row(port=1, berth=2, **more)", "two = T.Row(port=1, berth=2)"),
    left: ["py-row-field-order", "py-row-field-order"],
  },
  "a string inserted into a number": {
    files: sql("CREATE TABLE berths (depth INT) USING orc;", "INSERT INTO berths SELECT '12';"),
    left: ["sql-insert-ansi-store-assignment"],
  },
  "a core setting on a running session": {
    files: python(
      'spark.conf.set("spark.executor.cores", "3")',
      'spark.conf.set("spark.sql.shuffle.partitions", "8")',
    ),
    left: ["conf-set-core-key-at-runtime"],
  },
  "a core setting in SQL": {
    files: sql("SET spark.executor.cores=3;"),
    left: ["conf-set-core-key-at-runtime"],
  },
  "a frame that replaces its own view, on the last patch": {
    files: REPLACES_VIEW,
    options: { to: "3.2" },
  },
  "a frame that replaces its own view, on 3.2.0": {
    files: REPLACES_VIEW,
    options: { to: "3.2.0" },
    left: ["sql-recursive-dataframe-view"],
  },
  "a SQL view that reads itself": {
    files: sql("CREATE OR REPLACE TEMPORARY VIEW trips AS SELECT * FROM trips WHERE paid;"),
    left: ["sql-temp-view-stores-text"],
  },
  "a self-join of a Python frame from elsewhere": {
    files: python(
      "late = legs.where(legs.delay > 5)",
      "legs.join(late, legs.previous == late.leg).select(late.port)",
    ),
    left: ["api-ambiguous-self-join"],
  },
  "a self-join of a Scala frame from elsewhere": {
    files: scala(
      'val late = legs.where(legs("delay") > 5)',
      'legs.join(late, legs("previous") === late("leg"))',
      'ships.join(late, ships("route") === late("leg"))',
    ),
    left: ["api-ambiguous-self-join"],
  },
  "pandas 2 under Spark 3.3": {
    files: { "requirements.txt": lines("pyspark==2.4.5", "pandas>=0.25") },
    options: { to: "3.3" },
    writes: ["pandas>=0.25,<2"],
  },
  "a Pipfile with its lock": {
    files: {
      Pipfile: lines("[packages]", 'pyspark = "==2.4.5"'),
      "Pipfile.lock": JSON.stringify({ default: { pyspark: { version: "==2.4.5" } } }),
    },
    left: ["build-lock-file"],
    writes: ['pyspark = "==3.5.10"'],
  },
  "Java 17": {
    files: { "pom.xml": pom(undefined, JAVA_17) },
    left: ["build-java-version"],
    says: ["--add-opens"],
    writes: ["3.5.10"],
    keeps: [JAVA_17],
  },
  "Java 17 before Spark 3.3": {
    files: { "pom.xml": pom(undefined, JAVA_17) },
    options: { to: "3.2" },
    left: ["build-java-version"],
    says: ["3.3 or later"],
    writes: ["3.2.4"],
  },
  "an image with Java 17 before Spark 3.3": {
    files: {
      Dockerfile: lines(
        "FROM openjdk:21 AS tools",
        "FROM eclipse-temurin:17-jre",
        "CMD spark-submit job.py",
      ),
    },
    options: { to: "3.2" },
    left: ["build-java-version"],
    says: ["The image has Java 17"],
  },
  "an image with Java 17": {
    files: { Dockerfile: lines("FROM eclipse-temurin:17-jre", "CMD spark-submit job.py") },
  },
  "toRow on what is named as an encoder": {
    files: scala(
      "import org.apache.spark.sql.catalyst.InternalRow",
      "val packed: InternalRow = tripEncoder.toRow(trip)",
      "sheet.toRow(trip)",
    ),
    left: ["api-encoder-to-from-row"],
    notes: ["api-unstable-internals"],
  },
  "an old accumulator in Scala": {
    files: scala('val lost = sc.accumulator(0L, "lost")', "bags.foreach(_ => lost += 1)"),
    writes: ['sc.longAccumulator("lost")', "lost.add(1)"],
  },
  "an old accumulator of an inherited Java context": {
    files: java('org.apache.spark.Accumulator<Integer> lost = context.accumulator(0, "lost");'),
    writes: ['LongAccumulator lost = context.sc().longAccumulator("lost");'],
  },
  "an accumulator in Python": { files: python("lost = sc.accumulator(0)") },
  "ScalaTest 3.0 stays": {
    files: {
      ...sbt('"org.scalatest" %% "scalatest" % "3.0.5" % Test'),
      "FareTest.scala": lines("import org.scalatest.FunSuite", "class FareTest extends FunSuite"),
    },
    writes: ['"3.5.10"'],
    keeps: ['"3.0.5"', "extends FunSuite"],
  },
  "ScalaTest 2 moves, with its matchers": {
    files: {
      ...sbt('"org.scalatest" %% "scalatest" % "2.2.6" % Test'),
      "FareTest.scala": lines(
        "import org.scalatest.ShouldMatchers",
        "class FareTest extends ShouldMatchers",
      ),
    },
    writes: ['"3.0.8"', "extends Matchers"],
  },
  "test helpers that bring a newer ScalaTest": {
    files: sbt('"com.holdenkarau" %% "spark-testing-base" % "2.4.5_0.14.0" % Test'),
    left: ["build-spark-library"],
    says: ["AnyFunSuite"],
    writes: ['"3.5.10"'],
  },
  "test helpers, ScalaTest and its traits move together": {
    files: {
      ...maven(
        "com.holdenkarau:spark-testing-base_2.11:2.4.5_0.14.0",
        "org.scalatest:scalatest_2.11:3.0.5",
      ),
      "FareTest.scala": lines("import org.scalatest.FunSuite", "class FareTest extends FunSuite"),
    },
    options: UNSAFE,
    writes: ["3.5.0_1.5.2", "3.2.17", "funsuite.AnyFunSuite", "extends AnyFunSuite"],
  },
  "a hand-written list of connector jars": {
    files: shell(
      "spark-submit --jars spark-sql-kafka-0-10_2.11-2.4.0.jar,kafka-clients-1.1.0.jar feed.py",
    ),
    left: ["build-vendored-jar"],
    says: ["--packages"],
  },
  "Spark's own jars in the repository": {
    files: { ...maven(), "lib/spark-core_2.11-2.4.5.jar": "", "lib/spark-sql_2.11-2.4.5.jar": "" },
    left: ["build-vendored-jar"],
    writes: ["3.5.10"],
  },
  "Databricks' Avro package": {
    files: {
      ...shell("spark-submit --packages com.databricks:spark-avro_2.11:3.2.0 job.py"),
      ...python('df.write.format("com.databricks.spark.avro").save(path)'),
    },
    writes: ["org.apache.spark:spark-avro_2.12:3.5.10", 'format("avro")'],
  },
  "Databricks' Avro package, with its classes in use": {
    files: {
      ...shell("spark-shell --packages com.databricks:spark-avro_2.11:3.2.0"),
      ...scala("import com.databricks.spark.avro._"),
    },
    left: ["build-databricks-avro-csv"],
  },
  "add_months at a month's end": {
    files: sql("SELECT add_months(DATE '2019-06-30', 2)"),
    left: ["sql-add-months-month-end"],
    says: ["last_day"],
  },
  "date_add with a column that code makes a bigint": {
    files: python(
      'df.withColumn("nights", F.col("stay").cast("long")).selectExpr("date_add(sailed, nights)", "date_add(sailed, legs)")',
    ),
    writes: ["date_add(sailed, CAST(nights AS INT))"],
    keeps: ["date_add(sailed, legs)"],
  },
  "date_sub with a column that a table declares": {
    files: sql(
      "CREATE TABLE stays (nights BIGINT, legs INT) USING csv;",
      "SELECT date_sub(sailed, s.nights), date_sub(sailed, legs) FROM stays s;",
    ),
    writes: ["CAST(s.nights AS INT)"],
    keeps: ["date_sub(sailed, legs)"],
  },
  "Scala code in an artifact without a suffix": {
    files: sbt('"org.elasticsearch" % "elasticsearch-hadoop" % "6.8.0"'),
    left: ["build-spark-library"],
    says: ["elasticsearch-spark-30_2.12", "servers"],
    writes: ['"3.5.10"'],
  },
  "a master that the script also tests": {
    files: shell(
      "WHERE=yarn-client",
      'case $WHERE in yarn-*) QUEUE="--queue night";; esac',
      "spark-submit --master $WHERE $QUEUE ferry.jar",
    ),
    left: ["deploy-yarn-master"],
  },
  "a master in a script with CRLF": {
    files: { "run.sh": "spark-submit --master yarn-cluster ferry.jar\r\nexit\r\n" },
    writes: ["--master yarn --deploy-mode cluster ferry.jar\r\nexit\r\n"],
  },
  "a master set on a Java var": {
    files: java("var settings = new SparkConf();", 'settings.setMaster("yarn-client");'),
    writes: ['settings.setMaster("yarn").set("spark.submit.deployMode", "client");'],
  },
  "a master among look-alikes, with the launcher in a variable": {
    files: {
      ...shell(
        'echo "usage: run.sh [yarn-client]"',
        "SUBMIT=$SPARK_HOME/bin/spark-submit",
        'WHERE="--master yarn-client"',
        "$SUBMIT $WHERE --jars hadoop-yarn-client.jar ferry.jar",
      ),
      "test/run.expected": lines("spark-submit --master yarn-client ferry.jar"),
    },
    writes: ['WHERE="--master yarn --deploy-mode client"'],
    keeps: ["[yarn-client]", "hadoop-yarn-client.jar", "spark-submit --master yarn-client"],
  },
  "a SparkSubmitOperator of the project's own": {
    files: {
      "dag.py": lines(
        "class SparkSubmitOperator:",
        "    pass",
        'SparkSubmitOperator(master="yarn-cluster")',
      ),
    },
    left: ["deploy-yarn-master"],
  },
  "an external shuffle service": {
    files: { "spark-defaults.conf": lines("spark.shuffle.service.enabled=true") },
    left: ["deploy-shuffle-fetch-protocol"],
    says: ["spark.shuffle.useOldFetchProtocol"],
  },
  "a Hive metastore of unknown age": {
    files: python("SparkSession.builder.enableHiveSupport().getOrCreate()"),
    notes: ["conf-hive-metastore-version"],
  },
  "a lambda that captures its class": {
    files: {
      ...sbt(),
      ...scala(
        "def fare(km: Int) = km * 2",
        "def all(kms: org.apache.spark.rdd.RDD[Int]) = kms.map(fare)",
      ),
    },
    writes: ['"2.12.18"'],
    keeps: ["kms.map(fare)"],
  },
  "a download from a host that keeps only current releases": {
    files: {
      Dockerfile: lines(
        "ARG SPARK_VERSION=2.4.5",
        "RUN curl -O https://dlcdn.apache.org/spark/spark-${SPARK_VERSION}/spark-${SPARK_VERSION}-bin-hadoop2.7.tgz",
      ),
    },
    writes: ["SPARK_VERSION=3.5.10", "https://archive.apache.org/dist/spark/", "-bin-hadoop3.tgz"],
  },
  "an installation that many scripts name is reported once": {
    files: OLD_INSTALLATION,
    left: ["deploy-spark-release", "deploy-spark-release"],
  },
  "an installation that many scripts name changes in all": {
    files: OLD_INSTALLATION,
    options: UNSAFE,
    writes: ["SPARK_HOME=/srv/spark-3.5.10", "/srv/spark-3.5.10/bin"],
  },
  "a version in the parent POM": {
    files: {
      "pom.xml": pom(
        [],
        "<artifactId>all</artifactId><modules><module>job</module></modules><properties><spark.version>2.4.5</spark.version></properties>",
      ),
      "job/pom.xml": pom(BY_PROPERTY, PARENT),
    },
    writes: ["<spark.version>3.5.10<"],
    keeps: ["${spark.version}"],
  },
  "a version in a parent POM out of sight": {
    files: { "pom.xml": pom(BY_PROPERTY, PARENT) },
    left: ["build-spark-artifact-suffix", "build-spark-version"],
  },
  "a suffix in a property that another library shares": {
    files: {
      "pom.xml": pom(
        ["org.apache.spark:spark-sql_${suffix}:2.4.5", "net.quay:gates_${suffix}:2.0"],
        "<properties><suffix>2.11</suffix></properties>",
      ),
    },
    left: ["build-third-party-scala-suffix"],
    writes: ["<suffix>2.12<"],
  },
  "names that only look like Spark's": {
    files: scala(
      "class Crew { def unionAll(other: Crew) = other }",
      "new Crew().unionAll(new Crew())",
      "assert(df.count !== 0)",
    ),
  },
  "ProcessingTime that is imported from Trigger": {
    files: scala(
      "import org.apache.spark.sql.streaming.Trigger._",
      'val often = ProcessingTime("1 minute")',
    ),
  },
  "the project's own code in a package of Spark's": {
    files: {
      "src/main/scala/org/apache/spark/sql/Views.scala": lines(
        "package org.apache.spark.sql",
        'object Views { def name(df: DataFrame) = df.registerTempTable("trips") }',
      ),
    },
    writes: ["createOrReplaceTempView"],
  },
  "SQL for Spark, Hive and Athena in one project": {
    files: {
      ...shell("spark-sql -f ports.q", "hive -f ships.q"),
      "ports.q": "SELECT trim('0', port) FROM t",
      "ships.q": "SELECT trim('0', ship) FROM t",
      "athena/crew.sql": "SELECT trim('0', crew) FROM t",
    },
    writes: ["trim(BOTH '0' FROM port)"],
    keeps: ["trim('0', ship)", "trim('0', crew)"],
  },
};

test.each(Object.entries(CASES))("%s", (_, { files, options, ...expected }) =>
  withFolder(files, async (cwd) => {
    const { left = [], notes = [], says = [], writes = [], keeps = [] } = expected;
    const { report } = await migrate({ ...options, cwd });
    const remaining = report.findings.filter(({ applied }) => !applied);
    const rulesOf = (areNotes) =>
      remaining
        .filter(({ severity }) => (severity === "note") === areNotes)
        .map(({ rule }) => rule);
    expect(rulesOf(false)).toEqual(left);
    expect(rulesOf(true)).toEqual(expect.arrayContaining(notes));
    expect(report.skipped).toEqual([]);

    const advice = remaining.map(({ message, help }) => `${message} ${help}`).join("\n");
    for (const text of says) expect(advice).toContain(text);

    const [before, after] = [files, readTree(cwd)].map((tree) => Object.values(tree).join("\n"));
    for (const text of writes) expect(before).not.toContain(text);
    for (const text of [...writes, ...keeps]) expect(after).toContain(text);
    if (writes.length === 0) expect(readTree(cwd)).toEqual(files);
    expect((await migrate({ ...options, cwd, dry: true })).report.changes).toEqual([]);
  }),
);
