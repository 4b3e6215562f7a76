import { childOfType, field, namedChildren, type SyntaxNode } from "../../syntax-tree.js";
import type { Dialect, Handler } from "../dialect.js";
import { backslashQuoting, quotesOf, stringLiteral } from "../literals.js";
import type { Parts, Walker } from "../walker.js";
import { DECLARATIONS, declareParameter } from "./declarations.js";

function operatorOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.children.find((child) => child.field === "operator");
}

function classOf(node: SyntaxNode, walker: Walker): Parts {
  const parts = namedChildren(node);
  const [first] = parts;
  if (!first) return { name: node };
  if (node.type !== "generic_type")
    return { receiver: walker.expression(first), name: parts.at(-1) };
  const typeArguments = namedChildren(parts[1]).map(
    (type) => walker.type(type) ?? walker.make("other", type),
  );
  return { ...classOf(first, walker), typeArguments };
}

const typeName: Handler = (node, walker) => {
  const parts = classOf(node, walker);
  return walker.make(parts.receiver ? "member" : "name", node, parts);
};

const scoped: Handler = (node, walker) =>
  walker.within("block", undefined, () => {
    for (const child of namedChildren(node)) walker.visit(child);
  });

const creation: Handler = (node, walker) => {
  const parts = classOf(field(node, "type") ?? node, walker);
  const args = walker.expressions(namedChildren(field(node, "arguments")));
  const created = walker.make("new", node, { ...parts, args });
  const body = childOfType(node, "class_body");
  if (!body) return created;
  walker.within("class", undefined, () => {
    walker.scope.extend(created);
    walker.visit(body);
  });
  created.usage = { as: "class-test" };
  return Object.assign(walker.make("other", node), { extendedBy: created.extendedBy });
};

const name: Handler = (node, walker) => walker.name(node);
const number: Handler = (node, walker) => walker.make("number", node);

const HANDLERS: Record<string, Handler> = {
  ...DECLARATIONS,
  identifier: name,
  type_identifier: name,
  this: name,
  super: name,
  scoped_type_identifier: typeName,
  generic_type: typeName,
  field_access: (node, walker) => walker.member(node, field(node, "object"), field(node, "field")),
  method_reference: (node, walker) => {
    const member = walker.member(node, node.children[0], node.children.at(-1));
    return walker.make("lambda", node, { args: [{ value: member }] });
  },
  method_invocation(node, walker) {
    const object = field(node, "object");
    const receiver = object && walker.expression(object);
    walker.visit(field(node, "type_arguments"));
    const args = walker.expressions(namedChildren(field(node, "arguments")));
    return walker.make("call", node, { receiver, name: field(node, "name"), args });
  },
  object_creation_expression: creation,
  string_literal(node, walker) {
    const { quote, inside } = quotesOf(node, walker);
    return stringLiteral(node, walker, { inside, quoting: backslashQuoting(quote) });
  },
  decimal_integer_literal: number,
  decimal_floating_point_literal: number,
  null_literal: (node, walker) => walker.make("null", node),
  array_initializer: (node, walker) =>
    walker.make("list", node, { args: walker.expressions(namedChildren(node)) }),
  array_creation_expression: (node, walker) =>
    namedChildren(node)
      .map((child) => walker.visit(child))
      .find((part) => part?.form === "list"),
  parenthesized_expression: (node, walker) => walker.visit(namedChildren(node)[0]),
  binary_expression: (node, walker) =>
    walker.operator(node, operatorOf(node), [field(node, "left"), field(node, "right")]),
  unary_expression: (node, walker) =>
    walker.operator(node, operatorOf(node), [field(node, "operand")]),
  cast_expression(node, walker) {
    const operands = [walker.visit(field(node, "value")), walker.type(field(node, "type"))];
    return walker.make("other", node, {
      args: operands.flatMap((value) => (value ? [{ value }] : [])),
    });
  },
  instanceof_expression(node, walker) {
    walker.visit(field(node, "left"));
    walker.testedType(field(node, "right"));
    const bound = field(node, "name");
    if (bound) walker.declareUnknown(bound);
  },
  class_literal: (node, walker) => void walker.testedType(namedChildren(node)[0]),
  ternary_expression(node, walker) {
    walker.visit(field(node, "condition"));
    return walker.choice(node, [field(node, "consequence"), field(node, "alternative")]);
  },
  assignment_expression(node, walker) {
    const [left, right, sign] = [field(node, "left"), field(node, "right"), operatorOf(node)];
    if (left && sign?.type !== "=") return walker.update(node, sign, left, right);
    const [target, value] = walker.expressions([left, right]);
    if (target && value) walker.assign(target.value, value.value, node);
    // `a = b = c` passes the value on, so its uses are no longer all known.
    const isNested = node.parent?.type !== "expression_statement";
    return isNested && left
      ? walker.make("other", node, { args: walker.expressions([left]) })
      : undefined;
  },
  lambda_expression(node, walker) {
    const head = field(node, "parameters");
    const written = head?.type === "identifier" ? [head] : namedChildren(head);
    return walker.lambda(
      node,
      () => written.map((parameter) => declareParameter(parameter, walker)),
      () => walker.visit(field(node, "body")),
    );
  },
  expression_statement: (node, walker) => walker.statements(namedChildren(node)),
  return_statement: (node, walker) => walker.returns(walker.visit(namedChildren(node)[0])),
  switch_expression(node, walker) {
    walker.operator(node, childOfType(node, "switch"), [field(node, "condition")]);
    walker.visit(field(node, "body"));
  },
  block: scoped,
  switch_block: scoped,
  for_statement: scoped,
  catch_clause: scoped,
  try_with_resources_statement: scoped,
};

export const JAVA: Dialect = {
  language: "java",
  handlers: new Map(Object.entries(HANDLERS)),
  importStatement: (container, name) =>
    `import ${/^[a-z]/.test(name) ? "static " : ""}${container}.${name};`,
  isPreamble: (node) => node.type === "package_declaration",
};
