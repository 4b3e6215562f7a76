import { compareText, getOrCreate, groupBy, unique, uniqueBy } from "../../model/collections.js";
import type { Finding, LegacySwitch } from "../../model/report.js";
import type { JobSite } from "../../model/sites/launch.js";
import { keepBehavior } from "../../transforms/conf/keep-behavior.js";
import type { Analyzer } from "../analyzer.js";
import type { Draft } from "../draft.js";
import type { Passes } from "../passes.js";
import { propose } from "../proposals.js";
import { findJobs, jobsFor } from "./jobs.js";
import { switchesOf, type WantedSwitch, weigh } from "./switches.js";

const NO_PLACE = "No spark-defaults.conf, launch command or session builder could take it.";

function describe(same: readonly [WantedSwitch, ...WantedSwitch[]], setIn: string[]): LegacySwitch {
  const [{ key, value, objection }] = same;
  const reason = objection ?? (setIn.length === 0 ? NO_PLACE : undefined);
  const causes = uniqueBy(same, ({ finding }) => finding.rule).map(
    ({ finding: { rule, path, line, column } }) => ({ rule, path, line, column }),
  );
  return { key, value, findings: causes, setIn, ...(reason && { reason }) };
}

/** Sets the legacy switches of the findings that are left, and says where each went or why not. */
export async function setLegacySwitches(
  findings: readonly Finding[],
  passes: Passes,
  analyzer: Analyzer,
  workspace: Draft,
): Promise<{ findings: Finding[]; legacySwitches: LegacySwitch[] }> {
  const { project, setup } = analyzer;
  const { target } = setup.options;
  const left = findings.filter(({ applied }) => !applied);
  const wanted = uniqueBy(
    left,
    ({ rule, path, severity }) => `${rule} ${severity} ${project.moduleOf(path).path}`,
  )
    .flatMap((finding) => switchesOf(finding, target))
    .flatMap((one) => weigh(one, workspace))
    .sort((left, right) => compareText(left.key, right.key));

  const settable = wanted.filter(({ objection }) => !objection);
  const jobs = settable.length > 0 ? await findJobs(analyzer, workspace) : [];
  const plan = new Map<JobSite, Map<string, string>>();
  for (const { key, value, finding } of settable) {
    for (const job of jobsFor(finding, jobs, project).filter(({ given }) => !given(key))) {
      getOrCreate(plan, job, () => new Map()).set(key, value);
    }
  }

  const made = await passes.runOnce(
    [...plan].flatMap(([job, pairs]) => {
      const module = project.moduleOf(job.at.path);
      const context = { target, module, workspace, sites: [job], legacySwitches: [...pairs] };
      return propose(keepBehavior, job, context) ?? [];
    }),
  );
  const edited = new Set(made.filter(({ applied }) => applied).map(({ path }) => path));
  const setIn = (key: string): string[] =>
    unique(
      [...plan]
        .filter(([{ at }, pairs]) => pairs.has(key) && edited.has(at.path))
        .map(([{ at }]) => at.path),
    ).sort(compareText);
  return {
    findings: made,
    legacySwitches: [...groupBy(wanted, ({ key }) => key)].map(([key, same]) =>
      describe(same, setIn(key)),
    ),
  };
}
