import { parseXml, XmlCdata, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { UnreadableFile } from "../../model/errors.js";
import { type Span, Text } from "../../model/text.js";
import { decode, type Quoting } from "../decode.js";
import { tooDeep } from "../limits.js";

export interface Element {
  /** Without a namespace prefix. */
  readonly name: string;
  /** From the start tag to the end tag, as written. */
  readonly source: Text;
  readonly children: readonly Element[];
  /** Its own text, decoded and trimmed. An element without any gives one that cannot be written. */
  text(): Text;
  attribute(name: string): Text | undefined;
}

const ENTITIES = new Map([
  ["&amp;", "&"],
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&quot;", '"'],
  ["&apos;", "'"],
]);
const ENTITY_OF = new Map([...ENTITIES].map(([entity, character]) => [character, entity]));

function unescapeEntity(entity: string): string {
  if (entity[1] !== "#") return ENTITIES.get(entity) ?? entity;
  return String.fromCodePoint(Number(entity.slice(2, -1).replace("x", "0x")));
}

function escaping(special: RegExp): Quoting {
  return {
    escapes: /&#?\w+;/g,
    unescape: unescapeEntity,
    encode: (value) => value.replace(special, (character) => ENTITY_OF.get(character) ?? ""),
  };
}

const CONTENT = escaping(/[&<>]/g);
const ATTRIBUTE = { '"': escaping(/[&<"]/g), "'": escaping(/[&<']/g) };
const CDATA: Quoting = { encode: (value) => (value.includes("]]>") ? undefined : value) };

/** A stretch of an element's own text. */
interface Piece extends Span {
  quoting: Quoting;
}

const NONE: readonly never[] = [];

/** Without the blanks between child elements. */
function piecesOf({ children }: XmlElement): readonly Piece[] {
  const isMarkup = children.every((one) => !(one instanceof XmlText) || one.text.trim() === "");
  if (isMarkup && children.some((one) => one instanceof XmlElement)) return NONE;
  return children
    .filter((child) => child instanceof XmlText)
    .map((child) =>
      child instanceof XmlCdata
        ? { start: child.start + "<![CDATA[".length, end: child.end - "]]>".length, quoting: CDATA }
        : { start: child.start, end: child.end, quoting: CONTENT },
    );
}

/** Holds positions and not the parser's nodes, since all POMs of a run are in memory at once. */
class ReadElement implements Element {
  readonly name: string;
  readonly children: readonly Element[];
  private readonly start: number;
  private readonly end: number;
  private readonly pieces: readonly Piece[];
  private ownText?: Text;
  private wholeText?: Text;

  constructor(
    node: XmlElement,
    private readonly file: Text,
  ) {
    this.name = node.name.slice(node.name.indexOf(":") + 1);
    const inner = node.children.filter((one) => one instanceof XmlElement);
    this.children = inner.length > 0 ? inner.map((one) => new ReadElement(one, file)) : NONE;
    this.start = node.start;
    this.end = node.end;
    this.pieces = piecesOf(node);
  }

  get source(): Text {
    return (this.wholeText ??= this.file.slice(this.start, this.end));
  }

  text(): Text {
    return (this.ownText ??= this.readText());
  }

  /** The parser gives no positions for attributes, but it has checked the tag that is read here. */
  attribute(name: string): Text | undefined {
    const { file, start } = this;
    const attribute = /(?:<[^\s>]+)?\s+([^\s=>]+)\s*=\s*("[^"]*"|'[^']*')/y;
    attribute.lastIndex = start;
    for (let match; (match = attribute.exec(file.value));) {
      const [, found, quoted = ""] = match;
      if (found !== name) continue;
      const end = attribute.lastIndex;
      return decode(file, [end - quoted.length + 1, end - 1], ATTRIBUTE[quoted[0] as '"' | "'"]);
    }
    return undefined;
  }

  private readText(): Text {
    const { file, start } = this;
    const [first, ...rest] = this.pieces.map((one) =>
      decode(file, [one.start, one.end], one.quoting),
    );
    if (!first) return decode(file, [start, start], { encode: () => undefined });
    const text = Text.join([first, ...rest]);
    const end = text.value.trimEnd().length;
    const { length } = text.value.trim();
    return length === text.value.length ? text : text.slice(end - length, end);
  }
}

/** The root element. Throws `UnreadableFile` if the text is not well-formed XML. */
export function readXml(file: Text): Element {
  try {
    const { root } = parseXml(file.value, {
      includeOffsets: true,
      ignoreUndefinedEntities: true,
      preserveCdata: true,
      preserveComments: true,
    });
    return new ReadElement(root as XmlElement, file);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(" (line ")[0];
    throw new UnreadableFile(`malformed XML at line ${error.line}: ${cause}`);
  }
}

/** All elements at the end of a path of names. */
export function childrenAt(element: Element | undefined, ...path: string[]): Element[] {
  let found = element ? [element] : [];
  for (const name of path) {
    const parents = found;
    found = [];
    for (const { children } of parents)
      for (const child of children) if (child.name === name) found.push(child);
  }
  return found;
}

export function childAt(element: Element | undefined, ...path: string[]): Element | undefined {
  if (path.length !== 1) return childrenAt(element, ...path)[0];
  return element?.children.find(({ name }) => name === path[0]);
}

export function textAt(element: Element | undefined, ...path: string[]): string | undefined {
  return childAt(element, ...path)?.text().value;
}

/** Everything under an element, in source order. */
export function elementsUnder(element: Element | undefined): Element[] {
  const found: Element[] = [];
  const collect = (one: Element): void => {
    found.push(one);
    one.children.forEach(collect);
  };
  element?.children.forEach(collect);
  return found;
}
