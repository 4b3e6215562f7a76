import { groupBy } from "../../model/collections.js";
import { doubt } from "../../model/edit.js";
import type { BuildScope, RequirementSite } from "../../model/sites/build.js";
import { Text } from "../../model/text.js";
import { unparsedParts } from "../syntax-errors.js";
import { childOfType, descendants, field, namedChildren, type SyntaxNode } from "../syntax-tree.js";
import { loadParser } from "../tree-sitter/load.js";
import { requirementIn } from "./specifiers.js";

const HOLDS_REQUIREMENTS = /req|dep|extra/i;

function contentOf(string: SyntaxNode, file: Text): Text {
  const [open, close] = [childOfType(string, "string_start"), childOfType(string, "string_end")];
  return file.slice(open?.end ?? string.start, close?.start ?? string.end);
}

function isInRequirements(node: SyntaxNode, file: Text): boolean {
  for (let above = node.parent; above; above = above.parent) {
    const key =
      above.type === "assignment"
        ? field(above, "left")
        : (field(above, "name") ?? field(above, "key"));
    if (key && key !== node && HOLDS_REQUIREMENTS.test(file.value.slice(key.start, key.end)))
      return true;
  }
  return false;
}

/** The one expression that is put into `"pyspark==%s"` and its like. */
function argumentOf(string: SyntaxNode): SyntaxNode | undefined {
  const { parent } = string;
  if (parent?.type === "binary_operator") return field(parent, "right");
  if (parent?.type === "attribute") return namedChildren(field(parent.parent, "arguments"))[0];
  return field(childOfType(string, "interpolation"), "expression");
}

export async function readSetupPy(file: Text, scope: BuildScope): Promise<RequirementSite[]> {
  const tree = (await loadParser("python"))(file.value);
  unparsedParts(tree, file);
  const nodes = descendants(tree.root);
  const textOf = ({ start, end }: SyntaxNode): string => file.value.slice(start, end);
  const uses = groupBy(
    nodes.filter(({ type }) => type === "identifier"),
    textOf,
  );

  /** A constant that serves nothing but this requirement can be changed in its stead. */
  const constantFor = (string: SyntaxNode): Text | undefined => {
    const argument = argumentOf(string);
    const [definition, , ...others] = (argument && uses.get(textOf(argument))) ?? [];
    const value = definition?.field === "left" ? field(definition.parent, "right") : undefined;
    if (value?.type !== "string") return undefined;
    return contentOf(value, file).guarded(() =>
      others.length > 0 ? doubt("The constant has other uses.") : undefined,
    );
  };

  return nodes
    .filter(({ type }) => type === "string")
    .flatMap((string) => {
      const content = contentOf(string, file);
      const slot = /(?<=[=<>])(%s|\{\w*\}|)$/.exec(content.value);
      const constant = slot && constantFor(string);
      const line = constant ? Text.join([content.slice(0, slot.index), constant]) : content;
      const sites = requirementIn(line, "pip", scope);
      const isListed = string.parent?.type === "list" || string.parent?.type === "tuple";
      // A bare name may as well be a keyword, a package or a key.
      return sites.filter(
        ({ clauses, problem }) =>
          clauses.length > 0 ||
          problem !== undefined ||
          (isListed && isInRequirements(string, file)),
      );
    });
}
