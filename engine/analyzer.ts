import { crc32 } from "node:zlib";
import { getOrCreate, lazy } from "../model/collections.js";
import { messageOf, UnreadableFile } from "../model/errors.js";
import { Lines } from "../model/lines.js";
import type { SkippedFile } from "../model/report.js";
import { type Site, type SiteKind, sitesOfKind } from "../model/sites/index.js";
import type { UnresolvedSqlSite } from "../model/sites/sql.js";
import { Text } from "../model/text.js";
import type { Transform } from "../model/transform.js";
import type { Workspace } from "../model/workspace.js";
import type { ParsedFile } from "../parsers/format.js";
import { tooDeep } from "../parsers/limits.js";
import type { FoundModule } from "../project/modules.js";
import { Project } from "../project/project.js";
import type { Scope } from "./discovery.js";
import { Dispatch } from "./dispatch.js";
import type { Draft } from "./draft.js";
import type { RunOptions } from "./options.js";
import {
  appliesTo,
  avoidingUnparsed,
  type Proposal,
  propose,
  withoutCovered,
} from "./proposals.js";
import { findTransform } from "./rules.js";
import { Triggers } from "./triggers.js";

export interface FileAnalysis {
  path: string;
  proposals: Proposal[];
  skipped?: SkippedFile;
  unresolvedSql?: readonly UnresolvedSqlSite[];
  /** How many parts did not parse; infinite if the whole file did not. */
  syntaxErrors: number;
  /** Whether the result depends on other files, and so may change when they do. */
  readsOtherFiles: boolean;
  /** The checksum of the text that the proposals point into. */
  checksum?: number;
  /** Set if the file parsed only in another encoding than it seemed to have. */
  encoding?: string;
}

/** All that an analyzer needs, as plain data. */
export interface AnalyzerSetup {
  options: RunOptions;
  scope: Scope;
  modules: FoundModule[];
}

/**
 * Names are most of a file's sites, and a rule's triggers are the names that it looks for. The
 * other sites may be spelt in ways that no word foresees, so every rule sees them.
 */
const NAMES: readonly SiteKind[] = ["call", "reference", "import"];

function watched(workspace: Workspace, onUse: () => void): Workspace {
  return {
    isWhole: workspace.isWhole,
    asFound: workspace.asFound,
    files: () => (onUse(), workspace.files()),
    read: (path) => (onUse(), workspace.read(path)),
    memo: (compute) => (onUse(), workspace.memo(compute)),
    digest: (path, compute) => (onUse(), workspace.digest(path, compute)),
  };
}

/** Turns one file at a time into proposals. */
export class Analyzer {
  readonly project: Project;
  private readonly transforms: Transform[];
  private readonly triggers: Triggers;
  private readonly dispatch: Dispatch;
  /** A file is asked about twice in a row: whether to parse it, and for which rules. */
  private last?: { path: string; text: string; triggered: Transform[] };

  constructor(
    readonly setup: AnalyzerSetup,
    private readonly draft: Draft,
  ) {
    const { options, scope, modules } = setup;
    const named = new Set(scope.named);
    this.transforms = options.rules.map(findTransform);
    this.project = new Project(modules, draft, (path) => options.assumeSpark || named.has(path));
    this.triggers = new Triggers(this.transforms);
    this.dispatch = new Dispatch(this.transforms);
  }

  /** Whether a file must be parsed. One that cannot be read must, so that it is named. */
  isCandidate(path: string): boolean {
    if (!this.draft.formatOf(path)) return false;
    const text = this.draft.read(path);
    return text === undefined || this.transformsFor(path, text).length > 0;
  }

  private transformsFor(path: string, text: string): readonly Transform[] {
    const format = this.draft.formatOf(path);
    const takesAll =
      this.setup.options.ignoresTriggers || format?.isBuild || format?.needsNoTrigger;
    if (takesAll || format?.hidesTriggers?.test(text)) return this.transforms;
    if (format?.mayConcernSpark?.test(text) === false && !this.project.isSpark(path)) return [];
    if (this.last?.path !== path || this.last.text !== text)
      this.last = { path, text, triggered: this.triggers.inText(format?.unescape?.(text) ?? text) };
    const { triggered } = this.last;
    if (triggered.length === 0) return triggered;
    const gate = { module: this.project.moduleOf(path), target: this.setup.options.target };
    return triggered.filter((transform) => appliesTo(transform, gate));
  }

  /** The first look at a file, which also settles its encoding. */
  async analyzeFirst(path: string): Promise<FileAnalysis> {
    const analysis = await this.analyze(path);
    const encodings = analysis.syntaxErrors > 0 ? this.draft.asFound.encodingsToTry(path) : [];
    if (encodings.length === 0) return analysis;
    for (const encoding of encodings) {
      this.draft.asFound.useEncoding(path, encoding);
      const other = await this.analyze(path);
      if (other.syntaxErrors < analysis.syntaxErrors) return { ...other, encoding };
    }
    this.draft.asFound.useEncoding(path, undefined);
    if (analysis.skipped) analysis.skipped.reason += "; it is not UTF-8, so try --encoding";
    return analysis;
  }

  async analyze(path: string): Promise<FileAnalysis> {
    const analysis: FileAnalysis = { path, proposals: [], syntaxErrors: 0, readsOtherFiles: false };
    const workspace = watched(this.draft, () => (analysis.readsOtherFiles = true));
    try {
      const source = Text.ofFile(path, this.draft.text(path));
      const { sites, unparsed = [] } = await this.parse(source, workspace);
      const unresolved = sitesOfKind(sites, "unresolved-sql");
      // They count, so that a fix which breaks the SQL in a string is withheld.
      analysis.syntaxErrors = unparsed.length + unresolved.filter((one) => one.isBroken).length;
      if (this.dispatch.wants("sql") || this.dispatch.wants("function"))
        analysis.unresolvedSql = unresolved;
      analysis.checksum = crc32(source.value);
      const proposals = this.proposeFor(source, sites, workspace);
      analysis.proposals = withoutCovered(proposals).map((proposal) =>
        avoidingUnparsed(proposal, unparsed),
      );
      const missed = unparsed.find((part) => this.triggers.inText(part.value).length > 0);
      if (missed) {
        const line = new Lines(source.value).lineAt(missed.place().offset);
        const reason = `the code from line ${line} could not be parsed; the rest was read`;
        analysis.skipped = this.ifSparks({ path, reason });
      }
    } catch (error) {
      analysis.syntaxErrors = Infinity;
      analysis.skipped = this.describeFailure(path, error);
    }
    return analysis;
  }

  /** The sites of a file as it stands. One that cannot be parsed has none. */
  async sitesOf(path: string): Promise<Site[]> {
    try {
      return (await this.parse(Text.ofFile(path, this.draft.text(path)), this.draft)).sites;
    } catch (error) {
      if (error instanceof UnreadableFile || error instanceof RangeError) return [];
      throw error;
    }
  }

  private describeFailure(path: string, error: unknown): SkippedFile | undefined {
    const reason = messageOf(error);
    if (error instanceof UnreadableFile) return this.ifSparks({ path, reason });
    if (reason.includes("call stack")) return this.ifSparks({ path, reason: tooDeep().message });
    return { path, reason: `internal error: ${reason}`, failed: true };
  }

  private async parse(source: Text, workspace: Workspace): Promise<ParsedFile> {
    const parsed = await this.draft.formatOf(source.path)?.parse(source, {
      workspace,
      isSpark: () => this.project.isSpark(source.path),
      isVouchedFor: this.project.isVouchedFor(source.path),
      wants: (kind) => this.dispatch.wants(kind),
    });
    return parsed ?? { sites: [] };
  }

  private proposeFor(
    { path, value }: Text,
    sites: readonly Site[],
    workspace: Workspace,
  ): Proposal[] {
    const { target } = this.setup.options;
    const triggered = lazy(() => new Set(this.transformsFor(path, value)));
    const narrowed = new Map<readonly Transform[], Transform[]>();
    const triggeredOf = (all: readonly Transform[]): Transform[] =>
      getOrCreate(narrowed, all, () => all.filter((transform) => triggered().has(transform)));
    const proposals: Proposal[] = [];
    const ofFile = { target, module: this.project.moduleOf(path), sites, workspace };
    for (const site of sites) {
      const isName = NAMES.includes(site.kind);
      const context = isName ? ofFile : { target, module: this.moduleOf(site), sites, workspace };
      const asking = this.dispatch.transformsFor(site, context);
      for (const transform of isName ? triggeredOf(asking) : asking) {
        const found = propose(transform, site, context);
        if (found) for (const proposal of found) proposals.push(proposal);
      }
    }
    return proposals;
  }

  private moduleOf(site: Site): FoundModule {
    return "scope" in site
      ? this.project.moduleAt(site.scope.module)
      : this.project.moduleOf(site.at.path);
  }

  /** A broken file that has nothing to do with Spark is not this tool's business. */
  private ifSparks(skipped: SkippedFile): SkippedFile | undefined {
    const text = this.draft.read(skipped.path);
    const concernsSpark = text === undefined || /spark/i.test(text);
    return concernsSpark || this.project.isSpark(skipped.path) ? skipped : undefined;
  }
}
