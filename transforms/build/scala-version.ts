import { GUIDES } from "../../facts/guides.js";
import { SCALA_LINE, sparkLine } from "../../facts/releases.js";
import { isSparkModule } from "../../facts/spark-modules.js";
import { refusal } from "../../model/edit.js";
import type { BuildSite, CrossList, ScalaVersionSite } from "../../model/sites/build.js";
import { defineTransform, type TransformContext } from "../../model/transform.js";
import { isBefore, isVersion, type Version } from "../../model/version.js";
import { followMention } from "./suffix-mention.js";
import { asPlanned, essential, isOldScala, moveScala, type Planned } from "./versions.js";

/** The old entries of a cross list that go: all but the one that becomes 2.12, if one must. */
function surplusOf({ versions }: CrossList): number[] {
  const old = versions.flatMap((version, index) => (isOldScala(version) ? index : []));
  return versions.some((version) => version?.startsWith(SCALA_LINE)) ? old : old.slice(0, -1);
}

function inCompiler(
  { version, crossList }: ScalaVersionSite,
  target: Version,
): Planned | undefined {
  const { value } = version;
  const { scala } = sparkLine(target);
  if (!isVersion(value)) {
    return {
      at: version.definedAt,
      severity: "warning",
      message: "The Scala version cannot be read from this build.",
      help: `Set it to ${scala} where it is defined.`,
      change: refusal(version.problem ?? `${value} names no release.`),
    };
  }
  if (value === SCALA_LINE || !isBefore(value, scala)) return undefined;
  if (crossList && surplusOf(crossList).includes(crossList.index)) {
    return { change: crossList.remove(surplusOf(crossList)) };
  }
  const move = moveScala(version, target);
  if (isOldScala(value)) return move;
  const message = `Spark ${target} is built with Scala ${scala}, and may need its library.`;
  return { ...move, severity: "warning", message, help: `Use Scala ${scala}.` };
}

function detect(site: BuildSite, context: TransformContext): Planned | undefined {
  switch (site.kind) {
    case "scala-version": {
      const planned = inCompiler(site, context.target);
      return planned && essential(site, context, planned);
    }
    case "suffix-mention":
      return isSparkModule(site) ? undefined : followMention(site, context);
    case "dependency":
      if (site.role !== "own" || !site.scalaSuffix || !isOldScala(site.scalaSuffix.value)) return;
      return essential(site, context, moveScala(site.scalaSuffix, context.target));
    case "pinned-version":
      if (site.of !== "scala" || !isOldScala(site.version)) return;
      return {
        severity: "note",
        message: `Profiles for a Scala that Spark 3 lacks, such as "${site.profile}", were left as they are.`,
        help: "Delete them, unless the code must still build for Spark 2.",
        cause: site.at.path,
      };
  }
}

export const scalaVersion = defineTransform({
  id: "build-scala-2-12",
  since: "3.0",
  effect: "compile-error",
  fix: "safe",
  summary: "Spark 3 has no build for Scala 2.10 or 2.11.",
  help: "Compile with Scala 2.12, and give the project's own artifacts that suffix.",
  details:
    "An older 2.12 patch is raised to the one that the target is built with; " +
    "2.13 stays. A module " +
    "without Spark changes only if it must have the same Scala version as one with Spark.",
  example: {
    before: "<scala.version>2.11.12</scala.version>",
    after: "<scala.version>2.12.18</scala.version>",
  },
  guide: GUIDES.overview,
  applies: "upgrade",
  site: ["scala-version", "dependency", "suffix-mention", "pinned-version"],
  triggers: ["_2.10", "_2.11"],
  detect,
  rewrite: asPlanned,
});
