import { getOrCreate, memoized } from "../../model/collections.js";
import type { Text } from "../../model/text.js";
import type { Format } from "../format.js";
import type { Notebook } from "./cell.js";

/** A kind of notebook. Most share their extension with plain files, and are told by their text. */
interface NotebookKind {
  paths: RegExp;
  marker?: RegExp;
  isJson: boolean;
  read(source: Text): Promise<Notebook>;
}

const readZeppelin = async (source: Text): Promise<Notebook> =>
  (await import("./zeppelin.js")).readZeppelin(source);

const KINDS: readonly NotebookKind[] = [
  {
    paths: /\.ipynb$/,
    isJson: true,
    read: async (source) => (await import("./jupyter.js")).readJupyter(source),
  },
  { paths: /\.zpln$/, isJson: true, read: readZeppelin },
  { paths: /\.json$/, marker: /"paragraphs"\s*:\s*\[/, isJson: true, read: readZeppelin },
  {
    paths: /\.(py|scala|sql)$/,
    marker: /^(#|\/\/|--) (Databricks notebook source|COMMAND -{10})[ \t]*$/m,
    isJson: false,
    read: async (source) => (await import("./databricks.js")).readDatabricks(source),
  },
];

/** A notebook shows that its folder is Spark's by its imports, or by a Spark kernel. */
const EVIDENCE: Format["evidence"] = {
  of: "code",
  pattern: /(import|from) (pyspark|org\.apache\.spark)\b|"(py)?spark3?kernel"|"%(py)?spark\b/,
};

/** Moves the line breaks of a JSON notebook to where its cells have them. No offset changes. */
function unfoldCells(text: string): string {
  return text.replace(/\\[^]|[\r\n]|"(?:source|input|text)"\s*:/g, (found) => {
    if (found === "\\\\") return " \\";
    const blanks = " ".repeat(found.length - 1);
    return found === "\\n" || found.startsWith('"') ? `\n${blanks}` : ` ${blanks}`;
  });
}

function unescapeSigns(text: string): string {
  return text.replace(/\\(?:["\\/]|u00[2-7][\da-f])/gi, (escape) =>
    escape.length === 2 ? escape.charAt(1) : String.fromCharCode(parseInt(escape.slice(2), 16)),
  );
}

function notebookFormat(kind: NotebookKind, plain: Format | undefined): Format {
  const isNotebook = (text: string): boolean => kind.marker?.test(text) ?? true;
  return {
    matches: (path) => kind.paths.test(path),
    evidence: kind.marker ? undefined : EVIDENCE,
    ...plain,
    unescape: (text) => (kind.isJson && isNotebook(text) ? unescapeSigns(text) : text),
    unfold: (text) => (kind.isJson && isNotebook(text) ? unfoldCells(text) : text),
    async parse(source, context) {
      if (!isNotebook(source.value)) return plain?.parse(source, context) ?? { sites: [] };
      return (await import("./sites.js")).notebookSites(await kind.read(source), source, context);
    },
    async editImports(source, changes) {
      if (!isNotebook(source.value)) return plain?.editImports?.(source, changes) ?? [];
      const { editNotebookImports } = await import("./imports.js");
      return editNotebookImports(await kind.read(source), source, changes);
    },
  };
}

/** Thousands of files share a format. */
const formatsOf = memoized<NotebookKind, Map<Format | undefined, Format>>(() => new Map());

/**
 * The format for a path, in lower case, that may be a notebook's; `plain` reads it if it is not.
 */
export function orNotebook(path: string, plain: Format | undefined): Format | undefined {
  const kind = KINDS.find(({ paths }) => paths.test(path));
  return kind ? getOrCreate(formatsOf(kind), plain, () => notebookFormat(kind, plain)) : plain;
}
