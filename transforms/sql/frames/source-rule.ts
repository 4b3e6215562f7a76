import { GUIDES } from "../../../facts/guides.js";
import type { Safety } from "../../../model/edit.js";
import { isTest } from "../../../model/paths.js";
import type { DataSourceSite } from "../../../model/sites/data-source.js";
import {
  defineTransform,
  type Match,
  type Transform,
  type TransformContext,
  type TransformDefinition,
} from "../../../model/transform.js";
import { isChosen } from "../project-search.js";

export interface SourceRule extends Omit<
  TransformDefinition<"data-source", Match>,
  "site" | "detect" | "guide" | "fix" | "triggers"
> {
  fix?: Safety;
  formats: readonly string[];
  /** Both, if absent. A table counts as read. */
  direction?: "read" | "write";
  /** The default is the names of the formats. */
  triggers?: readonly string[];
  /** `true` reports the reader or writer itself. */
  check(site: DataSourceSite, context: TransformContext): Match | boolean | undefined;
}

/** A rule that reports some uses of a data source, unless the project has set its switch. */
export function sourceRule(rule: SourceRule): Transform {
  const [key] = rule.legacySwitch?.split("=") ?? [];
  return defineTransform<"data-source">({
    fix: "none",
    guide: GUIDES.sql,
    triggers: rule.formats,
    ...rule,
    site: "data-source",
    detect(site, context) {
      const direction = site.direction === "table" ? "read" : site.direction;
      // A test shows for itself whether its data is affected.
      const fits = rule.formats.includes(site.format ?? "") && !(rule.note && isTest(site.at.path));
      const match =
        fits && direction === (rule.direction ?? direction) && rule.check(site, context);
      if (!match || (key && isChosen(key, site.at.path, context))) return undefined;
      // The match may be an option, of which only the place counts.
      return match === true ? {} : { at: match.at, message: match.message, help: match.help };
    },
  });
}
