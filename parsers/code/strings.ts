import { attached } from "../../model/attached.js";
import { lazy, memoized, unique } from "../../model/collections.js";
import { doubt, type Obstacle, refusal } from "../../model/edit.js";
import type { Expression, Variable } from "../../model/sites/code.js";
import { Text } from "../../model/text.js";
import type { Expr } from "./graph.js";
import { stringOperation } from "./string-methods.js";
import { assembledText, collectionBehind, elementsOf } from "./string-parts.js";

const MAX_ALTERNATIVES = 200;
const MAX_QUERY_FORMS = 8;
/** Strings that are doubled again and again are given up on. */
const MAX_LENGTH = 4_000_000;
const PRINTS = /^(print(ln|f)?|(log)?(info|debug|warn(ing)?|error|trace)|log)$/i;
const COMPARES = /^([=!]=|equals\w*|(starts|ends)with|contains|in|match|switch)$/i;
/** Calls that give their last argument where a setting is missing. */
const WITH_FALLBACK = /^(getOrElse|orElse|getOrDefault|getProperty|getenv|get)$/;

const WHOLE_QUERY = /^[\s|]*(select|with|insert|create)\s/i;

const queries = attached<Expr, Text[]>();
const texts = attached<Expr, Text | undefined>();

/** The names of the calls at which a string ends up, after any joining and formatting. */
function consumersOf({ usage }: Expression, seen: Set<Variable>): string[] {
  const variable = usage.as === "value" ? usage.of : usage.as === "argument" && usage.parameter;
  if (variable) {
    if (seen.has(variable)) return [];
    seen.add(variable);
    return variable.references.flatMap((use) => consumersOf(use, seen));
  }
  if (usage.as !== "argument" && usage.as !== "operand" && usage.as !== "receiver") return [];
  const user = usage.of as Expr;
  const passesOn = user.form === "choice" || user.form === "string" || user.name.startsWith("+");
  if (passesOn || stringOperation(user)) return consumersOf(user, seen);
  return PRINTS.test(user.name) ? [] : [user.name];
}

const obstacleTo = memoized((variable: Variable): (() => Obstacle | undefined) =>
  lazy(() => {
    const seen = new Set([variable]);
    const consumers = unique(variable.references.flatMap((use) => consumersOf(use, seen)));
    if (consumers.some((name) => COMPARES.test(name))) {
      return refusal(`${variable.name} is also compared, so change its uses together.`);
    }
    if (consumers.length > 1) return doubt(`${variable.name} has other uses, which change too.`);
    const isVisible = variable.kind !== "parameter" && variable.isShared;
    return isVisible ? doubt(`Other files may use ${variable.name} too.`) : undefined;
  }),
);

function isExtended({ usage }: Expression): boolean {
  return usage.as === "operand" && usage.of.name === "+=";
}

function isJoined({ usage }: Expression): boolean {
  return usage.as === "operand" && (usage.of.form === "string" || usage.of.name.startsWith("+"));
}

/** An edit that suits one of the strings that a fragment goes into may not suit the others. */
function obstacleToFragment(variable: Variable, origin: Expr, text: Text): Obstacle | undefined {
  if (WHOLE_QUERY.test(text.value)) return undefined;
  const uses = variable.references.filter(
    (use) =>
      use.origins.includes(origin) && (isExtended(use) || consumersOf(use, new Set()).length > 0),
  );
  return uses.length > 1 && uses.some(isJoined)
    ? doubt(`${variable.name} is a part of several strings, which all change.`)
    : undefined;
}

/** A text as it is reached through a variable. */
function through(variable: Variable, origin: Expr, text: Text): Text {
  return text.guarded(
    lazy(() => obstacleTo(variable)() ?? obstacleToFragment(variable, origin, text)),
  );
}

function holeFor({ source }: Expr): Text {
  return source.asHole();
}

function isPlainUse({ variable, form }: Expr): boolean {
  return variable !== undefined && (form !== "call" || variable.kind === "function");
}

function evaluate(expression: Expr): Text | undefined {
  const { form, name, args, origins, variable } = expression;
  if (expression.literal) return expression.literal(knownText);
  if (variable && isPlainUse(expression)) {
    const [only, ...others] = origins;
    const isFixed = only && others.length === 0 && variable.kind !== "parameter";
    const text = isFixed ? knownText(only) : undefined;
    return only && text && through(variable, only, text);
  }
  const [first, second] = args.map(({ value }) => value);
  if (form === "choice" && first && !second) return knownText(first);
  if (form === "operator" && /^\+=?$/.test(name) && first && second) {
    const isString = knownText(first) ?? knownText(second);
    return isString && Text.join([textOf(first), textOf(second)]);
  }
  if (name === "concat" && expression.receiver && first && knownText(expression.receiver)) {
    return Text.join([textOf(expression.receiver), textOf(first)]);
  }
  const assembled = assembledText(expression, textOf);
  if (assembled) return assembled;
  const operation = stringOperation(expression);
  const subject = operation && knownText(operation.subject);
  return subject && operation.apply(subject);
}

function knownText(expression: Expr): Text | undefined {
  if (!texts.has(expression)) {
    // Set first, so that a string which is built from itself ends in a hole.
    texts.set(expression, undefined);
    const text = evaluate(expression);
    if (text && text.value.length <= MAX_LENGTH) texts.set(expression, text);
  }
  return texts.get(expression);
}

export function textOf(expression: Expr): Text {
  return knownText(expression) ?? holeFor(expression);
}

export function textsOf(expression: Expr, seen = new Set<Expr>()): Text[] {
  if (seen.has(expression) || seen.size > MAX_ALTERNATIVES) return [holeFor(expression)];
  seen.add(expression);
  const { form, name, args, origins, variable } = expression;
  const parts = args.map(({ value }) => value);
  if (variable && isPlainUse(expression) && origins.length > 0) {
    const values = origins.filter((origin) => origin.form !== "null");
    const found = values.flatMap((origin) =>
      textsOf(origin, seen).map((text) => through(variable, origin, text)),
    );
    const isOpen = variable.kind === "parameter" || found.length === 0;
    return isOpen ? [...found, holeFor(expression)] : found;
  }
  if (form === "choice" || (form === "operator" && name === "or")) {
    return parts.flatMap((part) => textsOf(part, seen));
  }
  const fallback = parts.at(-1);
  const hasFallback =
    form === "call" && WITH_FALLBACK.test(name) && (parts.length === 2 || /Else$/.test(name));
  if (hasFallback && fallback) return [holeFor(expression), ...textsOf(fallback, seen)];
  const operation = stringOperation(expression);
  // A builder has no text of its own to hand to its toString.
  if (!operation || assembledText(expression, textOf)) return [textOf(expression)];
  return textsOf(operation.subject, seen).map(operation.apply);
}

/**
 * Like `textsOf`, but it also follows a query that grows with `+=` under conditions. Of the many
 * forms that such a query can take, the longest are kept, as they hold the most parts.
 */
export function queriesOf(expression: Expr): Text[] {
  const known = queries.get(expression);
  if (known) return known;
  queries.set(expression, [holeFor(expression)]);
  const forms = formsOfQuery(expression);
  queries.set(expression, forms);
  return forms;
}

function extendedValues({ form, name, args }: Expr): readonly Expr[] {
  return (form === "operator" && name.startsWith("+") && args[0]?.value.origins) || [];
}

function formsOfQuery(expression: Expr): Text[] {
  const { form, name, args, origins, variable } = expression;
  const collection = variable && origins.length < 2 ? collectionBehind(variable) : undefined;
  const elements = collection && elementsOf(collection);
  if (variable && elements) {
    return elements.flatMap((one) => queriesOf(one).map((text) => through(variable, one, text)));
  }
  if (variable && variable.kind !== "parameter" && isPlainUse(expression) && origins.length > 0) {
    // A value that another one extends is only the start of a query.
    const starts = new Set(origins.flatMap(extendedValues));
    const wholes = origins.filter((origin) => origin.name.startsWith("+") || !starts.has(origin));
    return wholes.flatMap((origin) =>
      queriesOf(origin).map((text) => through(variable, origin, text)),
    );
  }
  const [first, second] = args.map(({ value }) => value);
  const isSum = form === "operator" && /^\+=?$/.test(name) && first && second;
  if (!isSum || knownText(expression)?.isConstant) return textsOf(expression);
  return queriesOf(first)
    .filter(({ value }) => value.length <= MAX_LENGTH)
    .sort((left, right) => right.value.length - left.value.length)
    .slice(0, MAX_QUERY_FORMS)
    .map((start) => Text.join([start, textOf(second)]));
}
