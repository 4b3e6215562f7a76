import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import { lazy } from "../model/collections.js";
import { UnreadableFile } from "../model/errors.js";

/** How a file's text is stored. */
export interface Encoding {
  name: string;
  /** The byte-order mark, which is no part of the text. */
  mark: readonly number[];
  /** Every line ends in a carriage return alone. The text has line feeds, as parsers expect. */
  endsLinesWithCr?: boolean;
}

const MARKED: readonly Encoding[] = [
  { name: "utf8", mark: [0xef, 0xbb, 0xbf] },
  { name: "utf16le", mark: [0xff, 0xfe] },
  { name: "utf16be", mark: [0xfe, 0xff] },
];

/** Keeps every byte of a legacy encoding, whichever it really is. */
const BYTE_FOR_BYTE = "latin1";

/** These can hide a backslash in the second byte of a character. */
const DOUBLE_BYTE = ["gbk", "shift_jis"];

/** Most projects are all UTF-8, and never load it. */
const iconv = lazy(() => createRequire(import.meta.url)("iconv-lite") as typeof Iconv);

export function isEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

export function encode(text: string, { name, mark, endsLinesWithCr }: Encoding): Buffer {
  const stored = endsLinesWithCr ? text.replaceAll("\n", "\r") : text;
  const bytes =
    name === "utf8" ? Buffer.from(stored) : iconv().encode(stored, name, { addBOM: false });
  return mark.length === 0 ? bytes : Buffer.concat([Buffer.from(mark), bytes]);
}

function losslessText(bytes: Buffer, encoding: Encoding): string | undefined {
  const { name, mark } = encoding;
  if (name === "utf8") return isUtf8(bytes) ? bytes.toString("utf8", mark.length) : undefined;
  if (name === BYTE_FOR_BYTE) return bytes.toString(BYTE_FOR_BYTE);
  const text = iconv().decode(bytes.subarray(mark.length), name, { stripBOM: false });
  return encode(text, encoding).equals(bytes) ? text : undefined;
}

/** The encodings in which a file that is not UTF-8 can be read without loss. */
export function legacyEncodingsOf(bytes: Buffer): string[] {
  if (isUtf8(bytes) || bytes.includes(0)) return [];
  return [...DOUBLE_BYTE, BYTE_FOR_BYTE].filter(
    (name) => losslessText(bytes, { name, mark: [] }) !== undefined,
  );
}

/** Only whole words of common Chinese or Japanese characters count, since European text has none. */
function guessLegacy(bytes: Buffer): string {
  if (bytes.includes(0)) return BYTE_FOR_BYTE;
  const raw = bytes.toString("latin1");
  const lengthOf = (pattern: RegExp): number => raw.match(pattern)?.join("").length ?? 0;
  const chinese = lengthOf(/(?:[\xa1-\xf7][\xa1-\xfe]){2,}/g);
  const japanese = lengthOf(/(?:[\x81-\x9f][\x40-\x7e\x80-\xfc]){2,}/g);
  if (Math.max(chinese, japanese) * 2 <= lengthOf(/[\x80-\xff]/g)) return BYTE_FOR_BYTE;
  const name = chinese > japanese ? "gbk" : "shift_jis";
  return losslessText(bytes, { name, mark: [] }) === undefined ? BYTE_FOR_BYTE : name;
}

function detect(bytes: Buffer, stated?: string): Encoding {
  const marked = MARKED.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked;
  // Source files begin with ASCII, which in UTF-16 has a zero for every other byte.
  const zeros = [...bytes.subarray(0, 4)].map((byte) => Number(byte === 0)).join("");
  if (zeros === "0101") return { name: "utf16le", mark: [] };
  if (zeros === "1010") return { name: "utf16be", mark: [] };
  return { name: isUtf8(bytes) ? "utf8" : (stated ?? guessLegacy(bytes)), mark: [] };
}

export function decode(bytes: Buffer, stated?: string): { text: string; encoding: Encoding } {
  const encoding = detect(bytes, stated);
  const text = losslessText(bytes, encoding);
  if (text === undefined) {
    throw new UnreadableFile(`not valid ${encoding.name}; name its encoding with --encoding`);
  }
  if (text.includes("\0")) throw new UnreadableFile("not a text file: it holds NUL bytes");
  if (text.includes("\n") || !text.includes("\r")) return { text, encoding };
  return { text: text.replaceAll("\r", "\n"), encoding: { ...encoding, endsLinesWithCr: true } };
}
