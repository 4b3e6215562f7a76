import { structuredPatch, type StructuredPatchHunk } from "diff";
import type { FileContents } from "../model/report.js";

const CONTEXT_LINES = 3;
/** The time to find the shortest diff grows with the square of the lines that differ. */
const MAX_DIFFERING_LINES = 3000;

/** One character a byte, so that the diff applies whatever the file's encoding is. */
function rawText(bytes: Uint8Array | undefined): string {
  return bytes ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1") : "";
}

function headerName(prefix: string, path: string): string {
  const name = rawText(Buffer.from(prefix + path));
  const escaped = name.replace(/[^ -~\x80-\xff]|["\\]/g, (character) => {
    return `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  });
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}

function range(start: number, length: number): string {
  return `${length === 0 ? start - 1 : start},${length}`;
}

function replacingAll(before: string, after: string): StructuredPatchHunk {
  const [removed] = structuredPatch("", "", before, "").hunks;
  const [added] = structuredPatch("", "", "", after).hunks;
  return {
    oldStart: 1,
    oldLines: removed?.oldLines ?? 0,
    newStart: 1,
    newLines: added?.newLines ?? 0,
    lines: [...(removed?.lines ?? []), ...(added?.lines ?? [])],
  };
}

function hunksOf(before: string, after: string): StructuredPatchHunk[] {
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_DIFFERING_LINES };
  const shortest = structuredPatch("", "", before, after, "", "", options);
  return shortest?.hunks ?? [replacingAll(before, after)];
}

function fileDiff({ path, before, after }: FileContents): string {
  const hunks = hunksOf(rawText(before), rawText(after));
  return [
    `--- ${before ? headerName("a/", path) : "/dev/null"}`,
    `+++ ${headerName("b/", path)}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]),
    "",
  ].join("\n");
}

/** Paths start at the working folder, so that `git apply` takes the diff there. */
export function unifiedDiff(files: readonly FileContents[]): Buffer {
  return Buffer.concat(files.map((file) => Buffer.from(fileDiff(file), "latin1")));
}
