// Finds the parts of a text that tie it to a release of Spark, and what each must become.
import { ARCHIVE, hadoopPart, py4jVersion } from "../../facts/distributions.js";
import { doubt, type Obstacle, refusal } from "../../model/edit.js";
import type { DistributionSite } from "../../model/sites/launch.js";
import type { Text } from "../../model/text.js";
import type { TransformContext } from "../../model/transform.js";
import { isBefore, lineOf, type Version } from "../../model/version.js";
import type { Workspace } from "../../model/workspace.js";
import { installerOf, usesOf } from "../settings/version-variables.js";

export interface Pin {
  part: Text;
  replacement: string;
  /** `version`: it states Spark's version. `along`: it changes when the version does. */
  role: "version" | "along" | "image";
  obstacle?: Obstacle;
}

const RELEASE = String.raw`(?:1\.[0-6]|2\.[0-4]|3\.[0-5])`;
const IS_RELEASE = new RegExp(`^${RELEASE}(\\.\\d+)?$`);
const IS_NUMBER = /^\d[\d.]*$/;
const SPARK_VERSION = /^(apache_?|py)?spark[-_]?(ver(sion)?|release)$/i;
const IN_NAME = new RegExp(
  String.raw`(?<=(?:^|[\s/="'\uFFFC])spark-)${RELEASE}\.\d+(?=$|[\s/"':;]|-bin|\.tgz)`,
  "g",
);
const IN_IMAGE = new RegExp(
  String.raw`(?<=(?:^|/)(?:py)?spark(?:-(?:py|r|master|worker|base|submit|hadoop|history-server))?:v?|:\S{0,40}spark[-_]?)${RELEASE}(?:\.\d+)?(?![\d.])`,
  "g",
);
const HADOOP_PART = /(?<=spark-[\d.\uFFFC]{1,12}-bin-hadoop)\d(\.\d)?(?!\d)/g;
const SCALA_PART = /(?<=-bin-without-hadoop)-scala-2\.12/g;
const PY4J_PART = /(?<=\bpy4j-)\d+(\.\d+)+(?=-src\.zip)/g;
const HOST = /\b(?:https?|ftp):\/\/[^\s"']{0,200}?\/(?=spark-[\d\uFFFC])/g;
const APACHE_HOST =
  /^\w+:\/\/((downloads|dlcdn|www(-\w+)?|dist)\.)?apache\.org\/(?!dyn\/)(\S*\/)?spark\/$/;

export const INSTALLED_ELSEWHERE = doubt(
  "The project does not install this Spark. Check the path on the machines that do.",
);

export function isOlder(version: string, target: Version): boolean {
  return IS_RELEASE.test(version) && isBefore(version, lineOf(target));
}

/** The file that downloads the release which a text speaks of. A variable may be used in another. */
export function installerFor(
  { text, name }: Pick<DistributionSite, "text" | "name">,
  workspace: Workspace,
): string | undefined {
  const uses =
    name !== undefined && IS_NUMBER.test(text.value) ? usesOf(workspace, text.path, name) : [];
  return [text, ...uses].map(({ path }) => installerOf(workspace, path)).find(Boolean);
}

function obstacleFrom(
  name: string,
  purposes: Set<string>,
  installs: boolean,
): Obstacle | undefined {
  if (purposes.has("compared"))
    return refusal(`${name} is also compared or taken apart, so change its uses together.`);
  if (purposes.has("other")) return doubt(`${name} has other uses, which get the new value too.`);
  if (installs || purposes.has("spark")) return undefined;
  return purposes.size > 0
    ? INSTALLED_ELSEWHERE
    : doubt(`Nothing here shows what ${name} is used for.`);
}

function variablePin(text: Text, name: string, { target, workspace }: TransformContext): Pin[] {
  const uses = usesOf(workspace, text.path, name);
  const purposes = new Set(uses.map(({ purpose }) => purpose));
  const obstacle = obstacleFrom(
    name,
    purposes,
    installerFor({ text, name }, workspace) !== undefined,
  );
  const along = (replacement: string): Pin[] =>
    replacement === text.value ? [] : [{ part: text, replacement, role: "along", obstacle }];
  if (purposes.has("hadoop")) return along(hadoopPart(target, text.value));
  if (purposes.has("py4j")) return along(py4jVersion(target));
  const isSparks = SPARK_VERSION.test(name) || purposes.has("installed") || purposes.has("spark");
  if (!isSparks || !isOlder(text.value, target)) return [];
  const replacement = text.value === lineOf(text.value) ? lineOf(target) : target;
  return [{ part: text, replacement, role: "version", obstacle }];
}

function hostPins(text: Text): Pin[] {
  return text
    .matches(HOST)
    .filter(({ value }) => !value.includes("://archive.apache.org/") && !value.includes("/dyn/"))
    .map((part) =>
      APACHE_HOST.test(part.value)
        ? { part, replacement: ARCHIVE, role: "along" }
        : {
            part,
            replacement: part.value,
            role: "along",
            obstacle: doubt("Check that this host has the new release."),
          },
    );
}

export function pinsIn({ text, name, role }: DistributionSite, context: TransformContext): Pin[] {
  const { target, workspace } = context;
  if (name !== undefined && IS_NUMBER.test(text.value)) return variablePin(text, name, context);
  const isOld = ({ value }: Text): boolean => isOlder(value, target);
  if (role === "image" || /image/i.test(name ?? "")) {
    const obstacle = doubt("Check that an image with the new tag exists, and is set up the same.");
    return text
      .matches(IN_IMAGE)
      .filter(isOld)
      .map((part) => ({ part, replacement: target, role: "image", obstacle }));
  }
  const versions = text.matches(IN_NAME);
  if (!versions.every(isOld)) return [];
  const parts: Omit<Pin, "obstacle">[] = [
    ...versions.map((part) => ({ part, replacement: target, role: "version" }) as const),
    ...[
      ...text
        .matches(HADOOP_PART)
        .map((part) => ({ part, replacement: hadoopPart(target, part.value) })),
      ...text.matches(SCALA_PART).map((part) => ({ part, replacement: "" })),
      ...text.matches(PY4J_PART).map((part) => ({ part, replacement: py4jVersion(target) })),
    ].map((pin) => ({ ...pin, role: "along" }) as const),
  ];
  const hosts = hostPins(text);
  if (parts.length + hosts.length === 0) return [];
  const obstacle =
    role === "own-file"
      ? refusal(
          "The path is that of a copy of Spark among the project's own files. Replace that copy.",
        )
      : installerOf(workspace, text.path)
        ? undefined
        : INSTALLED_ELSEWHERE;
  const changing = parts.filter(({ part, replacement }) => part.value !== replacement);
  return [...changing.map((pin) => ({ ...pin, obstacle })), ...hosts];
}
