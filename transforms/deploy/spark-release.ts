import { GUIDES } from "../../facts/guides.js";
import { unique } from "../../model/collections.js";
import { doubt, refusal, safe } from "../../model/edit.js";
import { sitesOfKind } from "../../model/sites/index.js";
import type { DistributionSite } from "../../model/sites/launch.js";
import { defineTransform, type Match } from "../../model/transform.js";
import { perFile } from "../per-file.js";
import { INSTALLED_ELSEWHERE, installerFor, isOlder, type Pin, pinsIn } from "./release-pins.js";
import { releaseGroup, statedLines } from "../settings/version-variables.js";

const CHECKSUM = /(?<![\da-f:])([\da-f]{32}|[\da-f]{40}|[\da-f]{64}|[\da-f]{128})(?![\da-f])/i;
const CHECKSUM_NAME =
  /^(?!.*(hadoop|java|jdk|scala|conda|python|sbt|maven|tini))\w*(sha|md5|checksum)/i;

/** The old versions that a file states. */
const versionsInFile = perFile((context): Pin[] =>
  sitesOfKind(context.sites, "distribution")
    .flatMap((site) => pinsIn(site, context))
    .filter(({ role }) => role === "version"),
);

function isMatrix(versions: readonly Pin[]): boolean {
  const patches = versions.map(({ part }) => part.value).filter((one) => one.split(".").length > 2);
  return unique(patches).length > 1;
}

function isSparksChecksum({ text, name }: DistributionSite): boolean {
  return (
    CHECKSUM.test(text.value) &&
    (name === undefined ? /spark|^[\da-f]+( +\S+)?$/i.test(text.value) : CHECKSUM_NAME.test(name))
  );
}

/** The folder of a Spark that is installed outside the project, which many scripts may name. */
function installationIn({ text }: DistributionSite, pins: readonly Pin[]): string | undefined {
  const version = pins.find(({ role }) => role === "version");
  if (version?.obstacle !== INSTALLED_ELSEWHERE) return undefined;
  const name = `spark-${version.part.value}`;
  const path = text.value.split(/[\s"'=:]/).find((word) => word.includes(name));
  return path?.slice(0, path.indexOf(name) + name.length);
}

export const sparkRelease = defineTransform({
  id: "deploy-spark-release",
  since: "3.0",
  effect: "runtime-error",
  applies: "upgrade",
  fix: "safe",
  summary: "A script, an image or a CI job still installs or names an earlier release of Spark.",
  help: "Move the version, the Hadoop part of the download's name and the py4j archive together.",
  details:
    "Downloads move to archive.apache.org, which keeps every release. The edit needs review for " +
    "an image, for a Spark that the project does not install itself, and beside a pinned checksum. " +
    "The folder of such a Spark is reported once, and --unsafe-fixes changes it everywhere.",
  example: {
    before: "wget https://downloads.apache.org/spark/spark-2.4.7/spark-2.4.7-bin-hadoop2.7.tgz",
    after: "wget https://archive.apache.org/dist/spark/spark-3.5.10/spark-3.5.10-bin-hadoop3.tgz",
  },
  guide: GUIDES.overview,
  site: "distribution",
  triggers: [
    "spark_ver",
    "spark-ver",
    "sparkver",
    "spark_release",
    "spark-1.",
    "spark-2.",
    "spark-3.",
    "spark-$",
    "-bin-hadoop",
    "py4j-",
    "py4j_ver",
    "pyspark==",
    "spark:",
    "spark-py:",
    "spark-master:",
    "spark-worker:",
    "spark-base:",
    "spark-submit:",
  ],

  detect(site, context): (Match & { pins: Pin[] }) | undefined {
    // Asked only for a match, since a file that looks into others is read again after each pass.
    const group = (): string => releaseGroup(installerFor(site, context.workspace) ?? site.at.path);
    const versions = versionsInFile(context);
    if (versions.length > 0 && isSparksChecksum(site)) {
      const message = "This checksum may be that of the old release's download.";
      return {
        pins: [],
        group: group(),
        message,
        help: "Take the new one from the .sha512 file beside the download.",
      };
    }
    const pins = pinsIn(site, context);
    const changing = pins.filter(({ part, replacement }) => part.value !== replacement);
    const [first] = changing;
    // A host that only has to be checked matters while the version is old.
    if (!first && (versions.length === 0 || pins.length === 0)) return undefined;
    const stated = statedLines(context.workspace, site.at.path);
    const isCurrent = stated.length > 0 && !stated.some((line) => isOlder(line, context.target));
    if (first?.role === "along" && versions.length === 0 && isCurrent) return undefined;
    // Among several releases that a file tests against, those of Spark 3 are there on purpose.
    if (isMatrix(versions) && first?.part.value.startsWith("3.")) return undefined;
    const isCertain = pins.every(({ obstacle }) => !obstacle);
    const at = (first ?? pins[0])?.part.place();
    return {
      pins,
      at,
      cause: installationIn(site, pins),
      severity: isCertain ? "error" : "warning",
      group: first?.role === "image" ? undefined : group(),
    };
  },

  rewrite(site, { pins }, context) {
    const versions = versionsInFile(context);
    const isStated =
      pins[0]?.role !== "along" ||
      versions.length > 0 ||
      statedLines(context.workspace, site.at.path).length > 0;
    return safe(
      isMatrix(versions)
        ? refusal("The file names several releases. Choose those that are still needed.")
        : [],
      isStated ? [] : doubt("Spark's version is given from outside the project. Raise it too."),
      pins.map(({ part, replacement, obstacle }) => [
        obstacle ?? [],
        part.value === replacement ? [] : part.replace(replacement),
      ]),
    );
  },
});
