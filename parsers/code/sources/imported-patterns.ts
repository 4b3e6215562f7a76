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

function parsedFiles(): Map<string, ReturnType<Reader>> {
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

async function declarationsOf(
  use: Expr,
  workspace: Workspace,
  read: Reader,
): Promise<Declaration[]> {
  const [stated, name = use.name] = use.symbol?.split(".").slice(-2) ?? [use.receiver?.name];
  const assignment = new RegExp(`\\b${escapeRegExp(name)}\\s*(: *\\w+\\s*)?=`);
  const found: Declaration[] = [];
  const kin = use.file.language === "python" ? PYTHON_FILES : SCALA_AND_JAVA_FILES;
  for (const path of candidateFiles(workspace, kin, [name])) {
    const language = LANGUAGES[path.slice(path.lastIndexOf(".") + 1)];
    const text = path === use.file.path ? undefined : workspace.read(path);
    if (!language || !text?.includes(name) || !assignment.test(text)) continue;
    const parse = (): ReturnType<Reader> => read(language, Text.ofFile(path, text));
    const { file } = await getOrCreate(workspace.memo(parsedFiles), path, parse);
    found.push(...file.declarations.filter((one) => one.name === name && one.kind === "field"));
  }
  // A bare name comes by a wildcard import or from a supertype, and either names its holder.
  return found.filter((one) =>
    stated ? holderOf(one) === stated : mentions(use.file.source.value, holderOf(one)),
  );
}

/** Gives each such name the value of its one declaration in another file. */
export async function linkImportedPatterns(file: SourceFile, read: Reader): Promise<void> {
  const { workspace } = file;
  if (!workspace) return;
  const calls = file.expressions.filter(({ args }) =>
    args.some(({ value }) => isFromElsewhere(value)),
  );
  for (const use of calls.flatMap(patternsGivenTo).filter(isFromElsewhere)) {
    const [declaration, ...others] = await declarationsOf(use, workspace, read);
    const [value, ...later] = declaration?.values ?? [];
    const text = others.length + later.length === 0 ? value?.text() : undefined;
    if (!text?.isConstant) continue;
    const shared = doubt(`${use.name} is used from other files; check that only Spark reads it.`);
    use.literal = () => text.guarded(() => shared);
  }
}
