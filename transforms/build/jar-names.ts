import { GUIDES } from "../../facts/guides.js";
import { SCALA_LINE } from "../../facts/releases.js";
import { groupBy, memoized } from "../../model/collections.js";
import { basename, isWithin, join } from "../../model/paths.js";
import type { JarSite } from "../../model/sites/build.js";
import { type Site, sitesOfKind } from "../../model/sites/index.js";
import { HOLE } from "../../model/text.js";
import { defineTransform, type Match, type TransformContext } from "../../model/transform.js";
import type { Module, Product, Workspace } from "../../model/workspace.js";
import { asPlanned, buildGroup, type Planned } from "./versions.js";

const OLD_SCALA = /(?<=_|\bscala-)2\.1[01](?![\d])/g;
const OLD_JAR = /_2\.1[01](?!\d)[^/]*\.jar$|spark-bigquery-latest\.jar$/;
const SBT_OUTPUT = /(?:^|(?<![^/])([^/]*)\/)target\/scala-2\.1[01](?:\/|$)/;
const JVM_BUILD = /(^|\/)pom\.xml$|\.(sbt|gradle(\.kts)?)$/;
const SPARKS_JAR = /^spark-(core|sql|catalyst|hive|streaming|mllib|graphx|launcher|tags|unsafe)_/;

function asSbtWrites(name: string): string {
  return name.toLowerCase().replace(/\W+/g, "-");
}

/** The artifact of this repository that a path leads to, if its build leaves the old Scala. */
function productAt(
  { path }: JarSite,
  { products = [], path: folder }: Module,
): Product | undefined {
  if (/^https?:/.test(path.value)) return undefined;
  const slashed = path.value.replaceAll("\\", "/");
  const file = asSbtWrites(basename(slashed));
  const named = products.find(({ name }) => file.startsWith(asSbtWrites(`${name}_2.1`)));
  const output = SBT_OUTPUT.exec(slashed);
  if (named || !output) return named;
  const above = output[1] ?? ".";
  // A variable or `..` before `target` stands for the project that the script is in.
  const isNamed = /^\w[\w.-]*$/.test(above) && !/^(\/|\w+:)/.test(path.value);
  return (
    products.find((product) => basename(product.folder) === above) ??
    products.find((product) => !isNamed && product.folder === folder)
  );
}

function hasJvmBuild(workspace: Workspace): boolean {
  return workspace.files().some((file) => JVM_BUILD.test(file));
}

/** Whether a launch script runs what sbt wrote, though no build is in sight to move with. */
function isBuiltElsewhere({ path }: JarSite, { module, workspace }: TransformContext): boolean {
  return (
    /^(\.\/)?target\/scala-2\.1[01]\/[^/]+\.jar$/.test(path.value) &&
    !module.products?.length &&
    !workspace.memo(hasJvmBuild) &&
    /\bspark2?-submit\b/.test(workspace.read(path.path) ?? "")
  );
}

export const ownJarName = defineTransform({
  id: "build-own-jar-name",
  since: "3.0",
  effect: "runtime-error",
  fix: "safe",
  summary: "The project's jars get a new name and folder when it is built with Scala 2.12.",
  help: "Write 2.12 in the path.",
  details:
    "The path changes together with the build that makes the jar. Where there is no build, only " +
    "a path in target/scala-2.11 of a script that calls spark-submit does.",
  example: {
    before: "target/scala-2.11/etl_2.11-1.0.jar",
    after: "target/scala-2.12/etl_2.12-1.0.jar",
  },
  guide: GUIDES.overview,
  site: "jar",
  triggers: ["_2.10", "_2.11", "scala-2.10", "scala-2.11"],

  detect(site, context): Planned | undefined {
    const product = productAt(site, context.module);
    const versions = site.path.matches(OLD_SCALA);
    if (versions.length === 0 || !(product || isBuiltElsewhere(site, context))) return undefined;
    const change = versions.map((version) => version.replace(SCALA_LINE));
    return { at: versions[0]?.place(), group: product && buildGroup(product.build), change };
  },
  rewrite: asPlanned,
});

function vendored(name: string): Match {
  const message = `${name} is built for an older Scala than Spark 3's.`;
  return /^spark-(sql-|streaming-|avro)/.test(name)
    ? {
        message,
        help: "Use --packages, or rebuild the list of jars: what it depends on has changed too.",
      }
    : { message };
}

function oldJars(workspace: Workspace): string[] {
  return workspace.files().filter((path) => OLD_JAR.test(path));
}

const jarsByName = memoized((sites: readonly Site[]) =>
  groupBy(sitesOfKind(sites, "jar"), ({ path }) => basename(path.value)),
);

function copiesOfSpark([first, ...others]: readonly string[]): Match[] {
  if (first === undefined) return [];
  const subject =
    others.length > 0 ? `${others.length + 1} jars, such as ${first}, are` : `${first} is`;
  const help = "Put the target's jars in their place, or let the build fetch them.";
  return [{ message: `${subject} part of an older Spark.`, help, cause: first }];
}

export const vendoredJar = defineTransform({
  id: "build-vendored-jar",
  since: "3.0",
  effect: "runtime-error",
  fix: "none",
  summary: "A jar that is built for Scala 2.10 or 2.11 does not load on Spark 3.",
  help: "Replace the jar with a build for Scala 2.12 and Spark 3.",
  details: "Such a path is never renamed, since the file itself has to be replaced.",
  example: { before: "spark-submit --jars lib/geo_2.11-0.4.jar app.py" },
  guide: GUIDES.overview,
  site: ["jar", "build-module"],
  triggers: ["_2.10", "_2.11", "spark-bigquery-latest"],

  detect(site, context): Match | Match[] | undefined {
    const { module, workspace, sites } = context;
    if (site.kind === "build-module") {
      const { scope } = site;
      const jars = workspace
        .memo(oldJars)
        .filter((path) => isWithin(path, join(scope.module, "lib")));
      const sparks = jars.filter((path) => SPARKS_JAR.test(basename(path)));
      // Only sbt puts all of lib on the class path unasked.
      const others = scope.tool === "sbt" ? jars.filter((path) => !sparks.includes(path)) : [];
      return [...copiesOfSpark(sparks), ...others.map(vendored)];
    }
    const name = basename(site.path.value).replaceAll(HOLE, "*");
    if (!OLD_JAR.test(name) || productAt(site, module) || isBuiltElsewhere(site, context))
      return undefined;
    if (!site.isPassedToSpark && !/spark/i.test(name)) return undefined;
    // A script that fetches, copies and passes one jar has one thing to put right.
    const first = jarsByName(sites).get(basename(site.path.value))?.[0];
    return { ...vendored(name), at: first?.at };
  },
});
