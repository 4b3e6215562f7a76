import { DEFAULT_SOURCE } from "../facts/releases.js";
import { compareText, unique } from "../model/collections.js";
import { basename, dirname, isWithin } from "../model/paths.js";
import type { Site } from "../model/sites/index.js";
import { lowestVersion, type Version } from "../model/version.js";
import type { Module } from "../model/workspace.js";
import { buildVersions, productsOf } from "./build-versions.js";

/** Files that make their folder a module, whether or not a parser reads them. */
const BUILD_MARKER =
  /^(pom\.xml|build\.sbt|build\.gradle(\.kts)?|setup\.py|pyproject\.toml|Pipfile|package\.json)$/;

export function marksModule(fileName: string): boolean {
  return BUILD_MARKER.test(fileName);
}

export interface FoundModule extends Module {
  /** Whether its build depends on Spark. */
  buildUsesSpark: boolean;
  buildIds?: string[];
  /** Whether neither a build nor the user stated its Spark version. */
  isVersionAssumed?: boolean;
}

export interface ModuleInput {
  roots: readonly string[];
  /** The files of the run, and those in the folders above its roots. */
  files: readonly string[];
  buildSites: readonly Site[];
  from?: Version;
}

/** The nearest of a folder and those above it that passes a test. */
export function nearestFolder(
  folder: string,
  test: (folder: string) => boolean,
): string | undefined {
  if (test(folder)) return folder;
  return folder === "." || basename(folder) === ".."
    ? undefined
    : nearestFolder(dirname(folder), test);
}

/** A module that states no version has that of the modules under it, or else of the one above. */
export function findModules({ roots, files, buildSites, from }: ModuleInput): FoundModule[] {
  const versions = buildVersions(buildSites);
  const products = productsOf(buildSites);
  const marked = files.filter((path) => marksModule(basename(path))).map(dirname);
  const builds = new Set([...marked, ...versions.keys()]);
  const unowned = roots.filter((root) => !nearestFolder(root, (folder) => builds.has(folder)));
  const stating = [...versions].filter(([, { spark }]) => spark !== undefined);

  const sparkOf = (path: string): Version | undefined => {
    const own = versions.get(path)?.spark;
    if (own) return own;
    const below = stating.filter(([other]) => isWithin(other, path));
    const above = nearestFolder(path, (folder) => versions.get(folder)?.spark !== undefined);
    return lowestVersion(below.map(([, { spark }]) => spark)) ?? versions.get(above ?? "")?.spark;
  };

  return unique([...builds, ...unowned])
    .sort(compareText)
    .map((path) => ({
      path,
      root: nearestFolder(path, (folder) => roots.includes(folder)) ?? path,
      spark: from ?? sparkOf(path) ?? DEFAULT_SOURCE,
      scala: versions.get(path)?.scala,
      crossBuildsForNewScala: versions.get(path)?.crossBuildsForNewScala,
      usesTestingBase: versions.get(path)?.usesTestingBase,
      build: versions.get(path)?.build,
      products,
      buildUsesSpark: versions.get(path)?.usesSpark ?? false,
      buildIds: versions.get(path)?.buildIds,
      isVersionAssumed: (from ?? sparkOf(path)) === undefined,
    }));
}
