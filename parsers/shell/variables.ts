import { getOrCreate, groupBy, lazy } from "../../model/collections.js";
import { doubt, type Obstacle, refusal } from "../../model/edit.js";
import { basename } from "../../model/paths.js";
import { findOtherFile } from "../../model/search.js";
import { HOLE, Text } from "../../model/text.js";
import type { Workspace } from "../../model/workspace.js";
import type { Word } from "../launch/words.js";
import { ancestor, field, type SyntaxNode } from "../syntax-tree.js";
import type { Assignment, Expansion, Script } from "./script.js";

const MAX_DEPTH = 6;
const MAX_VALUES = 16;
const SCRIPTS = /\.(sh|bash|ksh|zsh|py)$|(^|\/)[^./]+$/i;
const PRINTS = /^(echo|printf|print|cat|logger|usage|die|:|_*(log|info|warn|error|debug|fail).*)$/i;

export function onlyPrints(command: string): boolean {
  return PRINTS.test(command);
}

/** Follows the variables of a script to their values, and knows when editing those is a risk. */
export class Variables {
  private readonly assignments: Map<string, Assignment[]>;
  private readonly uses: Map<string, Expansion[]>;
  private readonly byOffset: Map<number, Expansion>;
  /** The expansions that were followed from a place that Spark reads. */
  private readonly followed = new Set<Expansion>();
  private readonly obstacles = new Map<string, Obstacle | undefined>();
  private readonly exported = lazy(() => {
    const { script } = this;
    const names = script
      .ofType("declaration_command")
      .filter((node) => /^(export|\w+ -\w*x)/.test(script.raw(node)))
      .flatMap(({ children }) => children.map((child) => field(child, "name") ?? child));
    return new Set(names.map((name) => script.raw(name)));
  });

  constructor(
    private readonly script: Script,
    private readonly workspace: Workspace,
  ) {
    const { source, assignments, expansions } = script;
    this.assignments = groupBy(assignments, ({ name }) => name);
    this.uses = groupBy(expansions, ({ name }) => name);
    this.byOffset = new Map(
      expansions.map((one) => [source.place(script.startOf(one.node)).offset, one]),
    );
  }

  /** The expansions behind a text's holes. */
  expansionsIn(text: Text): Expansion[] {
    return text.matches(/\uFFFC/g).flatMap((hole) => this.byOffset.get(hole.place().offset) ?? []);
  }

  usesOf(name: string): readonly Expansion[] {
    return this.uses.get(name) ?? [];
  }

  /** Every element that an array is given. */
  elementsOf(name: string): Word[] {
    return (this.assignments.get(name) ?? []).flatMap(({ elements }) => elements ?? []);
  }

  /** What a text may be, for a look that leads to no edit. */
  peek(text: Text): Text[] {
    return this.expand(text, [], false);
  }

  /** What a text that Spark reads may be. Editing a result edits the variable's value. */
  valuesOf(text: Text): Text[] {
    return this.expand(text, [], true);
  }

  isExported(name: string): boolean {
    return this.exported().has(name);
  }

  /** What speaks against giving a variable another value. */
  obstacleTo(name: string): Obstacle | undefined {
    // The answer holds until another expansion is followed.
    const key = `${this.followed.size} ${name}`;
    return getOrCreate(this.obstacles, key, () => this.findObstacleTo(name));
  }

  private findObstacleTo(name: string): Obstacle | undefined {
    const uses = this.usesOf(name);
    if (uses.some((use) => use.isTransformed || this.isCompared(use.node))) {
      return refusal(`$${name} is also compared or taken apart, so change its uses together.`);
    }
    if (uses.some((use) => !this.followed.has(use) && !this.isHarmless(use.node))) {
      return doubt(`$${name} has other uses, which get the new value too.`);
    }
    const { path } = this.script.source;
    const reads = new RegExp(`\\$\\{?${name}\\b|["']${name}["']`);
    const isExported = this.isExported(name);
    const readsIt = (text: string): boolean => {
      const hasItsOwn = new RegExp(`\\b${name}=(?!"?\\$\\{?${name}\\b)`).test(text);
      return !hasItsOwn && reads.test(text) && (isExported || text.includes(basename(path)));
    };
    const reader = findOtherFile(this.workspace, SCRIPTS, path, readsIt, { words: [name] });
    return reader === undefined ? undefined : doubt(`${reader} reads $${name} too.`);
  }

  private expand(text: Text, path: readonly string[], isRead: boolean): Text[] {
    if (text.isConstant || path.length > MAX_DEPTH) return [text];
    const originals = text.matches(/\uFFFC|[^\uFFFC]+/g);
    const pieces = originals.map((piece) => {
      const expansion = piece.value === HOLE ? this.byOffset.get(piece.place().offset) : undefined;
      return expansion ? this.valuesBehind(piece, expansion, path, isRead) : [piece];
    });
    const [only] = pieces;
    if (only && pieces.length === 1) return only.slice(0, MAX_VALUES);
    const parts = originals.map((piece, index) => {
      const [value, ...others] = pieces[index] ?? [];
      return value && others.length === 0 ? value : piece;
    });
    return [Text.join([parts[0] ?? text, ...parts.slice(1)])];
  }

  private valuesBehind(
    hole: Text,
    expansion: Expansion,
    path: readonly string[],
    isRead: boolean,
  ): Text[] {
    const { name, fallback, isTransformed } = expansion;
    if (isTransformed) return [hole];
    if (isRead) this.followed.add(expansion);
    const inner = [...path, name];
    const assigned = path.includes(name) ? [] : (this.assignments.get(name) ?? []);
    const values = assigned
      .slice(0, MAX_VALUES)
      .flatMap(({ value, appends }) =>
        value && !appends ? this.expand(value, inner, isRead) : [hole],
      )
      .map((value) => value.guarded(() => this.obstacleTo(name)));
    const fallbacks = fallback ? this.expand(fallback, inner, isRead) : [];
    return [...(values.length > 0 ? values : [hole]), ...fallbacks];
  }

  private isCompared(node: SyntaxNode): boolean {
    const holder = ancestor(node, [
      "binary_expression",
      "unary_expression",
      "command",
      "case_item",
      "case_statement",
    ]);
    if (holder?.type !== "command")
      return /^(binary_expression|case_statement)$/.test(holder?.type ?? "");
    return /^(test|grep|expr)\s.*[=:]/.test(this.script.raw(holder));
  }

  /** Printing a value, or asking whether there is one, works with the new value as well. */
  private isHarmless(node: SyntaxNode): boolean {
    const holder = ancestor(node, ["command", "unary_expression", "variable_assignment"]);
    if (holder?.type !== "command") return holder?.type === "unary_expression";
    const isCaptured = ancestor(holder, ["pipeline", "command_substitution"]) !== undefined;
    return !isCaptured && onlyPrints(this.script.raw(field(holder, "name")));
  }
}
