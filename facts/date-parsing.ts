// Tries a text against a pattern as Spark 2 and Spark 3 would. Only numbers, month names and
// plain text are modelled; with any other field there is no verdict.
import { letterOf, type PatternToken } from "../model/date-pattern.js";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
/** For each numeric letter: its lowest and highest value, and one that needs all its digits. */
const NUMBERS: Readonly<Record<string, [low: number, high: number, sample: number]>> = {
  y: [0, Infinity, 2021],
  M: [1, 12, 11],
  d: [1, 31, 23],
  H: [0, 23, 14],
  m: [0, 59, 35],
  s: [0, 59, 46],
  S: [0, Infinity, 789],
};

function isMonthName(token: PatternToken): boolean {
  return letterOf(token) === "M" && token.value.length > 2;
}

function isNumber(token: PatternToken | undefined): boolean {
  return token !== undefined && letterOf(token) in NUMBERS && !isMonthName(token);
}

function isModelled(token: PatternToken): boolean {
  return token.kind === "text" || letterOf(token) in NUMBERS;
}

/**
 * The shape of the text that a token takes. `abutting` counts the digits of the numbers after it.
 */
type Shape = (token: PatternToken, abutting: number, digits: number) => [min: number, max: number];

/** SimpleDateFormat takes any number of digits, unless another number follows directly. */
const LENIENT: Shape = ({ value }, abutting) => [1, abutting > 0 ? value.length : Infinity];

/** java.time wants the stated width. A number of open width leaves enough for those after it. */
const STRICT: Shape = (token, abutting, digits) => {
  const { length } = token.value;
  if (letterOf(token) === "S") return [1, length];
  const isOpen = length === 1 || token.value === "yyy";
  return isOpen ? [length, digits - abutting] : [length, length];
};

function readMonthName(
  { value }: PatternToken,
  rest: string,
  isStrict: boolean,
): number | undefined {
  const [long, short] = [MONTHS, MONTHS.map((name) => name.slice(0, 3))];
  const names = !isStrict ? [...long, ...short] : value.length === 3 ? short : long;
  return names.find((name) => rest.slice(0, name.length).toLowerCase() === name)?.length;
}

/** How much of the text the pattern takes, if it fits. */
function consumed(tokens: readonly PatternToken[], text: string, shape: Shape): number | undefined {
  let at = 0;
  for (const [index, token] of tokens.entries()) {
    let length: number | undefined;
    if (isNumber(token)) {
      if (shape === LENIENT) while (text[at] === " ") at += 1;
      let abutting = 0;
      for (let next = index + 1; isNumber(tokens[next]); next++)
        abutting += tokens[next]?.value.length ?? 0;
      const digits = /^\d*/.exec(text.slice(at))?.[0] ?? "";
      const [min, max] = shape(token, abutting, digits.length);
      const taken = digits.slice(0, Math.max(max, 0));
      const [low = 0, high = 0] = NUMBERS[letterOf(token)] ?? [];
      length = taken.length >= min && +taken >= low && +taken <= high ? taken.length : undefined;
    } else if (isMonthName(token)) {
      length = readMonthName(token, text.slice(at), shape === STRICT);
    } else {
      length = text.startsWith(token.value, at) ? token.value.length : undefined;
    }
    if (length === undefined) return undefined;
    at += length;
  }
  return at;
}

/** Longer patterns are not tried, which bounds the work. */
const MAX_TOKENS = 40;

/** Whether Spark 2 parsed the text and Spark 3 throws on it; nothing if that is not known. */
export function failsOnlyOnSpark3(
  tokens: readonly PatternToken[],
  text: string,
): boolean | undefined {
  if (tokens.length > MAX_TOKENS || !tokens.every(isModelled)) return undefined;
  return (
    consumed(tokens, text, LENIENT) !== undefined && consumed(tokens, text, STRICT) !== text.length
  );
}

/** A text of the kind that a pattern prints. */
export function sampleOf(tokens: readonly PatternToken[]): string | undefined {
  if (!tokens.every(isModelled)) return undefined;
  const print = (token: PatternToken): string => {
    const { kind, value } = token;
    if (kind === "text") return value;
    if (isMonthName(token)) return value.length === 3 ? "Nov" : "November";
    const digits = String(NUMBERS[letterOf(token)]?.[2]);
    return value === "yy" ? digits.slice(2) : digits.padStart(value.length, "0");
  };
  return tokens.map(print).join("");
}

/** The fraction in `yyyyMMddHHmmssSSS`: with it, java.time cannot tell where the year ends. */
export function fractionAfterOpenYear(tokens: readonly PatternToken[]): PatternToken | undefined {
  let isOpen = false;
  return tokens.find((token) => {
    isOpen = isNumber(token) && (isOpen || /^y(yy+)?$/.test(token.value));
    return isOpen && letterOf(token) === "S" && token.value.length > 1;
  });
}
