// Projects keep their date patterns in a file of constants. Following a name there takes a search
// and a parse, so it is done only for the names that stand where Spark wants a pattern.
import { PATTERN_FUNCTIONS, PATTERN_OPTIONS } from "../../../facts/date-patterns.js";
import { SPARK } from "../../../facts/spark-api.js";
import { getOrCreate } from "../../../model/collections.js";
import { doubt } from "../../../model/edit.js";
import type { Language } from "../../../model/sites/code.js";
import { basename } from "../../../model/paths.js";
import {
  candidateFiles,
  detached,
  escapeRegExp,
  mentions,
  PYTHON_FILES,
  SCALA_AND_JAVA_FILES,
} from "../../../model/search.js";
import { Text } from "../../../model/text.js";
import type { Workspace } from "../../../model/workspace.js";
import type { SourceFile } from "../file.js";
import type { Declaration, Expr } from "../graph.js";

type Reader = (language: Language, source: Text) => Promise<{ file: SourceFile }>;

const LANGUAGES: Readonly<Record<string, Language>> = {
  scala: "scala",
  java: "java",
  py: "python",
};

interface Field {
  name: string;
  holder: string;
}

/** For every file that was looked at. Only one that gives a value is kept parsed. */
function outlines(): Map<string, Promise<Field[]>> {
  return new Map();
}

function parsedFields(): Map<string, Promise<Declaration[]>> {
  return new Map();
}

function isFromElsewhere({ variable, form }: Expr): boolean {
  return !variable && (form === "name" || form === "member");
}

function patternsGivenTo({ owner, name, args }: Expr): Expr[] {
  const takesOne = owner === SPARK.functions && PATTERN_FUNCTIONS.has(name);
  return args
    .filter(({ keyword }, index) => {
      const key = keyword ?? args[index - 1]?.value.source.value.slice(1, -1) ?? "";
      return takesOne ? index === 1 : PATTERN_OPTIONS.includes(key.toLowerCase());
    })
    .map(({ value }) => value);
}

/** The class, object or Python module that has the constant. */
function holderOf({ scope, file }: Declaration): string {
  return scope.owner?.name ?? basename(file.path).replace(/\.py$/, "");
}

function fieldsOf({ declarations }: SourceFile): Declaration[] {
  return declarations.filter(({ kind }) => kind === "field");
}

async function declarationOf(
  use: Expr,
  workspace: Workspace,
  read: Reader,
): Promise<Declaration | undefined> {
  const [stated, name = use.name] = use.symbol?.split(".").slice(-2) ?? [use.receiver?.name];
  const assignment = new RegExp(`\\b${escapeRegExp(name)}\\s*(: *\\w+\\s*)?=`);
  // A bare name comes by a wildcard import or from a supertype, and either names its holder.
  const isMeant = (field: Field): boolean =>
    field.name === name &&
    (stated ? field.holder === stated : mentions(use.file.source.value, field.holder));
  const found: (() => Promise<Declaration | undefined>)[] = [];
  const kin = use.file.language === "python" ? PYTHON_FILES : SCALA_AND_JAVA_FILES;
  for (const path of candidateFiles(workspace, kin, [name])) {
    const language = LANGUAGES[path.slice(path.lastIndexOf(".") + 1)];
    const text = path === use.file.path ? undefined : workspace.read(path);
    if (!language || !text?.includes(name) || !assignment.test(text)) continue;
    if (stated && !text.includes(stated) && !path.includes(stated)) continue;
    const parse = async (): Promise<Declaration[]> =>
      fieldsOf((await read(language, Text.ofFile(path, text))).file);
    const fields = await getOrCreate(workspace.memo(outlines), path, async () =>
      detached((await parse()).map((one) => ({ name: one.name, holder: holderOf(one) }))),
    );
    fields.forEach((field, index) => {
      if (isMeant(field))
        found.push(
          async () => (await getOrCreate(workspace.memo(parsedFields), path, parse))[index],
        );
    });
    if (found.length > 1) return undefined;
  }
  return found[0]?.();
}

/** Gives each such name the value of its one declaration in another file. */
export async function linkImportedPatterns(file: SourceFile, read: Reader): Promise<void> {
  const { workspace } = file;
  if (!workspace) return;
  const calls = file.expressions.filter(({ args }) =>
    args.some(({ value }) => isFromElsewhere(value)),
  );
  for (const use of calls.flatMap(patternsGivenTo).filter(isFromElsewhere)) {
    const [value, ...later] = (await declarationOf(use, workspace, read))?.values ?? [];
    const text = later.length === 0 ? value?.text() : undefined;
    if (!text?.isConstant) continue;
    const shared = doubt(`${use.name} is used from other files; check that only Spark reads it.`);
    use.literal = () => text.guarded(() => shared);
  }
}
