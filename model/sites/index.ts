import { attached } from "../attached.js";
import { groupBy } from "../collections.js";
import type { BuildSite } from "./build.js";
import type { CallSite, ImportSite, ReferenceSite } from "./code.js";
import type { DataSourceSite } from "./data-source.js";
import type {
  DistributionSite,
  EnvironmentSite,
  JobSite,
  JvmPropertySite,
  MasterSite,
  SettingKeySite,
  SettingSite,
  ShippedFileSite,
} from "./launch.js";
import type { Log4jSite } from "./logging.js";
import type { PlatformSite } from "./platform.js";
import type { PythonSite } from "./python.js";
import type { FunctionSite, SqlShellSite, SqlSite, UnresolvedSqlSite } from "./sql.js";

/** A typed place that a parser hands to the transforms. */
export type Site =
  | BuildSite
  | CallSite
  | DataSourceSite
  | ImportSite
  | ReferenceSite
  | JvmPropertySite
  | MasterSite
  | SettingSite
  | SettingKeySite
  | JobSite
  | EnvironmentSite
  | DistributionSite
  | ShippedFileSite
  | Log4jSite
  | PlatformSite
  | PythonSite
  | SqlSite
  | SqlShellSite
  | UnresolvedSqlSite
  | FunctionSite;

export type SiteKind = Site["kind"];

export type SiteOf<K extends SiteKind> = Extract<Site, { kind: K }>;

const sorted = attached<readonly Site[], { count: number; byKind: Map<SiteKind, Site[]> }>();

/** Rules ask this at every site, so a list is sorted out once, and again only if it has grown. */
export function sitesOfKind<K extends SiteKind>(
  sites: readonly Site[],
  kind: K,
): readonly SiteOf<K>[] {
  if (sorted.get(sites)?.count !== sites.length) {
    sorted.set(sites, { count: sites.length, byKind: groupBy(sites, (site) => site.kind) });
  }
  return (sorted.get(sites)?.byKind.get(kind) ?? []) as SiteOf<K>[];
}
