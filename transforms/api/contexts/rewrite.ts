import { SPARK } from "../../../facts/spark-api.js";
import { attached } from "../../../model/attached.js";
import { getOrCreate, groupBy, memoized } from "../../../model/collections.js";
import { type Change, doubt } from "../../../model/edit.js";
import type { Expression } from "../../../model/sites/code.js";
import type { TransformContext } from "../../../model/transform.js";
import { needsHive, toBuilder } from "./builder.js";
import { constructedClass, type Flow, flowOf } from "./flow.js";
import { asSqlContext, intoSession, isClosed } from "./jvm.js";
import { intoPythonSession } from "./python.js";

export interface ContextRewrite {
  change: Change;
  group?: string;
}

/** HiveContext becomes SQLContext in all the signatures of a project, or in none. */
export function hiveTypesGroup({ module }: TransformContext): string {
  return `HiveContext types in ${module.root}`;
}

function doubtAboutEarlierSession(construction: Expression): Change {
  const { file, args } = construction;
  const builds = (name: string): boolean =>
    file.expressions.some((call) => call.owner === SPARK.builder && call.name === name);
  const isFromSession = args[0]?.value.receiver?.type === SPARK.session;
  return needsHive(construction) && isFromSession && !builds("enableHiveSupport")
    ? doubt("The builder returns the session that exists, so enable Hive where that is built.")
    : [];
}

const sharedChanges = attached<Flow, Change>();

/** Either rule may be selected alone, so each also rewrites the other class's constructions. */
const constructionsByClass = memoized(({ constructions }: Flow) =>
  groupBy(constructions, constructedClass),
);

function asSession(construction: Expression, flow: Flow, context: TransformContext): Change {
  const { file } = construction;
  const others = [...constructionsByClass(flow)]
    .filter(([symbol]) => symbol !== constructedClass(construction))
    .flatMap(([, constructions]) => constructions);
  return [
    [construction, ...others].map((one) => toBuilder(one, "")),
    getOrCreate(sharedChanges, flow, () =>
      file.language === "python" ? intoPythonSession(flow, file, context) : intoSession(flow),
    ),
  ];
}

/**
 * Where every use of the context is in sight, it becomes a session, with its types and members.
 * Elsewhere on the JVM it stays an SQLContext, taken from the session.
 */
export function rewriteConstruction(
  construction: Expression,
  context: TransformContext,
): ContextRewrite {
  const { file } = construction;
  const flow = flowOf(construction);
  const earlier = doubtAboutEarlierSession(construction);
  if (file.language === "python" || isClosed(flow)) {
    const group = `context at ${file.path}:${flow.constructions[0]?.source.place().offset}`;
    return { group, change: [asSession(construction, flow, context), earlier] };
  }
  const suffix = file.language === "java" ? ".sqlContext()" : ".sqlContext";
  const built = [toBuilder(construction, suffix), earlier];
  if (constructedClass(construction) !== SPARK.hiveContext) return { change: built };
  return {
    group: hiveTypesGroup(context),
    change: [built, asSqlContext(flow, file.path, context.workspace)],
  };
}
