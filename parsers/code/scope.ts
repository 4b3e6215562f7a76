import { getOrCreate } from "../../model/collections.js";
import type { SyntaxNode } from "../syntax-tree.js";
import type { Declaration, Expr } from "./graph.js";

/** One clause of an import: the names that it takes from one package, module or object. */
export interface ImportClause {
  /** The whole statement. */
  statement: SyntaxNode;
  /** Empty for Python's `import module`. */
  container: string;
  entries: ImportEntry[];
  scope: Scope;
  /** For Scala: the container as an expression, since it may be a value. */
  prefix?: Expr;
  /** Whether the statement has the plain form that the import editor can change. */
  isPlain: boolean;
}

export interface ImportEntry {
  node: SyntaxNode;
  /** `*` for a wildcard. */
  name: string;
  /** The name that it binds; `_` hides one from a wildcard. */
  alias: string;
  clause: ImportClause;
}

export class Scope {
  readonly declarations = new Map<string, Declaration[]>();
  readonly wildcards: ImportEntry[] = [];
  private byAlias?: Map<string, ImportEntry[]>;
  /** For a class: the types that it extends. */
  readonly supertypes: Expr[] = [];
  /** For Python: the names that `global` or `nonlocal` send to an outer scope. */
  readonly outerNames = new Map<string, Scope>();

  /** For the scope inside a lambda: that lambda. */
  lambda?: Expr;
  /** What the `return` statements of a lambda give. */
  readonly returned: Expr[] = [];

  constructor(
    readonly kind: "file" | "class" | "function" | "block",
    readonly parent?: Scope,
    readonly owner?: Declaration,
  ) {}

  get declaration(): Declaration | undefined {
    return this.owner;
  }

  get members(): Declaration[] {
    return [...this.declarations.values()].flat();
  }

  get hasImports(): boolean {
    return this.byAlias !== undefined;
  }

  addImport(entry: ImportEntry): void {
    if (entry.name === "*") this.wildcards.push(entry);
    this.byAlias ??= new Map();
    getOrCreate(this.byAlias, entry.alias, () => []).push(entry);
  }

  importsAs(alias: string): readonly ImportEntry[] | undefined {
    return this.byAlias?.get(alias);
  }

  extend(supertype: Expr): void {
    this.supertypes.push(supertype);
    supertype.extendedBy = this;
  }

  /** This scope and those around it, innermost first. */
  get chain(): Scope[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  /** The nearest scope whose statements run in order: a function, class body or file. */
  get frame(): Scope {
    return this.kind === "block" && this.parent ? this.parent.frame : this;
  }

  get enclosingFunction(): Scope | undefined {
    return this.kind === "function" ? this : this.parent?.enclosingFunction;
  }

  get enclosingClass(): Scope | undefined {
    return this.kind === "class" ? this : this.parent?.enclosingClass;
  }
}
