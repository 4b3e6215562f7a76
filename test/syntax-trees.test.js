// Trees are read from tree-sitter's memory, so a new version of it or of a grammar must pass this.
import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { Language, Parser } from "web-tree-sitter";
import { loadParser } from "../parsers/tree-sitter/load.js";
import { listFixtures } from "./support/fixtures.js";

const EXTENSIONS = { scala: ".scala", java: ".java", python: ".py", bash: ".sh", hcl: ".tf" };

const inputs = listFixtures().flatMap(({ input }) => Object.entries(input));

// A program that uses the library may have started tree-sitter already.
await Parser.init();

function byCursor(cursor) {
  const { nodeType: type, nodeIsNamed: isNamed, startIndex, endIndex } = cursor;
  if (/^(line_|block_)?comment$/.test(type)) return [];
  const head = [type, cursor.currentFieldName, startIndex, endIndex, isNamed].join();
  const below = [];
  if (isNamed && type !== "identifier" && cursor.gotoFirstChild()) {
    do below.push(...byCursor(cursor));
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  return [`(${head} ${below.join("")})`];
}

function copied({ type, field, start, end, isNamed, children }) {
  return `(${[type, field, start, end, isNamed].join()} ${children.map(copied).join("")})`;
}

/** The text, and two that do not parse. */
function withDamage(text) {
  const [third, half] = [Math.floor(text.length / 3), text.length >>> 1];
  return [text, text.slice(0, half), `${text.slice(0, third)}é(😀${text.slice(half)}`];
}

/** The parser is handed a text in chunks, which here end inside lines and inside characters. */
const LONG_LINES = ["", " "].map((shift) => `${shift}a = f("${"😀".repeat(700)}", b)\n`.repeat(3));

test.each(Object.entries(EXTENSIONS))(
  "a %s tree is what tree-sitter's own cursor shows",
  async (grammar, extension) => {
    const wasm = readFileSync(new URL(`../parsers/generated/${grammar}.wasm`, import.meta.url));
    const parser = new Parser().setLanguage(await Language.load(wasm));
    const parse = await loadParser(grammar);
    const files = inputs.filter(([path]) => path.endsWith(extension));
    expect(files.length).toBeGreaterThan(0);
    for (const text of [
      "",
      ...LONG_LINES,
      ...files.flatMap(([, bytes]) => withDamage(String(bytes))),
    ]) {
      const tree = parser.parse(text);
      const { root, errors } = parse(text);
      expect(copied(root)).toBe(byCursor(tree.walk())[0]);
      expect(errors.length > 0).toBe(tree.rootNode.hasError);
      tree.delete();
    }
  },
);
