import type { Heap } from "./memory.js";

/** Well below the parser's buffer of 10 KB, since it goes back to the start of a line often. */
const CHUNK_LENGTH = 512;

/**
 * Hands a text to the parser, in place of the library's callback. The Scala grammar asks for the
 * current line again at every token, and the library would copy it each time, one letter at a time.
 */
export class Input {
  private units: Uint16Array = new Uint16Array();
  /** Where the chunk that is in the parser's buffer starts, and that buffer. */
  private lastIndex = -1;
  private lastBuffer = -1;

  constructor(private readonly heap: Heap) {}

  set(text: string): void {
    const bytes = Buffer.from(text, "utf16le");
    this.units = new Uint16Array(bytes.buffer, bytes.byteOffset, text.length);
    this.lastIndex = -1;
  }

  /** The parser calls this with the addresses of its buffer and of the length to answer with. */
  readonly read = (
    buffer: number,
    index: number,
    _row: number,
    _column: number,
    answer: number,
  ): void => {
    const { units, heap } = this;
    const length = Math.max(0, Math.min(CHUNK_LENGTH, units.length - index));
    heap.HEAP_DATA_VIEW.setInt32(answer, length, true);
    if (index === this.lastIndex && buffer === this.lastBuffer) return;
    heap.HEAPU16.set(units.subarray(index, index + length), buffer / 2);
    this.lastIndex = index;
    this.lastBuffer = buffer;
  };
}
