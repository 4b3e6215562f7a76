import { SPARK } from "../../../facts/spark-api.js";
import { memoized } from "../../../model/collections.js";
import { type Change, doubt, refusal } from "../../../model/edit.js";
import { isWithin, moduleName } from "../../../model/paths.js";
import { mentions, PYTHON_FILES } from "../../../model/search.js";
import type { CodeFile } from "../../../model/sites/code.js";
import type { TransformContext } from "../../../model/transform.js";
import { isBefore } from "../../../model/version.js";
import type { Workspace } from "../../../model/workspace.js";
import { renameSymbol } from "../../code/edits.js";
import { needsHive } from "./builder.js";
import { type Flow, isContextClass } from "./flow.js";
import { CONTEXT_ONLY_USE, onSession } from "./members.js";

/**
 * From here on, a builder turns Hive on after the SparkContext was made, and HiveContext does not.
 */
export const BUILDER_HAS_HIVE = "3.3";

function filesThatNeedAContext(workspace: Workspace): string[] {
  return workspace
    .files()
    .filter((path) => PYTHON_FILES.test(path) && CONTEXT_ONLY_USE.test(workspace.read(path) ?? ""));
}

/** Python cannot keep an SQLContext at the edges, so code out of sight must cope with a session. */
function doubtAboutOtherCode(
  flow: Flow,
  file: CodeFile,
  { workspace, target, module }: TransformContext,
): Change {
  const isShared = flow.variables.some((variable) => variable.isShared);
  if (!isShared && flow.escapes.length === 0) return [];
  const usedHere = file.expressions.some(
    (use) =>
      use.receiver &&
      !use.owner &&
      !flow.members.includes(use) &&
      CONTEXT_ONLY_USE.test(use.source.value.slice(use.receiver.source.value.length)),
  );
  const ownText = workspace.read(file.path) ?? "";
  const mayReceiveIt = (text: string, path: string): boolean =>
    isWithin(path, module.path) ||
    mentions(ownText, moduleName(path)) ||
    mentions(text, moduleName(file.path));
  const user = usedHere
    ? file.path
    : workspace
        .memo(filesThatNeedAContext)
        .find((path) => path !== file.path && mayReceiveIt(workspace.read(path) ?? "", path));
  if (user) return doubt(`It is passed on, and ${user} uses a method that a session lacks.`);
  const isWrapped = flow.escapes.some(
    ({ usage }) => usage.as === "argument" && usage.of.type === SPARK.dataset,
  );
  return isWrapped && isBefore(target, "3.3")
    ? doubt("DataFrame() takes a session only from Spark 3.3.")
    : [];
}

function doubtAboutHive(flow: Flow, file: CodeFile, { target }: TransformContext): Change {
  if (!isBefore(target, BUILDER_HAS_HIVE) || !flow.constructions.some(needsHive)) return [];
  const setsCatalog = file.expressions.some(
    ({ form, args }) =>
      form === "call" &&
      args.map(({ value }) => value.text().value).join("=") ===
        "spark.sql.catalogImplementation=hive",
  );
  return setsCatalog
    ? []
    : doubt(
        "Before Spark 3.3 the builder has Hive only if the SparkContext was made with " +
          "spark.sql.catalogImplementation=hive.",
      );
}

const testsForClass = memoized(({ expressions }: CodeFile) =>
  expressions.some(({ usage, symbol }) => usage.as === "class-test" && isContextClass(symbol)),
);

/** Changes the annotations and the uses. */
export function intoPythonSession(flow: Flow, file: CodeFile, context: TransformContext): Change {
  const members = flow.members.map((member) => ({ member, change: onSession(member) }));
  const missing = members.find(({ change }) => change === undefined)?.member;
  if (missing)
    return refusal(`A session has no direct replacement for this use of ${missing.name}.`);
  const translates = members.some(({ change }) => !Array.isArray(change) || change.length > 0);
  const mayBeContext =
    flow.foreignValues.length > 0 ||
    flow.variables.some((one) => one.kind === "parameter" && one.isShared);
  const types = flow.variables.flatMap(({ declaredType }) => declaredType ?? []);
  return [
    members.map(({ change }) => change ?? []),
    types
      .filter(({ symbol }) => isContextClass(symbol))
      .map((type) => renameSymbol(type, SPARK.session)),
    translates && mayBeContext
      ? doubt("The same variable may also hold an SQLContext from elsewhere.")
      : [],
    testsForClass(file) ? doubt("This file tests for the class, or extends it.") : [],
    doubtAboutHive(flow, file, context),
    doubtAboutOtherCode(flow, file, context),
  ];
}
