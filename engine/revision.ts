import MagicString from "magic-string";
import { groupBy, uniqueBy } from "../model/collections.js";
import type { Creation, Edit, Splice } from "../model/edit.js";
import { Text } from "../model/text.js";
import type { Draft } from "./draft.js";
import { pack, type PackedText } from "./packed-text.js";

type Files = Pick<Draft, "text" | "formatOf">;

/** One file after one pass. */
export interface Revision {
  /** Absent if the edits contradict each other. */
  text?: PackedText;
  /** Rounds of splices. Each is in order, and relative to the text that the last one left. */
  rounds: Splice[][];
  creation?: Creation;
}

function inOrder(edits: readonly Edit[]): Splice[] {
  const splices = edits.filter((edit) => edit.kind === "splice");
  return uniqueBy(splices, ({ start, end, text }) => `${start} ${end} ${text}`).sort(
    (left, right) => left.start - right.start || left.end - right.end,
  );
}

function applySplices(text: string, splices: readonly Splice[]): string | undefined {
  const result = new MagicString(text);
  let reached = 0;
  for (const splice of splices) {
    if (splice.start < reached) return undefined;
    if (splice.start === splice.end) result.appendLeft(splice.start, splice.text);
    else result.update(splice.start, splice.end, splice.text);
    reached = splice.end;
  }
  return result.toString();
}

function revisionOf(text: string | undefined, rounds: Splice[][]): Revision {
  return { text: text === undefined ? undefined : pack(text), rounds };
}

async function reviseFile(path: string, edits: readonly Edit[], draft: Files): Promise<Revision> {
  const creation = edits.find((edit) => edit.kind === "create");
  if (creation) return { text: pack(creation.text), rounds: [], creation };

  const splices = inOrder(edits);
  const spliced = applySplices(draft.text(path), splices);
  const imports = edits.filter((edit) => edit.kind === "import");
  if (spliced === undefined || imports.length === 0) return revisionOf(spliced, [splices]);

  const source = Text.ofFile(path, spliced);
  const importSplices = inOrder((await draft.formatOf(path)?.editImports?.(source, imports)) ?? []);
  return revisionOf(applySplices(spliced, importSplices), [splices, importSplices]);
}

/** Works out what edits make of each file, without changing the draft. */
export async function revise(edits: readonly Edit[], draft: Files): Promise<Map<string, Revision>> {
  const revisions = new Map<string, Revision>();
  for (const [path, own] of groupBy(edits, (edit) => edit.path)) {
    // Imports cannot be edited in a file that the splices broke.
    revisions.set(path, await reviseFile(path, own, draft).catch(() => ({ rounds: [] })));
  }
  return revisions;
}
