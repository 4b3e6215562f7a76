// Questions that rules ask about calls in Scala, Java and Python.
import { isSubtype } from "../../facts/spark-api.js";
import { type Change, doubt } from "../../model/edit.js";
import type { Expression } from "../../model/sites/code.js";

export { argument } from "../../model/arguments.js";

export type OneOrMore<T> = T | readonly T[];

function includes<T extends string>(choices: OneOrMore<T>, value?: string): boolean {
  return typeof choices === "string" ? choices === value : choices.includes(value as T);
}

/** Whether a class is one of these, or extends one. */
export function isA(type: string | undefined, classes: OneOrMore<string>): boolean {
  if (typeof classes === "string") return isSubtype(type, classes);
  return type !== undefined && classes.some((one) => isSubtype(type, one));
}

/** Whether this is proven to use one of these members of these classes or objects. */
export function isMember(
  use: Expression,
  owners: OneOrMore<string>,
  names: OneOrMore<string>,
): boolean {
  return includes(names, use.name) && isA(use.owner, owners);
}

/** Whether nothing is known of the receiver, and the file does not declare such a member. */
export function hasUnknownReceiver({ receiver, owner, variable }: Expression): boolean {
  return receiver !== undefined && !owner && !variable && !receiver.isForeign;
}

/**
 * Matches a member on a receiver that is proven or merely possible. The result joins the fix, and
 * holds a doubt in the second case. It suits only names that little but Spark uses.
 */
export function possibleMember(
  use: Expression,
  owners: OneOrMore<string>,
  names: OneOrMore<string>,
): Change | undefined {
  if (!includes(names, use.name)) return undefined;
  if (isA(use.owner, owners)) return [];
  return hasUnknownReceiver(use) && use.file.mayCallSpark(use.name)
    ? doubt(`Check that ${use.name} is called on one of Spark's objects here.`)
    : undefined;
}

/** The value of a string, if all of it is known. */
export function constantOf(expression: Expression | undefined): string | undefined {
  const text = expression?.text();
  return text?.isConstant ? text.value : undefined;
}

/** Follows variables and blocks back to the one expression that gives the value. */
export function sourceOf(expression: Expression): Expression {
  const seen = new Set<Expression>();
  let current = expression;
  while (!seen.has(current)) {
    seen.add(current);
    const inputs =
      current.form === "choice" ? current.args.map(({ value }) => value) : current.origins;
    const [only, ...others] = inputs.filter(({ form }) => form !== "null");
    if (!only || only.form === "other" || others.length > 0) break;
    current = only;
  }
  return current;
}

/** The links that lead to a value, last first, followed through variables with one value. */
export function chainOf(expression: Expression): Expression[] {
  const links = new Set<Expression>();
  let link: Expression | undefined = sourceOf(expression);
  while (link && !links.has(link)) {
    links.add(link);
    link = link.receiver && sourceOf(link.receiver);
  }
  return [...links];
}

/** The member that is used directly on a value. */
export function nextLink({ usage }: Expression): Expression | undefined {
  return usage.as === "receiver" ? usage.of : undefined;
}

/** The value itself, and the uses of each variable of this file that it reaches. */
export function usesOf(value: Expression): Expression[] {
  const uses = new Set([value]);
  for (const use of uses) {
    const { usage } = use;
    const holder =
      usage.as === "value" ? usage.of : usage.as === "argument" ? usage.parameter : undefined;
    for (const next of holder?.references ?? []) if (next.origins.includes(use)) uses.add(next);
  }
  return [...uses];
}

/** An expression and all that it is made of, as far as `enters` allows. */
export function partsOf(
  whole: Expression,
  enters: (holder: Expression, part: Expression) => boolean = () => true,
): Expression[] {
  const parts = [whole];
  for (const holder of parts) {
    const own = [holder.receiver ?? [], holder.args.map(({ value }) => value)].flat();
    for (const part of own) if (enters(holder, part)) parts.push(part);
  }
  return parts;
}
