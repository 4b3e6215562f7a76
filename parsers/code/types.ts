import { callbackParameter, takesCallback } from "../../facts/callbacks.js";
import { pythonReturnType } from "../../facts/pyspark-names.js";
import {
  isSparkName,
  isSubtype,
  returnType,
  SPARK,
  spark,
  sparkClass,
} from "../../facts/spark-api.js";
import { memoized } from "../../model/collections.js";
import { solve } from "./fixed-point.js";
import type { SourceFile } from "./file.js";
import type { Declaration, Expr } from "./graph.js";
import type { ImportEntry, Scope } from "./scope.js";

/** Nothing has reached the expression yet. `df = df.filter(…)` is solved by starting from here. */
const PENDING = "pending";
/** It is known not to be Spark's. */
const FOREIGN = "foreign";
const UNKNOWN = "unknown";

/** The names that Spark's shells and notebooks bind, and that jobs keep using. */
const CONVENTIONS: readonly [RegExp, string][] = [
  [/^_?(spark|spark_?session)$/i, SPARK.session],
  [/^_?(sql|hive)_?(context|ctx)$/i, SPARK.sqlContext],
  [/^_?spark_?context$/i, SPARK.context],
];
const MAY_BE_CONVENTIONAL = /^_?(sc$|spark|sql|hive)/i;

type TypeOf = (expression: Expr) => string;

function meet(types: readonly string[]): string {
  return types.reduce((left, right) => {
    if (left === PENDING || left === right) return right;
    if (right === PENDING || isSubtype(right, left)) return left;
    return isSubtype(left, right) ? right : UNKNOWN;
  }, PENDING);
}

function asClass(type: string | undefined): string | undefined {
  return type !== undefined && isSparkName(type) ? type : undefined;
}

function ofTypeName({ symbol, name }: Expr): string {
  const fallback = /^(Any|AnyRef|Object|object|[A-Z])$/.test(name) ? UNKNOWN : FOREIGN;
  return sparkClass(symbol) ?? asClass(symbol) ?? fallback;
}

const valueWildcards = memoized((scope: Scope): ImportEntry[] => [
  ...scope.wildcards.filter(({ clause }) => !isSparkName(`${clause.prefix?.path}.`)),
  ...(scope.parent ? valueWildcards(scope.parent) : []),
]);

/** Scala's `import spark._` makes a session's members bare names. */
function importedValues(use: Expr): Expr[] {
  if (use.receiver || (use.symbol && !use.importedBy)) return [];
  if (use.file.language !== "scala") return [];
  const values: Expr[] = [];
  for (const { node, clause } of use.importedBy ? [use.importedBy] : valueWildcards(use.scope))
    if (clause.prefix && (use.importedBy || node.end <= use.node.start)) values.push(clause.prefix);
  return values;
}

function ownerOf(use: Expr, typeOf: TypeOf): string | undefined {
  const holder = use.receiver && asClass(typeOf(use.receiver));
  if (holder) return holder;
  if (use.variable) return use.owner;
  const inScope = importedValues(use).map(typeOf).concat(inheritedFrom(use));
  return inScope.find((type) => returnType(type, use.name)) ?? use.owner;
}

/** The Spark classes whose members a bare name, or one after `this`, may be. */
function inheritedFrom({ receiver, symbol, scope, file }: Expr): string[] {
  const isOwn = receiver ? /^(this|super|self)$/.test(receiver.name) : file.language !== "python";
  if (!isOwn || symbol) return [];
  return scope.enclosingClass?.supertypes.flatMap((type) => sparkClass(type.symbol) ?? []) ?? [];
}

/** The call of Spark's that is given the function of which this is the first parameter. */
function callerOf(parameter: Declaration): Expr | undefined {
  const { scope, parameterOf } = parameter;
  if ((scope.lambda ?? parameterOf)?.parameters[0] !== parameter) return undefined;
  for (let { usage } of scope.lambda ? [scope.lambda] : (parameterOf?.references ?? [])) {
    while (usage.as === "operand" && usage.of.form === "choice") usage = usage.of.usage;
    if (usage.as === "argument" && takesCallback(usage.of.name)) return usage.of as Expr;
  }
  return undefined;
}

function ofCallbackParameter(parameter: Declaration, typeOf: TypeOf): string | undefined {
  const call = callerOf(parameter);
  if (!call?.receiver) return undefined;
  const owner = typeOf(call.receiver);
  // Python may hand over the batch's time first.
  const hasTime = parameter.file.language === "python" && call.name !== "foreachBatch";
  if (hasTime && (parameter.scope.lambda ?? parameter.parameterOf)?.parameters.length !== 1) {
    return undefined;
  }
  return owner === PENDING ? PENDING : callbackParameter(owner, call.name);
}

/** `frame("a")` is a column, and a second argument list leaves a method's result as it is. */
function ofApplied(applied: string, { args, receiver }: Expr): string {
  if (applied === PENDING || applied === SPARK.column) return applied;
  if (applied === spark("sql.expressions.UserDefinedFunction")) return SPARK.column;
  if (applied === SPARK.dataset && args[0]?.value.form === "string") return SPARK.column;
  const isSecondList = receiver?.form === "call" && receiver.args[0]?.value.form === "lambda";
  return isSecondList && isSparkName(applied) ? applied : UNKNOWN;
}

function ofOperator({ name, args, file }: Expr, typeOf: TypeOf): string {
  const [left, right] = args.map(({ value }) => value);
  if (
    !left ||
    file.language === "java" ||
    /^(match|is|in|not|and|or|:|\*\*|->|::|==|!=)$/.test(name)
  ) {
    return UNKNOWN;
  }
  if (name === "$") return SPARK.column;
  const type = typeOf(left);
  if (type === PENDING || type === SPARK.column) return type;
  if (name !== "[" || type !== SPARK.dataset || !right) return UNKNOWN;
  if (right.form === "string") return SPARK.column;
  return right.form === "operator" || right.form === "list" ? SPARK.dataset : UNKNOWN;
}

function byConvention(use: Expr): string | undefined {
  const isAccessor = use.form === "call" && use.args.length === 0 && use.receiver;
  if (use.isType || (use.form === "call" && !isAccessor)) return undefined;
  if (!MAY_BE_CONVENTIONAL.test(use.name)) return undefined;
  const isUnbound = !use.receiver && !use.symbol && use.origins.length === 0;
  if (use.name === "sc" && isUnbound && use.file.language !== "java") return SPARK.context;
  // `spark` is a package too.
  if (use.name === "spark" && use.path !== undefined && use.file.language !== "python")
    return undefined;
  return CONVENTIONS.find(([names]) => names.test(use.name))?.[1];
}

function ofNamed(use: Expr, typeOf: TypeOf): string {
  const { variable, receiver, origins } = use;
  if (variable?.kind === "class") return use.form === "name" ? UNKNOWN : FOREIGN;
  if (variable) {
    const held = variable.declaredType
      ? ofTypeName(variable.declaredType)
      : (ofCallbackParameter(variable, typeOf) ??
        (origins.length === 0 ? UNKNOWN : meet(origins.map(typeOf))));
    return use.form === "call" && variable.kind !== "function" ? ofApplied(held, use) : held;
  }
  if (receiver && use.name === "") return ofApplied(typeOf(receiver), use);
  if (receiver && typeOf(receiver) === PENDING) return PENDING;
  // Spark adds these to collections and RDDs.
  if (receiver && /^toD[FS]$/.test(use.name)) return SPARK.dataset;
  const isFactory = use.form === "call" && sparkClass(use.symbol) !== undefined;
  if (isFactory) return returnType(use.symbol ?? "", "apply") ?? UNKNOWN;
  const owner = ownerOf(use, typeOf);
  const resultOf = use.file.language === "python" ? pythonReturnType : returnType;
  return (owner && resultOf(owner, use.name)) ?? UNKNOWN;
}

function compute(expression: Expr, typeOf: TypeOf): string {
  switch (expression.form) {
    case "null":
      return PENDING;
    case "new":
      return expression.variable?.body?.supertypes.length ? UNKNOWN : ofTypeName(expression);
    case "choice":
      return meet(expression.args.map(({ value }) => typeOf(value)));
    case "name":
    case "member":
    case "call": {
      const type = ofNamed(expression, typeOf);
      return type === UNKNOWN ? (byConvention(expression) ?? type) : type;
    }
    case "other":
    case "operator": {
      const cast = expression.args.find(({ value }) => value.isType)?.value;
      if (cast) return ofTypeName(cast);
      return expression.form === "operator" ? ofOperator(expression, typeOf) : UNKNOWN;
    }
    default:
      return FOREIGN;
  }
}

/** Gives each expression the Spark class that flows to it, and each member its owner. */
export function inferTypes({ expressions }: SourceFile): void {
  const typeOf = solve(expressions, compute, { start: PENDING, unsettled: UNKNOWN });
  for (const expression of expressions) {
    const type = typeOf(expression);
    expression.type = asClass(type === PENDING ? byConvention(expression) : type);
    expression.isForeign = type === FOREIGN;
  }
  const settledType: TypeOf = ({ type }) => type ?? UNKNOWN;
  for (const expression of expressions) {
    if (expression.name !== "" && expression.form !== "operator")
      expression.owner = ownerOf(expression, settledType);
  }
}
