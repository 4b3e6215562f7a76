import { lazy } from "../../model/collections.js";
import { type Change, type Edit, type ImportChange, safe } from "../../model/edit.js";
import type { Expression, ImportSite, Language } from "../../model/sites/code.js";
import type { Site } from "../../model/sites/index.js";
import type { Text } from "../../model/text.js";
import type { Workspace } from "../../model/workspace.js";
import { BUILDS_A_DEFINITION } from "../data/evidence.js";
import { type ParseContext, type ParsedFile, wantsSql } from "../format.js";
import { unparsedParts } from "../syntax-errors.js";
import type { SyntaxTree } from "../syntax-tree.js";
import { loadParser } from "../tree-sitter/load.js";
import type { Dialect } from "./dialect.js";
import { SourceFile } from "./file.js";
import { dropEntry, importEdits, moveEntries } from "./import-editor.js";
import { JAVA } from "./java/dialect.js";
import { launchSites } from "./launch-sites.js";
import { pathOf, symbolOfImport } from "./names.js";
import { PYTHON } from "./python/dialect.js";
import { pythonVersionSites } from "./python/version.js";
import { resolve } from "./resolve.js";
import { SCALA } from "./scala/dialect.js";
import { linkImportedPatterns } from "./sources/imported-patterns.js";

const DIALECTS: Record<Language, Dialect> = { scala: SCALA, java: JAVA, python: PYTHON };
// Node resolves the path again at each `import()`.
const loadSources = lazy(() => import("./sources/sites.js"));
const loadSql = lazy(() => import("./sql-sites.js"));

async function readTree(dialect: Dialect, text: string): Promise<SyntaxTree> {
  const parse = await loadParser(dialect.language);
  const masked = dialect.mask?.(text) ?? text;
  const first = parse(masked);
  if (first.errors.length === 0 || !dialect.remask) return first;
  const second = parse(dialect.remask(masked));
  const damage = ({ errors }: SyntaxTree): number =>
    errors.reduce((sum, { start, end }) => sum + end - start + 1, 0);
  return damage(second) < damage(first) ? second : first;
}

/** The parts of a file that do not parse. Throws `UnreadableFile` if it is broken as a whole. */
export async function unparsedCode(language: Language, source: Text): Promise<Text[]> {
  const dialect = DIALECTS[language];
  return unparsedParts(await readTree(dialect, source.value), source, dialect.brackets);
}

/** Parses a file and resolves its names. */
export async function readCode(
  language: Language,
  source: Text,
  workspace?: Workspace,
): Promise<{ file: SourceFile; unparsed: Text[] }> {
  const dialect = DIALECTS[language];
  const tree = await readTree(dialect, source.value);
  const unparsed = unparsedParts(tree, source, dialect.brackets);
  const file = new SourceFile(source, tree.root, dialect, workspace);
  resolve(file);
  return { file, unparsed };
}

function isForSpark({ args, usage }: Expression): boolean {
  return (
    (args[0]?.value.type ?? (usage.as === "argument" ? usage.of.type : undefined)) !== undefined
  );
}

function expressionSites({ expressions, source }: SourceFile): Site[] {
  const sites: Site[] = [];
  for (const expression of expressions) {
    const { form, symbol, usage } = expression;
    const isCall =
      form === "call" ||
      form === "new" ||
      (form === "member" && !expression.isType) ||
      (form === "operator" && isForSpark(expression));
    const isReference =
      symbol !== undefined && (form === "name" || form === "member") && usage.as !== "import";
    if (!isCall && !isReference) continue;
    const at = source.place((expression.nameNode ?? expression.node).start);
    if (isCall) sites.push({ kind: "call", at, call: expression });
    if (isReference) sites.push({ kind: "reference", at, reference: expression });
  }
  return sites;
}

function importSites(file: SourceFile): Site[] {
  const used = new Set(file.expressions.map(({ importedBy }) => importedBy));
  return file.imports
    .flatMap(({ entries }) => entries)
    .flatMap((entry): Site[] => {
      // Scala can import the members of a value.
      const holder = entry.clause.prefix?.type;
      const symbol = holder ? `${holder}.${entry.name}` : symbolOfImport(entry, file);
      const at = file.textOf(entry.node).place();
      const path = holder ? symbol : pathOf(entry);
      if (!symbol || !path) return [];
      const { start, end } = entry.clause.statement;
      const drop = (): Change => dropEntry(file, entry, symbol);
      const move: ImportSite["move"] = (containerOf) =>
        moveEntries(file, entry.clause, containerOf);
      return [
        {
          kind: "import",
          at,
          file,
          symbol,
          path,
          span: { start, end },
          isUsed: used.has(entry),
          drop,
          move,
        },
      ];
    });
}

export async function parseCode(
  language: Language,
  source: Text,
  context: ParseContext,
): Promise<ParsedFile> {
  const { file, unparsed } = await readCode(language, source, context.workspace);
  const isSpark = lazy(() => context.isSpark());
  file.isSpark = isSpark;
  await linkImportedPatterns(file, readCode);
  const sources = context.wants("data-source")
    ? (await loadSources()).dataSourceSites(file, isSpark)
    : [];
  const sql = wantsSql(context) ? (await loadSql()).sqlSites(file, isSpark) : undefined;
  const data = BUILDS_A_DEFINITION.test(source.value)
    ? await (await import("../data/code.js")).codeDataSites(file, context)
    : undefined;
  const embedded = [...(data?.sites ?? []), ...(sql?.sites ?? [])];
  return {
    sites: importSites(file).concat(
      expressionSites(file),
      context.wants("python") ? pythonVersionSites(file) : [],
      launchSites(file, isSpark, embedded),
      sources,
    ),
    unparsed: [...unparsed, ...(data?.unparsed ?? [])],
  };
}

export async function editImports(
  language: Language,
  source: Text,
  changes: readonly ImportChange[],
): Promise<Edit[]> {
  const { file, unparsed } = await readCode(language, source);
  return safe(importEdits(file, changes, unparsed)).edits;
}
