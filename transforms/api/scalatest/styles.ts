import { GUIDES } from "../../../facts/guides.js";
import { type Change, doubt, safe } from "../../../model/edit.js";
import { defineTransform, type Match } from "../../../model/transform.js";
import { renameSymbol } from "../../code/edits.js";
import { renamedUses } from "./uses.js";

const STYLES = [
  "FunSuite",
  "FlatSpec",
  "FunSpec",
  "WordSpec",
  "FreeSpec",
  "FeatureSpec",
  "PropSpec",
];

const RENAMES = new Map<string, string>([
  ...STYLES.flatMap((style) =>
    [style, `${style}Like`].map((name): [string, string] => [
      `org.scalatest.${name}`,
      `org.scalatest.${style.toLowerCase()}.Any${name}`,
    ]),
  ),
  ["org.scalatest.Matchers", "org.scalatest.matchers.should.Matchers"],
  ["org.scalatest.MustMatchers", "org.scalatest.matchers.must.Matchers"],
]);

export const scalatestStyles = defineTransform({
  id: "api-scalatest-styles",
  since: "3.3",
  effect: "compile-error",
  applies: "upgrade",
  fix: "unsafe",
  summary:
    "spark-testing-base for Spark 3.3 and later brings ScalaTest 3.2, which renamed its traits.",
  help: "Rename them in all tests when you move the helpers: FunSuite is funsuite.AnyFunSuite.",
  details:
    "This is reported once for a module, and --unsafe-fixes changes every test. Without those " +
    "helpers ScalaTest stays on 3.0, and so do the names.",
  example: {
    before: "class FareTest extends FunSuite with DataFrameSuiteBase",
    after: "class FareTest extends AnyFunSuite with DataFrameSuiteBase",
  },
  guide: GUIDES.overview,
  site: "import",
  triggers: ["org.scalatest"],

  detect(site, { module }): (Match & { change: Change })[] {
    if (!module.usesTestingBase) return [];
    const cause = module.path;
    if (RENAMES.has(site.symbol) && !site.isUsed) return [{ cause, change: site.drop() }];
    return renamedUses(site, RENAMES).map(({ use, successor }) => ({
      at: use.nameSource.place(),
      cause,
      change: renameSymbol(use, successor),
    }));
  },

  rewrite: (_, { change }) => safe(doubt("The new names need the new helpers."), change),
});
