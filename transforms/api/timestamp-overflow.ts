import { GUIDES } from "../../facts/guides.js";
import type { Expression } from "../../model/sites/code.js";
import { callRule, JVM } from "../code/rules.js";

const LIMIT_OF_LONG = /^(Max|Min)Value$|^(MAX|MIN)_VALUE$/;

function isHuge({ name, receiver, args }: Expression): boolean {
  if (name === "nextLong") return args.length === 0 && /random/i.test(receiver?.source.value ?? "");
  return LIMIT_OF_LONG.test(name) && receiver?.name === "Long";
}

export const timestampOverflow = callRule({
  id: "api-timestamp-overflow",
  since: "3.0",
  effect: "runtime-error",
  applies: "before-since",
  fix: "none",
  summary: 'A Timestamp of nearly any Long fails with "long overflow" when it goes into a frame.',
  help: "Stay within the years 1 to 9999. Spark 2 let such a value wrap around.",
  example: { before: "Seq(new Timestamp(Long.MaxValue)).toDF" },
  guide: GUIDES.sql,
  languages: JVM,
  names: ["Timestamp"],
  triggers: ["nextLong", "Long.M"],
  check({ form, args: [millis], file }) {
    const { value: code } = file.source;
    const isCandidate = form === "new" && millis && isHuge(millis.value);
    return isCandidate && code.includes("java.sql.") && code.includes("org.apache.spark.sql")
      ? {}
      : undefined;
  },
});
