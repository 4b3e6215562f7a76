import { BailErrorStrategy, CharStream, CommonTokenStream, PredictionMode } from "antlr4ng";
import type { ParserRuleContext, Token } from "antlr4ng";
import { firstIndexWhere } from "../../model/collections.js";
import type { SqlForm } from "../../model/sites/sql.js";
import { HOLE, type Span, type Text } from "../../model/text.js";
import { SparkSqlLexer } from "../generated/SparkSqlLexer.js";
import {
  GroupContext,
  IntervalContext,
  type IntervalPartContext,
  SparkSqlParser,
  type TermContext,
  TypedLiteralContext,
} from "../generated/SparkSqlParser.js";
import { bracketed } from "./expressions.js";
import { stringValue } from "./literals.js";
import { Node } from "./node.js";

/** The words that end an expression. All others may be names, as nearly all may in Spark. */
const KEYWORDS = new Set(
  `all and as between by case distinct div else end except from having in intersect into is join
  like limit minus not on or over regexp rlike select then union using values when where with`.split(
    /\s+/,
  ),
);
const COMPUTED = new RegExp(`[%{$${HOLE}]`);

function formOf(type: number, name: string): SqlForm {
  if (type === SparkSqlLexer.NUMBER) return "number";
  if (type === SparkSqlLexer.SIGN || type === SparkSqlLexer.SYMBOL) return "symbol";
  if (COMPUTED.test(name)) return "hole";
  return KEYWORDS.has(name) ? "keyword" : "name";
}

/** Parses SQL into the terms of each of its statements. */
export class SqlTree {
  /** Absent if a bracket or a quote has no partner. */
  readonly statements?: Node[][];
  /** Where parsing stopped, if it did. */
  readonly errorIndex: number = 0;
  /** The code points that take two places in a string; ANTLR counts them once. */
  private readonly wide: number[];

  constructor(private readonly source: Text) {
    const pairs = [...source.value.matchAll(/[\u{10000}-\u{10FFFF}]/gu)];
    this.wide = pairs.map((pair, earlier) => pair.index - earlier);
    const lexer = new SparkSqlLexer(CharStream.fromString(source.value));
    const parser = new SparkSqlParser(new CommonTokenStream(lexer));
    lexer.removeErrorListeners();
    parser.removeErrorListeners();
    parser.errorHandler = new BailErrorStrategy();
    parser.interpreter.predictionMode = PredictionMode.SLL;
    let script;
    try {
      script = parser.script();
    } catch (error) {
      if (error instanceof RangeError) throw error;
      this.errorIndex = this.indexOf(parser.getCurrentToken().start);
    }
    this.statements = script?.statement().map((statement) => this.terms(statement.term()));
  }

  private terms(terms: readonly TermContext[]): Node[] {
    return terms.map((term) => {
      const [inner] = term.children;
      const span = this.spanOf(term);
      if (inner instanceof GroupContext) {
        return bracketed(this.terms(inner.term()), this.source, span);
      }
      if (inner instanceof IntervalContext) {
        const parts = inner.intervalPart().map((part) => this.intervalPart(part));
        const interval = new Node("interval", "", this.source, span, parts);
        return Object.assign(interval, { string: this.valueOf(inner.STRING()?.symbol) });
      }
      if (!(inner instanceof TypedLiteralContext)) return this.atom(term.start as Token, span);
      const type = inner.LITERAL_TYPE()?.getText().toLowerCase() ?? "binary";
      const literal = new Node("typed", type, this.source, span);
      return Object.assign(literal, { string: this.valueOf(inner.STRING()?.symbol) });
    });
  }

  private atom(token: Token, span: Span): Node {
    if (token.type === SparkSqlLexer.STRING) {
      return Object.assign(new Node("string", "", this.source, span), {
        string: this.valueOf(token),
      });
    }
    const written = this.source.value.slice(span.start, span.end).toLowerCase();
    return new Node(formOf(token.type, written), written.replaceAll("`", ""), this.source, span);
  }

  private intervalPart(part: IntervalPartContext): Node {
    const units = part.UNIT().map((unit) => unit.getText().toLowerCase().replace(/s$/, ""));
    const node = new Node("interval-part", units.join(" to "), this.source, this.spanOf(part));
    return Object.assign(node, { string: this.valueOf(part._quantity ?? undefined) });
  }

  private valueOf(token: Token | undefined): Text | undefined {
    if (!token) return undefined;
    const written = this.source.slice(this.indexOf(token.start), this.indexOf(token.stop + 1));
    return token.type === SparkSqlLexer.STRING ? stringValue(written) : written;
  }

  private spanOf({ start, stop }: ParserRuleContext): Span {
    return { start: this.indexOf(start?.start ?? 0), end: this.indexOf((stop?.stop ?? 0) + 1) };
  }

  private indexOf(codePoint: number): number {
    if (this.wide.length === 0) return codePoint;
    return codePoint + firstIndexWhere(this.wide, (position) => position >= codePoint);
  }
}
