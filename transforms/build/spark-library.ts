import { GUIDES } from "../../facts/guides.js";
import { coordinateOf } from "../../facts/libraries/confirmed.js";
import {
  findSparkLibrary,
  lineNamedBy,
  releaseFor,
  scalatestBesideTestingBase,
  type SparkLibrary,
  TESTING_BASE,
} from "../../facts/libraries/spark-libraries.js";
import { SCALA_LINE } from "../../facts/releases.js";
import { type Change, doubt } from "../../model/edit.js";
import type { DependencySite } from "../../model/sites/build.js";
import { defineTransform, type TransformContext } from "../../model/transform.js";
import { isBefore, isVersion, lineOf, type Version } from "../../model/version.js";
import { followsAmong, ifConfirmed, moveSuffix, replace, siblingsOf } from "./libraries.js";
import { asPlanned, isOldScala, type Planned, withBuild } from "./versions.js";

function suits(site: DependencySite, library: SparkLibrary, target: Version): boolean {
  const version = site.version?.value;
  if (!isVersion(version)) return false;
  const named = library.namesLine ? lineNamedBy(version) : undefined;
  if (named !== undefined) return named === lineOf(target);
  const { group, artifact, oldest } = releaseFor(library, target);
  const isSameArtifact = group === site.group && artifact.split("_")[0] === site.name;
  return isSameArtifact && !isBefore(version, oldest);
}

/** Maven would keep an older ScalaTest, with which the new helpers do not load. */
function raiseScalatest(site: DependencySite, context: TransformContext): Change {
  const wanted = scalatestBesideTestingBase(context.target);
  const isScalatest = ({ name }: { name: string }): boolean => /^scala(test|ctic)$/.test(name);
  return siblingsOf(site, context)
    .filter(isScalatest)
    .map(({ version }) =>
      wanted && version && isVersion(version.value) && isBefore(version.value, "3.2")
        ? version.set(wanted, followsAmong(isScalatest)).change
        : [],
    );
}

export const sparkLibrary = defineTransform({
  id: "build-spark-library",
  since: "3.0",
  effect: "runtime-error",
  fix: "safe",
  summary: "Connectors and other libraries that are built on Spark work with certain lines only.",
  help: "Use the library's release for the target line.",
  details:
    "A release for another Spark line may have another API or format, so that fix is unsafe. " +
    "Only the suffix of a release that suits the target already is changed by default.",
  example: {
    before: "io.delta:delta-core_2.11:0.6.1",
    after: "io.delta:delta-spark_2.12:3.2.0",
  },
  guide: GUIDES.overview,
  applies: "upgrade",
  site: "dependency",
  triggers: ["--packages", "jars.packages"],

  detect(site, context): Planned | undefined {
    const { target } = context;
    const library = ["library", "managed"].includes(site.role) && findSparkLibrary(site);
    if (!library || !site.scope.usesSpark) return undefined;
    if (suits(site, library, target)) {
      if (!isOldScala(site.scalaSuffix?.value)) return undefined;
      const message = `${site.name} must be the build for Scala ${SCALA_LINE}.`;
      const help = `Use ${site.name}_${SCALA_LINE}.`;
      return withBuild(site, context, { message, help, change: moveSuffix(site, target) });
    }
    const release = releaseFor(library, target);
    const stated = site.version?.value;
    const line = `Spark ${lineOf(target)}`;
    const isUnknown = stated === undefined && !isOldScala(site.scalaSuffix?.value);
    return {
      message:
        stated === undefined
          ? `${library.title} must be a release for ${line}, and its version cannot be read.`
          : `${site.name} ${stated} is not built for ${line}.`,
      help: `Use ${coordinateOf(release)}. ${library.advice ?? ""}`.trim(),
      severity: isUnknown ? "warning" : "error",
      change: [
        ifConfirmed(release),
        doubt("The new release may differ in more than its Spark version."),
        replace(site, release, target, (use) => findSparkLibrary(use) === library),
        library === TESTING_BASE ? raiseScalatest(site, context) : [],
      ],
    };
  },
  rewrite: asPlanned,
});
