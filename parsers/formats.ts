import { lazy } from "../model/collections.js";
import type { Language } from "../model/sites/code.js";
import { BUILDS_A_DEFINITION, LAUNCHES_SPARK } from "./data/evidence.js";
import type { DataReader } from "./data/files.js";
import { withBuildSites } from "./build/formats.js";
import { byName, type Format } from "./format.js";
import { LAUNCH_FORMATS } from "./launch/formats.js";
import { orNotebook } from "./notebook/formats.js";

/** Scala and Java reach Spark by an import, a conventional name, a notebook or a job's definition. */
const JVM_SIGNS = new RegExp(
  `spark|\\bsc\\b|(sql|hive)_?(context|ctx)|arrow_|databricks|COMMAND -|${BUILDS_A_DEFINITION.source}`,
  "i",
);

const loadCode = lazy(() => import("./code/parse.js"));

function codeFormat(language: Language, names: RegExp): Format {
  return {
    matches: byName(names),
    mayConcernSpark: language === "python" ? undefined : JVM_SIGNS,
    evidence: { of: "code", pattern: /\bimport\s+(static\s+)?org\.apache\.spark\b|\bpyspark\b/ },
    parse: async (source, context) => (await loadCode()).parseCode(language, source, context),
    editImports: async (source, changes) =>
      (await loadCode()).editImports(language, source, changes),
  };
}

function dataFormat(names: RegExp, load: () => Promise<DataReader>): Format {
  return {
    matches: byName(names),
    evidence: { of: "launch", pattern: LAUNCHES_SPARK },
    parse: async (source, context) =>
      (await import("./data/files.js")).parseDataFile(source, context, load),
  };
}

/** The first format that matches a file reads it. */
const FORMATS: readonly Format[] = [
  codeFormat("scala", /\.(scala|sc)$/),
  codeFormat("java", /\.java$/),
  { ...codeFormat("python", /\.py$/), matchesStart: (start) => /^#!.*\bpython/.test(start) },
  {
    matches: byName(/\.(sql|hql|q)$/),
    needsNoTrigger: true,
    parse: async (source, context) =>
      (await import("./sql/sites.js")).parseSqlFile(source, context),
  },
  {
    matches: byName(/(log4j|^logging).*\.xml(\.template)?$/),
    parse: async (source, context) => ({
      sites: (await import("./log4j/xml.js")).log4jXmlSites(source, context),
    }),
  },
  dataFormat(
    /\.json(\.(j2|tpl|template))?$/,
    async () => (await import("./data/json.js")).readJson,
  ),
  dataFormat(
    /\.ya?ml(\.(j2|tpl|template))?$|(cfn?|cloudformation|emr|glue|stack)[^.]*\.template$/,
    async () => (await import("./data/yaml.js")).readYaml,
  ),
  dataFormat(/\.tf(vars)?$/, async () => (await import("./terraform/reader.js")).readTerraform),
  dataFormat(
    /\.([cm]?[jt]s|[jt]sx)$/,
    async () => (await import("./javascript/reader.js")).readJavaScript,
  ),
  ...LAUNCH_FORMATS,
];

/** The format of a file. `readStart` is called only for a file without an extension. */
export function formatOf(path: string, readStart?: () => string): Format | undefined {
  const lowerCase = path.toLowerCase();
  const plain = FORMATS.find((format) => format.matches(lowerCase));
  const named = orNotebook(lowerCase, plain);
  if (named || !readStart || /\.[^/.]*$/.test(path)) return withBuildSites(lowerCase, named);
  const start = readStart();
  return withBuildSites(
    lowerCase,
    FORMATS.find((format) => format.matchesStart?.(start)),
  );
}
