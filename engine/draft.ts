import { lstatSync } from "node:fs";
import { resolve } from "node:path";
import { getOrCreate } from "../model/collections.js";
import type { Workspace } from "../model/workspace.js";
import type { Format } from "../parsers/format.js";
import { formatOf } from "../parsers/formats.js";
import type { Scope } from "./discovery.js";
import { FoundFiles, type StoredFile, unlessUnreadable } from "./found-files.js";

/** The files on disk, overlaid with the text that fixes gave them. Nothing here writes. */
export class Draft implements Workspace {
  readonly asFound: FoundFiles;
  readonly isWhole: boolean;
  private readonly edited = new Map<string, string>();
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
    return edited === undefined ? this.asFound.digest(path, compute) : compute(edited, path);
  }

  /** Like `read`, but says why a file cannot be read. */
  text(path: string): string {
    return this.edited.get(path) ?? this.asFound.text(path);
  }

  /** The file as it was found. It is kept from here on, so ask only for files that matter. */
  original(path: string): StoredFile {
    return this.asFound.whole(path);
  }

  /** The texts of the edited files and of these, for the draft of another thread. */
  textsWith(paths: readonly string[]): Map<string, string> {
    const texts = new Map(this.edited);
    for (const path of paths) {
      const text = this.read(path);
      if (text !== undefined) texts.set(path, text);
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

  /** Gives files new text, and returns a function that takes it back. */
  update(texts: ReadonlyMap<string, string | undefined>): () => void {
    const before = new Map([...texts.keys()].map((path) => [path, this.edited.get(path)]));
    for (const [path, text] of texts) {
      if (text === undefined) this.edited.delete(path);
      else this.edited.set(path, text);
    }
    this.memos.clear();
    this.listing = undefined;
    return () => void this.update(before);
  }
}
