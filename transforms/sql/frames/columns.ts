// How DataFrame code names a column.
import type { Expression } from "../../../model/sites/code.js";
import type { SqlNode } from "../../../model/sites/sql.js";
import type { Text } from "../../../model/text.js";
import { constantOf, partsOf } from "../../code/calls.js";

/** `frame("c")`, `frame.col("c")`, `frame["c"]` or `frame.c`, if `frame` is a frame. */
export interface BoundColumn {
  use: Expression;
  frame: Expression;
  name: string;
}

export function asBoundColumn(use: Expression): BoundColumn | undefined {
  const { form, name, receiver, args, variable, file } = use;
  const [first, second] = args.map(({ value }) => value);
  const bound = (
    frame: Expression | undefined,
    column: string | undefined,
  ): BoundColumn | undefined =>
    frame && column !== undefined ? { use, frame, name: column } : undefined;
  if (form === "operator") return name === "[" ? bound(first, constantOf(second)) : undefined;
  if (form === "member") return file.language === "python" ? bound(receiver, name) : undefined;
  if (form !== "call" || second) return undefined;
  if (variable) return variable.kind === "function" ? undefined : bound(use, constantOf(first));
  return /^(col|apply)$/.test(name) ? bound(receiver, constantOf(first)) : undefined;
}

/** The strings and attributes in a column expression: a superset of the columns that it names. */
export function columnsIn(expression: Expression): string[] {
  return partsOf(expression).flatMap((part) => {
    if (part.receiver?.symbol) return constantOf(part) ?? [];
    const name = constantOf(part) ?? asBoundColumn(part)?.name;
    const isOpaque = name === undefined && part.form === "name" && part.usage.as === "argument";
    return name ?? (isOpaque ? part.name : []);
  });
}

/**
 * The values of an argument that a function takes as a plain string, and not as a column's name.
 */
export function stringsOf(argument: SqlNode | undefined): Text[] {
  if (argument?.form === "string") return argument.string ? [argument.string] : [];
  return argument?.code?.texts() ?? [];
}

/** A function's two arguments in the order of its parameters, which Python's keywords may swap. */
export function twoArguments({ parts, code }: SqlNode): readonly (SqlNode | undefined)[] {
  return /^(format|tz)$/.test(code?.args[0]?.keyword ?? "") ? [parts[1], parts[0]] : parts;
}
