import { crc32 } from "node:zlib";
import type { Finding } from "../model/report.js";
import type { Analyzer, FileAnalysis } from "./analyzer.js";
import { Crew } from "./crew.js";
import type { Draft } from "./draft.js";
import { FixLog } from "./fix-log.js";
import { unlessUnreadable } from "./found-files.js";
import { History } from "./history.js";
import { type Batch, toBatches, withoutOverlaps } from "./overlaps.js";
import type { PackedText } from "./packed-text.js";
import { oneForEachCause, type Proposal } from "./proposals.js";
import { revise, type Revision } from "./revision.js";
import { settle } from "./settle.js";

/** Far more than fixes that build on each other need; it stops two that undo each other. */
const MAX_PASSES = 30;
const BREAKS_SYNTAX = "The rewrite was withheld because the file would no longer parse.";

interface Trial {
  revisions: Map<string, Revision>;
  analyses: FileAnalysis[];
  /** The files that parse worse than before. */
  broken: Set<string>;
  undo(): void;
}

/** Applies fixes to the draft, pass after pass, until none is left. */
export class Passes {
  readonly history: History;
  readonly log: FixLog;
  readonly analyses: Map<string, FileAnalysis>;
  private readonly withheld = new Set<string>();

  constructor(
    first: readonly FileAnalysis[],
    private readonly analyzer: Analyzer,
    private readonly draft: Draft,
    private readonly crew: Crew,
  ) {
    this.history = new History(draft);
    this.log = new FixLog(
      draft,
      this.history,
      (proposal) => this.identify(proposal),
      (path) => this.analyses.get(path)?.readsOtherFiles ?? false,
    );
    for (const { path, encoding } of first) if (encoding) draft.asFound.useEncoding(path, encoding);
    this.analyses = new Map(first.map((analysis) => [analysis.path, analysis]));
  }

  /** The findings that were fixed, and those that remain after all fixes. */
  async run(): Promise<Finding[]> {
    await this.pinFiles();
    const fixed: Finding[][] = [];
    for (let pass = 0; ; pass++) {
      const proposals = settle(
        [...this.analyses.values()].flatMap((analysis) => analysis.proposals),
        this.draft,
        (proposal) => (this.isWithheld(proposal) ? BREAKS_SYNTAX : undefined),
      );
      const wanted = proposals.filter((one) => this.isWanted(one));
      this.log.notice(wanted);
      const batches = withoutOverlaps(toBatches(wanted));
      if (batches.length === 0 || pass === MAX_PASSES) {
        const onOffer = toBatches(proposals.filter(({ fix }) => fix.safety !== "none"));
        this.log.add(onOffer, (one) => this.toFinding(one, false));
        const left = oneForEachCause(proposals).map((one) => this.toFinding(one, false));
        return [...fixed.flat(), ...left];
      }
      const trial = await this.attempt(batches);
      if (trial.broken.size > 0) {
        trial.undo();
        await this.withholdCulprits(batches, trial.broken);
        continue;
      }
      fixed.push(
        batches.flatMap((batch) => batch.proposals.map((one) => this.toFinding(one, true))),
      );
      this.log.add(batches, (one) => this.toFinding(one, true));
      await this.keep(trial);
    }
  }

  /** Applies fixes that do not come from the analyses, after all that do. */
  async runOnce(given: readonly Proposal[]): Promise<Finding[]> {
    const proposals = settle(given, this.draft, () => undefined);
    const wanted = withoutOverlaps(toBatches(proposals.filter((one) => this.isWanted(one))));
    const culprits = await this.bisect(wanted);
    const batches = wanted.filter((batch) => !culprits.includes(batch));
    const trial = await this.attempt(batches);
    const applied = new Set(batches.flatMap((batch) => batch.proposals));
    const findings = proposals.map((one) => this.toFinding(one, applied.has(one)));
    this.log.add(batches, (one) => this.toFinding(one, true));
    await this.keep(trial);
    return findings;
  }

  /** Keeps the text of each file with a finding, and rereads one that was saved meanwhile. */
  private async pinFiles(): Promise<void> {
    for (const { path, proposals, checksum } of [...this.analyses.values()]) {
      if (proposals.length === 0) continue;
      const text = unlessUnreadable(() => this.draft.original(path).text);
      if (text !== undefined && crc32(text) === checksum) continue;
      this.draft.asFound.forget(path);
      this.analyses.set(path, await this.analyzer.analyze(path));
    }
  }

  private isWithheld(proposal: Proposal): boolean {
    return this.withheld.size > 0 && this.withheld.has(this.identify(proposal));
  }

  private isWanted({ fix }: Proposal): boolean {
    const { unsafeFixes } = this.analyzer.setup.options;
    return fix.safety === "safe" || (fix.safety === "unsafe" && unsafeFixes);
  }

  private async attempt(batches: readonly Batch[]): Promise<Trial> {
    const revisions = await revise(
      batches.flatMap(({ edits }) => edits),
      this.draft,
    );
    const texts = new Map<string, PackedText>();
    for (const [path, { text, creation }] of revisions) {
      if (text !== undefined) texts.set(path, text);
      if (creation || this.history.creations.has(path)) continue;
      this.draft.asFound.pin(path);
      if (!this.analyses.has(path)) this.analyses.set(path, await this.analyzer.analyze(path));
    }
    const undo = this.draft.update(texts);
    const analyses = await this.crew.analyze([...texts.keys()]);
    const worse = analyses.filter(
      ({ path, syntaxErrors }) => syntaxErrors > (this.analyses.get(path)?.syntaxErrors ?? 0),
    );
    const contradictory = [...revisions.keys()].filter((path) => !texts.has(path));
    const broken = new Set([...contradictory, ...worse.map(({ path }) => path)]);
    return { revisions, analyses, broken, undo };
  }

  private async keep({ revisions, analyses }: Trial): Promise<void> {
    for (const [path, revision] of revisions) this.history.record(path, revision);
    const stale = [...this.analyses.values()]
      .filter((analysis) => !revisions.has(analysis.path) && this.mayBeStale(analysis))
      .map(({ path }) => path);
    for (const analysis of [...(await this.crew.analyze(stale)), ...analyses])
      this.analyses.set(analysis.path, analysis);
  }

  /** Code looks into other files only to weigh what it has found, so without findings it stands. */
  private mayBeStale({ path, proposals, readsOtherFiles }: FileAnalysis): boolean {
    const format = this.draft.formatOf(path);
    const isCode = format?.evidence?.of === "code" && !format.isBuild;
    return readsOtherFiles && (!isCode || proposals.some(({ severity }) => severity !== "note"));
  }

  /** Withholds the batches that break a file alone, or all in those files if none does. */
  private async withholdCulprits(batches: readonly Batch[], broken: Set<string>): Promise<void> {
    const suspects = batches.filter(({ edits }) => edits.some(({ path }) => broken.has(path)));
    const culprits = await this.bisect(suspects);
    for (const { proposals } of culprits.length > 0 ? culprits : suspects) {
      for (const proposal of proposals) this.withheld.add(this.identify(proposal));
    }
  }

  private async bisect(batches: readonly Batch[]): Promise<Batch[]> {
    const trial = await this.attempt(batches);
    trial.undo();
    if (trial.broken.size === 0) return [];
    if (batches.length === 1) return [...batches];
    const middle = batches.length >>> 1;
    const first = await this.bisect(batches.slice(0, middle));
    return [...first, ...(await this.bisect(batches.slice(middle)))];
  }

  /** The same for a proposal in every pass. */
  private identify({ rule, at }: Proposal): string {
    return JSON.stringify([rule, at.path, this.history.originalPosition(at)]);
  }

  private toFinding(proposal: Proposal, applied: boolean): Finding {
    const { rule, at, severity, fix, message, help } = proposal;
    return {
      rule,
      path: at.path,
      ...this.history.originalPosition(at),
      severity,
      fix: fix.safety,
      applied,
      message,
      help,
      ...(fix.reason === undefined ? {} : { reason: fix.reason }),
    };
  }
}

/** Analyzes the files of a run and applies their fixes to the draft. No thread outlasts it. */
export async function runPasses(
  analyzer: Analyzer,
  draft: Draft,
  onProgress?: (done: number, total: number) => void,
): Promise<{ passes: Passes; found: Finding[] }> {
  const crew = new Crew(analyzer, draft);
  try {
    const passes = new Passes(await crew.scan(onProgress), analyzer, draft, crew);
    return { passes, found: await passes.run() };
  } finally {
    await crew.dismiss();
  }
}
