import { isSparkName, SPARK } from "../../../facts/spark-api.js";
import { memoized } from "../../../model/collections.js";
import { type Change, doubt, refusal } from "../../../model/edit.js";
import { escapeRegExp, findOtherFile, SCALA_AND_JAVA_FILES } from "../../../model/search.js";
import type { Expression, Variable } from "../../../model/sites/code.js";
import type { Workspace } from "../../../model/workspace.js";
import { accessors, renameSymbol } from "../../code/edits.js";
import { type Flow, isContextClass } from "./flow.js";
import { onSession } from "./members.js";

function canBeSession({ declaredType, modifiers }: Variable, flow: Flow): boolean {
  // Implicit parameters elsewhere may be asking for it by its type.
  if (modifiers.has("implicit")) return false;
  if (!declaredType) return true;
  const sharers = declaredType.usage.as === "type" ? declaredType.usage.of : [];
  return (
    isContextClass(declaredType.symbol) && sharers.every((one) => flow.variables.includes(one))
  );
}

/** Whether all that the context touches is in sight, so that it can become a session. */
export const isClosed = memoized((flow: Flow): boolean => {
  return (
    flow.constructions.length > 0 &&
    flow.constructions.every(({ args }) => args[0]?.value.type !== SPARK.session) &&
    flow.escapes.length + flow.foreignValues.length === 0 &&
    flow.members.every((member) => onSession(member) !== undefined) &&
    flow.variables.every((variable) => canBeSession(variable, flow) && !variable.isShared)
  );
});

/** Changes the declared types and the uses. */
export function intoSession(flow: Flow): Change {
  return [
    flow.variables.map(({ declaredType }) =>
      declaredType ? renameSymbol(declaredType, SPARK.session) : [],
    ),
    flow.members.map((member) => onSession(member) ?? []),
  ];
}

/** A library, unlike the project's own code, may insist on a HiveContext. */
function goesToLibrary({ usage, file }: Expression, workspace: Workspace): boolean {
  if (usage.as !== "argument") return false;
  const { name, owner, variable } = usage.of;
  if (variable || isSparkName(owner ?? "") || name === "") return false;
  const declaration = new RegExp(`\\b${escapeRegExp(name)}\\b[^;={}]{0,400}(Hive|SQL)Context\\b`);
  const declares = (text: string): boolean => declaration.test(text);
  return (
    !declares(workspace.read(file.path) ?? "") &&
    !findOtherFile(workspace, SCALA_AND_JAVA_FILES, "", declares, {
      question: "takes a context",
      words: [name],
    })
  );
}

/** What it takes for a HiveContext's uses to work with a plain SQLContext. */
export function asSqlContext(flow: Flow, path: string, workspace: Workspace): Change {
  const refreshes = flow.members.filter(({ name }) => name === "refreshTable");
  const isShared = flow.escapes.length > 0 || flow.variables.some((variable) => variable.isShared);
  const refreshesElsewhere = (text: string): boolean =>
    !text.includes("HiveContext") && /(?<!catalog(\(\))?)\.refreshTable\b/.test(text);
  const refresher =
    isShared &&
    findOtherFile(workspace, SCALA_AND_JAVA_FILES, path, refreshesElsewhere, {
      question: "refreshes tables",
    });
  return [
    refreshes.map(({ nameSource, file }) =>
      nameSource.prepend(accessors(file, "sparkSession", "catalog")),
    ),
    refresher ? doubt(`${refresher} calls refreshTable, which an SQLContext lacks.`) : [],
    isShared && !workspace.isWhole ? doubt("Files outside this run may need a HiveContext.") : [],
    flow.escapes.some((use) => goesToLibrary(use, workspace))
      ? doubt("It is passed to code outside the project, which may need a HiveContext.")
      : [],
  ];
}

export const NEEDS_THE_CLASS = refusal("The class itself is extended or tested for here.");
