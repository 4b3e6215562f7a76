import { getOrCreate, groupBy } from "../../model/collections.js";
import { dirname } from "../../model/paths.js";
import { Text } from "../../model/text.js";
import type { Workspace } from "../../model/workspace.js";
import { childOfType, namedChildren, type SyntaxNode } from "../syntax-tree.js";
import type { SyntaxParser } from "../tree-sitter/load.js";

/** An expression, and the file that it stands in. */
export interface Definition {
  source: Text;
  node: SyntaxNode;
}

function terraformFiles(workspace: Workspace): Map<string, string[]> {
  return groupBy(
    workspace.files().filter((path) => /\.tf(vars)?$/.test(path)),
    dirname,
  );
}

function folderCache(): Map<string, Map<string, Definition[]>> {
  return new Map();
}

/** The attributes and blocks in a file or a block. */
export function bodyOf(node: SyntaxNode): SyntaxNode[] {
  return namedChildren(childOfType(node, "body"));
}

/** The type and the labels of a block, or the name of an attribute. */
export function namesOf(node: SyntaxNode, source: Text): string[] {
  const names = node.children.filter(({ type }) => type === "identifier" || type === "string_lit");
  return names.map(({ start, end }) => source.value.slice(start, end).replaceAll('"', ""));
}

function definitionsIn(source: Text, root: SyntaxNode): [string, Definition][] {
  const define = (name: string, attribute: SyntaxNode): [string, Definition][] => {
    const node = childOfType(attribute, "expression");
    return node ? [[name, { source, node }]] : [];
  };
  return bodyOf(root).flatMap((top) => {
    const [type, label] = namesOf(top, source);
    if (top.type === "attribute") return define(`var.${type}`, top);
    return bodyOf(top).flatMap((attribute) => {
      const [name] = namesOf(attribute, source);
      if (type === "locals") return define(`local.${name}`, attribute);
      return type === "variable" && name === "default" ? define(`var.${label}`, attribute) : [];
    });
  });
}

/** What gives each `var.x` and `local.x` of a folder its value: defaults, and `.tfvars` files. */
export function definitionsOf(
  folder: string,
  workspace: Workspace,
  parse: SyntaxParser,
): Map<string, Definition[]> {
  return getOrCreate(workspace.memo(folderCache), folder, () => {
    const found = (workspace.memo(terraformFiles).get(folder) ?? []).flatMap((path) => {
      const source = Text.ofFile(path, workspace.read(path) ?? "");
      const { root, errors } = parse(source.value);
      return errors.length > 0 ? [] : definitionsIn(source, root);
    });
    const byName = [...groupBy(found, ([name]) => name)];
    return new Map(byName.map(([name, same]) => [name, same.map(([, definition]) => definition)]));
  });
}
