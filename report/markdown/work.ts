import { unique } from "../../model/collections.js";
import type { Finding, Report } from "../../model/report.js";
import type { RuleDescription } from "../../model/transform.js";
import { byRule, type Findings } from "../findings.js";
import { count } from "../words.js";
import { atMost, type Caps, code, link, paragraphs, prose, section } from "./syntax.js";

const FILES_PER_REWRITE = 3;
const UNREAD_SQL_SHOWN = 10;
const SENTENCE_LENGTH = 1000;

export interface WorkContext {
  caps: Caps;
  rules: readonly RuleDescription[];
  /** The `#` signs of a section's heading. */
  level: string;
  linkTo?: (finding: Finding) => string | undefined;
}

/** A message may quote a value of any length. */
function sentence(text: string): string {
  return prose(text.length > SENTENCE_LENGTH ? `${text.slice(0, SENTENCE_LENGTH)}…` : text);
}

function ruleName(id: string, { rules }: WorkContext): string {
  return link(code(id), rules.find((rule) => rule.id === id)?.guide);
}

function rewriteItem(findings: Findings, context: WorkContext): string {
  const [{ rule, message }] = findings;
  const files = unique(findings.map(({ path }) => path));
  const where =
    files.length > FILES_PER_REWRITE ? count(files.length, "file") : files.map(code).join(", ");
  const why = sentence(context.rules.find(({ id }) => id === rule)?.summary ?? message);
  return `- ${ruleName(rule, context)}: ${why} (${count(findings.length, "place")} in ${where})`;
}

/** One rule's places. Words that all of them share are said once. */
function checklist(findings: Findings, context: WorkContext): string {
  const [first] = findings;
  const fields = (["message", "reason", "help"] as const).filter((field) => {
    return field !== "help" || !first.applied;
  });
  const shared = fields.filter((field) => findings.every((one) => one[field] === first[field]));
  const own = fields.filter((field) => !shared.includes(field));
  const words = (finding: Finding, chosen: typeof fields): string[] =>
    chosen.flatMap((field) => finding[field] ?? []).map(sentence);
  const item = (finding: Finding): string => {
    const place = link(code(`${finding.path}:${finding.line}`), context.linkTo?.(finding));
    const offer = finding.fix === "unsafe" && !finding.applied;
    return [
      `- [ ] ${place}`,
      ...words(finding, own),
      ...(offer ? ["(has an unsafe fix)"] : []),
    ].join(" ");
  };
  return paragraphs(
    [`**${ruleName(first.rule, context)}**`, ...words(first, shared)].join(" "),
    atMost(context.caps.places, findings, item),
  );
}

/** What changed and why, then a checklist of what is left. */
export function workSections(
  { findings, skipped, unresolvedSql }: Pick<Report, "findings" | "skipped" | "unresolvedSql">,
  rewritesTitle: string,
  context: WorkContext,
): string {
  const { caps, level } = context;
  const applied = findings.filter((finding) => finding.applied);
  const left = (severity: Finding["severity"]): Finding[] =>
    findings.filter((finding) => !finding.applied && finding.severity === severity);
  const checklists = (some: readonly Finding[]): string => {
    const rules = byRule(some);
    const shown = rules.slice(0, caps.groups).map((own) => checklist(own, context));
    const hidden = rules.length - shown.length;
    return paragraphs(paragraphs(...shown), hidden > 0 && `And ${count(hidden, "more rule")}.`);
  };
  return paragraphs(
    section(
      `${level} ${rewritesTitle}`,
      atMost(caps.groups, byRule(applied), (own) => rewriteItem(own, context)),
    ),
    section(
      `${level} Rewrites to review`,
      checklists(applied.filter(({ fix }) => fix === "unsafe")),
    ),
    section(`${level} Will still break`, checklists(left("error"))),
    section(`${level} May change results, or is deprecated`, checklists(left("warning"))),
    section(
      `${level} Notes`,
      atMost(caps.groups, left("note"), ({ rule, message, help }) => {
        return `- ${ruleName(rule, context)}: ${sentence(message)} ${sentence(help)}`;
      }),
    ),
    section(
      `${level} SQL that could not be read`,
      atMost(Math.min(caps.places, UNREAD_SQL_SHOWN), unresolvedSql, ({ path, line, reason }) => {
        return `- ${code(`${path}:${line}`)}: ${sentence(reason)}`;
      }),
    ),
    section(
      `${level} Skipped`,
      atMost(
        caps.places,
        skipped,
        ({ path, reason }) => `- [ ] ${code(path)}: ${sentence(reason)}`,
      ),
    ),
  );
}
