// One file of every format, in the shapes that show a scanner or pattern that is worse than linear.
const SUBMIT = "spark-submit --master yarn-client";
const CORE = "<groupId>org.apache.spark</groupId><artifactId>spark-core_2.11</artifactId>";

const pom = (dependencies, rest = "") =>
  `<project><artifactId>a</artifactId>${rest}<dependencies>${dependencies}</dependencies></project>\n`;
const dependency = `<dependency>${CORE}<version>2.4.8</version></dependency>\n`;
const workflow = (actions) =>
  `<workflow-app xmlns="uri:oozie:workflow:0.5" name="a">${actions}</workflow-app>\n`;
const action = (name, options = "") =>
  `<action name="${name}"><spark xmlns="uri:oozie:spark-action:0.2"><master>yarn-client</master>` +
  `<jar>a.jar</jar><spark-opts>${options}</spark-opts></spark></action>\n`;
const scala = (body) => `import org.apache.spark._\nobject A {\n${body}}\n`;
const java = (body) => `import org.apache.spark.SparkConf;\nclass A { void a() {\n${body}}}\n`;
const SET_MASTER = 'new SparkConf().setMaster("yarn-client");\n';
const PYTHON = "from pyspark.sql import SQLContext\n";
const CONTEXT = "c = SQLContext(sc)\n";
const jupyter = (cells) =>
  JSON.stringify({
    cells: cells.map((source) => ({ cell_type: "code", source: [source] })),
    metadata: { kernelspec: { language: "python" } },
    nbformat: 4,
  });
const zeppelin = (texts) =>
  JSON.stringify({ paragraphs: texts.map((text) => ({ text: `%pyspark\n${text}` })) });
const databricks = (cells) =>
  `# Databricks notebook source\n${cells.join("\n# COMMAND ----------\n\n")}`;
const step = (last) => `["spark-submit", "--master", "yarn-client", ${JSON.stringify(last)}]`;
const emrStep = (last) => `{"Jar": "command-runner.jar", "Args": ${step(last)}}`;
const terraform = (name, last) =>
  `resource "aws_emr_cluster" "${name}" {\n step {\n hadoop_jar_step {\n args = ${step(last)}\n}\n}\n}\n`;
const spawn = (last) => `run(${step(last)});\n`;
const gradle = (lines) => `dependencies {\n${lines}}\n`;
const GRADLE_CORE = "implementation 'org.apache.spark:spark-core_2.11:2.4.8'\n";
const SBT_CORE = 'libraryDependencies += "org.apache.spark" %% "spark-core" % "2.4.8"\n';
const SCALA_VERSION = 'scalaVersion := "2.11.12"\n';
const LOG4J =
  "log4j.rootLogger=INFO, out\nlog4j.appender.out=org.apache.log4j.ConsoleAppender\n" +
  "log4j.appender.out.layout=org.apache.log4j.PatternLayout\n";
const LOG4J_FLAG = "--driver-java-options -Dlog4j.configuration=file:log4j.xml";
const log4jXml = (body) =>
  `<log4j:configuration xmlns:log4j="http://jakarta.apache.org/log4j/">${body}` +
  '<root><priority value="info"/></root></log4j:configuration>\n';

const list = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const lines = (count, line) => list(count, line).join("");
const quoted = JSON.stringify;

/** By path: a file with `count` things to rewrite. */
export const WITH_ENTRIES = {
  "a.sh": (count) => `${SUBMIT} job.py\n`.repeat(count),
  "logging.sh": (count) =>
    lines(count, (n) => `${SUBMIT} --files log4j.xml --jars a${n}_2.11.jar ${LOG4J_FLAG} job.py\n`),
  "a.sql": (count) => "SELECT printf('%0$s', a);".repeat(count),
  "a.py": (count) => PYTHON + CONTEXT.repeat(count),
  "A.scala": (count) => scala(SET_MASTER.repeat(count)),
  "A.java": (count) => java(SET_MASTER.repeat(count)),
  "pom.xml": (count) => pom(dependency.repeat(count)),
  "workflow.xml": (count) => workflow(lines(count, (n) => action(`a${n}`))),
  "spark-defaults.conf": (count) => "spark.yarn.executor.memoryOverhead 512\n".repeat(count),
  "a.conf": (count) => lines(count, (n) => `job${n} { spark { master = "yarn-client" } }\n`),
  Dockerfile: (count) => `FROM a\n${`RUN ${SUBMIT} job.py\n`.repeat(count)}`,
  Makefile: (count) => lines(count, (n) => `V${n} = a\njob${n}:\n\t${SUBMIT} $(V${n})\n`),
  "build.gradle": (count) => gradle(GRADLE_CORE.repeat(count)),
  "build.sbt": (count) => SCALA_VERSION + SBT_CORE.repeat(count),
  "requirements.txt": (count) => "pyspark==2.4.8\n".repeat(count),
  "a.json": (count) => `[${list(count, () => emrStep("a.py")).join(",\n")}]`,
  "a.yaml": (count) => lines(count, (n) => `job${n}:\n  command: ${SUBMIT} job.py\n`),
  "a.tf": (count) => lines(count, (n) => terraform(`a${n}`, "a.py")),
  "a.js": (count) => spawn("a.py").repeat(count),
  "a.ipynb": (count) => jupyter([PYTHON, ...list(count, () => CONTEXT)]),
  "a.zpln": (count) => zeppelin([PYTHON, ...list(count, () => CONTEXT)]),
  "databricks.py": (count) => databricks([PYTHON, ...list(count, () => CONTEXT)]),
  "log4j.properties": (count) => LOG4J + lines(count, (n) => `log4j.logger.a${n}=WARN\n`),
  "log4j.xml": (count) =>
    log4jXml(lines(count, (n) => `<logger name="a${n}"><level value="warn"/></logger>\n`)),
};

/** By path: a file with something to rewrite, and with `run` in a comment and in a value. */
export const WITH_RUN = {
  "a.sh": (run) => `# ${run}x\n${SUBMIT} --conf ${quoted(`spark.a=${run}x`)} job.py\n`,
  "a.sql": (run) => `SELECT printf('%0$s', ${quoted(`${run}x`)})`,
  "a.py": (run) => `${PYTHON}${CONTEXT}c.sql(${quoted(`SELECT ${quoted(`${run}x`)}`)})\n`,
  "A.scala": (run) => scala(`${SET_MASTER}new SparkConf().set("spark.a", ${quoted(`${run}x`)})\n`),
  "A.java": (run) => java(`// ${run}x\n${SET_MASTER}`),
  "pom.xml": (run) => pom(dependency, `<properties><a>x${run}x</a></properties>`),
  "workflow.xml": (run) => workflow(action("a", `--conf spark.a=${run}x`)),
  "spark-defaults.conf": (run) =>
    `spark.master yarn-client\nspark.driver.extraJavaOptions x${run}x\n`,
  "a.conf": (run) => `# ${run}x\nspark { master = "yarn-client", a = ${quoted(`${run}x`)} }\n`,
  Dockerfile: (run) => `FROM a\nENV A=${quoted(`${run}x`)}\nRUN ${SUBMIT} job.py\n`,
  Makefile: (run) => `A = x${run}x\njob:\n\t${SUBMIT} job.py\n`,
  "build.gradle": (run) => `description = ${quoted(`${run}x`)}\n${gradle(GRADLE_CORE)}`,
  "build.sbt": (run) => `name := ${quoted(`${run}x`)}\n${SCALA_VERSION}${SBT_CORE}`,
  "requirements.txt": (run) => `pyspark==2.4.8\na${run}x\n`,
  "a.json": (run) => emrStep(`${run}x`),
  "a.yaml": (run) => `command: ${SUBMIT} job.py\nname: ${quoted(`${run}x`)}\n`,
  "a.tf": (run) => terraform("a", `${run}x`),
  "a.js": (run) => spawn(`${run}x`),
  "a.ipynb": (run) => jupyter([PYTHON, CONTEXT, `a = ${quoted(`${run}x`)}`]),
  "a.zpln": (run) => zeppelin([PYTHON, CONTEXT, `a = ${quoted(`${run}x`)}`]),
  "databricks.py": (run) => databricks([PYTHON, CONTEXT, `# MAGIC %md\n# MAGIC ${run}x\n`]),
  "log4j.properties": (run) => `${LOG4J}log4j.appender.out.layout.ConversionPattern=%m${run}x\n`,
  "log4j.xml": (run) => log4jXml(`<!-- ${run}x -->`),
};
