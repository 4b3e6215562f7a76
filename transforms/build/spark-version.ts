import { GUIDES } from "../../facts/guides.js";
import { isSparkModule } from "../../facts/spark-modules.js";
import { flatten, refusal } from "../../model/edit.js";
import type {
  DependencySite,
  PinnedVersionSite,
  RequirementSite,
} from "../../model/sites/build.js";
import { defineTransform, type TransformContext } from "../../model/transform.js";
import { isBefore, lineOf, type Version, versionIn } from "../../model/version.js";
import { endsBefore, raiseAll } from "./requirements.js";
import { asPlanned, essential, followsSpark, isOldScala, type Planned } from "./versions.js";

function inProfile(site: PinnedVersionSite, target: Version): Planned | undefined {
  if (site.of !== "spark" || !isBefore(site.version, lineOf(target))) return undefined;
  return {
    severity: "note",
    message: `Profiles that are named for an old Spark, such as "${site.profile}", were left as they are.`,
    help: "Delete them, or keep those for the releases that the code must still build for.",
    cause: site.at.path,
  };
}

function unreadable(reason: string, target: Version): Planned {
  return {
    severity: "warning",
    message: "The Spark version cannot be read here.",
    help: `Make it ${target} where it is defined.`,
    change: refusal(reason),
  };
}

function inDependency(
  site: DependencySite,
  { target, module }: TransformContext,
): Planned | undefined {
  const { version, scalaSuffix } = site;
  if (!isSparkModule(site) || site.role === "own" || !version) return undefined;
  const current = versionIn(version.value);
  if (current === undefined) {
    const finding = unreadable(version.problem ?? `${version.value} names no release.`, target);
    const isSurelyOld = isOldScala(scalaSuffix?.value ?? module.scala);
    return { ...finding, at: version.definedAt, severity: isSurelyOld ? "error" : "warning" };
  }
  if (!isBefore(current, target)) return undefined;
  const message = `This asks for Spark ${version.value}, not ${target}.`;
  return { message, ...version.set(target, followsSpark) };
}

function inRequirement(site: RequirementSite, target: Version): Planned | undefined {
  if (site.name !== "pyspark") return undefined;
  if (site.problem !== undefined) return unreadable(site.problem, target);
  const change = raiseAll(site.clauses, target);
  if (flatten(change).length === 0) return undefined;
  const admitsTarget = !site.clauses.some((clause) => endsBefore(clause, target));
  return {
    message: `This ${admitsTarget ? "still admits" : "asks for"} an older PySpark than ${target}.`,
    help: `Ask for pyspark ${target}.`,
    severity: admitsTarget ? "warning" : "error",
    change,
  };
}

export const sparkVersion = defineTransform({
  id: "build-spark-version",
  since: "3.0",
  effect: "runtime-error",
  fix: "safe",
  summary: "All of Spark's modules must have the target's version; a mix fails when it runs.",
  help: "Give every org.apache.spark dependency the target's version.",
  details:
    "The version is changed where it is defined. If its variable also serves an artifact that " +
    "must not move, the variable stays and Spark's dependencies get a literal. A profile that is " +
    "named after a release is reported and left.",
  example: {
    before: "<spark.version>2.4.8</spark.version>",
    after: "<spark.version>3.5.10</spark.version>",
  },
  guide: GUIDES.overview,
  applies: "upgrade",
  site: ["dependency", "requirement", "pinned-version"],
  triggers: ["org.apache.spark:", "pyspark==", "pyspark["],

  detect(site, context): Planned | undefined {
    const { target } = context;
    if (site.kind === "pinned-version") return inProfile(site, target);
    const planned =
      site.kind === "dependency" ? inDependency(site, context) : inRequirement(site, target);
    return planned && essential(site, context, planned);
  },
  rewrite: asPlanned,
});
