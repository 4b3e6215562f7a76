import { readFile } from "node:fs/promises";
import type * as TreeSitter from "web-tree-sitter";
import { getOrCreate, lazy } from "../../model/collections.js";
import { UnreadableFile } from "../../model/errors.js";
import { checkBrackets, MAX_PARSE_SECONDS } from "../limits.js";
import type { SyntaxTree } from "../syntax-tree.js";
import { copyTree } from "./copy.js";
import { GrammarTables, type Heap } from "./memory.js";

export type Grammar = "scala" | "java" | "python" | "bash" | "hcl";
export type SyntaxParser = (text: string) => SyntaxTree;

/** The parser copies a whole chunk at every read, so small ones are much faster. */
const CHUNK_LENGTH = 64;

/** Only the first to start the library gets at its memory, so this is an instance of our own. */
const runtime = lazy(async () => {
  const url = `${import.meta.resolve("web-tree-sitter")}?spark3-codemod`;
  const { Language, Parser } = (await import(url)) as typeof TreeSitter;
  const heap = {};
  await Parser.init(heap);
  return { Language, Parser, heap: heap as Heap };
});
const parsers = new Map<Grammar, Promise<SyntaxParser>>();

export function loadParser(grammar: Grammar): Promise<SyntaxParser> {
  return getOrCreate(parsers, grammar, async () => {
    const { Language, Parser, heap } = await runtime();
    const wasm = await readFile(new URL(`../generated/${grammar}.wasm`, import.meta.url));
    const language = await Language.load(wasm);
    const parser = new Parser().setLanguage(language);
    const tables = new GrammarTables(language, heap);
    return (text: string) => {
      checkBrackets(text);
      const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
      const tree = parser.parse((index) => text.slice(index, index + CHUNK_LENGTH), null, {
        progressCallback: () => performance.now() > deadline,
      });
      if (!tree) {
        parser.reset();
        throw new UnreadableFile(`not parsed within ${MAX_PARSE_SECONDS} seconds`);
      }
      try {
        return copyTree(tree.rootNode, tables, heap);
      } finally {
        tree.delete();
      }
    };
  });
}
