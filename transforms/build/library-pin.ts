import { GUIDES } from "../../facts/guides.js";
import { awsSdkFor, findPin, HADOOP } from "../../facts/libraries/pins.js";
import { SCALA_LINE } from "../../facts/releases.js";
import { type Change, doubt, refusal } from "../../model/edit.js";
import type { DependencySite, Stance, ValueUse } from "../../model/sites/build.js";
import { defineTransform, type TransformContext } from "../../model/transform.js";
import { compareVersions, isBefore, isVersion, type Version } from "../../model/version.js";
import { installerOf, releaseGroup, statedLines } from "../settings/version-variables.js";
import { followsAmong, moveSuffix, pinOf, siblingsOf } from "./libraries.js";
import { asPlanned, isOldScala, type Planned, withBuild } from "./versions.js";

const STORAGE_CONNECTOR = /^hadoop-(aws|azure)/;

function isOlder(version: Version, wanted: Version): boolean {
  const milestone = (text: string): number => Number(/-M(\d+)$/.exec(text)?.[1] ?? 1000);
  return (compareVersions(version, wanted) || milestone(version) - milestone(wanted)) < 0;
}

/** The file that downloads Apache's own build of Spark for a launcher, whose Hadoop is then known. */
function apacheInstaller(
  { scope, at }: DependencySite,
  context: TransformContext,
): string | undefined {
  const { workspace, target } = context;
  // Before 3.3, each release came with two versions of Hadoop.
  if (scope.tool !== "launcher" || isBefore(target, "3.3")) return undefined;
  const installer = installerOf(workspace, at.path);
  if (installer === undefined) return undefined;
  const text = workspace.read(installer) ?? "";
  const lines = statedLines(workspace, installer);
  const reachesTarget = lines.length > 0 && lines.every((line) => !isBefore(target, line));
  const hasHadoop = text.includes("-bin-hadoop") && !text.includes("without-hadoop");
  return reachesTarget && hasHadoop ? installer : undefined;
}

/** Hadoop's version is the cluster's, which need not be the one that Apache builds Spark with. */
function hadoopObstacle(
  site: DependencySite,
  installer: string | undefined,
  context: TransformContext,
): Change {
  if (/[a-z]/i.test(site.version?.value ?? "")) {
    return refusal("This is a vendor's Hadoop: take the version from the new platform.");
  }
  const hasConnector = siblingsOf(site, context).some(({ name }) => STORAGE_CONNECTOR.test(name));
  const isOutOfSight = site.scope.tool === "launcher" && !installer;
  return isOutOfSight || !(hasConnector || STORAGE_CONNECTOR.test(site.name))
    ? doubt("The Spark that you run may come with another Hadoop.")
    : [];
}

function awsSdk(site: DependencySite, context: TransformContext): Planned | undefined {
  const [stated, wanted] = [site.version?.value, awsSdkFor(context.target)];
  const isSdk =
    site.group === "com.amazonaws" && /^aws-java-sdk(-bundle|-s3|-core)?$/.test(site.name);
  if (!isSdk || !isVersion(stated) || !wanted || !isBefore(stated, wanted)) return undefined;
  if (!siblingsOf(site, context).some(({ name }) => name === "hadoop-aws")) return undefined;
  return {
    severity: "warning",
    message:
      `The hadoop-aws for Spark ${context.target} is built with version ` +
      `${wanted} of the AWS SDK.`,
    help: "Remove this pin, and any of Guava that came with it: hadoop-aws brings what it needs.",
  };
}

export const libraryPin = defineTransform({
  id: "build-library-pin",
  since: "3.0",
  effect: "runtime-error",
  fix: "safe",
  summary: "A library that Spark uses itself breaks it when it is pinned below Spark's version.",
  help: "Raise the pin to Spark's version, or remove it.",
  details:
    "This covers Jackson, json4s, SLF4J, Log4j 2, Janino, ParaNamer, Netty, " +
    "Hadoop, Breeze beside " +
    "MLlib and the Kafka client beside a Kafka connector. No pin is lowered.",
  example: { before: "jackson-databind:2.6.7", after: "jackson-databind:2.15.2" },
  guide: GUIDES.overview,
  applies: "upgrade",
  site: "dependency",
  triggers: ["org.apache.hadoop:", "com.fasterxml.jackson.core:"],

  detect(site, context): Planned | undefined {
    const found = pinOf(site, context);
    if (!found) return awsSdk(site, context);
    const { pin, version: wanted } = found;
    const { name, version } = site;
    const suffix = moveSuffix(site, context.target);
    if (!version || !isVersion(version.value) || !isOlder(version.value, wanted)) {
      if (!isOldScala(site.scalaSuffix?.value)) return undefined;
      const message = `${name} must be the build for Scala ${SCALA_LINE}.`;
      return withBuild(site, context, {
        message,
        help: `Use ${name}_${SCALA_LINE}.`,
        change: suffix,
      });
    }
    const amongPin = followsAmong((use) => findPin(use) === pin);
    // The bindings to Log4j 1 ended with SLF4J 1.7.
    const stanceOf = (use: ValueUse): Stance =>
      use.name === "slf4j-log4j12" ? "leaves" : amongPin(use);
    const isHadoop = pin === HADOOP;
    const installer = isHadoop ? apacheInstaller(site, context) : undefined;
    const { change } = version.set(wanted, stanceOf);
    const planned = withBuild(site, context, {
      message:
        `Spark ${context.target} uses ${pin.title} ${wanted}, ` +
        `and ${name} is ${version.value}.`,
      severity: isHadoop && !STORAGE_CONNECTOR.test(name) ? "warning" : "error",
      change: [isHadoop ? hadoopObstacle(site, installer, context) : [], change, suffix],
    });
    return installer && planned.group ? { ...planned, group: releaseGroup(installer) } : planned;
  },
  rewrite: asPlanned,
});
