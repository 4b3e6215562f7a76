import { GUIDES } from "../../../facts/guides.js";
import { type Change, refusal, safe } from "../../../model/edit.js";
import { simpleName } from "../../../model/names.js";
import type { Expression } from "../../../model/sites/code.js";
import { defineTransform } from "../../../model/transform.js";
import { renameSymbol, replaceSpan } from "../../code/edits.js";
import { renamedUses } from "./uses.js";

const RENAMES = new Map([
  ["org.scalatest.ShouldMatchers", "org.scalatest.Matchers"],
  ["org.scalatest.matchers.ShouldMatchers", "org.scalatest.Matchers"],
  ["org.scalatest.matchers.MustMatchers", "org.scalatest.MustMatchers"],
]);
const MAX_GAP = 200;

/** A class may not inherit a trait twice, so one that has the successor just loses the old name. */
function ifInheritedTwice(use: Expression, successor: string): Change | undefined {
  const types = use.extendedBy?.supertypes ?? [];
  if (!types.some((type) => type !== use && type.name === simpleName(successor))) return undefined;
  const previous = types[types.indexOf(use) - 1];
  const before = use.file.source.value.slice(previous?.span.end ?? use.span.start, use.span.start);
  const keyword = /\s+with\s+$/.exec(before.slice(-MAX_GAP))?.[0];
  if (!keyword || before.includes("//")) return refusal("Remove it: the class has its successor.");
  const span = { start: use.span.start - keyword.length, end: use.span.end };
  return [replaceSpan(use.file, span, ""), use.symbol ? use.file.dropImport(use.symbol) : []];
}

export const scalatestMatchers = defineTransform({
  id: "api-scalatest-matchers",
  since: "3.0",
  effect: "compile-error",
  applies: "upgrade",
  fix: "safe",
  summary: "Scala 2.12 needs ScalaTest 3, which no longer has ShouldMatchers.",
  help: "Use org.scalatest.Matchers or org.scalatest.MustMatchers, which ScalaTest 2 has too.",
  example: {
    before: "class FareTest extends FunSuite with ShouldMatchers",
    after: "class FareTest extends FunSuite with Matchers",
  },
  guide: GUIDES.overview,
  site: "import",
  triggers: ["ShouldMatchers", "matchers.MustMatchers"],

  detect(site) {
    if (!site.file.isSpark()) return undefined;
    if (RENAMES.has(site.symbol) && !site.isUsed) return { change: site.drop() };
    return renamedUses(site, RENAMES).map(({ use, successor }) => ({
      at: use.nameSource.place(),
      change:
        ifInheritedTwice(use, successor) ??
        (use.symbol ? renameSymbol(use, successor) : use.nameSource.replace(simpleName(successor))),
    }));
  },

  rewrite: (_, { change }) => safe(change),
});
