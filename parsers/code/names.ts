import { isReexported, jvmName, pythonName } from "../../facts/pyspark-names.js";
import { hasChanged } from "../../facts/removed-api.js";
import { hasMember, isSparkName } from "../../facts/spark-api.js";
import type { Language } from "../../model/sites/code.js";
import type { SourceFile } from "./file.js";
import type { Declaration } from "./graph.js";
import type { ImportEntry, Scope } from "./scope.js";

/** What a bare name stands for. Nothing is set for a name that comes from out of sight. */
export interface Binding {
  /** Several where a function is overloaded. */
  declarations?: readonly Declaration[];
  importedBy?: ImportEntry;
  path?: string;
  symbol?: string;
}

const PACKAGE_ROOTS = new Set(["org", "com", "java", "javax", "scala", "kafka", "io", "net"]);

export function symbolOf(path: string, language: Language): string {
  return language === "python" ? jvmName(path) : path.replace(/^_root_\./, "");
}

/** A symbol as a language's source code spells it. */
export function spelling(symbol: string, language: Language): string {
  return language === "python" ? pythonName(symbol) : symbol;
}

/** Scala's imports may start from an earlier one. A value's members have no path. */
function importedFrom({ clause }: ImportEntry): string | undefined {
  const { prefix, container } = clause;
  if (!prefix) return container;
  let head = prefix;
  while (head.receiver) head = head.receiver;
  if (head.variable && head.variable.kind !== "class") return undefined;
  return prefix.path ?? container;
}

export function pathOf(entry: ImportEntry, name = entry.name): string | undefined {
  const container = importedFrom(entry);
  if (container === undefined) return undefined;
  return container === "" ? name : `${container}.${name}`;
}

export function symbolOfImport(entry: ImportEntry, file: SourceFile): string | undefined {
  const path = pathOf(entry);
  return path && symbolOf(path, file.language);
}

/** The user-facing classes are all known, and of the internal ones those that have changed. */
function isInSpark(container: string, name: string, language: Language): boolean {
  if (!container.startsWith("org.apache.spark")) return false;
  const symbol = `${container}.${name}`;
  return (
    hasMember(container, name) ||
    (language !== "python" && isSparkName(symbol) && hasChanged(symbol))
  );
}

function bringsIn(wildcard: ImportEntry, name: string, language: Language): boolean {
  const container = importedFrom(wildcard);
  if (!container || wildcard.clause.entries.some((entry) => entry.name === name)) return false;
  const listed = language === "python" ? isReexported(container, name) : undefined;
  return listed ?? isInSpark(symbolOf(container, language), name, language);
}

function declaredIn(scope: Scope, name: string, offset: number, language: Language): Declaration[] {
  const all = scope.declarations.get(name) ?? [];
  if (language === "python" || scope.kind === "class") return all;
  // Scripts declare a name again and again. In Java, a later local shadows nothing.
  const earlier = all.findLast(({ node }) => node.start <= offset);
  if (earlier && earlier.kind !== "function") return [earlier];
  return language === "java" && scope.kind !== "file" ? [] : all;
}

function toBinding(path: string | undefined, file: SourceFile, importedBy?: ImportEntry): Binding {
  return { importedBy, path, symbol: path && symbolOf(path, file.language) };
}

export function lookUp(name: string, from: Scope, offset: number, file: SourceFile): Binding {
  const { language } = file;
  const isPython = language === "python";
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (isPython && scope.kind === "class" && scope !== from) continue;
    if (!scope.hasImports && !scope.declarations.has(name)) continue;
    // A Python function runs after the imports of its module, wherever they stand.
    const isLater = isPython && scope !== from.frame;
    const isInForce = ({ node }: ImportEntry): boolean => isLater || node.start < offset;
    const named = scope.importsAs(name)?.findLast(isInForce);
    const declarations = declaredIn(scope, name, offset, language);
    const isFallback = (one: Declaration): boolean =>
      one.kind === "field" && one.values.every(({ form }) => form === "null");
    if (declarations.length > 0 && !(named && isPython && declarations.every(isFallback))) {
      return { declarations };
    }
    if (named) {
      const bindsHead = named.clause.container === "" && named.name.startsWith(`${name}.`);
      return toBinding(bindsHead ? name : pathOf(named), file, named);
    }
    const wildcard = scope.wildcards.findLast(
      (one) => isInForce(one) && bringsIn(one, name, language),
    );
    if (wildcard) return toBinding(pathOf(wildcard, name), file, wildcard);
  }
  if (isInSpark(file.packageName, name, language))
    return toBinding(`${file.packageName}.${name}`, file);
  return !isPython && (PACKAGE_ROOTS.has(name) || name === "_root_") ? toBinding(name, file) : {};
}
