import type { Text } from "../../../model/text.js";
import { tooDeep } from "../../limits.js";
import { syntaxError } from "../../syntax-errors.js";
import type { Node } from "./nodes.js";
import { type Dialect, type Token, tokenize } from "./tokens.js";

const MODIFIERS = new Set([
  "lazy",
  "private",
  "protected",
  "public",
  "internal",
  "final",
  "const",
  "static",
  "implicit",
  "override",
  "return",
]);
const DEFINERS = new Set(["val", "var", "def", "fun", "object", "class", "trait", "String"]);
const [ASSIGNMENT, PAIR, WORD, CHOICE] = [1, 2, 3, 4];
const BY_STRENGTH = [
  ["?"],
  ["?:"],
  ["||"],
  ["&&"],
  ["==", "!=", "=~", "==~"],
  ["<", ">", "<=", ">="],
];

/** How tightly a sign binds its two sides; 0 if it is no operator. */
function strengthOf(sign: string): number {
  const listed = BY_STRENGTH.findIndex((signs) => signs.includes(sign));
  if (listed >= 0) return CHOICE + listed;
  if (sign.endsWith("=") || sign === "=>") return ASSIGNMENT;
  if (sign === ":" || sign === "->") return PAIR;
  if (/^[*/%]/.test(sign)) return CHOICE + BY_STRENGTH.length + 1;
  return /^([-+<>&|^:]|\.\.)/.test(sign) ? CHOICE + BY_STRENGTH.length : 0;
}

/** Reads the tokens inside one pair of brackets. It never fails: what it does not know is `other`. */
class Parser {
  private index = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly file: Text,
    private readonly dialect: Dialect,
    /** Whether a line break ends a statement, as it does outside parentheses. */
    private readonly hasLines: boolean,
  ) {}

  all(stopsAt?: string): Node[] {
    const found: Node[] = [];
    for (let next; (next = this.peek()) && next.text !== stopsAt;) {
      if (next.text === "," || next.text === ";" || MODIFIERS.has(next.text)) this.index++;
      else found.push(this.hasLines ? this.statement(next) : this.expression(0));
    }
    return found;
  }

  private peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  private onSameLine(): Token | undefined {
    const next = this.peek();
    return next && !(next.startsLine && this.hasLines) ? next : undefined;
  }

  private accept(text: string): boolean {
    const matches = this.peek()?.text === text;
    if (matches) this.index++;
    return matches;
  }

  private node(
    type: Node["type"],
    text: string,
    start: number,
    children: Node[] = [],
    end?: number,
  ): Node {
    const { file } = this;
    const node = { type, text, file, start, end: end ?? this.peek(-1)?.end ?? start, children };
    for (const child of children) child.parent = node;
    return node;
  }

  private inside({ inner, text }: Token): Node[] {
    return new Parser(inner, this.file, this.dialect, text === "{").all();
  }

  private statement(first: Token): Node {
    if (DEFINERS.has(first.text) && this.peek(1)?.type === "name") return this.definition(first);
    if (this.dialect === "scala" && this.peek(1)?.text !== "class" && this.accept("case")) {
      const pattern = this.expression(ASSIGNMENT);
      this.accept("=>");
      return this.node("case", "", first.start, [
        pattern,
        this.node("block", "", pattern.end, this.all("case")),
      ]);
    }
    const head = this.expression(0);
    const next = this.onSameLine();
    const isCommand =
      this.dialect === "groovy" && next && next.type !== "sign" && next.text !== "else";
    if (!isCommand || (head.type !== "name" && head.type !== "member")) return head;
    const args = [this.expression(0)];
    while (this.accept(",")) args.push(this.expression(0));
    return this.node("call", "", first.start, [head, ...args]);
  }

  private definition(keyword: Token): Node {
    const name = this.peek(1)?.text ?? "";
    this.index += 2;
    const list = this.onSameLine()?.text === "(" ? this.peek()?.inner : undefined;
    const parameters = list?.flatMap((token, index) => {
      const isLast = [undefined, ",", ":", "="].includes(list[index + 1]?.text);
      const isType = [":", "=", "."].includes(list[index - 1]?.text ?? "");
      return token.type === "name" && isLast && !isType ? token.text : [];
    });
    const endsHead = ({ text }: Token): boolean => ["=", "by", "{", ";"].includes(text);
    for (let next; (next = this.onSameLine()) && !endsHead(next);) this.index++;
    const hasValue = this.accept("=") || this.accept("by") || this.peek()?.text === "{";
    const value = hasValue ? [this.expression(0)] : [];
    return Object.assign(this.node("define", name, keyword.start, value), { parameters });
  }

  private expression(floor: number): Node {
    let left = this.postfix(this.primary());
    for (let next; (next = this.peek());) {
      const isWord =
        next.type === "name" && this.dialect !== "groovy" && !["else", "case"].includes(next.text);
      const strength =
        next.type === "sign" ? strengthOf(next.text) : isWord && this.onSameLine() ? WORD : 0;
      if (strength <= floor) break;
      this.index++;
      if (next.text === "?") {
        const chosen = this.expression(PAIR);
        this.accept(":");
        left = this.node("if", "", left.start, [left, chosen, this.expression(PAIR)]);
      } else if (isWord && (!this.onSameLine() || this.peek()?.text === ",")) {
        left = this.node("member", next.text, left.start, [left]);
      } else if (next.text.startsWith("%") && (this.peek()?.text ?? ",") === ",") {
        throw syntaxError(this.file, next.start, `nothing after ${next.text}`);
      } else {
        const right = this.expression(strength === ASSIGNMENT ? 0 : strength);
        left = this.node("binary", next.text, left.start, [left, right]);
      }
    }
    return left;
  }

  private postfix(target: Node): Node {
    for (let node = target, next; ;) {
      if (this.accept(".") || this.accept("?.")) {
        next = this.tokens[this.index++];
        const name =
          next?.type === "string"
            ? this.file.value.slice(next.start + 1, next.end - 1)
            : next?.text;
        // Scala's `a.%(b)` is `a % b`.
        const isOperator = name?.startsWith("%") && this.peek()?.text === "(";
        node = isOperator
          ? this.node("binary", name ?? "", node.start, [node, this.primary()])
          : this.node("member", name ?? "", node.start, [node]);
      } else if (this.accept("!!")) {
        continue;
      } else if ((next = this.onSameLine()) && next.type === "group" && node.type !== "if") {
        this.index++;
        const args = next.text === "{" ? [this.group(next)] : this.inside(next);
        const joins = next.text === "{" && node.type === "call";
        node = this.node(next.text === "[" ? "index" : "call", "", node.start, [
          ...(joins ? node.children : [node]),
          ...args,
        ]);
      } else {
        return node;
      }
    }
  }

  private group(token: Token): Node {
    return this.node(
      token.text === "{" ? "block" : "list",
      token.text,
      token.start,
      this.inside(token),
    );
  }

  private primary(): Node {
    const token = this.peek();
    if (!token || token.text === ",") return this.node("other", "", this.peek(-1)?.end ?? 0);
    this.index++;
    const { type, text, start, inner } = token;
    if (type === "group") return this.group(token);
    if (type === "string") {
      const parts = inner.map((part) =>
        this.node(
          part.type as "literal" | "interpolation",
          "",
          part.start,
          this.inside(part),
          part.end,
        ),
      );
      return this.node("string", "", start, parts);
    }
    const condition = this.peek();
    if (text === "if" && condition?.text === "(") {
      this.index++;
      const branch = (): Node => this.statement(this.peek() ?? token);
      const parts = [this.group(condition), branch()];
      return this.node("if", "", start, this.accept("else") ? [...parts, branch()] : parts);
    }
    const takesOperand = ["!", "-", "new", "throw"].includes(text) && this.peek();
    if (takesOperand) return this.node("other", text, start, [this.postfix(this.primary())]);
    return this.node(
      type === "name" || type === "number" ? type : "other",
      text.replaceAll("`", ""),
      start,
    );
  }
}

/** Reads an sbt or Gradle script as far as its values and calls go. */
export function parseScript(file: Text, dialect: Dialect): Node {
  try {
    const children = new Parser(tokenize(file, dialect), file, dialect, true).all();
    const root: Node = {
      type: "block",
      text: "",
      file,
      start: 0,
      end: file.value.length,
      children,
    };
    for (const child of children) child.parent = root;
    return root;
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error;
  }
}
