import { GUIDES } from "../../../facts/guides.js";
import { jvmName } from "../../../facts/pyspark-names.js";
import { goneSince, type Removal, removalsOf } from "../../../facts/removed-api.js";
import { getOrCreate } from "../../../model/collections.js";
import { unsafe } from "../../../model/edit.js";
import { containerOf, simpleName } from "../../../model/names.js";
import type { CodeFile, Expression, ImportSite } from "../../../model/sites/code.js";
import { type Site, sitesOfKind } from "../../../model/sites/index.js";
import type { Place } from "../../../model/text.js";
import { defineTransform, type Match, type TransformContext } from "../../../model/transform.js";
import type { Version } from "../../../model/version.js";
import { usedAt } from "../../code/rules.js";
import { perFile } from "../../per-file.js";
import { isHiddenFrom, placesOf, SPARK_WORDS, when } from "./uses.js";

/** All that one file does with one class that is gone. */
interface Loss {
  removal: Removal;
  first: Site;
  places: Place[];
}

/** The outermost part of a dotted name that is gone. */
function lostPart(path: string | undefined, file: CodeFile, target: Version): Removal | undefined {
  if (!path || !/^(org\.apache\.spark|pyspark)\./.test(path)) return undefined;
  const isLoss = ({ kind }: Removal): boolean =>
    kind === "class" || (kind === "hidden" && isHiddenFrom(file));
  const own = (): Removal | undefined =>
    removalsOf(path.replace(/\$$/, ""), file.language, target).find(isLoss);
  return lostPart(containerOf(path), file, target) ?? own();
}

function lossesIn({ sites, target }: TransformContext): Map<Site, Loss> {
  const losses = new Map<Removal, Loss>();
  const imported = new Set(sitesOfKind(sites, "import").map(({ path }) => path));
  for (const site of sites) {
    const use = site.kind === "call" || site.kind === "reference" ? usedAt(site) : undefined;
    const named: ImportSite | Expression | undefined = site.kind === "import" ? site : use;
    const removal = named && lostPart(named.path, named.file, target);
    if (!removal || named.file.isGuardedAt(named.span.start)) continue;
    // Wildcards may bring the class in from its new home as well.
    if (
      use &&
      !use.receiver &&
      imported.has(`${containerOf(removal.details[0] ?? "")}.*`) &&
      !imported.has(removal.name)
    )
      continue;
    const loss = getOrCreate(losses, removal, () => ({ removal, first: site, places: [] }));
    loss.places.push(...(use ? placesOf(use) : [site.at]));
  }
  return new Map([...losses.values()].map((loss) => [loss.first, loss]));
}

function describe({ name, kind, since, details: [home] }: Removal, file: CodeFile): Match {
  if (kind === "hidden") return { message: `${name} became private[spark] ${when(since)}.` };
  const time = when(goneSince(name, file.language) ?? since);
  return home
    ? {
        message: `${name} moved to ${home} ${time}.`,
        help: "Import it from its new home.",
      }
    : { message: `${name} was removed ${time}.` };
}

const lossesOfFile = perFile(lossesIn);

export const removedClass = defineTransform({
  id: "api-removed-class",
  since: "3.0",
  effect: "compile-error",
  fix: "unsafe",
  summary: "A class, module or function that Spark 2 has is gone from the target release.",
  help: "Port the code to Spark's public API, or keep a copy of what it needs in the project.",
  details:
    "The names come from a comparison of the releases themselves, internal classes included. " +
    "Each is reported once a file, unless a more specific rule explains it. Where it only moved, " +
    "the unsafe fix changes the import.",
  example: {
    before: "import org.apache.spark.sql.execution.arrow.ArrowUtils",
    after: "import org.apache.spark.sql.util.ArrowUtils",
  },
  guide: GUIDES.core,
  site: ["import", "reference", "call"],
  triggers: SPARK_WORDS,

  detect(site, context) {
    const loss = lossesOfFile(context).get(site);
    const file = site.kind === "import" ? site.file : usedAt(site)?.file;
    if (!loss || !file) return undefined;
    const { removal, places } = loss;
    const isCopied =
      file.language !== "python" &&
      removal.kind === "class" &&
      isOwnClass(removal.name, site, file);
    return isCopied ? undefined : { ...describe(removal, file), yieldsAt: places, removal };
  },

  rewrite(site, { removal: { name, details } }) {
    const [home] = details;
    if (site.kind !== "import" || site.path !== name || !home) return undefined;
    const container =
      site.file.language === "python" ? jvmName(containerOf(home)) : containerOf(home);
    const move = site.move((symbol) => (symbol === site.symbol ? container : undefined));
    return unsafe("Its members may have changed along with its home.", move);
  },
});

/**
 * A project may keep its own class in Spark's package, or have one of the name that a wildcard
 * brings.
 */
function isOwnClass(name: string, site: Site, file: CodeFile): boolean {
  return file.projectDeclares(
    simpleName(name),
    site.kind === "import" ? containerOf(name) : undefined,
  );
}
