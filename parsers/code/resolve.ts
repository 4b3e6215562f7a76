import { isSparkName, sparkClass } from "../../facts/spark-api.js";
import { containerOf, simpleName } from "../../model/names.js";
import type { SourceFile } from "./file.js";
import type { Declaration, Expr } from "./graph.js";
import { type Binding, lookUp, symbolOf } from "./names.js";
import { reachingValues } from "./reaching.js";
import { inferTypes } from "./types.js";
import { Walker } from "./walker.js";

const SELF = new Set(["this", "self", "cls"]);

/** Among declarations of one name, the one that a use means, if that is clear. */
function choose(candidates: readonly Declaration[], use: Expr): Declaration | undefined {
  const isJava = use.file.language === "java";
  const fitting = candidates.filter(
    ({ kind }) => !isJava || (kind === "function") === (use.form === "call"),
  );
  if (fitting.length < 2) return fitting[0];
  if (use.file.language === "python") return fitting.at(-1);
  // A Scala class and its companion object.
  const classes = fitting.filter(({ kind }) => kind === "class");
  const wantsObject = use.form !== "new" && !use.isType;
  const byKind = classes.find(({ modifiers }) => modifiers.has("object") === wantsObject);
  const byArity = fitting.filter(({ signatures }) => signatures[0]?.length === use.args.length);
  return byKind ?? (byArity.length === 1 ? byArity[0] : undefined);
}

function bindMember(use: Expr, receiver: Expr): Binding {
  const isSelf = receiver.form === "name" && SELF.has(receiver.name);
  const holder = receiver.variable?.kind === "class" ? receiver.variable.body : undefined;
  const declarations = (isSelf ? use.scope.enclosingClass : holder)?.declarations.get(use.name);
  if (declarations) return { declarations };
  const isQualifier = receiver.form === "name" || receiver.form === "member";
  // What follows a member of one of Spark's classes is a member of its value.
  const isValue = sparkClass(receiver.owner) !== undefined && !sparkClass(receiver.symbol);
  if (!receiver.path || !isQualifier || isValue) return {};
  const path = `${receiver.path}.${use.name}`.replace(/^_root_\./, "");
  return { path, symbol: symbolOf(path, use.file.language) };
}

function namesClass({ variable, symbol = "" }: Expr): boolean {
  return variable?.kind === "class" || (isSparkName(symbol) && /^[A-Z]/.test(simpleName(symbol)));
}

function bind(use: Expr): void {
  const { receiver, file } = use;
  const { declarations, importedBy, path, symbol } = receiver
    ? bindMember(use, receiver)
    : lookUp(use.name, use.scope, use.node.start, file);
  use.importedBy = importedBy;
  use.path = path;
  use.symbol = symbol;
  use.variable = declarations && choose(declarations, use);
  if (use.symbol?.includes(".")) use.owner = containerOf(use.symbol);
  // Scala's `map(key) = value` updates the map, and gives the variable no new value.
  if (use.usage.as !== "assignee" || use.form === "call") use.variable?.references.push(use);
  // A use that could mean several overloads hides what each of them is given.
  if (!use.variable)
    for (const candidate of declarations ?? []) candidate.modifiers.add("overloaded");

  if (file.language === "python" && use.form === "call" && namesClass(use)) use.form = "new";
}

function passArguments(call: Expr): void {
  if (!call.variable) return;
  const fitting = call.variable.signatures.filter(({ length }) => length >= call.args.length);
  const exact = fitting.filter(({ length }) => length === call.args.length);
  const [parameters, ...others] = fitting.length > 1 ? exact : fitting;
  if (!parameters || others.length > 0) {
    call.variable.modifiers.add("overloaded");
    return;
  }
  call.args.forEach(({ keyword, value }, index) => {
    const parameter = keyword ? parameters.find(({ name }) => name === keyword) : parameters[index];
    if (!parameter || parameter.modifiers.has("variadic")) return;
    value.usage = { as: "argument", of: call, parameter };
    parameter.define(value);
  });
}

/** Reads a file's syntax tree, and links every name to what it stands for. */
export function resolve(file: SourceFile): void {
  const walker = new Walker(file);
  walker.visit(file.root);
  for (const expression of file.expressions) {
    const { form, name } = expression;
    if (name !== "" && form !== "operator") bind(expression);
    const isCall = expression.form === "call" || expression.form === "new";
    if (isCall && expression.args.length > 0) passArguments(expression);
  }
  for (const { target, value, statement } of walker.assignments) {
    if (target.form !== "call") target.variable?.define(value, statement);
  }
  for (const declaration of file.declarations) {
    const reaching = reachingValues(declaration);
    for (const use of declaration.references) use.origins = reaching(use);
  }
  inferTypes(file);
}
