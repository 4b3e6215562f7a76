import type { Language } from "../../model/sites/code.js";
import type { Brackets } from "../syntax-errors.js";
import type { SyntaxNode } from "../syntax-tree.js";
import type { Expr } from "./graph.js";
import type { Walker } from "./walker.js";

/** Reads one type of node. It returns the expression, or nothing for a declaration. */
export type Handler = (node: SyntaxNode, walker: Walker) => Expr | void;

/** Everything that sets one of the three languages apart. */
export interface Dialect {
  language: Language;
  /** A copy of the text, of the same length, in which the grammar's blind spots are covered. */
  mask?(text: string): string;
  /** A further mask, which is tried on a text that does not parse. */
  remask?(text: string): string;
  /** Given for a grammar that rejects some valid code; see `unparsedParts`. */
  brackets?: Brackets;
  /** By node type. The children of any other node are read as they come. */
  handlers: ReadonlyMap<string, Handler>;
  importStatement(container: string, name: string): string;
  /** The statements that an import must follow. */
  isPreamble(statement: SyntaxNode): boolean;
}
