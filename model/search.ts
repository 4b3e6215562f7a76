import { getOrCreate, lazy } from "./collections.js";
import { WordIndex } from "./word-index.js";
import type { Workspace } from "./workspace.js";

export const PYTHON_FILES = /\.(py|ipynb)$/i;
export const SCALA_AND_JAVA_FILES = /\.(scala|java)$/i;

/** For searches that read no syntax. In a Databricks notebook, `# MAGIC` starts a line of code. */
export function isCommentLine(line: string): boolean {
  return /^\s*(#(?! MAGIC)|\/\/|\/?\*|-- |<!--)/.test(line);
}

/** What keeps a search from reading the whole project each time that it is made. */
export interface Shortcuts {
  /** A file that passes the test holds all of these as whole words. */
  words?: readonly string[];
  /** Names the test. Searches with the same question and words share their answer. */
  question?: string;
}

interface SearchedFiles {
  paths: string[];
  index: () => WordIndex;
  answers: Map<string, string[]>;
}

function searches(): Map<string, SearchedFiles> {
  return new Map();
}

function searchedFiles(workspace: Workspace, pattern: RegExp): SearchedFiles {
  return getOrCreate(workspace.memo(searches), String(pattern), () => {
    const paths = workspace.files().filter((path) => pattern.test(path));
    const index = lazy(() => new WordIndex(paths, workspace));
    return { paths, index, answers: new Map() };
  });
}

/** The files whose path matches, without most of those that lack one of these whole words. */
export function candidateFiles(
  workspace: Workspace,
  paths: RegExp,
  words: readonly string[],
): Iterable<string> {
  const files = searchedFiles(workspace, paths);
  return words.length > 0 ? files.index().candidates(words) : files.paths;
}

/** A copy for an index, because V8 keeps a whole text as long as a slice of it lives. */
export function detached<T>(piece: T): T {
  return structuredClone(piece);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

export function mentions(text: string, word: string): boolean {
  return text.includes(word) && new RegExp(`(?<!\\w)${escapeRegExp(word)}(?!\\w)`).test(text);
}

/**
 * The first file, other than `except`, whose path matches and whose text passes the test. This is
 * for evidence that holds a fix back; no edit rests on it.
 */
export function findOtherFile(
  workspace: Workspace,
  paths: RegExp,
  except: string,
  test: (text: string, path: string) => boolean,
  { words = [], question }: Shortcuts = {},
): string | undefined {
  const read = (path: string): string => workspace.read(path) ?? "";
  const firstFew = (count: number, skipped?: string): string[] => {
    const found: string[] = [];
    for (const path of candidateFiles(workspace, paths, words)) {
      if (path !== skipped && test(read(path), path) && found.push(path) === count) break;
    }
    return found;
  };
  if (question === undefined) return firstFew(1, except)[0];
  // Of two files, one is not the exception, whichever file asks.
  const { answers } = searchedFiles(workspace, paths);
  const answer = getOrCreate(answers, [question, ...words].join("\n"), () => firstFew(2));
  return answer.find((path) => path !== except);
}
