import type { Node } from "web-tree-sitter";
import { MAX_DEPTH, tooDeep } from "../limits.js";
import type { SyntaxNode, SyntaxTree } from "../syntax-tree.js";
import {
  type GrammarTables,
  type Heap,
  type NodeKind,
  type Production,
  Subtree,
  SUBTREE_BYTES,
} from "./memory.js";

/** A subtree whose children are being read. Those of a hidden one go to the visible node above. */
interface Frame {
  parent: SyntaxNode;
  /** The field of a hidden subtree, which its children inherit. */
  field: string | undefined;
  depth: number;
  production: Production;
  first: number;
  next: number;
  last: number;
  /** The next child's position in the production, and the offset at which the one before ended. */
  position: number;
  offset: number;
}

function nodeOf(
  { type, isNamed }: NodeKind,
  field: string | undefined,
  start: number,
  end: number,
  parent?: SyntaxNode,
): SyntaxNode {
  return { type, field, start, end, isNamed, parent, children: [] };
}

/** Reads the tree straight from memory: the cursor takes six calls into WebAssembly for a node. */
export function copyTree(top: Node, tables: GrammarTables, heap: Heap): SyntaxTree {
  const { hasError } = top;
  const subtree = new Subtree(heap);
  const errors: SyntaxNode[] = [];
  const frames: Frame[] = [];
  const enter = (parent: SyntaxNode, offset: number, depth: number, field?: string): void => {
    const { childrenStart: first, childrenEnd: last } = subtree;
    if (first === last) return;
    if (depth > MAX_DEPTH) throw tooDeep();
    const production = tables.production(subtree.production);
    frames.push({
      parent,
      field,
      depth,
      production,
      first,
      next: first,
      last,
      position: 0,
      offset,
    });
  };

  subtree.read(top.id);
  const root = nodeOf(tables.kind(subtree.symbol), undefined, top.startIndex, top.endIndex);
  if (root.type === "ERROR") errors.push(root);
  enter(root, root.start, 1);
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    subtree.read(frame.next);
    // A parent's padding is that of its first child.
    const start = frame.offset + (frame.next === frame.first ? 0 : subtree.padding);
    frame.offset = start + subtree.size;
    frame.next += SUBTREE_BYTES;
    if (frame.next === frame.last) frames.pop();
    const { aliases, fields } = frame.production;
    const alias = subtree.isExtra ? undefined : aliases[frame.position];
    const field = subtree.isExtra ? undefined : (fields[frame.position++] ?? frame.field);
    if (!subtree.isVisible && alias === undefined) {
      enter(frame.parent, start, frame.depth, field);
      continue;
    }
    const kind = tables.kind(alias ?? subtree.symbol);
    if (kind.isComment) continue;
    const node = nodeOf(kind, field, start, frame.offset, frame.parent);
    frame.parent.children.push(node);
    const isError = hasError && (kind.type === "ERROR" || subtree.isMissing);
    if (isError && start >= (errors.at(-1)?.end ?? 0)) errors.push(node);
    if (kind.isNamed && kind.type !== "identifier") enter(node, start, frame.depth + 1);
  }
  // A missing token that the grammar hides leaves no node.
  if (hasError && errors.length === 0) errors.push({ ...root, end: root.start, children: [] });
  return { root, errors };
}
