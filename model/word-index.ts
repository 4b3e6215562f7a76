import type { Workspace } from "./workspace.js";

const BUCKETS = 1 << 16;
const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/\w/.test(String.fromCharCode(code))),
);
/** All zero between two calls of `bucketsOf`. */
const isSeen = new Uint8Array(BUCKETS);

/** The hashes of a text's words, each once. */
function bucketsOf(text: string): Uint16Array {
  const buckets: number[] = [];
  let hash = 0;
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : 0;
    if (code < IS_WORD.length && IS_WORD[code] === 1) {
      hash = (Math.imul(hash, 31) + code) | 0;
    } else if (hash !== 0) {
      const bucket = hash & (BUCKETS - 1);
      if (isSeen[bucket] === 0) buckets.push(bucket);
      isSeen[bucket] = 1;
      hash = 0;
    }
  }
  for (const bucket of buckets) isSeen[bucket] = 0;
  return new Uint16Array(buckets);
}

/** Tells which files may hold a word, so that a search need not read them all. */
export class WordIndex {
  /** The numbers of the files, bucket after bucket, and where each bucket starts among them. */
  private readonly holders: Uint32Array;
  private readonly starts = new Uint32Array(BUCKETS + 1);

  constructor(
    private readonly paths: readonly string[],
    workspace: Workspace,
  ) {
    const files = paths.map((path) => workspace.digest(path, bucketsOf));
    const counts = new Uint32Array(BUCKETS);
    for (const buckets of files) for (const bucket of buckets) (counts[bucket] as number)++;
    let total = 0;
    counts.forEach((count, bucket) => (this.starts[bucket + 1] = total += count));
    this.holders = new Uint32Array(total);
    const free = this.starts.slice();
    files.forEach((buckets, file) => {
      for (const bucket of buckets) this.holders[(free[bucket] as number)++] = file;
    });
  }

  /** In their order, the files that hold all of these as whole words, and some that do not. */
  *candidates(words: readonly string[]): Iterable<string> {
    let fewest: Uint32Array | undefined;
    for (const bucket of bucketsOf(words.join(" "))) {
      const files = this.holders.subarray(this.starts[bucket], this.starts[bucket + 1]);
      if (!fewest || files.length < fewest.length) fewest = files;
    }
    for (const file of fewest ?? this.paths.keys()) yield this.paths[file] as string;
  }
}
