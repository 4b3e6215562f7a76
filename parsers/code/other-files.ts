// What the other files of a project declare or take from this one, judged by their text alone.
import { simpleName } from "../../model/names.js";
import { basename, moduleName } from "../../model/paths.js";
import { escapeRegExp, findOtherFile, mentions, PYTHON_FILES } from "../../model/search.js";
import type { Language } from "../../model/sites/code.js";
import type { SourceFile } from "./file.js";
import type { Declaration } from "./graph.js";

const JVM_FILES = /\.(scala|sc|java|kt|groovy)$/i;
const NOTEBOOK_FILES = /\.(py|scala|ipynb)$/i;

function filesIn(language: Language): RegExp {
  return language === "python" ? PYTHON_FILES : JVM_FILES;
}

/** Whether a Python file takes a name from this one, which only imported it. */
export function isImportedFrom(file: SourceFile, symbol: string): boolean {
  const name = simpleName(symbol);
  const from = new RegExp(
    `\\bfrom\\s+[\\w.]*\\b${escapeRegExp(moduleName(file.path))}\\s+import\\b`,
  );
  const takesIt = (text: string): boolean => from.test(text) && mentions(text, name);
  const shortcuts = { question: "imports from", words: [moduleName(file.path), name] };
  return (
    !!file.workspace && !!findOtherFile(file.workspace, PYTHON_FILES, file.path, takesIt, shortcuts)
  );
}

/** Whether a notebook that names a symbol takes over the imports of this one, with `%run`. */
export function isRunForName({ path, workspace }: SourceFile, symbol: string): boolean {
  if (!workspace || !NOTEBOOK_FILES.test(path)) return false;
  const name = simpleName(symbol);
  const stem = basename(path).replace(NOTEBOOK_FILES, "");
  const runsIt = (text: string): boolean =>
    text.includes("%run") &&
    mentions(text, name) &&
    [...text.matchAll(/%run\b(?=([^]{0,200}))/g)].some(([, target = ""]) => mentions(target, stem));
  const shortcuts = { question: "runs", words: ["run", stem, name] };
  return findOtherFile(workspace, NOTEBOOK_FILES, path, runsIt, shortcuts) !== undefined;
}

/** Whether this file, or another in its languages, declares a member of this name. */
export function isDeclaredInProject(file: SourceFile, name: string): boolean {
  const { declarations, workspace, language, path } = file;
  if (declarations.some((one) => one.name === name && one.scope.kind === "class")) return true;
  const word = escapeRegExp(name);
  const declaration = new RegExp(
    `\\b(def|va[lr]) +${word}(?!\\w)|[(,]\\s{0,40}${word}: ` +
      `|\\b(public|protected) [^=(;{]{0,120} ${word} ?[(;=]`,
  );
  const declares = (text: string): boolean => text.includes(name) && declaration.test(text);
  const shortcuts = { question: "declares member", words: [name] };
  return !!workspace && !!findOtherFile(workspace, filesIn(language), path, declares, shortcuts);
}

export function isClassOfProject(
  { workspace, language }: SourceFile,
  name: string,
  inPackage?: string,
): boolean {
  const keywords = "class|object|trait|interface|enum|type";
  const declaration = new RegExp(`\\b(${keywords}) +${escapeRegExp(name)}\\b`);
  const declares = (text: string): boolean =>
    text.includes(name) &&
    declaration.test(text) &&
    (!inPackage || text.includes(`package ${inPackage}`));
  const shortcuts = { question: `declares class in ${inPackage}`, words: [name] };
  return !!workspace && !!findOtherFile(workspace, filesIn(language), "", declares, shortcuts);
}

export function isUsedElsewhere({ name, scope, file, kind }: Declaration): boolean {
  const { workspace, language, path } = file;
  if (!workspace || (!workspace.isWhole && language !== "python")) return true;
  const holder = language === "python" ? moduleName(file.path) : (scope.owner?.name ?? name);
  // An instance can be used without naming its class, but not without a dot.
  const isOfInstance =
    scope.kind === "class" && !scope.owner?.modifiers.has("object") && kind !== "class";
  const uses = (text: string): boolean =>
    mentions(text, name) && (mentions(text, holder) || (isOfInstance && text.includes(`.${name}`)));
  const shortcuts = isOfInstance
    ? { question: `uses member of ${holder}`, words: [name] }
    : { question: "uses", words: [name, holder] };
  if (findOtherFile(workspace, filesIn(language), path, uses, shortcuts)) return true;
  if (!isOfInstance || language === "python" || !scope.owner || !isExtended(scope.owner))
    return false;
  // A subclass of a subclass uses the bare name, and names neither the class nor an instance.
  const inherits = (text: string): boolean => mentions(text, name) && mentions(text, "extends");
  const heir = findOtherFile(workspace, filesIn(language), path, inherits, {
    question: "inherits",
    words: [name, "extends"],
  });
  return heir !== undefined;
}

function isExtended({ name, references, file }: Declaration): boolean {
  if (references.some(({ usage }) => usage.as === "class-test")) return true;
  const { workspace, language, path } = file;
  const clause = new RegExp(`\\b(extends|with)\\s+(\\w+\\.)*${escapeRegExp(name)}\\b`);
  const shortcuts = { question: "extends", words: [name] };
  return (
    !!workspace &&
    !!findOtherFile(workspace, filesIn(language), path, (text) => clause.test(text), shortcuts)
  );
}
