import { closeSync, openSync, readSync, statSync } from "node:fs";
import { causeOf, UnreadableFile } from "../model/errors.js";

const MAX_FILE_MEGABYTES = 20;
const MAX_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;

/** A buffer for each file would lie outside the heap until the next full collection. */
let shared: Buffer | undefined;

function readUpTo(path: string, limit: number): Buffer {
  // The system gives a buffer this large its memory only as it is filled.
  shared ??= Buffer.allocUnsafeSlow(MAX_BYTES + 1);
  const descriptor = openSync(path, "r");
  try {
    let length = 0;
    for (let count = -1; count !== 0; length += count)
      count = readSync(descriptor, shared, length, limit - length, null);
    return shared.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** A file's bytes, which hold only until the next file is read. */
export function borrowBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("not a regular file");
    const bytes = stats.size <= MAX_BYTES ? readUpTo(path, MAX_BYTES + 1) : undefined;
    if (bytes && bytes.length <= MAX_BYTES) return bytes;
  } catch (error) {
    throw new UnreadableFile(causeOf(error));
  }
  throw new UnreadableFile(`larger than ${MAX_FILE_MEGABYTES} MB`);
}

/** The first bytes of a file as text; empty if it cannot be read. */
export function readStart(path: string, bytes: number): string {
  try {
    return readUpTo(path, bytes)
      .toString("utf8")
      .replace(/^\uFEFF/, "");
  } catch {
    return "";
  }
}
