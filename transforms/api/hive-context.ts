import { GUIDES } from "../../facts/guides.js";
import { SPARK } from "../../facts/spark-api.js";
import { safe } from "../../model/edit.js";
import type { Expression } from "../../model/sites/code.js";
import { defineTransform, type Match, type TransformContext } from "../../model/transform.js";
import { isBefore } from "../../model/version.js";
import { constructedClass, flowOf } from "./contexts/flow.js";
import { renameSymbol } from "../code/edits.js";
import { asSqlContext, isClosed, NEEDS_THE_CLASS } from "./contexts/jvm.js";
import { BUILDER_HAS_HIVE } from "./contexts/python.js";
import { type ContextRewrite, hiveTypesGroup, rewriteConstruction } from "./contexts/rewrite.js";

function atConstruction(call: Expression, context: TransformContext): ContextRewrite & Match {
  const rewrite = { ...rewriteConstruction(call, context), at: call.source.place() };
  if (call.file.language !== "python" || isBefore(context.target, BUILDER_HAS_HIVE)) return rewrite;
  const message = "From Spark 3.3, PySpark's HiveContext silently has no Hive tables.";
  return { ...rewrite, severity: "error", message };
}

/** A type that no construction in this file accounts for. */
function atType(type: Expression, context: TransformContext): ContextRewrite | undefined {
  const { usage, file } = type;
  const group = file.language === "python" ? undefined : hiveTypesGroup(context);
  if (usage.as === "class-test") return { group, change: NEEDS_THE_CLASS };
  if (!group || !type.isType) return undefined;
  const flows = (usage.as === "type" ? usage.of : []).map(flowOf);
  if (flows.length > 0 && flows.every(isClosed)) return undefined;
  const uses = flows.map((flow) => asSqlContext(flow, file.path, context.workspace));
  return { group, change: [renameSymbol(type, SPARK.sqlContext), uses] };
}

export const hiveContext = defineTransform({
  id: "api-hive-context",
  since: "2.0",
  effect: "deprecated",
  fix: "safe",
  summary: "HiveContext is deprecated; a SparkSession with Hive support replaces it.",
  help: "Use SparkSession.builder.enableHiveSupport().getOrCreate().",
  details:
    "Where every use of the context is in one file, it becomes a session, " +
    "with its declared types " +
    "and moved methods. Where Scala or Java code passes it on, it becomes the session's " +
    "SQLContext, and HiveContext in the project's signatures becomes " +
    "SQLContext. An argument that " +
    "makes the SparkContext is still evaluated. In Python the class has no Hive from Spark 3.3; " +
    "before 3.3 the builder has Hive only if the SparkContext's settings ask for it.",
  example: {
    before: "val hive = new HiveContext(sc)",
    after: "val hive = SparkSession.builder.enableHiveSupport().getOrCreate()",
  },
  guide: GUIDES.sql,
  site: ["call", "reference"],
  triggers: ["HiveContext"],

  detect(site, context) {
    const expression = site.kind === "call" ? site.call : site.reference;
    if (site.kind === "call" && constructedClass(expression) === SPARK.hiveContext) {
      return atConstruction(expression, context);
    }
    const isType = site.kind === "reference" || expression.form === "new";
    return isType && expression.symbol === SPARK.hiveContext
      ? atType(expression, context)
      : undefined;
  },

  rewrite: (_, { change }) => safe(change),
});
