import { resolve } from "node:path";
import { getOrCreate } from "../model/collections.js";
import { UnreadableFile } from "../model/errors.js";
import type { Workspace } from "../model/workspace.js";
import type { Scope } from "./discovery.js";
import { decode, type Encoding, legacyEncodingsOf } from "./encoding.js";
import { pack, type PackedText, textCache, unpack } from "./packed-text.js";
import { borrowBytes, readStart } from "./read-bytes.js";

const FIRST_LINE_BYTES = 128;
/** Rules read the same files again and again, so the latest texts are kept, up to this size. */
const CACHE_CHARACTERS = 32_000_000;

/** Decoding loses nothing, so these two give the bytes again. */
export interface StoredFile {
  text: string;
  encoding: Encoding;
}

interface PinnedFile {
  packed: PackedText;
  encoding: Encoding;
}

export function unlessUnreadable(read: () => string): string | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

/** The files on disk, decoded. */
export class FoundFiles implements Workspace {
  readonly asFound = this;
  readonly isWhole: boolean;
  private readonly pinned = new Map<string, PinnedFile>();
  private readonly texts = textCache<string>(CACHE_CHARACTERS);
  /** The reasons alone, since the stack of an error keeps alive all that was at work. */
  private readonly failures = new Map<string, string>();
  private readonly encodings = new Map<string, string>();
  private readonly digests = new Map<unknown, Map<string, unknown>>();
  private readonly memos = new Map<unknown, unknown>();

  constructor(
    private readonly cwd: string,
    private readonly scope: Scope,
    private readonly statedEncoding?: string,
  ) {
    this.isWhole = scope.isWhole;
  }

  files(): readonly string[] {
    return this.scope.files;
  }

  read(path: string): string | undefined {
    return unlessUnreadable(() => this.text(path));
  }

  memo<T>(compute: (workspace: Workspace) => T): T {
    return getOrCreate(this.memos, compute, () => compute(this)) as T;
  }

  digest<T>(path: string, compute: (text: string, path: string) => T): T {
    const byPath = getOrCreate(this.digests, compute, () => new Map<string, unknown>());
    return getOrCreate(byPath, path, () => compute(this.read(path) ?? "", path)) as T;
  }

  /** Like `read`, but says why a file cannot be read. */
  text(path: string): string {
    return this.texts.get(path) ?? this.loadText(path);
  }

  /** A file's text for another thread; nothing if it cannot be read. */
  packed(path: string): PackedText | undefined {
    const pinned = this.pinned.get(path);
    if (pinned) return pinned.packed;
    const text = this.read(path);
    return text === undefined ? undefined : pack(text);
  }

  /** Reads a file afresh and keeps it from here on, unless it is kept already. */
  pin(path: string): PinnedFile {
    return this.pinned.get(path) ?? this.keep(path, this.load(path));
  }

  /** A file with its encoding. It is kept from here on, so ask only for files that matter. */
  whole(path: string): StoredFile {
    const { encoding } = this.pin(path);
    return { text: this.text(path), encoding };
  }

  /** Takes these bytes for a file, whatever is on disk. */
  hold(path: string, bytes: Buffer): void {
    this.keep(path, decode(bytes));
  }

  /** The encodings worth trying for a file that parses badly. */
  encodingsToTry(path: string): string[] {
    if (this.statedEncoding !== undefined || this.read(path) === undefined) return [];
    return legacyEncodingsOf(borrowBytes(resolve(this.cwd, path)));
  }

  /** Reads a file in this encoding from now on, or again in the one that it seems to have. */
  useEncoding(path: string, name: string | undefined): void {
    if (name === undefined) this.encodings.delete(path);
    else this.encodings.set(path, name);
    this.pinned.delete(path);
    this.forget(path);
  }

  forget(path: string): void {
    this.texts.delete(path);
    this.failures.delete(path);
  }

  firstBytes(path: string): string {
    return readStart(resolve(this.cwd, path), FIRST_LINE_BYTES);
  }

  private keep(path: string, { text, encoding }: StoredFile): PinnedFile {
    const file = { packed: pack(text), encoding };
    this.pinned.set(path, file);
    this.failures.delete(path);
    this.texts.set(path, text);
    return file;
  }

  private loadText(path: string): string {
    const failure = this.failures.get(path);
    if (failure !== undefined) throw new UnreadableFile(failure);
    try {
      const pinned = this.pinned.get(path);
      const text = pinned ? unpack(pinned.packed) : this.load(path).text;
      this.texts.set(path, text);
      return text;
    } catch (error) {
      if (error instanceof UnreadableFile) this.failures.set(path, error.message);
      throw error;
    }
  }

  private load(path: string): StoredFile {
    const bytes = borrowBytes(resolve(this.cwd, path));
    return decode(bytes, this.encodings.get(path) ?? this.statedEncoding);
  }
}
