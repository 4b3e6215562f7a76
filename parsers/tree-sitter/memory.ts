// How tree-sitter lays out trees and grammars in WebAssembly memory: `Subtree` in its subtree.h and
// `TSLanguage` in its parser.h. The version is pinned, and a test compares with its own cursor.
import type { Language } from "web-tree-sitter";

/** The library replaces these views when the memory grows. */
export interface Heap {
  HEAPU8: Uint8Array;
  HEAPU16: Uint16Array;
  HEAP_DATA_VIEW: DataView;
}

export interface NodeKind {
  type: string;
  isNamed: boolean;
  isComment: boolean;
}

/** By the position of a child among those that are not comments or skipped text. */
export interface Production {
  aliases: (number | undefined)[];
  fields: (string | undefined)[];
}

export const SUBTREE_BYTES = 8;
const BYTES_PER_CHARACTER = 2;
const ERROR_SYMBOL = 0xffff;
const ERROR: NodeKind = { type: "ERROR", isNamed: true, isComment: false };
const COMMENT = /^(line_|block_)?comment$/;

/** A small token lies in the 8 bytes of a subtree. Otherwise they point to the node. */
const INLINE = { symbol: 1, padding: 6, size: 7 };
const INLINE_FLAGS = { isInline: 1, visible: 2, extra: 8, missing: 32 };
const NODE = { padding: 4, size: 16, childCount: 36, symbol: 40, flags: 44, production: 66 };
const NODE_FLAGS = { visible: 1, extra: 4, missing: 512 };
const LANGUAGE = {
  aliasesPerProduction: 36,
  fieldSlices: 64,
  fieldEntries: 68,
  symbolMetadata: 72,
  publicSymbols: 76,
  aliases: 84,
};

/** What was last read of a subtree. One object serves a whole tree. */
export class Subtree {
  symbol = 0;
  /** The blanks before it, and its own length, in characters. */
  padding = 0;
  size = 0;
  isVisible = false;
  isExtra = false;
  isMissing = false;
  production = 0;
  /** The addresses between which its children lie. */
  childrenStart = 0;
  childrenEnd = 0;
  private readonly memory: DataView;

  constructor(heap: Heap) {
    this.memory = heap.HEAP_DATA_VIEW;
  }

  read(address: number): void {
    if (this.memory.getUint8(address) & INLINE_FLAGS.isInline) this.readInline(address);
    else this.readNode(this.memory.getUint32(address, true));
  }

  private readInline(address: number): void {
    const { memory } = this;
    const flags = memory.getUint8(address);
    this.symbol = memory.getUint8(address + INLINE.symbol);
    this.padding = memory.getUint8(address + INLINE.padding) / BYTES_PER_CHARACTER;
    this.size = memory.getUint8(address + INLINE.size) / BYTES_PER_CHARACTER;
    this.isVisible = (flags & INLINE_FLAGS.visible) !== 0;
    this.isExtra = (flags & INLINE_FLAGS.extra) !== 0;
    this.isMissing = (flags & INLINE_FLAGS.missing) !== 0;
    this.childrenStart = this.childrenEnd = 0;
  }

  private readNode(node: number): void {
    const { memory } = this;
    const flags = memory.getUint16(node + NODE.flags, true);
    this.symbol = memory.getUint16(node + NODE.symbol, true);
    this.padding = memory.getUint32(node + NODE.padding, true) / BYTES_PER_CHARACTER;
    this.size = memory.getUint32(node + NODE.size, true) / BYTES_PER_CHARACTER;
    this.isVisible = (flags & NODE_FLAGS.visible) !== 0;
    this.isExtra = (flags & NODE_FLAGS.extra) !== 0;
    this.isMissing = (flags & NODE_FLAGS.missing) !== 0;
    this.production = memory.getUint16(node + NODE.production, true);
    this.childrenStart = node - memory.getUint32(node + NODE.childCount, true) * SUBTREE_BYTES;
    this.childrenEnd = node;
  }
}

/** A grammar's names for symbols and for the children of its productions, read when first needed. */
export class GrammarTables {
  private readonly kinds: (NodeKind | undefined)[] = [];
  private readonly productions: (Production | undefined)[] = [];
  private readonly address: number;

  constructor(
    private readonly language: Language,
    private readonly heap: Heap,
  ) {
    this.address = (language as unknown as [number])[0];
  }

  kind(symbol: number): NodeKind {
    return symbol === ERROR_SYMBOL ? ERROR : (this.kinds[symbol] ??= this.readKind(symbol));
  }

  production(id: number): Production {
    return (this.productions[id] ??= { aliases: this.aliasesOf(id), fields: this.fieldsOf(id) });
  }

  private readKind(symbol: number): NodeKind {
    const shown = this.number(this.table(LANGUAGE.publicSymbols) + symbol * 2, 2);
    const type = this.language.types[shown] ?? "ERROR";
    // Three flags a symbol: visible, named, supertype.
    const isNamed = this.number(this.table(LANGUAGE.symbolMetadata) + symbol * 3 + 1, 1) === 1;
    return { type, isNamed, isComment: COMMENT.test(type) };
  }

  private aliasesOf(id: number): Production["aliases"] {
    const length = id === 0 ? 0 : this.number(this.address + LANGUAGE.aliasesPerProduction, 2);
    const row = this.table(LANGUAGE.aliases) + id * length * 2;
    return Array.from({ length }, (_, child) => this.number(row + child * 2, 2) || undefined);
  }

  private fieldsOf(id: number): Production["fields"] {
    const fields: Production["fields"] = [];
    if (this.language.fieldCount === 0) return fields;
    const slice = this.table(LANGUAGE.fieldSlices) + id * 4;
    const [first, count] = [this.number(slice, 2), this.number(slice + 2, 2)];
    for (let index = first; index < first + count; index++) {
      // The field's number, the child's position, and whether a hidden child passes it up.
      const entry = this.table(LANGUAGE.fieldEntries) + index * 4;
      if (this.number(entry + 3, 1) === 1) continue;
      const name = this.language.fields[this.number(entry, 2)];
      fields[this.number(entry + 2, 1)] ??= name ?? undefined;
    }
    return fields;
  }

  private table(offset: number): number {
    return this.number(this.address + offset, 4);
  }

  private number(address: number, bytes: 1 | 2 | 4): number {
    return Buffer.from(this.heap.HEAPU8.buffer, address, bytes).readUIntLE(0, bytes);
  }
}
