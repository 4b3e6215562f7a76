// The two kinds of rule on SQL: on the calls of a function, and on the nodes of one form.
import { GUIDES } from "../../facts/guides.js";
import { type Change, type Obstacle, safe } from "../../model/edit.js";
import type { SqlForm, SqlNode, SqlSite } from "../../model/sites/sql.js";
import {
  defineTransform,
  type Match,
  type Transform,
  type TransformContext,
  type TransformDefinition,
} from "../../model/transform.js";
import { isChosen } from "./project-search.js";

/** The words that bring SQL into a program or a notebook: for syntax that has no word of its own. */
export const ANY_SQL = [
  "sql(",
  "sql (",
  "expr(",
  "-sql",
  "%sql",
  "%spark.sql",
  ".sql)",
  "SparkSqlOperator",
];

/** A finding, and the change that mends it. */
export interface SqlMatch extends Match {
  change?: Change;
}

/** `true` is a finding at the node, with the rule's own words. */
export type Verdict = SqlMatch | SqlMatch[] | boolean | undefined;

type Definition = TransformDefinition<"sql", Match>;

export interface SqlRule extends Omit<Definition, "site" | "detect" | "rewrite" | "guide" | "fix"> {
  /** Reported only, if absent. */
  fix?: Definition["fix"];
}

export function placeOf({ code, source }: SqlNode): Match["at"] {
  return (code?.nameSource ?? source).place();
}

function matchesOf(verdict: Verdict, node: SqlNode): SqlMatch[] {
  if (!verdict) return [];
  return [verdict === true ? {} : verdict].flat().map((match) => ({ at: placeOf(node), ...match }));
}

/** SQL that another engine may run gives no error, and its finding says why it is unsure. */
function weighed(
  rule: SqlRule,
  matches: SqlMatch[],
  doubt: Obstacle | undefined,
  context: TransformContext,
): SqlMatch[] {
  if (matches.length === 0) return matches;
  const key = rule.legacySwitch?.split("=")[0];
  // A note needs SQL that is Spark's, and a project that has not made its choice yet.
  const isNeedlessNote = ({ severity, at }: SqlMatch): boolean =>
    rule.note === true &&
    !severity &&
    (doubt !== undefined || (!!key && !!at && isChosen(key, at.path, context)));
  const kept = matches.filter((match) => !isNeedlessNote(match));
  return doubt
    ? kept.map((match) => ({ ...match, severity: "warning", change: [doubt, match.change ?? []] }))
    : kept;
}

function described(rule: SqlRule): Omit<Definition, "site" | "detect" | "rewrite"> {
  return { fix: "none", guide: GUIDES.sql, ...rule };
}

/** A rule on the calls of some functions, in SQL text and in the DataFrame API. */
export function functionRule(
  rule: Omit<SqlRule, "triggers"> & {
    names: readonly string[];
    /** The default is the names. */
    triggers?: readonly string[];
    check(call: SqlNode, context: TransformContext): Verdict;
  },
): Transform {
  const whole = { triggers: rule.names, ...rule };
  return defineTransform<"function", SqlMatch>({
    ...described(whole),
    site: "function",
    callsOf: rule.names,
    detect: ({ node, doubt }, context) =>
      weighed(whole, matchesOf(rule.check(node, context), node), doubt, context),
    rewrite: (_, { change }) => change && safe(change),
  });
}

/** A rule on all nodes of some forms, or, with `inSite`, on what only a whole text or file shows. */
export function nodeRule(
  rule: SqlRule & {
    forms: readonly SqlForm[];
    check?(node: SqlNode, context: TransformContext, site: SqlSite): Verdict;
    inSite?(site: SqlSite, context: TransformContext): SqlMatch[];
  },
): Transform {
  return defineTransform<"sql", SqlMatch>({
    ...described(rule),
    site: "sql",
    detect(site, context) {
      const matches: SqlMatch[] = [];
      for (const form of rule.forms) {
        for (const node of site.nodes(form)) {
          const verdict = rule.check?.(node, context, site);
          if (verdict) matches.push(...matchesOf(verdict, node));
        }
      }
      const all = rule.inSite ? matches.concat(rule.inSite(site, context)) : matches;
      return all.length > 0 ? weighed(rule, all, site.doubt, context) : undefined;
    },
    rewrite: (_, { change }) => change && safe(change),
  });
}
