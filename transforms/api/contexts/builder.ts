import { SPARK } from "../../../facts/spark-api.js";
import { memoized } from "../../../model/collections.js";
import { type Change, doubt, refusal } from "../../../model/edit.js";
import type { CodeFile, Expression } from "../../../model/sites/code.js";
import { appendLink } from "../../code/edits.js";
import { constructedClass } from "./flow.js";

const CONTEXT_ACCESSOR = /^(sc|sparkContext|context|_sc)$/;
const COMMENT = /#|\/[/*]/;

/** Whether evaluating the expression does nothing, because its context is already there. */
function alreadyExists(expression: Expression): boolean {
  const { form, name, receiver, args, variable, file } = expression;
  const isOwn = !receiver || /^(this|self)$/.test(receiver.source.value);
  if (variable) {
    const isStored = variable.kind !== "function" && !variable.modifiers.has("lazy");
    return isOwn && form !== "call" && isStored;
  }
  // An inherited name in Scala may be a lazy value or a method, but not in a shell script.
  if (form === "name") return file.language !== "scala" || /\.sc$/i.test(file.path);
  if (name === "toSparkContext" && args[0]) return alreadyExists(args[0].value);
  const isAccessor =
    CONTEXT_ACCESSOR.test(name) && args.length === 0 && receiver?.type !== undefined;
  return isAccessor && alreadyExists(receiver);
}

function contextOf(construction: Expression): Expression | undefined {
  return construction.args.length === 1 ? construction.args[0]?.value : undefined;
}

/** What tells one SparkContext from another: its variable, or else how it is written. */
function identityOf(construction: Expression): unknown {
  const context = contextOf(construction);
  return context?.variable ?? context?.source.value ?? construction;
}

const contextsWithHive = memoized(({ expressions }: CodeFile) => {
  const withHive = expressions.filter((one) => constructedClass(one) === SPARK.hiveContext);
  return new Set(withHive.map(identityOf));
});

/** All contexts on one SparkContext share a session, and the first decides whether it has Hive. */
export function needsHive(construction: Expression): boolean {
  return contextsWithHive(construction.file).has(identityOf(construction));
}

/** Builds the session, and still evaluates a context that the constructor's argument made. */
export function toBuilder(construction: Expression, suffix: string): Change {
  const { file, source } = construction;
  const context = contextOf(construction);
  if (!context) return refusal("It is given more than a SparkContext.");
  const session = file.nameFor(SPARK.session, construction);
  const builder = `${session.name}.builder${file.language === "java" ? "()" : ""}`;
  const finish = `${needsHive(construction) ? ".enableHiveSupport()" : ""}.getOrCreate()${suffix}`;
  const imports = [
    session.change,
    file.dropImport(SPARK.hiveContext),
    file.dropImport(SPARK.sqlContext),
  ];
  if (alreadyExists(context) && !COMMENT.test(source.value)) {
    return [imports, source.replace(builder + finish)];
  }

  const open = source.value.indexOf("(");
  const keyword = /^\(\s*\w+\s*=(?!=)\s*/.exec(source.value.slice(open))?.[0] ?? "(";
  if (open < 0) return refusal("Its argument is not in parentheses.");
  // In Java the constructor also takes a session, which has no getConf.
  const mayBeSession =
    file.language === "java" && context.type === undefined && !CONTEXT_ACCESSOR.test(context.name);
  return [
    imports,
    source.splice(
      0,
      open + keyword.length,
      `${builder}.config(${file.language === "python" ? "conf=" : ""}`,
    ),
    appendLink(context, file.language === "scala" ? "getConf" : "getConf()"),
    source.append(finish),
    mayBeSession ? doubt("Check that the argument is a SparkContext.") : [],
  ];
}
