import { childOfType, field, fields, namedChildren, type SyntaxNode } from "../../syntax-tree.js";
import type { Dialect, Handler } from "../dialect.js";
import type { Arg, Expr } from "../graph.js";
import type { Parts, Walker } from "../walker.js";
import { bindPattern, DECLARATIONS, declareParameter } from "./declarations.js";
import { readImport } from "./imports.js";
import { interpolatedString, plainString } from "./literals.js";
import { applyPrecedence } from "./precedence.js";

const NAME = /^(type_|operator_)?identifier$/;
const MEMBER = /^(field_expression|stable_(type_)?identifier)$/;
/** `{ row: Row =>`, which the grammar takes for a type ascription. It reads `{(row: Row)=>`. */
const TYPED_PARAMETER =
  /(\{\s{0,200}) (?!self|this)(\w{1,80} ?: ?[\w(][\w.,()[\] ]{0,200}) (?==>)/g;
const SCALA_3_WORD =
  /(?<![\w\\])(end|enum|export|extension|given|infix|inline|opaque|open|then|using)\b/g;
/**
 * The grammar makes a token of each character in a block comment, but skips blanks. This stops at
 * whatever would matter if the comment turned out to be text in a string.
 */
const COMMENT_TEXT = /^([ \t]*\/\*)([^]*?)(?=\*\/|\/\*|"""|\$|(?![^]))/gm;
const TESTS_A_CLASS = /^(isInstanceOf|classOf|mock|spy)$/;

function argumentsOf(list: SyntaxNode | undefined, walker: Walker): Arg[] {
  if (list?.type !== "arguments") return walker.expressions([list]);
  return namedChildren(list).map((node) => {
    const [keyword, value] = [field(node, "left"), field(node, "right")];
    return node.type === "assignment_expression" && keyword?.type === "identifier" && value
      ? { keyword: walker.raw(keyword), value: walker.expression(value), span: node }
      : { value: walker.expression(node), span: node };
  });
}

/** The name and the receiver of a callee or a type. Anything else is applied, and has no name. */
function calleeOf(node: SyntaxNode, walker: Walker): Parts {
  const [first, second] = namedChildren(node);
  if (NAME.test(node.type)) return { name: node };
  if (MEMBER.test(node.type) && first) return { receiver: walker.expression(first), name: second };
  if (!/^generic_(type|function)$/.test(node.type) || !first) {
    return { receiver: walker.expression(node) };
  }
  const callee = calleeOf(first, walker);
  const isTest = TESTS_A_CLASS.test(walker.raw(callee.name));
  const typeArguments = namedChildren(second).map(
    (type) => (isTest ? walker.testedType(type) : walker.type(type)) ?? walker.make("other", type),
  );
  return { ...callee, typeArguments };
}

const reference: Handler = (node, walker) => {
  const callee = calleeOf(node, walker);
  return walker.make(callee.receiver ? "member" : "name", node, callee);
};

/** The statements of a block, and the last one's value. */
function lastValue(nodes: readonly SyntaxNode[], walker: Walker): Expr | undefined {
  walker.statements(nodes.slice(0, -1));
  return walker.visit(nodes.at(-1));
}

function lambda(node: SyntaxNode, walker: Walker, rest: readonly SyntaxNode[] = []): Expr {
  const head = field(node, "parameters");
  const written = head?.type === "bindings" ? namedChildren(head) : head ? [head] : [];
  const body = namedChildren(node).filter((child) => child !== head);
  return walker.lambda(
    node,
    () => written.map((parameter) => declareParameter(parameter, walker)),
    () => lastValue([...body, ...rest], walker),
  );
}

const block: Handler = (node, walker) => {
  const [first, ...rest] = namedChildren(node);
  // In `{ x => a; b }` the grammar ends the lambda after its first statement.
  if (first?.type === "lambda_expression") {
    return lambda({ ...first, end: (rest.at(-1) ?? first).end }, walker, rest);
  }
  const value = walker.within("block", undefined, () => lastValue(namedChildren(node), walker));
  return walker.make(value ? "choice" : "other", node, { args: value ? [{ value }] : [] });
};

function caseValues(cases: SyntaxNode | undefined, walker: Walker): Arg[] {
  return namedChildren(cases).map((clause) =>
    walker.within("block", undefined, () => {
      for (const pattern of fields(clause, "pattern")) bindPattern(pattern, walker);
      walker.visit(childOfType(clause, "guard"));
      return { value: lastValue(fields(clause, "body"), walker) ?? walker.make("other", clause) };
    }),
  );
}

const partialFunction: Handler = (node, walker) => {
  const { scope, args } = walker.within("function", undefined, () => ({
    scope: walker.scope,
    args: caseValues(node, walker),
  }));
  scope.lambda = walker.make("lambda", node, { args });
  return scope.lambda;
};

const instance: Handler = (node, walker) => {
  const [type] = namedChildren(node);
  const body = childOfType(node, "template_body");
  const callee = type && type !== body ? calleeOf(type, walker) : {};
  const args = fields(node, "arguments").flatMap((list) => argumentsOf(list, walker));
  const created = walker.make("new", node, { ...callee, args });
  if (!body) return created;
  walker.within("class", undefined, () => {
    walker.scope.extend(created);
    walker.statements(namedChildren(body));
  });
  created.usage = { as: "class-test" };
  return Object.assign(walker.make("other", node), { extendedBy: created.extendedBy });
};

/** `a method b` is `a.method(b)`. */
function infixCall(node: SyntaxNode, walker: Walker): Expr {
  const [receiver] = walker.expressions([field(node, "left")]);
  const right = field(node, "right");
  const isList = right?.type === "tuple_expression" || right?.type === "unit";
  const args = walker.expressions(isList ? namedChildren(right) : [right]);
  const name = field(node, "operator");
  const call = walker.make("call", node, { receiver: receiver?.value, name, args });
  call.isInfix = true;
  return call;
}

const HANDLERS: Record<string, Handler> = {
  ...DECLARATIONS,
  compilation_unit: (node, walker) => walker.statements(namedChildren(node)),
  import_declaration: readImport,
  identifier: (node, walker) => walker.name(node),
  type_identifier: (node, walker) => walker.name(node),
  field_expression: reference,
  stable_identifier: reference,
  stable_type_identifier: reference,
  generic_type: reference,
  generic_function(node, walker) {
    const [callee, types] = namedChildren(node);
    if (!callee || walker.raw(field(callee, "field")) !== "asInstanceOf")
      return reference(node, walker);
    const operands = [walker.visit(field(callee, "value")), walker.type(namedChildren(types)[0])];
    const args = operands.flatMap((value) => (value ? [{ value }] : []));
    return walker.make("operator", node, { name: field(callee, "field"), args });
  },
  postfix_expression: (node, walker) => walker.member(node, node.children[0], node.children[1]),
  call_expression(node, walker) {
    const callee = calleeOf(field(node, "function") ?? node.children[0] ?? node, walker);
    return walker.make("call", node, {
      ...callee,
      args: argumentsOf(field(node, "arguments"), walker),
    });
  },
  instance_expression: instance,
  string: plainString,
  interpolated_string_expression: interpolatedString,
  integer_literal: (node, walker) => walker.make("number", node),
  floating_point_literal: (node, walker) => walker.make("number", node),
  null_literal: (node, walker) => walker.make("null", node),
  tuple_expression: (node, walker) =>
    walker.make("list", node, { args: walker.expressions(namedChildren(node)) }),
  parenthesized_expression: (node, walker) => walker.visit(namedChildren(node)[0]),
  prefix_expression: (node, walker) => walker.operator(node, node.children[0], [node.children[1]]),
  infix_expression(node, walker) {
    applyPrecedence(node, (sign) => walker.raw(sign));
    const [left, sign, right] = ["left", "operator", "right"].map((name) => field(node, name));
    if (sign?.type === "identifier" && left && right) return infixCall(node, walker);
    const isUpdate = left && /^(\+\+?|[-*/])=$/.test(walker.raw(sign));
    if (!isUpdate) return walker.operator(node, sign, [left, right]);
    return walker.update(node, sign, left, right);
  },
  assignment_expression(node, walker) {
    const [target, value] = walker.expressions([field(node, "left"), field(node, "right")]);
    if (target && value) walker.assign(target.value, value.value, node);
  },
  return_expression: (node, walker) => walker.returns(walker.visit(namedChildren(node)[0])),
  lambda_expression: (node, walker) => lambda(node, walker),
  block,
  indented_block: block,
  if_expression(node, walker) {
    walker.visit(field(node, "condition"));
    return walker.choice(node, [field(node, "consequence"), field(node, "alternative")]);
  },
  match_expression(node, walker) {
    walker.operator(node, childOfType(node, "match"), [field(node, "value")]);
    return walker.make("choice", node, { args: caseValues(field(node, "body"), walker) });
  },
  case_block: partialFunction,
  indented_cases: partialFunction,
  wildcard: (node, walker) => walker.make("other", node),
  try_expression: (node, walker) => {
    const body = walker.expressions([field(node, "body")]);
    const [handler] = namedChildren(childOfType(node, "catch_clause"));
    const hasCases = handler && /^(case_block|indented_cases)$/.test(handler.type);
    const recoveries = hasCases ? caseValues(handler, walker) : walker.expressions([handler]);
    walker.visit(childOfType(node, "finally_clause"));
    return walker.make("choice", node, { args: [...body, ...recoveries] });
  },
  for_expression: (node, walker) =>
    walker.within("block", undefined, () => {
      for (const child of namedChildren(node)) walker.visit(child);
    }),
  enumerator(node, walker) {
    const [pattern, ...rest] = namedChildren(node);
    for (const child of rest) walker.visit(child);
    if (pattern) bindPattern(pattern, walker);
  },
};

function blanked(text: string): string {
  return text.replace(/.+/g, (line) => " ".repeat(line.length));
}

export const SCALA: Dialect = {
  language: "scala",
  handlers: new Map(Object.entries(HANDLERS)),
  brackets: { "(": ")", "[": "]", "{": "}", "${": "}" },
  // The grammar rejects Spark's $"column" and $(param), and the Unicode arrows.
  mask: (text) =>
    text
      .replace(COMMENT_TEXT, (_, opening: string, words: string) => opening + blanked(words))
      .replace(/(?<![\w$])\$(?=["(])/g, "S")
      .replaceAll(" ⇒", "=>")
      .replaceAll(" ←", "<-")
      .replace(TYPED_PARAMETER, "$1($2)")
      .replace(SCALA_3_WORD, (word) => `x${word.slice(1)}`),
  // The grammar reads indentation as Scala 3 does. Blanks before the line end mean nothing to it.
  remask: (text) => text.replace(/(\r?\n)([ \t]+)/g, "$2$1"),
  importStatement: (container, name) => `import ${container}.${name}`,
  isPreamble: (node) => node.type === "package_clause" && !field(node, "body"),
};
