import { type Fix, NO_FIX, refusal, safe } from "../model/edit.js";
import type { Severity } from "../model/report.js";
import type { Site } from "../model/sites/index.js";
import type { Place, Text } from "../model/text.js";
import type { Match, Transform, TransformContext } from "../model/transform.js";
import { isBefore, lineOf } from "../model/version.js";

/** A finding with its fix, as plain data, at a place in the current text. */
export interface Proposal {
  rule: string;
  at: Place;
  severity: Severity;
  message: string;
  help: string;
  fix: Fix;
  group?: string;
  /** The place of the site that it was made for. */
  siteAt: Place;
  yieldsAt?: readonly Place[];
  /** Of the proposals with one cause that stay unfixed, the first is reported. */
  cause?: string;
}

function gateOf({ applies, note, effect }: Transform): Transform["applies"] {
  return applies ?? (note || effect === "silent-change" ? "before-since" : "always");
}

export function appliesTo(
  transform: Transform,
  { module, target }: Pick<TransformContext, "module" | "target">,
): boolean {
  const gate = gateOf(transform);
  if (gate === "always") return true;
  return isBefore(module.spark, gate === "upgrade" ? lineOf(target) : transform.since);
}

function severityOf(transform: Transform): Severity {
  if (transform.note) return "note";
  const fails = transform.effect === "compile-error" || transform.effect === "runtime-error";
  return fails && gateOf(transform) !== "before-since" ? "error" : "warning";
}

/** A note is given once for a project. */
function sharedCause(
  { id, note }: Transform,
  match: Match,
  { module }: TransformContext,
): string | undefined {
  const isNote = note && (match.severity ?? "note") === "note";
  const cause = isNote ? "note" : match.cause;
  return cause && `${id} ${module.root} ${cause}`;
}

/** Runs a transform on a site of a module that it applies to. */
export function propose(
  transform: Transform,
  site: Site,
  context: TransformContext,
): Proposal[] | undefined {
  const found = transform.detect(site, context);
  if (!found) return undefined;
  return (Array.isArray(found) ? found : [found]).map((match) => ({
    rule: transform.id,
    at: match.at ?? site.at,
    severity: match.severity ?? severityOf(transform),
    message: match.message ?? transform.summary,
    help: match.help ?? transform.help,
    fix: transform.rewrite?.(site, match, context) ?? NO_FIX,
    group: match.group,
    siteAt: site.at,
    yieldsAt: match.yieldsAt,
    cause: sharedCause(transform, match, context),
  }));
}

/** Leaves out what a catch-all rule says of a use that a specific rule explains. */
export function withoutCovered(proposals: readonly Proposal[]): Proposal[] {
  const keyOf = ({ path, offset }: Place): string => `${offset} ${path}`;
  const specific = proposals.filter(({ yieldsAt, severity }) => !yieldsAt && severity === "error");
  const explained = new Set(specific.flatMap(({ at, siteAt }) => [keyOf(at), keyOf(siteAt)]));
  return proposals
    .filter(({ yieldsAt }) => !yieldsAt?.some((place) => explained.has(keyOf(place))))
    .map((proposal) => (proposal.yieldsAt ? { ...proposal, yieldsAt: undefined } : proposal));
}

export function oneForEachCause(proposals: readonly Proposal[]): Proposal[] {
  const seen = new Set<string>();
  return proposals.filter(({ cause }) => !cause || (!seen.has(cause) && seen.add(cause)));
}

export function withoutFix(proposal: Proposal, reason: string): Proposal {
  return { ...proposal, fix: safe(refusal(reason)) };
}

/** Takes back a fix that would edit a part of the file which the grammar did not understand. */
export function avoidingUnparsed(proposal: Proposal, unparsed: readonly Text[]): Proposal {
  const touches = (part: Text): boolean => {
    const { path, offset } = part.place();
    const end = part.place(part.value.length).offset;
    return proposal.fix.edits.some(
      (edit) =>
        edit.kind === "splice" && edit.path === path && edit.start < end && offset < edit.end,
    );
  };
  return unparsed.some(touches)
    ? withoutFix(proposal, "The code around it could not be parsed.")
    : proposal;
}
