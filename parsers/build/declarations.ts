import type { Change } from "../../model/edit.js";
import type { Artifact, BuildScope, Compilers, CrossList } from "../../model/sites/build.js";
import { HOLE, type Place } from "../../model/text.js";
import type { Value } from "./value.js";

export interface Coordinate {
  group: Value;
  artifact: Value;
  version?: Value;
  /** The Scala suffix that the build tool adds; empty if that is unknown. */
  toolSuffix?: string;
}

export interface Declaration extends Coordinate {
  /** `product`: what the module itself builds. */
  role: "library" | "managed" | "product" | "plugin";
  /** Exclusions, filters and the like, whose suffix must be that of this artifact. */
  mentions?: readonly Coordinate[];
  /** The entry that manages it, which must keep the same name. */
  manager?: Coordinate;

  isProvided?: boolean;
  options?: readonly string[];
  markProvided?: () => Change;
  remove?: () => Change;
}

/** What a module declares under one set of options. */
export interface Configuration {
  isDefault: boolean;
  /** A profile that is named after a version, and the place of that name if it sets a value. */
  pinned?: { name: string; placeSetting(value: Value): Place | undefined };
  declarations: Declaration[];
  /** The versions of Spark that come without a coordinate, as from a plugin. */
  sparkVersions?: Value[];
  scalaVersions: Value[];
  crossLists?: { versions: Value[]; remove: CrossList["remove"] }[];
  /** Values that the build would refuse to work with if they changed. */
  frozen?: { value: Value; reason: string }[];
  /** Variables that are named for a version. They count only if nothing is seen to use them. */
  named?: { of: "spark" | "scala"; value: Value }[];
}

/** One module, in the terms that all build tools share. */
export interface BuildModule {
  tool: BuildScope["tool"];
  /** Its build file. */
  file: string;
  folder: string;
  /** The same for modules that take definitions from the same place. */
  build: string;
  configurations: Configuration[];
  compilers?: Compilers & { at: Place; javaLevels: Value[] };
  /** Modules that it depends on other than by their coordinates. */
  dependsOn?: BuildModule[];
}

export interface Parts extends Artifact {
  suffix?: Value;
  version?: Value;
}

const SUFFIX = new RegExp(`_(2\\.(?:9|1[0-3])(?:\\.\\d+)?|${HOLE})$`);
const SUFFIX_VARIABLE = new RegExp(`(?<![-.])${HOLE}$`);
const SUFFIX_IN_VERSION = new RegExp(`(?:-s_(?=.$)|(?:-s)?_(?=2))(2\\.1[0-3]|${HOLE})$`);

/** Takes the Scala suffix out of an artifact's name, or out of a version such as `0.7-s_2.11`. */
export function partsOf({ group, artifact, version, toolSuffix }: Coordinate): Parts {
  const inName = SUFFIX.exec(artifact.text);
  // What is unknown at the end of a name may be its suffix, underscore and all.
  if (!inName && toolSuffix === undefined && SUFFIX_VARIABLE.test(artifact.text)) {
    const name = artifact.text.slice(0, -1) || HOLE;
    return { group: group.text, name, suffix: artifact.slice(artifact.text.length - 1), version };
  }
  const name = artifact.text.slice(0, inName?.index);
  if (inName) return { group: group.text, name, suffix: artifact.slice(inName.index + 1), version };
  const inVersion = version && SUFFIX_IN_VERSION.exec(version.text);
  if (!inVersion?.[1]) return { group: group.text, name, suffix: undefined, version };
  return {
    group: group.text,
    name,
    suffix: version?.slice(version.text.length - inVersion[1].length),
    version: version?.slice(0, inVersion.index),
  };
}

export function artifactKey({ group, name }: Artifact): string {
  return `${group}:${name}`;
}

export function declarationsOf(module: BuildModule, role: Declaration["role"]): Declaration[] {
  return module.configurations
    .flatMap(({ declarations }) => declarations)
    .filter((declaration) => declaration.role === role);
}
