/** A plain copy of a tree-sitter node. The original lives in WebAssembly memory and is freed. */
export interface SyntaxNode {
  type: string;
  /** Its role in the parent, as the grammar names it. */
  field?: string;
  start: number;
  end: number;
  /** False for punctuation and keywords. */
  isNamed: boolean;
  parent?: SyntaxNode;
  /** Without comments. */
  children: SyntaxNode[];
}

export interface SyntaxTree {
  root: SyntaxNode;
  /** The outermost stretches that did not parse, and the empty nodes of tokens that are missing. */
  errors: SyntaxNode[];
}

export function field(node: SyntaxNode | undefined, name: string): SyntaxNode | undefined {
  return node?.children.find((child) => child.field === name && child.isNamed);
}

export function fields(node: SyntaxNode | undefined, name: string): SyntaxNode[] {
  return node?.children.filter((child) => child.field === name && child.isNamed) ?? [];
}

export function namedChildren(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.children.filter((child) => child.isNamed) ?? [];
}

export function childOfType(node: SyntaxNode | undefined, type: string): SyntaxNode | undefined {
  return node?.children.find((child) => child.type === type);
}

/** The nearest node above this one that has one of the types. */
export function ancestor(node: SyntaxNode, types: readonly string[]): SyntaxNode | undefined {
  let above = node.parent;
  while (above && !types.includes(above.type)) above = above.parent;
  return above;
}

/** The node and everything under it, in source order. */
export function descendants(root: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    const { children } = node;
    for (let index = children.length - 1; index >= 0; index--)
      pending.push(children[index] as SyntaxNode);
  }
  return found;
}

export function contains(outer: SyntaxNode, inner: SyntaxNode): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
