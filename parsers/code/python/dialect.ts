import { field, fields, namedChildren, type SyntaxNode } from "../../syntax-tree.js";
import type { Dialect, Handler } from "../dialect.js";
import type { Arg } from "../graph.js";
import type { Walker } from "../walker.js";
import { bindTarget, DECLARATIONS, declareParameters } from "./declarations.js";
import { adjacentStrings, pythonString } from "./literals.js";

function signOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.children.find((child) => !child.isNamed);
}

function argumentsOf(list: SyntaxNode | undefined, walker: Walker): Arg[] {
  if (list?.type !== "argument_list") return walker.expressions([list]);
  return namedChildren(list).map((node) =>
    node.type === "keyword_argument"
      ? {
          keyword: walker.raw(field(node, "name")),
          value: walker.expression(field(node, "value") ?? node),
          span: node,
        }
      : { value: walker.expression(node), span: node },
  );
}

const call: Handler = (node, walker) => {
  const callee = field(node, "function");
  const isMember = callee?.type === "attribute";
  const holder = isMember
    ? field(callee, "object")
    : callee?.type === "identifier"
      ? undefined
      : callee;
  const receiver = holder && walker.expression(holder);
  const name = isMember ? field(callee, "attribute") : receiver ? undefined : callee;
  const args = argumentsOf(field(node, "arguments"), walker);
  const result = walker.make("call", node, { receiver, name, args });
  if (/^is(instance|subclass)$/.test(result.name) && args[1]) {
    const tested = args[1].value;
    for (const type of tested.form === "list" ? tested.args : [args[1]])
      type.value.usage = { as: "class-test" };
  }
  return result;
};

const operator: Handler = (node, walker) =>
  walker.operator(node, signOf(node), namedChildren(node));
const list: Handler = (node, walker) =>
  walker.make("list", node, { args: walker.expressions(namedChildren(node)) });
const number: Handler = (node, walker) => walker.make("number", node);

const loopHead: Handler = (node, walker) => {
  for (const source of fields(node, "right")) walker.visit(source);
  const target = field(node, "left");
  if (target) bindTarget(target, walker, target);
  for (const name of ["body", "alternative"]) walker.visit(field(node, name));
};

const comprehension: Handler = (node, walker) =>
  walker.within("block", undefined, () => {
    for (const child of namedChildren(node)) walker.visit(child);
  });

const HANDLERS: Record<string, Handler> = {
  ...DECLARATIONS,
  identifier: (node, walker) => walker.name(node),
  attribute: (node, walker) => walker.member(node, field(node, "object"), field(node, "attribute")),
  call,
  keyword_argument: (node, walker) => void walker.visit(field(node, "value")),
  string: pythonString,
  concatenated_string: adjacentStrings,
  integer: number,
  float: number,
  none: (node, walker) => walker.make("null", node),
  list,
  tuple: list,
  set: list,
  expression_list: list,
  dictionary: (node, walker) =>
    walker.make("map", node, { args: walker.expressions(namedChildren(node)) }),
  pair: operator,
  subscript: operator,
  list_splat: operator,
  dictionary_splat: operator,
  binary_operator: operator,
  boolean_operator: operator,
  comparison_operator: operator,
  unary_operator: operator,
  not_operator: operator,
  parenthesized_expression: (node, walker) => walker.visit(namedChildren(node)[0]),
  conditional_expression(node, walker) {
    const [consequence, condition, alternative] = namedChildren(node);
    walker.visit(condition);
    return walker.choice(node, [consequence, alternative]);
  },
  lambda: (node, walker) =>
    walker.lambda(
      node,
      () => declareParameters(field(node, "parameters"), walker),
      () => walker.visit(field(node, "body")),
    ),
  augmented_assignment: (node, walker) =>
    walker.update(node, signOf(node), field(node, "left") ?? node, field(node, "right")),
  named_expression(node, walker) {
    const [name, value] = [field(node, "name") ?? node, walker.visit(field(node, "value"))];
    bindTarget(name, walker, node, value);
    return walker.name(name);
  },
  as_pattern(node, walker) {
    const value = walker.visit(namedChildren(node)[0]);
    const target = namedChildren(field(node, "alias"))[0];
    // Spark's contexts and sessions give themselves to `with`.
    if (target)
      bindTarget(target, walker, node, node.parent?.type === "with_item" ? value : undefined);
  },
  for_statement: loopHead,
  for_in_clause: loopHead,
  list_comprehension: comprehension,
  set_comprehension: comprehension,
  dictionary_comprehension: comprehension,
  generator_expression: comprehension,
  expression_statement: (node, walker) => walker.statements(namedChildren(node)),
  print_statement: (node, walker) => walker.statements(namedChildren(node)),
  return_statement: (node, walker) => walker.returns(walker.visit(namedChildren(node)[0])),
};

export const PYTHON: Dialect = {
  language: "python",
  handlers: new Map(Object.entries(HANDLERS)),
  importStatement: (container, name) => `from ${container} import ${name}`,
  isPreamble: ({ type, children }) =>
    type === "future_import_statement" ||
    (type === "expression_statement" && children[0]?.type === "string"),
};
