import { firstIndexWhere } from "./collections.js";

/** Turns offsets into lines and columns, both counted from 1. */
export class LineStarts {
  private readonly starts: Uint32Array;
  private readonly length: number;

  constructor(text: string) {
    const starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
    this.starts = new Uint32Array(starts);
    this.length = text.length;
  }

  lineAt(offset: number): number {
    return firstIndexWhere(this.starts, (start) => start > offset);
  }

  positionAt(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.length;
  }
}

/** The lines of a text, which they keep in memory. */
export class Lines extends LineStarts {
  constructor(private readonly text: string) {
    super(text);
  }

  /** A line without its line end. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n?$/, "");
  }
}

export function lineStart(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
}

/** What stands before an offset on its line. */
export function lineBefore(text: string, offset: number): string {
  return text.slice(lineStart(text, offset), offset);
}

/** The white space that starts the line on which an offset lies. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(lineBefore(text, offset))?.[0] ?? "";
}

/** Whether only blanks stand before an offset on its line. A long line is not read to its start. */
export function startsLine(text: string, offset: number): boolean {
  while (/[^\S\n]/.test(text.charAt(offset - 1))) offset--;
  return offset === 0 || text[offset - 1] === "\n";
}
