import { SPARK } from "../../../facts/spark-api.js";
import { attached } from "../../../model/attached.js";
import type { Expression, Variable } from "../../../model/sites/code.js";

/** Everything in a file through which one SQLContext or HiveContext passes. */
export interface Flow {
  constructions: Expression[];
  variables: Variable[];
  /** The members that are called on it. */
  members: Expression[];
  /** Uses that hand it to code which was not followed. */
  escapes: Expression[];
  /** Values that come from code which was not followed. */
  foreignValues: Expression[];
}

const COMPARISON = /^(==|!=|eq|ne|is|is not|not)$/;

export function isContextClass(symbol: string | undefined): boolean {
  return symbol === SPARK.sqlContext || symbol === SPARK.hiveContext;
}

/** The class that an expression makes a context of: by its constructor or by `getOrCreate`. */
export function constructedClass(expression: Expression): string | undefined {
  const { form, name, symbol, receiver, usage } = expression;
  if (form === "new" && usage.as !== "class-test" && isContextClass(symbol)) return symbol;
  const isFactory = form === "call" && name === "getOrCreate" && isContextClass(receiver?.symbol);
  return isFactory ? receiver?.symbol : undefined;
}

function makesNewSession({ name, receiver }: Expression): boolean {
  return name === "newSession" && receiver !== undefined;
}

const flows = attached<Expression | Variable, Flow>();

/** Follows a context both ways, through assignments, arguments, returns and branches. */
export function flowOf(start: Expression | Variable): Flow {
  const known = flows.get(start);
  if (known) return known;
  const flow: Flow = {
    constructions: [],
    variables: [],
    members: [],
    escapes: [],
    foreignValues: [],
  };
  const reached = new Set<Expression | Variable>([start]);
  const reach = (...items: readonly (Expression | Variable | undefined)[]): void =>
    items.forEach((item) => item && reached.add(item));

  const followBack = (expression: Expression): void => {
    const { form, variable, args, receiver } = expression;
    if (constructedClass(expression)) flow.constructions.push(expression);
    else if (variable && variable.kind !== "class") reach(variable);
    else if (form === "choice") reach(...args.map(({ value }) => value));
    else if (makesNewSession(expression)) reach(receiver);
    else if (form !== "null") flow.foreignValues.push(expression);
  };

  const followOn = (expression: Expression): void => {
    const { usage } = expression;
    if (usage.as === "value") reach(usage.of);
    else if (usage.as === "argument" && usage.parameter) reach(usage.parameter);
    else if (usage.as === "operand" && usage.of.form === "choice") reach(usage.of);
    else if (usage.as === "receiver") {
      flow.members.push(usage.of);
      if (makesNewSession(usage.of)) reach(usage.of);
    } else if (usage.as === "import") {
      if (usage.members.some((name) => name !== "sql" && name !== "implicits"))
        flow.escapes.push(expression);
    } else if (
      usage.as !== "statement" &&
      !(usage.as === "operand" && COMPARISON.test(usage.of.name))
    ) {
      flow.escapes.push(expression);
    }
  };

  for (const item of reached) {
    flows.set(item, flow);
    if ("references" in item) {
      flow.variables.push(item);
      for (const expression of [...item.values, ...item.references]) reach(expression);
    } else {
      followBack(item);
      followOn(item);
    }
  }
  return flow;
}
