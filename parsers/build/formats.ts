import { getOrCreate, lazy } from "../../model/collections.js";
import type { Format, ParsedFile } from "../format.js";
import { isGradleFile, isPom, isRequirementsFile, isSbtFile } from "./files.js";
import { pythonPins } from "./python-pins.js";

const BUILD_FORMATS: readonly Format[] = [
  {
    matches: isPom,
    parse: async (source, context) => (await import("../maven/sites.js")).parsePom(source, context),
  },
  {
    matches: isSbtFile,
    parse: async (source, context) => (await import("../sbt/sites.js")).parseSbt(source, context),
  },
  {
    matches: isGradleFile,
    parse: async (source, context) =>
      (await import("../gradle/sites.js")).parseGradle(source, context),
  },
  {
    matches: isRequirementsFile,
    parse: async (source, context) =>
      (await import("../requirements/sites.js")).parseRequirements(source, context),
  },
];

/** Scripts that may name a jar though no other format reads them. */
const OTHER_SCRIPT =
  /\.(bat|cmd|ps1|mk|dockerfile)$|(^|\/)(docker|make|jenkins|proc)file(\.[^/]*)?$/;
/** In these a jar's name is more often data, or the saved output of a run. */
const HOLDS_DATA = /\.(sql|hql|q|json|ipynb|zpln)$/;

const loadLaunchers = lazy(() => import("./launcher-sites.js"));

/** Thousands of files share a format. */
const combined = new Map<Format | undefined, Map<Format | undefined, Format>>();

/**
 * Adds what concerns the build to the format of a file, given by its path in lower case. A file
 * such as setup.py is both code and a build, and any script may name a jar.
 */
export function withBuildSites(path: string, main: Format | undefined): Format | undefined {
  const build = BUILD_FORMATS.find((format) => format.matches(path));
  const namesJars =
    build !== undefined || (main ? !HOLDS_DATA.test(path) : OTHER_SCRIPT.test(path));
  if (!namesJars) return main;
  const withMain = getOrCreate(combined, main, () => new Map<Format | undefined, Format>());
  return getOrCreate(withMain, build, () => combine(main, build));
}

function combine(main: Format | undefined, build: Format | undefined): Format {
  return {
    matches: () => true,
    ...main,
    isBuild: build !== undefined || main?.isBuild,
    async parse(source, context): Promise<ParsedFile> {
      const parsed = await main?.parse(source, context);
      const ofBuild = await build?.parse(source, context);
      const { installsIn, jarsNamedIn } = await loadLaunchers();
      const sites = (parsed?.sites ?? []).concat(
        ofBuild?.sites ?? installsIn(source),
        jarsNamedIn(source),
        context.wants("python") ? pythonPins(source) : [],
      );
      return { ...parsed, sites };
    },
  };
}
