import { lstatSync } from "node:fs";
import { resolve } from "node:path";
import { getOrCreate, memoized } from "../model/collections.js";
import type { Workspace } from "../model/workspace.js";
import type { Format } from "../parsers/format.js";
import { formatOf } from "../parsers/formats.js";
import type { Scope } from "./discovery.js";
import { FoundFiles, type StoredFile, unlessUnreadable } from "./found-files.js";
import { type PackedText, textCache, unpack } from "./packed-text.js";

const CACHE_CHARACTERS = 4_000_000;

const digestsOf = memoized<PackedText, Map<unknown, unknown>>(() => new Map());

/** The files on disk, overlaid with the text that fixes gave them. Nothing here writes. */
export class Draft implements Workspace {
  readonly asFound: FoundFiles;
  readonly isWhole: boolean;
  private readonly edited = new Map<string, PackedText>();
  private readonly texts = textCache<PackedText>(CACHE_CHARACTERS);
  private readonly formats = new Map<string, Format | undefined>();
  private readonly memos = new Map<unknown, unknown>();
  private readonly inScope: Set<string>;
  private listing?: string[];

  constructor(
    private readonly cwd: string,
    scope: Scope,
    statedEncoding?: string,
  ) {
    this.asFound = new FoundFiles(cwd, scope, statedEncoding);
    this.inScope = new Set(scope.files);
    this.isWhole = scope.isWhole;
  }

  files(): readonly string[] {
    return (this.listing ??= [...new Set([...this.inScope, ...this.edited.keys()])]);
  }

  read(path: string): string | undefined {
    return unlessUnreadable(() => this.text(path));
  }

  memo<T>(compute: (workspace: Workspace) => T): T {
    return getOrCreate(this.memos, compute, () => compute(this)) as T;
  }

  digest<T>(path: string, compute: (text: string, path: string) => T): T {
    const edited = this.edited.get(path);
    if (!edited) return this.asFound.digest(path, compute);
    return getOrCreate(digestsOf(edited), compute, () => compute(this.text(path), path)) as T;
  }

  /** Like `read`, but says why a file cannot be read. */
  text(path: string): string {
    const edited = this.edited.get(path);
    if (!edited) return this.asFound.text(path);
    return getOrCreate<PackedText, string>(this.texts, edited, () => unpack(edited));
  }

  /** The file as it was found. It is kept from here on, so ask only for files that matter. */
  original(path: string): StoredFile {
    return this.asFound.whole(path);
  }

  /** The texts of the edited files and of these, for the draft of another thread. */
  textsWith(paths: readonly string[]): Map<string, PackedText> {
    const texts = new Map(this.edited);
    for (const path of paths) {
      const text = texts.get(path) ?? this.asFound.packed(path);
      if (text) texts.set(path, text);
    }
    return texts;
  }

  mayEdit(path: string): boolean {
    return this.inScope.has(path) || this.edited.has(path);
  }

  exists(path: string): boolean {
    const onDisk = lstatSync(resolve(this.cwd, path), { throwIfNoEntry: false });
    return this.edited.has(path) || onDisk !== undefined;
  }

  formatOf(path: string): Format | undefined {
    return getOrCreate(this.formats, path, () =>
      formatOf(path, () => this.asFound.firstBytes(path)),
    );
  }

  forgetMemos(): void {
    this.memos.clear();
  }

  /** Gives files new text, and returns a function that takes it back. */
  update(texts: ReadonlyMap<string, PackedText | undefined>): () => void {
    const before = new Map([...texts.keys()].map((path) => [path, this.edited.get(path)]));
    for (const [path, text] of texts) {
      if (text === undefined) this.edited.delete(path);
      else this.edited.set(path, text);
    }
    this.forgetMemos();
    this.listing = undefined;
    return () => void this.update(before);
  }
}
