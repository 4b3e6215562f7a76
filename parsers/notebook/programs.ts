import { groupBy } from "../../model/collections.js";
import { UnreadableFile } from "../../model/errors.js";
import type { Language } from "../../model/sites/code.js";
import { type Run, Text } from "../../model/text.js";
import { unparsedCode } from "../code/parse.js";
import type { Cell, Notebook } from "./cell.js";

/** The cells that share their names, to be read as one file. */
export interface Program {
  language: Language;
  cells: Text[];
  /** The cells that were left out, because they would spoil the reading of the others. */
  broken: Text[];
  prelude?: string;
}

type CodeCell = Cell & { language: Language };

export function isCode(cell: Cell): cell is CodeCell {
  return cell.language === "scala" || cell.language === "java" || cell.language === "python";
}

/** Text that the file does not hold. Nothing can be written into it. */
export function invented(value: string, source: Text, at: number): Run {
  return { value, source, start: at, end: at, atomic: true, encode: () => undefined };
}

/** A blank line parts the cells, so that Scala does not read on from one into the next. */
export function joinCells(path: string, cells: readonly Text[]): Text {
  const runs = cells.flatMap((cell) => {
    const lineEnd = invented("\n", cell, cell.value.length);
    return [cell.run(), lineEnd, lineEnd];
  });
  return Text.fromRuns(path, runs);
}

/** How much of a text does not parse; infinite if it is broken as a whole. */
async function unparsedLength(language: Language, source: Text): Promise<number> {
  try {
    const unparsed = await unparsedCode(language, source);
    return unparsed.reduce((sum, { value }) => sum + value.length + 1, 0);
  } catch (error) {
    if (error instanceof UnreadableFile) return Infinity;
    throw error;
  }
}

async function toProgram(language: Language, all: readonly [Text, ...Text[]]): Promise<Program> {
  const { path } = all[0];
  const faults: number[] = [];
  for (const cell of all) faults.push(await unparsedLength(language, joinCells(path, [cell])));
  const upTo = (limit: number): Program => ({
    language,
    cells: all.filter((_, index) => (faults[index] ?? 0) <= limit),
    broken: all.filter((_, index) => (faults[index] ?? 0) > limit),
  });
  // A cell with a flaw stays, unless the grammar's recovery from it runs on into other cells.
  const flaws = faults.filter(Number.isFinite).reduce((sum, length) => sum + length, 0);
  const lenient = upTo(flaws);
  if (flaws === 0) return lenient;
  const together = await unparsedLength(language, joinCells(path, lenient.cells));
  return together <= flaws ? lenient : upTo(0);
}

export async function programsOf({ cells, prelude }: Notebook): Promise<Program[]> {
  const code = cells.filter(isCode).filter(({ source }) => source.value.trim() !== "");
  const groups = groupBy(code, ({ language, process = "" }) => `${language} ${process}`);
  const programs: Program[] = [];
  for (const [{ language, process, source }, ...rest] of groups.values()) {
    const program = await toProgram(language, [source, ...rest.map((cell) => cell.source)]);
    programs.push({ ...program, prelude: process ? undefined : prelude?.[language] });
  }
  return programs;
}
