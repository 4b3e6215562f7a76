// The objects behind model/sites/code.ts. The walker makes them, and the resolver links them.
import { lazy } from "../../model/collections.js";
import { refusal } from "../../model/edit.js";
import type {
  ClassBody,
  Expression,
  Form,
  FunctionBody,
  Usage,
  Variable,
} from "../../model/sites/code.js";
import { type Span, Text } from "../../model/text.js";
import type { SyntaxNode } from "../syntax-tree.js";
import type { SourceFile } from "./file.js";
import { addThrown, handledExceptions, rethrow } from "./java/exceptions.js";
import { expectedExceptions } from "./python/exceptions.js";
import type { ImportEntry, Scope } from "./scope.js";
import { isShared } from "./sharing.js";
import { textOf, textsOf } from "./strings.js";

const INFIX = refusal("The call is written without a dot, so nothing can be chained to it.");
const DECLARING = /(_definition|_declaration|parameter|^binding|^assignment)$/;

export interface Arg {
  keyword?: string;
  value: Expr;
  span?: Span;
}

export class Expr implements Expression {
  name = "";
  nameNode?: SyntaxNode;
  receiver?: Expr;
  args: Arg[] = [];
  typeArguments: Expr[] = [];
  parameters: Declaration[] = [];
  extendedBy?: Scope;
  /** For a string: its decoded value, given what its interpolations (in `args`) are. */
  literal?: (valueOf: (part: Expr) => Text | undefined) => Text;
  isType = false;
  isInfix = false;
  patternSize?: number;
  usage: Usage = { as: "other" };
  /** For an assignee, such as `options["sep"]`: the value that it is given. */
  assigned?: Expr;
  symbol?: string;
  path?: string;
  owner?: string;
  type?: string;
  isForeign = false;
  variable?: Declaration;
  importedBy?: ImportEntry;
  origins: readonly Expr[] = [];

  constructor(
    public form: Form,
    readonly node: SyntaxNode,
    readonly scope: Scope,
    readonly file: SourceFile,
    /** Its position among the expressions of the file. */
    readonly index: number,
  ) {}

  get source(): Text {
    const text = this.file.textOf(this.node);
    return this.isInfix ? text.guarded(() => INFIX) : text;
  }

  get nameSource(): Text {
    const text = this.file.textOf(this.nameNode ?? this.node);
    if (!this.isInfix) return text;
    const encode = (name: string): string | undefined => (/^\w+$/.test(name) ? name : undefined);
    return Text.fromRuns(text.path, [{ ...text.run(), encode }]);
  }

  get isBlock(): boolean {
    return this.form === "choice" && this.node.type.endsWith("block");
  }

  get span(): Span {
    return this.node;
  }

  get outerSpan(): Span {
    let outer = this.node;
    while (outer.parent?.type === "parenthesized_expression") outer = outer.parent;
    return outer;
  }

  get nameSpan(): Span {
    return this.nameNode ?? this.node;
  }

  get enclosingFunction(): FunctionBody | undefined {
    const scope = this.scope.enclosingFunction;
    if (!scope) return undefined;
    const { owner: declaration, lambda } = scope;
    return {
      declaration,
      lambda,
      addThrown: (exception) => addThrown(this, exception),
      rethrow: (exception) => rethrow(this, exception),
    };
  }

  get enclosingClass(): ClassBody | undefined {
    return this.scope.enclosingClass;
  }

  handledExceptions(): string[] {
    return this.file.language === "python" ? expectedExceptions(this) : handledExceptions(this);
  }

  text(): Text {
    return textOf(this);
  }

  texts(): Text[] {
    return textsOf(this);
  }
}

/** A place where a variable gets a value. */
export interface Definition {
  value: Expr;
  /** The assignment, if the value comes from one. */
  statement?: SyntaxNode;
}

export class Declaration implements Variable {
  readonly modifiers = new Set<string>();
  readonly definitions: Definition[] = [];
  readonly references: Expr[] = [];
  declaredType?: Expr;
  /** For a function or class: the scope inside it, and its parameter lists, one an overload. */
  body?: Scope;
  readonly signatures: Declaration[][] = [];
  /** For a parameter: its function or class, unless that is a lambda. */
  parameterOf?: Declaration;
  private readonly shared = lazy(() => isShared(this));

  constructor(
    readonly name: string,
    readonly kind: Variable["kind"],
    readonly node: SyntaxNode,
    readonly scope: Scope,
    readonly file: SourceFile,
  ) {}

  get nameSource(): Text {
    return this.file.textOf(this.node);
  }

  get span(): Span {
    const { node } = this;
    const holder = node.parent?.type === "variable_declarator" ? node.parent.parent : node.parent;
    return holder && DECLARING.test(holder.type) ? holder : node;
  }

  get parameters(): Declaration[] {
    return this.signatures[0] ?? [];
  }

  get values(): Expr[] {
    return this.definitions.map(({ value }) => value);
  }

  get isShared(): boolean {
    return this.shared();
  }

  define(value: Expr, statement?: SyntaxNode): void {
    this.definitions.push({ value, statement });
    if (value.usage.as === "other") value.usage = { as: "value", of: this };
  }
}
