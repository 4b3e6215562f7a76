import { GUIDES } from "../../facts/guides.js";
import type { SiteOf } from "../../model/sites/index.js";
import { defineTransform, type Match } from "../../model/transform.js";
import { isBefore } from "../../model/version.js";

const INTERPRETER =
  /^(spark\.pyspark\.(driver\.)?python|(spark\.[\w.]+Env\.)?PYSPARK_(DRIVER_)?PYTHON)$/;
/** As in `/usr/bin/python2`, `python3.6` and `envs/py27/bin/python`. */
const VERSION_IN_PATH = /\b(?:i?python|py|anaconda(?=2))-?([23])(?:\.?(\d\d?))?(?!\d)/g;

const DROPPED = [
  {
    id: "py-python-2-dropped",
    since: "3.1",
    names: "2.7, 3.4 and 3.5",
    from: "2",
    below: "3.6",
    old: "2.7",
  },
  {
    id: "py-python-3-6-dropped",
    since: "3.3",
    names: "3.6",
    from: "3.6",
    below: "3.7",
    old: "3.6",
  },
  {
    id: "py-python-3-7-dropped",
    since: "3.5",
    names: "3.7",
    from: "3.7",
    below: "3.8",
    old: "3.7",
  },
];

function statedBy(
  site: SiteOf<"python" | "setting" | "environment">,
): { version: string; evidence: string } | undefined {
  if (site.kind === "python") return site;
  const name = (site.kind === "setting" ? site.key : site.name).value;
  if (!INTERPRETER.test(name)) return undefined;
  const versions = [...site.value.value.matchAll(VERSION_IN_PATH)]
    .map(([, major, minor]) => (minor ? `${major}.${minor}` : major))
    .filter((version) => version !== "3");
  const version = versions.at(-1);
  return version ? { version, evidence: `${name} names Python ${version}` } : undefined;
}

export const VERSION_RULES = DROPPED.map(({ id, since, names, from, below, old }) =>
  defineTransform({
    id,
    since,
    effect: "runtime-error",
    fix: "none",
    summary: `PySpark no longer supports Python ${names}.`,
    help:
      from === "2"
        ? "Port the code to Python 3, and run driver and executors on it. " +
          "Spark 3.5 needs 3.8 or later."
        : `Run driver and executors on Python ${below} or later.${below === "3.8" ? "" : " Spark 3.5 needs 3.8."}`,
    example: { before: `export PYSPARK_PYTHON=python${old}` },
    guide: GUIDES.overview,
    site: ["python", "setting", "environment"],
    triggers: [
      "pyspark",
      "sqlContext",
      "python2",
      "python:",
      "python=",
      "python_version",
      "python-version",
    ],

    detect(site, { module }): Match | undefined {
      const stated = statedBy(site);
      if (!stated || isBefore(stated.version, from) || !isBefore(stated.version, below)) return;
      const message = `${stated.evidence}, which Spark ${since} stopped supporting.`;
      if (site.kind !== "python" || !site.isRecord) return { message };
      return isBefore(module.spark, since) ? { message, severity: "warning" } : undefined;
    },
  }),
);
