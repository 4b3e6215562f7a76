import { firstIndexWhere } from "./collections.js";
import { type Change, flatten, type Obstacle, refusal } from "./edit.js";

/** Stands in a text's value for a part that is known only at run time. */
export const HOLE = "\uFFFC";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Place {
  path: string;
  offset: number;
}

/** Spells a value in the enclosing syntax, or gives nothing if that syntax cannot hold it. */
export type Encoder = (value: string) => string | undefined;

/** A stretch of a text's value, and the stretch of another text that it was read from. */
export interface Run {
  value: string;
  source: Text;
  start: number;
  end: number;
  /** An escape or a hole: it has no inner positions. */
  atomic?: boolean;
  encode?: Encoder;
  /** Why `encode` may give nothing, if not because of the quoting. */
  unspellable?: Obstacle;
  /** Joins every change to this run. A function, because finding it out can be costly. */
  obstacle?: () => Obstacle | undefined;
}

/** A class, since code that meets runs of many shapes is several times slower. */
class PlacedRun implements Run {
  atomic?: boolean;
  encode?: Encoder;
  unspellable?: Obstacle;
  obstacle?: Run["obstacle"];

  constructor(
    readonly value: string,
    readonly source: Text,
    readonly start: number,
    readonly end: number,
    readonly offset = 0,
  ) {}
}

/** Which neighbour takes an insertion that falls between two runs. */
type Side = "left" | "right";

const OPPOSITE = { left: "right", right: "left" } as const;

/**
 * Decoded text that knows where each character came from. A string literal, the SQL in it and a
 * literal in that SQL are all texts; a change to any of them comes back as an edit to the file,
 * escaped once for every layer.
 */
export class Text {
  private constructor(
    readonly path: string,
    readonly value: string,
    private readonly runs?: readonly PlacedRun[],
  ) {}

  static ofFile(path: string, content: string): Text {
    return new Text(path, content);
  }

  static fromRuns(path: string, runs: readonly Run[]): Text {
    let value = "";
    const placed = runs.map((run) => {
      const copy = new PlacedRun(run.value, run.source, run.start, run.end, value.length);
      copy.atomic = run.atomic;
      copy.encode = run.encode;
      copy.unspellable = run.unspellable;
      copy.obstacle = run.obstacle;
      value += run.value;
      return copy;
    });
    return new Text(path, value, placed);
  }

  static join(parts: readonly [Text, ...Text[]]): Text {
    if (parts.length === 1) return parts[0];
    return Text.fromRuns(
      parts[0].path,
      parts.map((part) => part.run()),
    );
  }

  get isConstant(): boolean {
    return !this.value.includes(HOLE);
  }

  run(start = 0, end = this.value.length): Run {
    return { value: this.value.slice(start, end), source: this, start, end };
  }

  slice(start: number, end = this.value.length): Text {
    return this.over(new PlacedRun(this.value.slice(start, end), this, start, end));
  }

  /** The stretches that a global pattern matches. */
  matches(pattern: RegExp): Text[] {
    return [...this.value.matchAll(pattern)].map((match) =>
      this.slice(match.index, match.index + match[0].length),
    );
  }

  /** Splits `key=value` at the first separator. */
  splitAt(separator: string): [Text, Text] | undefined {
    const index = this.value.indexOf(separator);
    return index < 0 ? undefined : [this.slice(0, index), this.slice(index + separator.length)];
  }

  /** This text as an unknown value, with no way to write beside it. */
  asHole(): Text {
    const hole = new PlacedRun(HOLE, this, 0, this.value.length);
    hole.atomic = true;
    hole.encode = () => undefined;
    return this.over(hole);
  }

  guarded(obstacle: () => Obstacle | undefined): Text {
    const whole = new PlacedRun(this.value, this, 0, this.value.length);
    whole.obstacle = obstacle;
    return this.over(whole);
  }

  /** Where a character stands in its file. */
  place(index = 0): Place {
    const run = this.runAt(index, "right");
    if (!run) return { path: this.path, offset: index };
    return run.source.place(run.atomic ? run.start : run.start + index - run.offset);
  }

  replace(replacement: string): Change {
    return this.splice(0, this.value.length, replacement);
  }

  prepend(addition: string): Change {
    return this.splice(0, 0, addition, "right");
  }

  append(addition: string): Change {
    return this.splice(this.value.length, this.value.length, addition, "left");
  }

  splice(start: number, end: number, replacement: string, side: Side = "left"): Change {
    if (!this.runs) {
      const text = replacement.replace(/\r?\n/g, () => lineEndNear(this.value, start));
      return { kind: "splice", path: this.path, start, end, text };
    }
    if (start === end) return this.insert(start, replacement, side);
    if (this.value.slice(start, end).includes(HOLE)) return COMPUTED;
    const first = firstIndexWhere(this.runs, (run) => run.offset + run.value.length > start);
    const last = firstIndexWhere(this.runs, (run) => run.offset >= end);
    return this.runs.slice(first, last).map((run, index) => {
      // An escape that stands for nothing, such as a continued line, goes with the text around it.
      if (run.value === "") return run.source.splice(run.start, run.end, "");
      const from = Math.max(start - run.offset, 0);
      const to = Math.min(end - run.offset, run.value.length);
      return write(run, from, to, index === 0 ? replacement : "", side);
    });
  }

  private over(run: PlacedRun): Text {
    return new Text(this.path, run.value, [run]);
  }

  private insert(index: number, addition: string, side: Side): Change {
    for (const candidate of [side, OPPOSITE[side]]) {
      const run = this.runAt(index, candidate);
      if (!run || (run.encode && run.encode(addition) === undefined)) continue;
      const change = write(run, index - run.offset, index - run.offset, addition, candidate);
      const hasNeighbour = candidate === side && run !== this.runAt(index, OPPOSITE[side]);
      if (!hasNeighbour || !flatten(change).includes(COMPUTED)) return change;
    }
    return this.isConstant ? UNSPELLABLE : COMPUTED;
  }

  private runAt(index: number, side: Side): PlacedRun | undefined {
    if (!this.runs || this.runs.length === 1) return this.runs?.[0];
    const reach = side === "left" ? index : index + 1;
    const found = firstIndexWhere(this.runs, (run) => run.offset + run.value.length >= reach);
    return this.runs[found] ?? this.runs.at(-1);
  }
}

const COMPUTED = refusal("The text is put together at run time.");
const UNSPELLABLE = refusal("The new text cannot be written inside this kind of quoting.");

function write(run: Run, from: number, to: number, replacement: string, side: Side): Change {
  let { start, end } = run;
  let value = replacement;
  if (!run.atomic) [start, end] = [run.start + from, run.start + to];
  else if (from === to && from === 0) end = start;
  else if (from === to && to === run.value.length) start = end;
  else value = run.value.slice(0, from) + replacement + run.value.slice(to);

  const encoded = run.encode && value !== "" ? run.encode(value) : value;
  if (encoded === undefined) return run.unspellable ?? UNSPELLABLE;
  return [run.obstacle?.() ?? [], run.source.splice(start, end, encoded, side)];
}

function lineEndNear(content: string, offset: number): string {
  const next = content.indexOf("\n", offset);
  const newline = next >= 0 ? next : content.lastIndexOf("\n");
  return content[newline - 1] === "\r" ? "\r\n" : "\n";
}
