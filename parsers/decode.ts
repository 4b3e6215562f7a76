import { type Encoder, HOLE, type Run, Text } from "../model/text.js";

/** The escapes of one kind of quoting, in both directions. */
export interface Quoting {
  /** A global pattern for everything that does not stand for itself. */
  escapes?: RegExp;
  /** What an escape stands for; `HOLE` if that is known only at run time. */
  unescape?: (escape: string) => string;
  encode: Encoder;
}

/** A stretch of quoted text that holds an expression, with its value if that is known. */
export interface Interpolation {
  start: number;
  end: number;
  value?: Text;
}

function literalRuns(source: Text, start: number, end: number, quoting: Quoting): Run[] {
  const { escapes, unescape, encode } = quoting;
  const runs: Run[] = [];
  const plain = (from: number, to: number): Run => {
    return { value: source.value.slice(from, to), source, start: from, end: to, encode };
  };
  let position = start;
  const inside = source.value.slice(start, end);
  // Most literals have no escape, and `matchAll` copies its pattern.
  if (escapes && unescape && inside.search(escapes) >= 0) {
    for (const match of inside.matchAll(escapes)) {
      const from = start + match.index;
      if (from > position) runs.push(plain(position, from));
      position = from + match[0].length;
      const value = unescape(match[0]);
      runs.push({ value, source, start: from, end: position, atomic: true, encode });
    }
  }
  if (position < end || runs.length === 0) runs.push(plain(position, end));
  return runs;
}

/** Decodes the inside of a literal. Positions are those of `source`. */
export function decode(
  source: Text,
  [start, end]: readonly [number, number],
  quoting: Quoting,
  interpolations: readonly Interpolation[] = [],
): Text {
  if (interpolations.length === 0)
    return Text.fromRuns(source.path, literalRuns(source, start, end, quoting));
  const { encode } = quoting;
  const runs: Run[][] = [];
  let position = start;
  for (const part of interpolations) {
    runs.push(literalRuns(source, position, part.start, quoting));
    const hole = { value: HOLE, source, start: part.start, end: part.end, atomic: true, encode };
    runs.push([part.value?.run() ?? hole]);
    position = part.end;
  }
  runs.push(literalRuns(source, position, end, quoting));
  return Text.fromRuns(source.path, runs.flat());
}

/** Decodes all of a text, for a second layer of escapes such as a format string's. */
export function decodeAll(source: Text, quoting: Quoting): Text {
  return decode(source, [0, source.value.length], quoting);
}

const CONTROL_LETTERS: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

/** What a backslash escape stands for in the languages that follow C. */
export function unescapeBackslash(escape: string): string {
  const body = escape.slice(1);
  if (/^\r?\n/.test(body)) return "";
  if (/^[0-7]+$/.test(body)) return String.fromCharCode(parseInt(body, 8));
  const hex = /^(?:u+|x|U)([\da-fA-F]+)$/.exec(body)?.[1];
  if (hex) return String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff));
  return CONTROL_LETTERS[body] ?? body;
}

/** Escapes backslashes, line breaks and the given quote. */
export function escapeBackslash(value: string, quote: string): string {
  const escaped = value.replace(/[\\\n\r\t]/g, (character) =>
    JSON.stringify(character).slice(1, -1),
  );
  return quote === "" ? escaped : escaped.replaceAll(quote, `\\${quote}`);
}
