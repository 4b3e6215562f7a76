import { lazy, unique } from "../model/collections.js";
import type { FixGroup, TextEdit } from "../model/details.js";
import type { Edit, Splice } from "../model/edit.js";
import type { Finding } from "../model/report.js";
import type { Draft } from "./draft.js";
import { type History, undoing } from "./history.js";
import type { Batch } from "./overlaps.js";
import type { Proposal } from "./proposals.js";
import { revise } from "./revision.js";

/** Remembers each batch in terms of the original files, for SARIF and for splitting requests. */
export class FixLog {
  readonly groups: FixGroup[] = [];
  private firstProposed?: Set<string>;

  constructor(
    private readonly draft: Draft,
    private readonly history: History,
    private readonly identify: (proposal: Proposal) => string,
    private readonly readsOtherFiles: (path: string) => boolean,
  ) {}

  /** Call it in every pass. What the first pass could fix depends on no other fix. */
  notice(wanted: readonly Proposal[]): void {
    this.firstProposed ??= new Set(wanted.map(this.identify));
  }

  /** Call it while the history stands as it did when the batches were proposed. */
  add(batches: readonly Batch[], toFinding: (proposal: Proposal) => Finding): void {
    const changed = new Set(this.history.changedPaths);
    for (const { proposals, edits } of batches) {
      const originals = edits.map((edit) => this.inOriginal(edit));
      const isWhole = originals.every((edit) => edit !== undefined);
      this.groups.push({
        members: proposals.map((proposal) => ({
          finding: toFinding(proposal),
          paths: unique([proposal.at.path, ...proposal.fix.edits.map(({ path }) => path)]),
        })),
        followsOtherFiles: proposals.some((one) => {
          const { path } = one.at;
          const isNew = !this.firstProposed?.has(this.identify(one));
          return isNew && (!changed.has(path) || this.readsOtherFiles(path));
        }),
        edits: lazy(async () => (isWhole ? this.spellOut(originals) : undefined)),
      });
    }
  }

  private inOriginal(edit: Edit): Edit | undefined {
    if (edit.kind === "create") return edit;
    if (this.history.creations.has(edit.path)) return undefined;
    // From here on the draft keeps the file, which the run may write over.
    this.draft.asFound.pin(edit.path);
    return edit.kind === "splice" ? this.history.originalSplice(edit) : edit;
  }

  /** Turns requests for imports into splices, as if no other fix were applied. */
  private async spellOut(edits: readonly Edit[]): Promise<TextEdit[] | undefined> {
    const revisions = await revise(edits, {
      text: (path) => this.draft.original(path).text,
      formatOf: (path) => this.draft.formatOf(path),
    });
    if ([...revisions.values()].some(({ text }) => text === undefined)) return undefined;
    return [...revisions].flatMap(([path, { creation, rounds }]) => {
      const origin = { line: 1, column: 1 };
      if (creation) return { path, start: origin, end: origin, text: creation.text };
      const [own = [], imports = []] = rounds;
      const undo = undoing(own);
      const moved = imports.map((one) => ({ ...one, start: undo(one.start), end: undo(one.end) }));
      const lines = this.history.originalLineStarts(path);
      const toTextEdit = ({ start, end, text }: Splice): TextEdit => {
        return { path, start: lines.positionAt(start), end: lines.positionAt(end), text };
      };
      return [...moved, ...own].sort((left, right) => left.start - right.start).map(toTextEdit);
    });
  }
}
