// The grammar reads all infix operators from left to right. Scala ranks them by their first sign.
import { attached } from "../../../model/attached.js";
import { field, type SyntaxNode } from "../../syntax-tree.js";

const RANKS = ["|", "^", "&", "=!", "<>", ":", "+-", "*/%"];
const ranked = attached<SyntaxNode, true>();

function rankOf(sign: string): number {
  if (/^[^=].*=$/.test(sign) && !/^[<>!]=$/.test(sign)) return -2;
  if (/^[\p{L}_$`]/u.test(sign)) return -1;
  const rank = RANKS.findIndex((signs) => signs.includes(sign.charAt(0)));
  return rank < 0 ? RANKS.length : rank;
}

function join(left: SyntaxNode, sign: SyntaxNode, right: SyntaxNode): SyntaxNode {
  const { start } = left;
  const children = [
    Object.assign(left, { field: "left" }),
    sign,
    Object.assign(right, { field: "right" }),
  ];
  const node = { type: "infix_expression", start, end: right.end, isNamed: true, children };
  for (const child of children) child.parent = node;
  ranked.set(node, true);
  return node;
}

/** Regroups a run of infix operators, in place. */
export function applyPrecedence(root: SyntaxNode, textOf: (node: SyntaxNode) => string): void {
  if (ranked.has(root)) return;
  const steps: [sign: SyntaxNode, operand: SyntaxNode][] = [];
  let first = root;
  while (first.type === "infix_expression") {
    const [left, sign, right] = ["left", "operator", "right"].map((name) => field(first, name));
    if (!left || !sign || !right) break;
    ranked.set(first, true);
    steps.push([sign, right]);
    first = left;
  }
  if (steps.length < 2) return;

  const waiting: [left: SyntaxNode, sign: SyntaxNode][] = [];
  let current = first;
  const reduceTo = (rank: number): void => {
    for (let top = waiting.at(-1); top && rankOf(textOf(top[1])) >= rank; top = waiting.at(-1)) {
      current = join(...top, current);
      waiting.pop();
    }
  };
  for (const [sign, operand] of steps.reverse()) {
    reduceTo(rankOf(textOf(sign)));
    waiting.push([current, sign]);
    current = operand;
  }
  reduceTo(-Infinity);
  root.children = current.children;
  for (const child of root.children) child.parent = root;
}
