import { getOrCreate } from "../../model/collections.js";
import type { Form, Variable } from "../../model/sites/code.js";
import { childOfType, descendants, type SyntaxNode } from "../syntax-tree.js";
import type { SourceFile } from "./file.js";
import { type Arg, Declaration, Expr } from "./graph.js";
import { type ImportClause, type ImportEntry, Scope } from "./scope.js";

export interface Parts {
  name?: SyntaxNode;
  receiver?: Expr;
  args?: Arg[];
  typeArguments?: Expr[];
}

/** Walks a syntax tree once, and gives a language's handlers the means to describe it. */
export class Walker {
  scope: Scope;
  /** Assignments whose targets are known only once all declarations are. */
  readonly assignments: { target: Expr; value: Expr; statement: SyntaxNode }[] = [];

  constructor(readonly file: SourceFile) {
    this.scope = file.scope;
  }

  raw(node: SyntaxNode | undefined): string {
    return node ? this.file.source.value.slice(node.start, node.end) : "";
  }

  /** Reads a node that may be a declaration, or hold some. */
  visit(node: SyntaxNode | undefined): Expr | undefined {
    if (!node) return undefined;
    const { handlers } = this.file.dialect;
    const handler = handlers.get(node.type);
    if (handler) return handler(node, this) ?? undefined;
    for (const child of node.children) if (child.isNamed) this.visit(child);
    return undefined;
  }

  expression(node: SyntaxNode): Expr {
    return this.visit(node) ?? this.make("other", node);
  }

  expressions(nodes: readonly (SyntaxNode | undefined)[]): Arg[] {
    return nodes
      .filter((node) => node !== undefined)
      .map((node) => ({ value: this.expression(node), span: node }));
  }

  statements(nodes: readonly SyntaxNode[]): void {
    for (const node of nodes) {
      const expression = this.visit(node);
      if (expression?.usage.as === "other") expression.usage = { as: "statement" };
    }
  }

  make(form: Form, node: SyntaxNode, parts: Parts = {}): Expr {
    const { name, receiver, args = [], typeArguments } = parts;
    const expression = new Expr(form, node, this.scope, this.file, this.file.expressions.length);
    expression.name = this.raw(name);
    expression.nameNode = name;
    expression.receiver = receiver;
    expression.args = args;
    if (typeArguments) expression.typeArguments = typeArguments;
    if (receiver) receiver.usage = { as: "receiver", of: expression };
    const isCall = form === "call" || form === "new";
    for (const { value } of args) {
      value.usage = isCall ? { as: "argument", of: expression } : { as: "operand", of: expression };
    }
    this.file.expressions.push(expression);
    return expression;
  }

  name(node: SyntaxNode): Expr {
    return this.make("name", node, { name: node });
  }

  member(node: SyntaxNode, receiver: SyntaxNode | undefined, name?: SyntaxNode): Expr {
    return this.make("member", node, { receiver: receiver && this.expression(receiver), name });
  }

  operator(
    node: SyntaxNode,
    name: SyntaxNode | undefined,
    operands: (SyntaxNode | undefined)[],
  ): Expr {
    return this.make("operator", node, { name, args: this.expressions(operands) });
  }

  choice(node: SyntaxNode, branches: (SyntaxNode | undefined)[]): Expr {
    return this.make("choice", node, { args: this.expressions(branches) });
  }

  type(node: SyntaxNode | undefined): Expr | undefined {
    const type = this.visit(node);
    if (type) type.isType = true;
    return type;
  }

  /** A type that is extended or tested for, and so cannot be swapped for another. */
  testedType(node: SyntaxNode | undefined): Expr | undefined {
    const type = this.type(node);
    if (type) type.usage = { as: "class-test" };
    return type;
  }

  within<T>(kind: Scope["kind"], owner: Declaration | undefined, read: () => T): T {
    const outer = this.scope;
    this.scope = new Scope(kind, outer, owner);
    if (owner) owner.body = this.scope;
    const result = read();
    this.scope = outer;
    return result;
  }

  /** Declares a name. A `local` in a class or at the top of a file is a field. */
  declare(name: SyntaxNode, kind: Variable["kind"], type?: Expr, scope = this.scope): Declaration {
    const isField = kind === "local" && (scope.kind === "class" || scope.kind === "file");
    const text = this.raw(name);
    const declaration = new Declaration(text, isField ? "field" : kind, name, scope, this.file);
    getOrCreate(scope.declarations, text, () => []).push(declaration);
    this.file.declarations.push(declaration);
    if (type) this.giveType(declaration, type);
    return declaration;
  }

  giveType(declaration: Declaration, type: Expr): void {
    declaration.declaredType = type;
    const others = type.usage.as === "type" ? type.usage.of : [];
    type.usage = { as: "type", of: [...others, declaration] };
  }

  /** Declares a name whose value cannot be followed, as a loop or a pattern does. */
  declareUnknown(name: SyntaxNode, type?: Expr): Declaration {
    const declaration = this.declare(name, "local", type);
    declaration.define(this.make("other", name));
    return declaration;
  }

  /** Copies the keywords and annotations of a Scala or Java declaration. */
  withModifiers(declaration: Declaration, node: SyntaxNode): Declaration {
    const holder = childOfType(node, "modifiers");
    for (const part of [...node.children, ...(holder ? descendants(holder) : [])]) {
      if (!part.isNamed && /^[a-z]+$/.test(part.type)) declaration.modifiers.add(part.type);
      if (this.raw(part) === "@Override") declaration.modifiers.add("override");
      if (part.type === "access_qualifier") declaration.modifiers.add("qualified");
    }
    return declaration;
  }

  addSignature(owner: Declaration | undefined, parameters: Declaration[]): void {
    owner?.signatures.push(parameters);
    for (const parameter of parameters) parameter.parameterOf = owner;
  }

  assign(target: Expr, value: Expr, statement: SyntaxNode): void {
    target.usage = { as: "assignee" };
    target.assigned = value;
    this.assignments.push({ target, value, statement });
  }

  /** `target += value` and its like: an assignment of an operator that also reads the target. */
  update(
    node: SyntaxNode,
    sign: SyntaxNode | undefined,
    target: SyntaxNode,
    operand?: SyntaxNode,
  ): Expr {
    const result = this.operator(node, sign, [target, operand]);
    const read = result.args[0]?.value;
    if (read) this.assignments.push({ target: read, value: result, statement: node });
    return result;
  }

  returns(value: Expr | undefined): void {
    const owner = this.scope.frame.owner;
    if (value && owner?.kind === "function") owner.define(value);
    else if (value && this.file.language === "java") this.scope.frame.returned.push(value);
  }

  /** `body` gives the value of the lambda, if it has one. */
  lambda(node: SyntaxNode, declare: () => Declaration[], body: () => Expr | undefined): Expr {
    const { scope, parameters, value } = this.within("function", undefined, () => ({
      scope: this.scope,
      parameters: declare(),
      value: body(),
    }));
    const args = (value ? [value] : scope.returned).map((result) => ({ value: result }));
    scope.lambda = this.make("lambda", node, { args });
    scope.lambda.parameters = parameters;
    return scope.lambda;
  }

  addImport(
    { statement, container, prefix, isPlain }: Omit<ImportClause, "entries" | "scope">,
    names: readonly Omit<ImportEntry, "clause">[],
  ): void {
    const clause: ImportClause = {
      statement,
      container,
      prefix,
      isPlain,
      entries: [],
      scope: this.scope,
    };
    clause.entries = names.map(({ node, name, alias }) => ({ node, name, alias, clause }));
    for (const entry of clause.entries) this.scope.addImport(entry);
    this.file.imports.push(clause);
  }
}
