import { groupBy, unique } from "../model/collections.js";
import type { Finding, MigrationResult, Report } from "../model/report.js";
import { byRule, type Findings } from "./findings.js";
import type { RunDescription } from "./format.js";
import { switchLines } from "./legacy-switches.js";
import { count, printable } from "./words.js";

const PLACES_PER_RULE = 8;
const MAX_FILE_LIST = 60;

function placeOf({ path, line, column }: Finding): string {
  return `${path}:${line}:${column}`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines, ""];
}

function rewriteLine(findings: Findings): string {
  const files = unique(findings.map(({ path }) => path));
  const where =
    files.join(", ").length > MAX_FILE_LIST ? count(files.length, "file") : files.join(", ");
  return `  ${findings[0].rule}: ${count(findings.length, "place")} in ${where}`;
}

function sharedBy(findings: readonly Finding[], field: "message" | "reason"): string | undefined {
  const [only, ...others] = unique(findings.map((finding) => finding[field]));
  return others.length === 0 ? only : undefined;
}

/** Places that need the same thing done, and what that is. */
function task(findings: Findings, needsMessage: boolean): string[] {
  const reason = sharedBy(findings, "reason");
  const places = findings.map((finding) =>
    [
      `    ${placeOf(finding)}`,
      finding.fix === "unsafe" && "[unsafe fix]",
      needsMessage && finding.message,
      !reason && finding.reason,
    ]
      .filter(Boolean)
      .join(" "),
  );
  return [...places, ...(reason ? [`      ${reason}`] : []), `      To do: ${findings[0].help}`];
}

/** One rule's findings. Words that all of them share are said once. */
function workItem(findings: Findings): string[] {
  const shown = findings.slice(0, PLACES_PER_RULE);
  const message = sharedBy(shown, "message");
  const hidden = findings.length - shown.length;
  return [
    `  ${findings[0].rule}${message ? `: ${message}` : ""}`,
    ...[...groupBy(shown, ({ help }) => help).values()].flatMap((same) => task(same, !message)),
    ...(hidden > 0 ? [`    and ${hidden} more; --format json lists all`] : []),
  ];
}

function headline({ modules, target }: Report): string {
  if (modules.length === 0) {
    return "No Spark project was found. For loose SQL or Log4j files, use --assume-spark.";
  }
  const sources = unique(modules.map(({ spark }) => spark)).join(", ");
  return `Spark ${sources} to ${target}, in ${count(modules.length, "module")}`;
}

function unresolvedLine({ unresolvedSql: { length } }: Report): string[] {
  const line = `SQL could not be read in ${count(length, "place")}; --format json says where.`;
  return length > 0 ? [line] : [];
}

function nextSteps(report: Report, left: readonly Finding[], run: RunDescription): string[] {
  const unsafe = left.filter(({ fix }) => fix === "unsafe").length;
  const hasChanges = report.changes.length > 0;
  const hasErrors = left.some(({ severity }) => severity === "error");
  const steps = [
    run.dry && hasChanges && "Read the diff, then apply it with a run without --dry or --check.",
    unsafe > 0 && `Review ${count(unsafe, "more rewrite")} with --dry --unsafe-fixes.`,
    hasErrors && "Mend what will still break. For more on a rule: spark3-codemod explain RULE",
    left.some(({ severity }) => severity !== "error") &&
      "Go through the rest, and compare your jobs' results on both versions.",
    hasChanges && run.rerunCommand && `See what is left at any time: ${run.rerunCommand}`,
  ];
  return steps.filter(Boolean).map((step, index) => `  ${index + 1}. ${step}`);
}

/** A work list: what was rewritten, what will still break, what may change results. */
export function renderText({ report }: MigrationResult, run: RunDescription): string {
  const fixed = report.findings.filter(({ applied }) => applied);
  const left = report.findings.filter(({ applied }) => !applied);
  const [errors, warnings, notes] = (["error", "warning", "note"] as const).map((level) =>
    left.filter(({ severity }) => severity === level),
  ) as [Finding[], Finding[], Finding[]];
  const switches = report.legacySwitches ?? [];
  const totals = [
    `${count(report.changes.length, "file")} ${run.dry ? "to change" : "changed"}`,
    `${count(errors.length, "error")} and ${count(warnings.length, "warning")} left`,
    ...(report.skipped.length > 0 ? [`${count(report.skipped.length, "file")} skipped`] : []),
  ];
  const lines = [
    headline(report),
    "",
    ...section("Next", nextSteps(report, left, run)),
    ...section(
      run.dry ? "Would rewrite" : "Rewrote",
      byRule(fixed.filter(({ fix }) => fix === "safe")).map(rewriteLine),
    ),
    ...section(
      `${run.dry ? "Would rewrite" : "Rewrote"}, for you to review`,
      byRule(fixed.filter(({ fix }) => fix === "unsafe")).flatMap(workItem),
    ),
    ...section(
      run.dry ? "Would set, to keep the old behaviour" : "Set, to keep the old behaviour",
      switches.filter(({ reason }) => !reason).flatMap(switchLines),
    ),
    ...section(
      "Legacy switches that were not set",
      switches.filter(({ reason }) => reason).flatMap(switchLines),
    ),
    ...section("Will still break", byRule(errors).flatMap(workItem)),
    ...section("May change results, or is deprecated", byRule(warnings).flatMap(workItem)),
    ...section(
      "Notes",
      notes.map((note) => `  ${note.rule}: ${note.message} ${note.help} (${placeOf(note)})`),
    ),
    ...section(
      "Skipped",
      report.skipped.map(({ path, reason }) => `  ${path}: ${reason}`),
    ),
    `${totals.join(", ")}.${run.dry ? " Nothing was written." : ""}`,
    ...unresolvedLine(report),
  ];
  return `${lines.map(printable).join("\n")}\n`;
}
