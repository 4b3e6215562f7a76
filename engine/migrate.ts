import { resolve } from "node:path";
import { compareText, uniqueBy } from "../model/collections.js";
import type { DetailedResult, Position } from "../model/details.js";
import type {
  FileContents,
  Finding,
  MigrationResult,
  ModuleSummary,
  UnresolvedSql,
} from "../model/report.js";
import type { Project } from "../project/project.js";
import { Analyzer } from "./analyzer.js";
import { discover, type Scope } from "./discovery.js";
import { Draft } from "./draft.js";
import { encode } from "./encoding.js";
import type { History } from "./history.js";
import { Journal } from "./journal.js";
import { setLegacySwitches } from "./keep-behavior/index.js";
import { type MigrateOptions, resolveOptions, type RunOptions } from "./options.js";
import { type Passes, runPasses } from "./passes.js";
import { readModules } from "./read-modules.js";
import { finishWrites, refuseUncommitted, writeFiles } from "./write.js";

interface InternalOptions extends Pick<RunOptions, "ignoresTriggers"> {
  /** Called before any file is parsed. */
  onFilesFound?: (count: number) => void;
}

function byPath(left: { path: string }, right: { path: string }): number {
  return compareText(left.path, right.path);
}

function byPlace(left: Position & { path: string }, right: Position & { path: string }): number {
  return byPath(left, right) || left.line - right.line || left.column - right.column;
}

function inReportOrder(findings: readonly Finding[]): Finding[] {
  return uniqueBy(findings, JSON.stringify).sort(
    (left, right) => byPlace(left, right) || compareText(left.rule, right.rule),
  );
}

function unresolvedSql({ analyses, history }: Passes): UnresolvedSql[] {
  const places = [...analyses.values()]
    .flatMap((analysis) => analysis.unresolvedSql ?? [])
    .map(({ at, reason }) => ({ path: at.path, ...history.originalPosition(at), reason }));
  return uniqueBy(places, JSON.stringify).sort(byPlace);
}

function changedFiles(history: History, draft: Draft): FileContents[] {
  return history.changedPaths.sort(compareText).flatMap((path) => {
    const creation = history.creations.get(path);
    const { text, encoding } = draft.original(creation?.like ?? path);
    // Programs that read settings take a byte-order mark for a part of the first line.
    const plain = encoding.mark.length > 0 ? { name: "utf8", mark: [] } : encoding;
    const after = encode(draft.text(path), creation ? plain : encoding);
    if (creation) return [{ path, after }];
    return draft.text(path) === text ? [] : [{ path, before: encode(text, encoding), after }];
  });
}

function sparkModules(project: Project, findings: readonly Finding[]): ModuleSummary[] {
  const withFindings = new Set(findings.map(({ path }) => project.moduleOf(path)));
  return project.modules
    .filter((module) => withFindings.has(module) || project.usesSpark(module))
    .map(({ path, spark, scala }) => ({ path, spark, scala: scala ?? null }));
}

/** The files of the run, once the writes of a killed run are finished. */
function findScope(cwd: string, { paths = [], exclude = [], dry }: MigrateOptions): Scope {
  const scope = discover(cwd, paths, exclude);
  const unfinished = scope.roots.filter((root) => new Journal(resolve(cwd, root)).isPending);
  if (unfinished.length === 0) return scope;
  if (dry) {
    const reason = "a run was killed while it wrote here; a run without --dry finishes its work";
    return {
      ...scope,
      skipped: [...scope.skipped, ...unfinished.map((path) => ({ path, reason }))],
    };
  }
  finishWrites(cwd, scope.roots);
  return discover(cwd, paths, exclude);
}

/**
 * Migrates the paths, and writes the result unless `dry` is set. Throws a `UsageError` for options
 * that make no sense; a file that cannot be read or written is listed in `report.skipped`.
 */
export async function migrate(given: MigrateOptions = {}): Promise<MigrationResult> {
  const { report, files } = await migrateInDetail(given);
  return { report, files };
}

export async function migrateInDetail(
  given: MigrateOptions,
  { onFilesFound, ...internal }: InternalOptions = {},
): Promise<DetailedResult> {
  const options = { ...resolveOptions(given), ...internal };
  const { cwd } = options;
  const scope = findScope(cwd, given);
  onFilesFound?.(scope.files.length);
  const draft = new Draft(cwd, scope, options.encoding);
  const modules = await readModules(scope, draft, options.from);
  const analyzer = new Analyzer({ options, scope, modules }, draft);
  const { passes, found: unordered } = await runPasses(analyzer, draft, given.onProgress);
  const found = inReportOrder(unordered);
  const kept = given.keepBehavior
    ? await setLegacySwitches(found, passes, analyzer, draft)
    : undefined;
  const findings = kept ? inReportOrder([...found, ...kept.findings]) : found;
  const planned = changedFiles(passes.history, draft);

  if (!given.dry && !given.force) refuseUncommitted(cwd, planned);
  const statesVersion = (path: string): boolean => draft.formatOf(path)?.isBuild === true;
  const failures = given.dry
    ? []
    : writeFiles({
        cwd,
        roots: scope.roots,
        files: planned,
        fixes: passes.log.groups,
        statesVersion,
      });
  const unwritten = new Set(failures.map(({ path }) => path));
  const files = planned.filter(({ path }) => !unwritten.has(path));
  const unread = [...passes.analyses.values()].flatMap(({ skipped }) => skipped ?? []);

  return {
    files,
    fixes: passes.log.groups,
    builds: modules.map(({ path, buildIds }) => ({ module: path, ids: buildIds ?? [] })),
    originalText: (path) => passes.history.originalText(path),
    finalText: (path) => draft.text(path),
    report: {
      schemaVersion: 1,
      target: options.target,
      modules: sparkModules(analyzer.project, findings),
      findings: findings.map((finding) =>
        unwritten.has(finding.path) ? { ...finding, applied: false } : finding,
      ),
      changes: files.map(({ path, before }) => ({ path, kind: before ? "edit" : "create" })),
      skipped: [...scope.skipped, ...unread, ...failures].sort(byPath),
      unresolvedSql: unresolvedSql(passes),
      ...(kept && { legacySwitches: kept.legacySwitches }),
    },
  };
}
