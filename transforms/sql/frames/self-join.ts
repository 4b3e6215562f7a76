import { GUIDES } from "../../../facts/guides.js";
import { SPARK } from "../../../facts/spark-api.js";
import type { Expression } from "../../../model/sites/code.js";
import { argument, constantOf, nextLink, partsOf, sourceOf, usesOf } from "../../code/calls.js";
import { memberRule } from "../../code/rules.js";
import { isChosen } from "../project-search.js";
import type { BoundColumn } from "./columns.js";
import { carriersOf, columnOfFrame, ownerOf } from "./lineage.js";

const SWITCH = "spark.sql.analyzer.failAmbiguousSelfJoin";
const TAKES_COLUMNS = /^(select|filter|where|withColumn|groupBy|agg|orderBy|sort)$/;
const KEEPS_BOTH_SIDES = /^(filter|where|withColumn|orderBy|sort)$/;
/** The star, and the properties of a Python frame. */
const NO_COLUMN = /^(\*|columns|dtypes|schema|rdd|na|stat)$/;
const EQUALS = /^(===?|<=>|equalTo|eqNullSafe)$/;

/** Spark tells the sides apart in `a.id == b.id`, and only there. */
function isKeyEquality({ use, name }: BoundColumn): boolean {
  if (!("of" in use.usage) || use.usage.as === "value" || use.usage.as === "type") return false;
  const { of: test } = use.usage;
  const sides = [test.receiver ?? [], test.args.map(({ value }) => value)].flat();
  return EQUALS.test(test.name) && sides.every((side) => columnOfFrame(side)?.name === name);
}

function boundColumns(expressions: readonly Expression[]): BoundColumn[] {
  return expressions
    .flatMap((expression) => partsOf(sourceOf(expression)))
    .flatMap((part) => columnOfFrame(part) ?? [])
    .filter(({ name }) => !NO_COLUMN.test(name));
}

/** The arguments of the calls on the joined frame, while it has the columns of both sides. */
function laterArguments(join: Expression): Expression[] {
  const frames = new Set([join]);
  const found: Expression[] = [];
  for (const frame of frames) {
    for (const call of usesOf(frame).flatMap((use) => nextLink(use) ?? [])) {
      if (TAKES_COLUMNS.test(call.name)) found.push(...call.args.map(({ value }) => value));
      if (KEEPS_BOTH_SIDES.test(call.name)) frames.add(call);
    }
  }
  return found;
}

function isComparison(condition: Expression): boolean {
  return partsOf(sourceOf(condition)).some(
    ({ name }) => EQUALS.test(name) || /^[<>!=]+$/.test(name),
  );
}

/** The names that a join is on: one, or a list of them. */
function keysOf(condition: Expression): (string | undefined)[] {
  const { form, name, args } = sourceOf(condition);
  const isList = form === "list" || /^(Seq|List|Array)$/.test(name);
  return isList ? args.map(({ value }) => constantOf(value)) : [constantOf(condition)];
}

function ambiguousColumn(
  join: Expression,
  left: Expression,
  right: Expression,
): BoundColumn | undefined {
  const condition = argument(join, 1, "on");
  const inCondition = boundColumns(condition ? [condition] : []);
  const keys = condition && !isComparison(condition) ? keysOf(condition) : [];
  const kind = argument(join, 2, "how");
  // A join on names keeps one copy of each key; an unknown name could be any column's.
  const hasHiddenKeys = keys.includes(undefined);
  const keepsRight = !kind || !/semi|anti/i.test(constantOf(kind) ?? "semi");
  const later = keepsRight && !hasHiddenKeys ? boundColumns(laterArguments(join)) : [];
  return [
    ...inCondition.filter((column) => !isKeyEquality(column)),
    ...later.filter(({ name }) => !keys.includes(name)),
  ].find((column) => {
    const { name } = column;
    const onRight = carriersOf(right, name);
    return (
      onRight.has(ownerOf(column)) && [...carriersOf(left, name)].some((one) => onRight.has(one))
    );
  });
}

export const ambiguousSelfJoin = memberRule({
  id: "api-ambiguous-self-join",
  since: "3.0",
  effect: "runtime-error",
  fix: "none",
  summary: "A column that could come from either side of a self-join is now an error.",
  help: 'Alias both sides, as in a.alias("x"), and write col("x.id"). Spark 2 took the left side, so check the old results.',
  details: `${SWITCH}=false turns the check off, and keeps results that may be wrong.`,
  example: { before: "b = a.filter(a.open)\na.join(b, a.parent == b.id).select(b.name)" },
  legacySwitch: `${SWITCH}=false`,
  guide: GUIDES.sql,
  owners: SPARK.dataset,
  names: ["join", "crossJoin"],
  isDistinctive: true,

  check(join, context) {
    const [left, right] = [join.receiver, argument(join, 0, "other")];
    const column = left && right && ambiguousColumn(join, left, right);
    if (!column || isChosen(SWITCH, join.file.path, context)) return undefined;
    const message = `Both sides of this join have the column ${column.name} from one frame, so Spark 3 refuses ${column.use.source.value}.`;
    return { at: column.use.source.place(), message };
  },
});
