// Reads DataFrame expressions as the nodes that SQL text gives, so that one rule serves both.
import { isSubtype, SPARK } from "../../facts/spark-api.js";
import { simpleName } from "../../model/names.js";
import type { SqlForm } from "../../model/sites/sql.js";
import { HOLE } from "../../model/text.js";
import { Node } from "../sql/node.js";
import type { SourceFile } from "./file.js";
import type { Expr } from "./graph.js";

const TYPE_CLASS = /^org\.apache\.spark\.sql\.types\.(?:DataTypes\.)?(\w+)Type$/;
const SQL_NAMES = new Map([["create_map", "map"]]);
const OPERATORS = new Map([
  ...["+", "-", "*", "/", "<", "<=", ">", ">=", "<=>", "!="].map((sign) => [sign, sign] as const),
  ...Object.entries({ "==": "=", "===": "=", "=!=": "!=", equalTo: "=", notEqual: "!=" }),
  ...Object.entries({ lt: "<", leq: "<=", gt: ">", geq: ">=", plus: "+", minus: "-" }),
  ...Object.entries({ isNull: "is null", isNotNull: "is not null" }),
]);

function typeNameOf(type: Expr | undefined): string | undefined {
  const written = TYPE_CLASS.exec(type?.symbol ?? "")?.[1] ?? type?.text().value;
  return /^\w+/.exec(written ?? "")?.[0].toLowerCase();
}

/** The name in `$"day"`, `frame("day")`, `frame.col("day")` or `frame["day"]`. */
function keyOf(column: Expr): Expr | undefined {
  const { form, name, args, type } = column;
  if (form === "string") return type === SPARK.column ? column : undefined;
  const isCall = form === "call" && type === SPARK.column && args.length === 1;
  const isLookup = isCall
    ? !column.owner || name === "col"
    : form === "operator" && /^[$[]$/.test(name);
  const key = args.at(-1)?.value;
  return isLookup && key?.form === "string" ? key : undefined;
}

/** The nodes of a file's columns. `inSql` gives what a call of `expr` was parsed to. */
export function columnNodes(file: SourceFile, inSql: ReadonlyMap<Expr, Node>): Node[] {
  const columns = new Map<Expr, Node>();
  const made: Node[] = [];

  function make(form: SqlForm, name: string, code: Expr, parts: Node[] = []): Node {
    const node = Object.assign(new Node(form, name, file.source, code.span, parts), { code });
    made.push(node);
    return node;
  }

  /** A plain value. A string is the name of a column unless it stands as a literal. */
  function value(plain: Expr, isLiteral: boolean, code = plain): Node {
    const written = plain.source.value.toLowerCase();
    if (plain.form === "number") return make("number", written, code);
    if (plain.form === "null") return make("name", "null", code);
    const string = plain.text();
    if (string.value === HOLE) return make("hole", "", code);
    const name = isLiteral ? "" : string.value.toLowerCase();
    return Object.assign(make(isLiteral ? "string" : "name", name, code), { string });
  }

  function operand(expression: Expr, isLiteral: boolean): Node {
    const { form, name, variable, origins } = expression;
    const known = columns.get(expression);
    if (known) return known;
    const [origin, ...others] = variable?.kind === "parameter" ? [] : origins;
    const held = origin && others.length === 0 ? columns.get(origin) : undefined;
    if (held) return make("list", "", expression, [held]);
    const key = keyOf(expression);
    if (key) return value(key, false, expression);
    const isField = form === "member" && !variable;
    return isField ? make("name", name.toLowerCase(), expression) : value(expression, isLiteral);
  }

  function ofFunction(call: Expr): Node | undefined {
    const name = (call.symbol ? simpleName(call.symbol) : call.name).toLowerCase();
    const args = call.args.map((arg) => arg.value);
    const [first] = args;
    if (first && /^(lit|col|column)$/.test(name)) return value(first, name === "lit", call);
    const parsed = inSql.get(call);
    if (parsed) return make("list", "", call, [parsed]);
    const parts = args.map((arg) => operand(arg, false));
    return make("call", SQL_NAMES.get(name) ?? name, call, parts);
  }

  function ofMember(use: Expr): Node | undefined {
    const { name, receiver, args, owner } = use;
    if (name !== "cast" && name !== "astype" && !OPERATORS.has(name)) return undefined;
    const operands = [...(receiver ? [receiver] : []), ...args.map((arg) => arg.value)];
    const [first, second] = operands;
    const type = name === "cast" || name === "astype" ? typeNameOf(second) : undefined;
    const mayBeColumn =
      isSubtype(owner, SPARK.column) ||
      (!owner &&
        !use.variable &&
        (name === "cast" || /^is(Not)?Null$/.test(name)) &&
        file.isSpark());
    const hasColumn = operands.some((one) => columns.has(one) || one.type === SPARK.column);
    if (!first || !(mayBeColumn || hasColumn)) return undefined;
    if (type) return make("cast", type, use, [operand(first, true)]);
    const sign = OPERATORS.get(name);
    return sign === undefined
      ? undefined
      : make(
          "operator",
          sign,
          use,
          operands.map((one) => operand(one, true)),
        );
  }

  for (const expression of file.expressions) {
    const { form, owner } = expression;
    const isUse = form === "call" || form === "member" || form === "operator";
    const isFunction = form === "call" && owner === SPARK.functions;
    const node = isFunction ? ofFunction(expression) : isUse ? ofMember(expression) : undefined;
    if (node) columns.set(expression, node);
  }
  return made;
}
