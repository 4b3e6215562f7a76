import { firstIndexWhere } from "../../model/collections.js";
import { contains, type SyntaxNode } from "../syntax-tree.js";
import type { Declaration, Definition, Expr } from "./graph.js";

const SEQUENCE = /^(module|compilation_unit|block|indented_block|constructor_body|template_body)$/;
const LOOP = /^(enhanced_)?(for|while|do|do_while)_(statement|expression)$/;
/** With more assignments in play than this, the variable is not followed. */
const MAX_VALUES = 50;

type Assignment = Required<Definition>;

/** Whether the assignment has certainly run when the use is reached. */
function dominates({ statement }: Assignment, use: SyntaxNode): boolean {
  let holder = statement.parent;
  while (holder && /^(expression_statement|assignment)$/.test(holder.type)) holder = holder.parent;
  return holder !== undefined && SEQUENCE.test(holder.type) && contains(holder, use);
}

/** How far a loop around the use reaches, if it starts after the offset. */
function endOfLoops(use: SyntaxNode, after: number): number {
  let end = use.start;
  for (let node = use.parent; node && node.start >= after; node = node.parent) {
    if (LOOP.test(node.type)) end = node.end;
  }
  return end;
}

/**
 * Which of a variable's values can reach a use: the last one that was certainly assigned before
 * it, and those that may have been since. A script that gives `df` or `query` a new value on every
 * other line is followed in this way.
 */
export function reachingValues(variable: Declaration): (use: Expr) => readonly Expr[] {
  const { values, definitions } = variable;
  if (values.length < 2) return () => values;
  const { frame } = variable.scope;
  const isOrdered = (one: Definition): one is Assignment =>
    one.statement !== undefined && one.value.scope.frame === frame;
  const ordered = definitions.filter(isOrdered).sort((a, b) => a.statement.end - b.statement.end);
  const fromElsewhere = definitions.filter((one) => one.statement && !isOrdered(one));
  if (fromElsewhere.length > 0) return () => values;

  return ({ node, scope }) => {
    if (scope.frame !== frame) return values;
    const next = firstIndexWhere(ordered, ({ statement }) => statement.end > node.start);
    const recent = ordered.slice(Math.max(0, next - MAX_VALUES), next);
    const certain = recent.findLastIndex((assignment) => dominates(assignment, node));
    const reach = endOfLoops(node, recent[certain]?.statement.end ?? 0);
    const last = firstIndexWhere(ordered, ({ statement }) => statement.end > reach);
    if (certain < 0 && next > MAX_VALUES) return values;
    const initial = certain < 0 ? definitions.filter(({ statement }) => !statement) : [];
    const since = [...recent.slice(Math.max(certain, 0)), ...ordered.slice(next, last)];
    return [...initial, ...since].map(({ value }) => value);
  };
}
