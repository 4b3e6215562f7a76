import { readFile } from "node:fs/promises";
import type * as TreeSitter from "web-tree-sitter";
import { getOrCreate, lazy } from "../../model/collections.js";
import { UnreadableFile } from "../../model/errors.js";
import { checkBrackets, MAX_PARSE_SECONDS } from "../limits.js";
import type { SyntaxTree } from "../syntax-tree.js";
import { copyTree } from "./copy.js";
import { Input } from "./input.js";
import { GrammarTables, type Heap } from "./memory.js";

export type Grammar = "scala" | "java" | "python" | "bash" | "hcl";
export type SyntaxParser = (text: string) => SyntaxTree;

type Imports = Record<string, Record<string, unknown>>;

/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: Imports) => object;
};

/** Only the first to start the library gets at its memory, so this is an instance of our own. */
const runtime = lazy(async () => {
  const url = `${import.meta.resolve("web-tree-sitter")}?spark3-codemod`;
  const { Language, Parser } = (await import(url)) as typeof TreeSitter;
  const wasm = await readFile(new URL(import.meta.resolve("web-tree-sitter/web-tree-sitter.wasm")));
  const heap = {} as Heap;
  const input = new Input(heap);
  const instantiateWasm = (imports: Imports, done: (...made: object[]) => void): void => {
    const env = { ...imports.env, tree_sitter_parse_callback: input.read };
    const module = new WebAssembly.Module(wasm);
    done(new WebAssembly.Instance(module, { ...imports, env }), module);
  };
  await Parser.init(Object.assign(heap, { instantiateWasm }));
  return { Language, Parser, heap, input };
});
const parsers = new Map<Grammar, Promise<SyntaxParser>>();

export function loadParser(grammar: Grammar): Promise<SyntaxParser> {
  return getOrCreate(parsers, grammar, async () => {
    const { Language, Parser, heap, input } = await runtime();
    const wasm = await readFile(new URL(`../generated/${grammar}.wasm`, import.meta.url));
    // While Node waits for `Language.load`, it also waits for all that V8 is optimising: a second.
    const language = Language.loadSync(new WebAssembly.Module(wasm));
    const parser = new Parser().setLanguage(language);
    const tables = new GrammarTables(language, heap);
    return (text: string) => {
      checkBrackets(text);
      const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
      input.set(text);
      const tree = parser.parse(text, null, {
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
