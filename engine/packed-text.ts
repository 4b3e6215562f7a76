import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { LRUCache } from "lru-cache";

/** A text that is held to the end of a run: compressed, outside the heap, and cheap to send. */
export interface PackedText {
  bytes: Uint8Array;
  encoding: "utf8" | "utf16le";
}

const FASTEST = { params: { [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MIN_QUALITY } };
/** UTF-8 cannot hold it, and a file in UTF-16 may. */
const HALF_A_CHARACTER = /\p{Surrogate}/u;

export function pack(text: string): PackedText {
  const encoding = HALF_A_CHARACTER.test(text) ? "utf16le" : "utf8";
  // A copy, because zlib answers with a view of a larger buffer.
  const bytes = new Uint8Array(brotliCompressSync(Buffer.from(text, encoding), FASTEST));
  return { bytes, encoding };
}

export function unpack({ bytes, encoding }: PackedText): string {
  return brotliDecompressSync(bytes).toString(encoding);
}

/** Holds the latest texts, up to a number of characters in all. */
export function textCache<K extends object | string>(characters: number): LRUCache<K, string> {
  return new LRUCache<K, string>({
    maxSize: characters,
    sizeCalculation: (text) => text.length + 1,
  });
}
