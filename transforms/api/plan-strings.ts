import { GUIDES } from "../../facts/guides.js";
import { doubt } from "../../model/edit.js";
import type { Expression } from "../../model/sites/code.js";
import { replaceLink } from "../code/edits.js";
import { callRule, JVM } from "../code/rules.js";

/** The default of spark.sql.debug.maxToStringFields, at which Spark 2 cut the text. */
const MAX_FIELDS = 25;
const PLAN_CLASS = /\.sql\.(execution\.SparkPlan|catalyst\.plans\.logical\.LogicalPlan)$/;
const PLAN_OF_QUERY = /^(executedPlan|sparkPlan|optimizedPlan|analyzed|logical)$/;
const NAMED_AS_PLAN = /(^(node|plan|operator)|Node|Plan|Operator)$/;

/** Data types have a `simpleString` too, which is unchanged. */
function isPlan({ name, receiver, variable, file }: Expression): boolean {
  const declared = variable?.declaredType;
  if (declared) return PLAN_CLASS.test(declared.symbol ?? "");
  if (receiver) return PLAN_OF_QUERY.test(name) && /(query_?execution|^qe)$/i.test(receiver.name);
  return NAMED_AS_PLAN.test(name) && /\b(queryExecution|SparkPlan)\b/.test(file.source.value);
}

export const planSimpleString = callRule({
  id: "api-plan-simple-string",
  since: "3.0",
  effect: "compile-error",
  fix: "unsafe",
  summary: "simpleString and verboseString of a query plan take the number of fields to show.",
  help: `Pass a limit. Spark 2 showed ${MAX_FIELDS} fields by default.`,
  example: {
    before: "frame.queryExecution.executedPlan.simpleString",
    after: `frame.queryExecution.executedPlan.simpleString(${MAX_FIELDS})`,
  },
  guide: GUIDES.sql,
  languages: JVM,
  names: ["simpleString", "verboseString"],
  check(use) {
    const { receiver, args, name, file } = use;
    if (!receiver || args.length > 0 || !isPlan(receiver) || !file.mayCallSpark(name))
      return undefined;
    const review = doubt("Check that this is a plan, and whether the job sets another limit.");
    return { change: [review, replaceLink(use, `${name}(${MAX_FIELDS})`)] };
  },
});
