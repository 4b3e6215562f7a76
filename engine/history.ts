import { firstIndexWhere, getOrCreate } from "../model/collections.js";
import type { Position } from "../model/details.js";
import type { Creation, Splice } from "../model/edit.js";
import { LineStarts } from "../model/lines.js";
import type { Place } from "../model/text.js";
import type { Draft } from "./draft.js";
import type { Revision } from "./revision.js";

/** Maps an offset from after a round of splices to before it. */
export function undoing(splices: readonly Splice[]): (offset: number) => number {
  let growth = 0;
  const moved = splices.map(({ start, end, text }) => {
    const newStart = start + growth;
    growth += text.length - (end - start);
    return { start, end, newStart, newEnd: end + growth };
  });
  return (offset) => {
    const last = moved[firstIndexWhere(moved, ({ newStart }) => newStart > offset) - 1];
    if (!last) return offset;
    return offset < last.newEnd ? last.start : last.end + offset - last.newEnd;
  };
}

/** What the passes did to each file, so that findings can point into the original. */
export class History {
  readonly creations = new Map<string, Creation>();
  private readonly undoSteps = new Map<string, ((offset: number) => number)[]>();
  private readonly lines = new Map<string, LineStarts>();

  constructor(private readonly draft: Draft) {}

  get changedPaths(): string[] {
    return [...this.undoSteps.keys()];
  }

  record(path: string, { rounds, creation }: Revision): void {
    if (creation) this.creations.set(path, creation);
    getOrCreate(this.undoSteps, path, () => []).push(...rounds.map(undoing));
  }

  originalPosition({ path, offset }: Place): Position {
    return this.originalLineStarts(path).positionAt(this.originalOffset(path, offset));
  }

  /** The same splice in the original file, unless it touches what a fix wrote. */
  originalSplice(splice: Splice): Splice | undefined {
    const { path } = splice;
    const start = this.originalOffset(path, splice.start);
    const end = this.originalOffset(path, splice.end);
    const startsInNewText = this.originalOffset(path, splice.start - 1) === start;
    const keepsLength = end - start === splice.end - splice.start;
    return startsInNewText || !keepsLength ? undefined : { ...splice, start, end };
  }

  originalText(path: string): string {
    return this.creations.get(path)?.text ?? this.draft.original(path).text;
  }

  originalLineStarts(path: string): LineStarts {
    return getOrCreate(this.lines, path, () => new LineStarts(this.originalText(path)));
  }

  private originalOffset(path: string, offset: number): number {
    const steps = this.undoSteps.get(path) ?? [];
    return steps.reduceRight((current, undo) => undo(current), offset);
  }
}
