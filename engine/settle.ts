import { compareText, getOrCreate, groupBy, uniqueBy } from "../model/collections.js";
import type { Edit, Safety } from "../model/edit.js";
import type { Draft } from "./draft.js";
import { type Proposal, withoutFix } from "./proposals.js";
import { readSuppressions } from "./suppressions.js";

const WEAKEST_FIRST: readonly Safety[] = ["none", "unsafe", "safe"];

type IsSuppressed = (rule: string, path: string, offset: number) => boolean;

function inFileOrder(left: Proposal, right: Proposal): number {
  return compareText(left.at.path, right.at.path) || left.at.offset - right.at.offset;
}

function weakestOf(proposals: readonly [Proposal, ...Proposal[]]): Proposal {
  const rank = ({ fix }: Proposal): number => WEAKEST_FIRST.indexOf(fix.safety);
  return proposals.reduce((weakest, next) => (rank(next) < rank(weakest) ? next : weakest));
}

/** Several sites can lead to one place, as do the uses of a variable. That is one finding. */
function mergeByPlace(proposals: readonly Proposal[]): Proposal[] {
  const keyOf = ({ rule, at, message }: Proposal): string =>
    JSON.stringify([rule, at.path, at.offset, message]);
  return [...groupBy(proposals, keyOf).values()].map((same) => {
    const weakest = weakestOf(same);
    if (same.length === 1 || weakest.fix.safety === "none") return weakest;
    const edits = same.flatMap(({ fix }) => fix.edits);
    return { ...weakest, fix: { ...weakest.fix, edits: uniqueBy(edits, JSON.stringify) } };
  });
}

function objectionTo(
  edit: Edit,
  rule: string,
  draft: Draft,
  isSuppressed: IsSuppressed,
): string | undefined {
  if (edit.kind === "create") {
    return draft.exists(edit.path) ? `${edit.path} exists already.` : undefined;
  }
  if (!draft.mayEdit(edit.path)) return `The fix would change ${edit.path}, outside this run.`;
  return edit.kind === "splice" && isSuppressed(rule, edit.path, edit.start)
    ? `The fix would change a suppressed line of ${edit.path}.`
    : undefined;
}

/** The fixes of a group are only as safe as the least safe, and unsafe if one is missing. */
function levelGroups(proposals: readonly Proposal[], suppressed: readonly Proposal[]): Proposal[] {
  const lacking = suppressed.map((proposal) => withoutFix(proposal, "It is suppressed."));
  const groups = groupBy([...proposals, ...lacking], ({ group }) => group);
  const weakest = new Map([...groups].map(([group, members]) => [group, weakestOf(members)]));
  return proposals.map((proposal) => {
    const { group, fix } = proposal;
    const other = group === undefined ? undefined : weakest.get(group);
    if (!other || other.fix.safety === "safe" || fix.safety !== "safe") return proposal;
    const state = other.fix.safety === "none" ? "cannot be made" : "needs review";
    const isNeighbour = other.rule === proposal.rule && other.at.path === proposal.at.path;
    const partner = isNeighbour
      ? "another change in this file"
      : `the ${other.rule} change in ${other.at.path}`;
    const reason = `It belongs with ${partner}, which ${state}.`;
    return { ...proposal, fix: { ...fix, safety: "unsafe", reason } };
  });
}

/** Weighs the proposals of all files against each other and against what the user ruled out. */
export function settle(
  proposals: readonly Proposal[],
  draft: Draft,
  withheld: (proposal: Proposal) => string | undefined,
): Proposal[] {
  const readers = new Map<string, ReturnType<typeof readSuppressions>>();
  const isSuppressed: IsSuppressed = (rule, path, offset) =>
    getOrCreate(readers, path, () =>
      readSuppressions(draft.read(path) ?? "", draft.formatOf(path)?.unfold),
    )(rule, offset);

  const byState = groupBy(mergeByPlace(proposals).sort(inFileOrder), ({ rule, at }) =>
    isSuppressed(rule, at.path, at.offset),
  );
  const allowed = (byState.get(false) ?? []).map((proposal) => {
    const objections = proposal.fix.edits.map((edit) =>
      objectionTo(edit, proposal.rule, draft, isSuppressed),
    );
    const objection = withheld(proposal) ?? objections.find(Boolean);
    return objection ? withoutFix(proposal, objection) : proposal;
  });
  return levelGroups(allowed, byState.get(true) ?? []);
}
