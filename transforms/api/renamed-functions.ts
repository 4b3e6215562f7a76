import { GUIDES } from "../../facts/guides.js";
import { SPARK } from "../../facts/spark-api.js";
import { type Change, doubt, refusal } from "../../model/edit.js";
import { simpleName } from "../../model/names.js";
import type { Expression } from "../../model/sites/code.js";
import type { Transform, TransformContext } from "../../model/transform.js";
import { argument, sourceOf } from "../code/calls.js";
import { naming, renameSymbol, wrap } from "../code/edits.js";
import { type CodeMatch, symbolRule } from "../code/rules.js";

const MATH_WILDCARD = /^((scala\.)?math|java\.lang\.(Strict)?Math|Math|numpy|pylab)\.\*$/;

/** Unlike sumDistinct, sum_distinct takes no column name on the JVM. */
function asColumn(use: Expression): Change {
  const given = argument(use, 0);
  if (use.file.language === "python" || given?.type) return [];
  const isName =
    given && (given.variable?.declaredType?.name === "String" || sourceOf(given).form === "string");
  return isName
    ? naming(`${SPARK.functions}.col`, use, (col) => wrap(given, `${col}(`, ")"))
    : doubt("sum_distinct takes a Column; wrap a column name in col().");
}

function rename(use: Expression, name: string, { sites }: TransformContext): CodeMatch | undefined {
  const given = argument(use, 0);
  const mayBeMath =
    /^to(Degrees|Radians)$/.test(use.name) &&
    !use.receiver &&
    sites.some((site) => site.kind === "import" && MATH_WILDCARD.test(site.symbol));
  const isPython = use.file.language === "python";
  if (mayBeMath && !isPython && !given?.type && given?.form !== "string") return undefined;
  return {
    message: `${simpleName(use.symbol ?? "")} is deprecated; ${name} replaces it.`,
    change: [
      mayBeMath && isPython ? refusal(`Another star import also brings in ${name}.`) : [],
      name === "sum_distinct" ? asColumn(use) : [],
      renameSymbol(use, `${SPARK.functions}.${name}`),
    ],
  };
}

function renamedFunctions(
  id: string,
  since: string,
  args: string,
  renames: Record<string, string>,
): Transform {
  const [olds, news] = [Object.keys(renames), Object.values(renames)];
  const list = (names: string[]): string => names.join(", ").replace(/, (?=\w+$)/, " and ");
  return symbolRule({
    id,
    since,
    effect: "deprecated",
    fix: "safe",
    summary: `${list(olds)} ${olds.length > 1 ? "are" : "is"} deprecated.`,
    help: `Use ${list(news)}.`,
    example: { before: `${olds[0]}(${args})`, after: `${news[0]}(${args})` },
    guide: GUIDES.sql,
    symbols: olds.map((name) => `${SPARK.functions}.${name}`),
    unusedImport: "drop",
    check: (use, context) => rename(use, renames[simpleName(use.symbol ?? "")] ?? "", context),
  });
}

export const RENAMED_FUNCTIONS = [
  renamedFunctions("api-to-degrees-radians", "2.1", 'col("angle")', {
    toDegrees: "degrees",
    toRadians: "radians",
  }),
  renamedFunctions("api-approx-count-distinct", "2.1", '"rider"', {
    approxCountDistinct: "approx_count_distinct",
  }),
  renamedFunctions("api-monotonically-increasing-id", "2.0", "", {
    monotonicallyIncreasingId: "monotonically_increasing_id",
  }),
  renamedFunctions("api-functions-renamed-3-2", "3.2", 'col("fare")', {
    sumDistinct: "sum_distinct",
    shiftLeft: "shiftleft",
    shiftRight: "shiftright",
    shiftRightUnsigned: "shiftrightunsigned",
    bitwiseNOT: "bitwise_not",
    callUDF: "call_udf",
  }),
];
