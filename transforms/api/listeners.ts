import { GUIDES } from "../../facts/guides.js";
import { spark } from "../../facts/spark-api.js";
import { type Change, doubt } from "../../model/edit.js";
import type { Expression } from "../../model/sites/code.js";
import { chainOf, isMember } from "../code/calls.js";
import { renameSymbol } from "../code/edits.js";
import { callRule, JVM, symbolRule } from "../code/rules.js";

const REMOVED = {
  since: "3.0",
  effect: "compile-error",
  guide: GUIDES.core,
  languages: JVM,
} as const;
const WRITE_METRICS: Readonly<Record<string, string>> = {
  shuffleBytesWritten: "bytesWritten",
  shuffleWriteTime: "writeTime",
  shuffleRecordsWritten: "recordsWritten",
};
/** How many fields each has in Spark 3, and how many of them have no default. */
const EVENTS: Readonly<Record<string, readonly [fields: number, required: number]>> = {
  [spark("scheduler.SparkListenerTaskEnd")]: [7, 7],
  [spark("scheduler.SparkListenerApplicationStart")]: [7, 5],
  [spark("scheduler.SparkListenerSpeculativeTaskSubmitted")]: [2, 1],
  [spark("FetchFailed")]: [6, 6],
};
const WRITER_ACTION = /^["'](save|insertInto|saveAsTable)["']$/;

function excluded(name: string): string {
  return name.replace("Blacklisted", "Excluded").replace("Unblacklisted", "Unexcluded");
}

/** The handler that takes an event is renamed with it, and so is its call to the superclass. */
function renameHandler({ usage, enclosingFunction }: Expression): Change {
  const handler = enclosingFunction?.declaration;
  const [event] = usage.as === "type" ? usage.of : [];
  if (!event || !handler?.parameters.includes(event) || !/^on\w+lacklisted/.test(handler.name))
    return [];
  const calls = event.references.flatMap((use) =>
    use.usage.as === "argument" && use.usage.of.name === handler.name ? [use.usage.of] : [],
  );
  return [handler, ...calls].map(({ nameSource }) => nameSource.replace(excluded(handler.name)));
}

export const LISTENERS = [
  callRule({
    ...REMOVED,
    id: "api-shuffle-write-metrics",
    fix: "safe",
    summary: "ShuffleWriteMetrics lost the getters whose names start with shuffle.",
    help: "Use bytesWritten, writeTime and recordsWritten.",
    example: {
      before: "metrics.shuffleWriteMetrics.shuffleBytesWritten",
      after: "metrics.shuffleWriteMetrics.bytesWritten",
    },
    names: Object.keys(WRITE_METRICS),
    check(use) {
      const change = use.nameSource.replace(WRITE_METRICS[use.name] ?? "");
      if (isMember(use, spark("executor.ShuffleWriteMetrics"), use.name)) return { change };
      const isLikely =
        !use.owner &&
        !use.variable &&
        chainOf(use).some(({ name }) => name === "shuffleWriteMetrics");
      return isLikely
        ? { change: [doubt("Check that these are a task's ShuffleWriteMetrics."), change] }
        : undefined;
    },
  }),
  symbolRule({
    ...REMOVED,
    id: "api-listener-event-shapes",
    fix: "none",
    summary:
      "This event has more fields in Spark 3, " +
      "so it cannot be built or matched by position as before.",
    help: "Match on the type and read the fields by name; where it is built, pass the new fields.",
    example: { before: "case SparkListenerTaskEnd(stage, _, _, reason, info, metrics) =>" },
    symbols: Object.keys(EVENTS),
    unusedImport: "ignore",
    check({ symbol = "", patternSize, form, args, file }) {
      const [fields = 0, required = 0] = EVENTS[symbol] ?? [];
      if (patternSize !== undefined) return patternSize < fields ? {} : undefined;
      const isBuilt = form === "call" || form === "new";
      return isBuilt && args.length < (file.language === "java" ? fields : required)
        ? {}
        : undefined;
    },
  }),
  symbolRule({
    ...REMOVED,
    id: "api-accumulable-info-apply",
    fix: "none",
    summary: "The short forms of AccumulableInfo.apply were removed.",
    help:
      "Take the AccumulableInfo from a listener event or a StageInfo, " +
      "or use a class of your own.",
    example: { before: 'AccumulableInfo(1, "rows", "42")' },
    symbols: ["", ".apply"].map((end) => spark(`scheduler.AccumulableInfo${end}`)),
    triggers: ["AccumulableInfo"],
    unusedImport: "ignore",
    check(use) {
      const call =
        use.usage.as === "receiver" && use.usage.of.name === "apply" ? use.usage.of : use;
      return call.form === "call" && call.args.length <= 5 ? {} : undefined;
    },
  }),
  symbolRule({
    ...REMOVED,
    id: "api-app-client-listener",
    since: "3.1",
    fix: "none",
    summary: "Spark's internal StandaloneAppClientListener has other methods from Spark 3.1.",
    help:
      "Add executorDecommissioned, and let executorRemoved take the worker's host as an Option. " +
      "Or watch the job with the public SparkLauncher and SparkAppHandle.",
    example: { before: "class Watcher implements StandaloneAppClientListener" },
    symbols: [spark("deploy.client.StandaloneAppClientListener")],
    unusedImport: "ignore",
    check: ({ extendedBy, file }) =>
      extendedBy && !file.source.value.includes("executorDecommissioned") ? {} : undefined,
  }),
  symbolRule({
    id: "api-listener-blacklist-events",
    since: "3.1",
    effect: "deprecated",
    fix: "unsafe",
    summary: "The Blacklisted listener events are deprecated in favour of Excluded ones.",
    help: "Handle the Excluded and Unexcluded events, which have the same fields.",
    example: {
      before: "override def onNodeBlacklisted(event: SparkListenerNodeBlacklisted)",
      after: "override def onNodeExcluded(event: SparkListenerNodeExcluded)",
    },
    guide: GUIDES.core,
    symbols: ["Executor", "Node"].flatMap((subject) =>
      ["Blacklisted", "Unblacklisted", "BlacklistedForStage"].map((event) =>
        spark(`scheduler.SparkListener${subject}${event}`),
      ),
    ),
    triggers: ["blacklisted"],
    unusedImport: "ignore",
    check(use) {
      const successor = excluded(use.symbol ?? "");
      if (use.file.expressions.some(({ symbol }) => symbol === successor)) return undefined;
      const reason = "Event logs that Spark 2 wrote hold only the old events.";
      return { change: [doubt(reason), renameSymbol(use, successor), renameHandler(use)] };
    },
  }),
  symbolRule({
    id: "api-listener-command-name",
    since: "3.2",
    effect: "silent-change",
    fix: "none",
    summary: 'A QueryExecutionListener is now told "command" for save, insertInto and saveAsTable.',
    help:
      'Test for "command", ' +
      "and tell the writes apart by the logical plan of the QueryExecution.",
    example: { before: 'if (funcName == "save") record(execution)' },
    guide: GUIDES.sql,
    symbols: [spark("sql.util.QueryExecutionListener")],
    unusedImport: "ignore",
    check({ extendedBy, file }) {
      const strings = file.expressions.filter(
        ({ form, enclosingClass }) =>
          form === "string" && extendedBy && enclosingClass === extendedBy,
      );
      const action = strings.find(({ source }) => WRITER_ACTION.test(source.value));
      const isReady = strings.some(({ source }) => source.value === '"command"');
      return action && !isReady ? { at: action.source.place() } : undefined;
    },
  }),
];
