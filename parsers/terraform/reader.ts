import { doubt } from "../../model/edit.js";
import { dirname } from "../../model/paths.js";
import type { Span, Text } from "../../model/text.js";
import { dataList, dataMap } from "../data/members.js";
import { bareScalar, quoted } from "../data/scalars.js";
import { type Data, type DataMap, fixedList, fixedMap, unknown } from "../data/tree.js";
import { decode, escapeBackslash, type Quoting, unescapeBackslash } from "../decode.js";
import type { ParseContext } from "../format.js";
import { unparsedParts } from "../syntax-errors.js";
import { childOfType, namedChildren, type SyntaxNode } from "../syntax-tree.js";
import { loadParser } from "../tree-sitter/load.js";
import { bodyOf, type Definition, definitionsOf, namesOf } from "./definitions.js";

const WRAPPER = /^(expression|literal_value|collection_value|template_expr)$/;
const PASSES_ON = /^(jsonencode|yamlencode|tomap|tolist|toset|tostring|trimspace|chomp)$/;
const ESCAPED_SIGN = /\$\$\{|%%\{/;

const escapeSigns = (value: string): string => value.replace(/([$%])\{/g, "$1$1{");
const STRING: Quoting = {
  escapes: new RegExp(`\\\\(?:u\\w{4}|U\\w{8}|.)|${ESCAPED_SIGN.source}`, "g"),
  unescape: (escape) => (escape.startsWith("\\") ? unescapeBackslash(escape) : escape.slice(1)),
  encode: (value) => escapeSigns(escapeBackslash(value, '"')),
};
const HEREDOC: Quoting = {
  escapes: new RegExp(ESCAPED_SIGN, "g"),
  unescape: (escape) => escape.slice(1),
  encode: escapeSigns,
};

function hclString(value: string): string {
  return escapeSigns(quoted(value));
}

function expressionsIn(node: SyntaxNode | undefined): SyntaxNode[] {
  return namedChildren(node).filter(({ type }) => type === "expression");
}

class Reader {
  private readonly known = new Map<string, Data>();

  constructor(private readonly definitionsOf: (name: string) => readonly Definition[]) {}

  /** A resource or module is a call, so that its type tells what its attributes mean. */
  file(root: SyntaxNode, source: Text): Data[] {
    const blocks = bodyOf(root).filter(({ type }) => type === "block");
    if (blocks.length === 0) return [this.body(root, source)];
    // A value says more where it is used than where it is defined, so the uses come first.
    const defines = (block: SyntaxNode): number =>
      Number(/^(locals|variable)$/.test(namesOf(block, source)[0] ?? ""));
    return blocks
      .toSorted((left, right) => defines(left) - defines(right))
      .map((block) => {
        const name = source.slice(block.start, block.children[0]?.end);
        return {
          kind: "call",
          callee: namesOf(block, source).slice(0, 2).join(" "),
          name,
          args: fixedList([this.body(block, source)]),
        };
      });
  }

  private body(block: SyntaxNode, source: Text): DataMap {
    return fixedMap(
      bodyOf(block).map((node) => {
        const value = childOfType(node, "expression");
        const name = source.slice(node.start, node.children[0]?.end);
        return [name, value ? this.of({ source, node: value }) : this.body(node, source)];
      }),
    );
  }

  /** One value for each place, whether it is reached directly or through a variable. */
  private of({ source, node }: Definition): Data {
    const place = `${source.path} ${node.start} ${node.end}`;
    const known = this.known.get(place);
    if (known) return known;
    this.known.set(place, unknown(source.slice(node.start, node.end)));
    const data = this.read(node, source) ?? unknown(source.slice(node.start, node.end));
    this.known.set(place, data);
    return data;
  }

  private read(node: SyntaxNode, source: Text): Data | undefined {
    const parts = namedChildren(node);
    const of = (part: SyntaxNode): Data => this.of({ source, node: part });
    const spans = (nodes: SyntaxNode[]): (Span & { value: Data })[] =>
      nodes.map((part) => ({ start: part.start, end: part.end, value: of(part) }));
    if (parts[0]?.type === "variable_expr")
      return this.reference(source.slice(node.start, node.end));
    if (WRAPPER.test(node.type))
      return parts.length === 1 && parts[0] ? this.read(parts[0], source) : undefined;
    switch (node.type) {
      case "string_lit":
      case "quoted_template":
        return this.template(node, source, [node.start + 1, node.end - 1], STRING);
      case "heredoc_template": {
        const start = source.value.indexOf("\n", node.start) + 1;
        return this.template(
          node,
          source,
          [start, Math.max(start, parts.at(-1)?.start ?? 0)],
          HEREDOC,
        );
      }
      case "numeric_lit":
      case "bool_lit":
        return bareScalar(source, node);
      case "tuple":
        return dataList(source, spans(expressionsIn(node)), { commas: "required" }, (value) =>
          hclString(value),
        );
      case "object":
        return this.object(node, source);
      case "conditional": {
        const branches = expressionsIn(node).slice(1).map(of);
        const texts = branches.flatMap((branch) =>
          branch.kind === "text" ? (branch.alternatives?.() ?? [branch.text]) : [],
        );
        return { ...unknown(source.slice(node.start, node.end)), alternatives: () => texts };
      }
      case "function_call": {
        const name = source.slice(node.start, parts[0]?.end);
        const args = expressionsIn(childOfType(node, "function_arguments")).map(of);
        if (PASSES_ON.test(name.value)) return args[0];
        return name.value === "merge"
          ? fixedList(args)
          : { kind: "call", callee: name.value, name, args: fixedList(args) };
      }
      default:
        return undefined;
    }
  }

  private object(node: SyntaxNode, source: Text): Data {
    const entries = namedChildren(node).flatMap((element) => {
      const [key, value] = element.type === "object_elem" ? expressionsIn(element) : [];
      if (!key || !value) return [];
      const written = source.slice(key.start, key.end);
      const name = /^[\w-]+$/.test(written.value) ? undefined : this.of({ source, node: key });
      const sign = source.value.slice(key.end, value.start).includes(":") ? ": " : " = ";
      const { start, end } = element;
      return [
        {
          start,
          end,
          sign,
          key: name?.kind === "text" ? name.text : written,
          value: this.of({ source, node: value }),
        },
      ];
    });
    return dataMap(
      source,
      entries,
      { commas: "optional" },
      (key, value, { sign }) => hclString(key) + sign + hclString(value),
    );
  }

  private template(
    node: SyntaxNode,
    source: Text,
    range: [number, number],
    quoting: Quoting,
  ): Data {
    const computed = namedChildren(node).filter(({ type }) =>
      /^template_(interpolation|directive)$/.test(type),
    );
    const [only] = computed;
    const whole =
      only?.start === range[0] && only.end === range[1]
        ? childOfType(only, "expression")
        : undefined;
    if (whole) return this.of({ source, node: whole });
    // The grammar counts the blanks before an interpolation as a part of it.
    const holes = computed.map(({ start, end }) => ({
      start: start + source.value.slice(start, end).search(/\S/),
      end,
    }));
    return { kind: "text", text: decode(source, range, quoting, holes) };
  }

  private reference(name: Text): Data | undefined {
    if (!/^(var|local)\.[\w-]+$/.test(name.value)) return undefined;
    const values = this.definitionsOf(name.value).map((definition) => this.of(definition));
    if (values[0]?.kind !== "text") return values[0];
    const shared = doubt(`${name.value} may have other uses, or be given another value.`);
    const texts = values.flatMap((value) =>
      value.kind === "text" ? [value.text.guarded(() => shared)] : [],
    );
    return {
      kind: "text",
      text: texts.length === 1 && texts[0] ? texts[0] : name.asHole(),
      alternatives: () => texts,
    };
  }
}

export async function readTerraform(source: Text, { workspace }: ParseContext): Promise<Data[]> {
  const parse = await loadParser("hcl");
  const tree = parse(source.value);
  unparsedParts(tree, source);
  const reader = new Reader(
    (name) => definitionsOf(dirname(source.path), workspace, parse).get(name) ?? [],
  );
  return reader.file(tree.root, source);
}
