import { findSparkLibrary, TESTING_BASE } from "../facts/libraries/spark-libraries.js";
import { SCALA_LINE } from "../facts/releases.js";
import { isSparkModule, isSparkRelease } from "../facts/spark-modules.js";
import { groupBy, unique, uniqueBy } from "../model/collections.js";
import type { BuildScope, BuildValue, DependencySite } from "../model/sites/build.js";
import { type Site, sitesOfKind } from "../model/sites/index.js";
import { lowestVersion, type Version, versionIn } from "../model/version.js";
import type { Module, Product } from "../model/workspace.js";

/** What the builds say about one module. */
export interface BuildVersions extends Pick<
  Module,
  "scala" | "build" | "crossBuildsForNewScala" | "usesTestingBase"
> {
  usesSpark: boolean;
  /** The builds that it is a part of. */
  buildIds: string[];
  spark?: Version;
}

/** What the build does with no options counts; other configurations only if that says nothing. */
function versionOf<S extends { scope: BuildScope }>(
  sites: readonly S[],
  valueOf: (site: S) => BuildValue | undefined,
): Version | undefined {
  const lowest = (some: readonly S[]): Version | undefined =>
    lowestVersion(some.map((site) => versionIn(valueOf(site)?.value)));
  return lowest(sites.filter(({ scope }) => scope.isDefault)) ?? lowest(sites);
}

/** A retired module stays behind in a migration, so it counts only where there is no other. */
function sparkOf(sites: readonly DependencySite[]): Version | undefined {
  const of = (some: DependencySite[]): Version | undefined =>
    versionOf(some, ({ version }) => version);
  return of(sites.filter(isSparkModule)) ?? of(sites.filter(isSparkRelease));
}

function pysparkOf(sites: readonly Site[]): Version | undefined {
  const clauses = sitesOfKind(sites, "requirement").flatMap((site) => site.clauses);
  const stating = clauses.filter(({ bound }) => bound !== "<" && bound !== "!=");
  // The added zero makes a version of `>=2`.
  return lowestVersion(
    stating.map(({ version }) => versionIn(version.value) ?? `${parseInt(version.value)}.0`),
  );
}

/** The Spark and Scala version of each module, by its folder. */
export function buildVersions(sites: readonly Site[]): Map<string, BuildVersions> {
  const dependencies = sitesOfKind(sites, "dependency").filter(({ scope }) => scope.id);
  const builds = groupBy(dependencies, ({ scope }) => scope.id);
  const sparkOfBuild = new Map([...builds].map(([id, members]) => [id, sparkOf(members)]));
  const pyspark = sitesOfKind(sites, "requirement").filter(({ name }) => name === "pyspark");
  const buildSites = [...dependencies, ...sitesOfKind(sites, "scala-version"), ...pyspark];
  const versions = new Map<string, BuildVersions>();
  for (const [module, own] of groupBy(buildSites, ({ scope }) => scope.module)) {
    const spark = sitesOfKind(own, "dependency").filter(isSparkRelease);
    const compilers = sitesOfKind(own, "scala-version");
    const build = own[0].scope.id;
    versions.set(module, {
      build,
      buildIds: unique(own.flatMap(({ scope }) => scope.id ?? [])),
      usesSpark:
        spark.some(({ role }) => role === "library") ||
        own.some(({ kind }) => kind === "requirement"),
      spark: lowestVersion([sparkOf(spark) ?? sparkOfBuild.get(build), pysparkOf(own)]),
      scala:
        versionOf(
          compilers.filter(
            ({ crossList, version }) => !crossList && /\.\d+\./.test(version.value ?? ""),
          ),
          ({ version }) => version,
        ) ??
        versionOf(compilers, ({ version }) => version) ??
        versionOf(spark, ({ scalaSuffix }) => scalaSuffix) ??
        versionOf(sitesOfKind(own, "dependency"), ({ scalaSuffix }) => scalaSuffix),
      usesTestingBase: sitesOfKind(own, "dependency").some(
        (site) => site.role === "library" && findSparkLibrary(site) === TESTING_BASE,
      ),
      crossBuildsForNewScala: compilers.some(
        ({ crossList, version }) => crossList && version.value?.startsWith(SCALA_LINE),
      ),
    });
  }
  return versions;
}

export function productsOf(sites: readonly Site[]): Product[] {
  const products = sitesOfKind(sites, "dependency").flatMap(({ role, suffixIn, name, scope }) =>
    role === "own" && suffixIn && scope.id ? { name, folder: scope.module, build: scope.id } : [],
  );
  return uniqueBy(products, JSON.stringify);
}
