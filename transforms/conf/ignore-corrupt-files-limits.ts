import { GUIDES } from "../../facts/guides.js";
import { isTest } from "../../model/paths.js";
import type { Expression } from "../../model/sites/code.js";
import { defineTransform } from "../../model/transform.js";
import { plainValue } from "../settings/edits.js";

const KEYS = ["spark.sql.files.ignoreCorruptFiles", "spark.files.ignoreCorruptFiles"];

function turnsOptionOn({ name, args: [key, value] }: Expression): boolean {
  if (name !== "option" || key?.value.text().value.toLowerCase() !== "ignorecorruptfiles")
    return false;
  return [value?.value.text(), value?.value.source].some((text) =>
    /^true$/i.test(text?.value ?? ""),
  );
}

export const ignoreCorruptFilesLimits = defineTransform({
  id: "conf-ignore-corrupt-files-limits",
  since: "3.5.4",
  effect: "runtime-error",
  applies: "before-since",
  fix: "none",
  summary:
    "A permission error or a missing HDFS block fails the task even if corrupt files are ignored.",
  help: "Check that the job may read every file of its input, or leave the others out by path.",
  example: { before: `${KEYS[0]}=true` },
  guide: GUIDES.core,
  site: ["setting", "call"],
  triggers: ["ignoreCorruptFiles"],

  detect(site) {
    const isOn =
      site.kind === "call"
        ? turnsOptionOn(site.call)
        : KEYS.includes(site.key.value) && plainValue(site) === "true";
    // A test reads its own local files.
    return isOn && !isTest(site.at.path) ? {} : undefined;
  },
});
