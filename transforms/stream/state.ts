import { GUIDES } from "../../facts/guides.js";
import { isTest } from "../../model/paths.js";
import type { Expression } from "../../model/sites/code.js";
import { isBefore, type Version } from "../../model/version.js";
import { callRule } from "../code/rules.js";
import { isOuterStreamJoin, isStateful, STATEFUL, upstreamOf } from "./operators.js";

const SHARED = {
  fix: "none",
  guide: GUIDES.streaming,
  triggers: ["readStream", "withWatermark"],
} as const;

function keepsStateWith({ name, args }: Expression, word: RegExp): boolean {
  return (
    name === "flatMapGroupsWithState" && args.some(({ value }) => word.test(value.source.value))
  );
}

function emitsLateRows(link: Expression, target: Version): boolean {
  return isBefore(target, "3.4")
    ? keepsStateWith(link, /\bAppend\b/) || isOuterStreamJoin(link)
    : keepsStateWith(link, /\bEventTimeTimeout\b/);
}

export const STATE_RULES = [
  callRule({
    ...SHARED,
    id: "stream-outer-join-checkpoint",
    since: "3.0",
    effect: "runtime-error",
    applies: "before-since",
    summary: "An outer join of two streams cannot start from a checkpoint that Spark 2 wrote.",
    help: "Give the query a new checkpoint location, and replay the input that it still needs.",
    example: { before: 'departures.join(arrivals, sameRide, "leftOuter")' },
    names: ["join", "joinWith"],
    // A test has no old checkpoint.
    check: (call) => (isOuterStreamJoin(call) && !isTest(call.file.path) ? {} : undefined),
  }),
  callRule({
    ...SHARED,
    id: "stream-late-rows-check",
    since: "3.1",
    effect: "runtime-error",
    applies: "before-since",
    summary: "Spark refuses a stateful operator after one whose rows it may drop as late.",
    help: "Split the query in two, with a topic or table between them.",
    details:
      "Up to Spark 3.3, the first operator is an outer join of two streams, " +
      "or flatMapGroupsWithState " +
      "in append mode. From 3.4 it is only the latter, " +
      "with an event-time timeout. Spark 2 already " +
      "refused most stateful operators after an aggregation.",
    example: {
      before: 'departures.join(arrivals, sameRide, "leftOuter").groupBy("station").count()',
    },
    legacySwitch: "spark.sql.streaming.statefulOperator.checkCorrectness.enabled=false",
    names: STATEFUL,
    check(call, { target }) {
      const emitsLate = (link: Expression): boolean => emitsLateRows(link, target);
      return isStateful(call) && upstreamOf(call).some(emitsLate) ? {} : undefined;
    },
  }),
  callRule({
    ...SHARED,
    id: "stream-stateful-exact-partitioning",
    since: "3.3",
    effect: "silent-change",
    note: true,
    summary:
      "A stateful operator now shuffles unless its input is partitioned by exactly its keys.",
    help:
      "Repartition by all of the keys or not at all. " +
      "A query that resumes an old checkpoint is exempt.",
    example: { before: 'rides.repartition($"city").groupBy("city", "station").count()' },
    names: STATEFUL,
    check(call) {
      const partitions = ({ name, args }: Expression): boolean =>
        name === "repartition" && args.some(({ value }) => value.form !== "number");
      return isStateful(call) && upstreamOf(call).some(partitions) ? {} : undefined;
    },
  }),
];
