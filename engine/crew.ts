import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { compareText } from "../model/collections.js";
import { messageOf } from "../model/errors.js";
import type { Analyzer, FileAnalysis } from "./analyzer.js";
import type { Draft } from "./draft.js";
import { FileQueue } from "./queue.js";
import type { Round, WorkerMessage } from "./worker.js";

/** A worker loads its own rules and grammars, which pays only with this many files for it. */
const FILES_PER_THREAD = 750;
const MAX_THREADS = 6;
/** After a change, each thread gathers its evidence from the project anew. */
const FILES_WORTH_SHARING = 50;

type Deliver = (analysis: FileAnalysis) => void;

function lost(path: string, cause: string): FileAnalysis {
  const skipped = { path, reason: `its worker failed: ${cause}`, failed: true } as const;
  return { path, proposals: [], skipped, syntaxErrors: Infinity, readsOtherFiles: false };
}

/** Left to itself, the main thread works too. A stated number of jobs are all workers. */
function threadsFor(files: number, jobs?: number): { workers: number; joinsIn: boolean } {
  if (jobs !== undefined && jobs > 1) return { workers: Math.min(jobs, files), joinsIn: false };
  const worthwhile = Math.floor(files / FILES_PER_THREAD);
  const threads = jobs ?? Math.min(worthwhile, availableParallelism(), MAX_THREADS);
  return { workers: Math.max(threads - 1, 0), joinsIn: true };
}

/** Spreads the analysis of files over threads, which stay from one pass to the next. */
export class Crew {
  private readonly workers = new Map<number, Worker>();
  private size: ReturnType<typeof threadsFor>;

  constructor(
    private readonly analyzer: Analyzer,
    private readonly draft: Draft,
  ) {
    const { scope, options } = analyzer.setup;
    this.size = threadsFor(scope.files.length, options.jobs);
  }

  /** The first analysis: every file that holds a trigger word. */
  scan(onProgress?: (done: number, total: number) => void): Promise<FileAnalysis[]> {
    return this.share(this.analyzer.setup.scope.files, undefined, onProgress);
  }

  /** Analyzes files as they stand in the draft now. */
  async analyze(paths: readonly string[]): Promise<FileAnalysis[]> {
    if (this.size.workers > 0 && paths.length >= FILES_WORTH_SHARING) {
      return this.share(paths, this.draft.textsWith(paths));
    }
    const analyses: FileAnalysis[] = [];
    for (const path of paths) analyses.push(await this.analyzer.analyze(path));
    return analyses;
  }

  /** Ends the workers. What is asked after this, the main thread does alone. */
  async dismiss(): Promise<void> {
    this.size = { workers: 0, joinsIn: true };
    await Promise.all([...this.workers.values()].map((worker) => worker.terminate()));
  }

  private async share(
    all: readonly string[],
    texts: Round["texts"],
    onProgress?: (done: number, total: number) => void,
  ): Promise<FileAnalysis[]> {
    const { workers, joinsIn } = this.size;
    // One build file takes reading all of them, which only one thread should do.
    const isBuild = (path: string): boolean => this.draft.formatOf(path)?.isBuild === true;
    const builds = FileQueue.create(all.filter(isBuild), 1);
    const paths = all.filter((path) => !isBuild(path));
    const queue = FileQueue.create(paths, workers + 1);
    const analyses: FileAnalysis[] = [];
    const deliver: Deliver = (analysis) => {
      analyses.push(analysis);
      onProgress?.(builds.taken + queue.taken, all.length);
    };

    const running = Array.from({ length: workers }, (_, thread) =>
      this.runWorker({ paths, texts, memory: queue.memory, thread }, queue, deliver),
    );
    const isFirst = texts === undefined;
    await builds.work(0, this.analyzer, isFirst, deliver);
    // The builds take more memory than all else that was gathered.
    this.draft.forgetMemos();
    if (!joinsIn) await Promise.all(running);
    // If no worker could start, this does all that is left.
    await queue.work(workers, this.analyzer, isFirst, deliver);
    await Promise.all(running);
    onProgress?.(all.length, all.length);
    return analyses.sort((left, right) => compareText(left.path, right.path));
  }

  /** A worker that dies costs the file that it was on, and another takes its place. */
  private async runWorker(round: Round, queue: FileQueue, deliver: Deliver): Promise<void> {
    const worker = this.workers.get(round.thread) ?? this.hire(round.thread);
    let cause = "it stopped";
    await new Promise<void>((resolve) => {
      const onError = (error: unknown): string => (cause = messageOf(error));
      const onMessage = (message: WorkerMessage): void =>
        message === "done" ? finish() : deliver(message);
      const finish = (): void => {
        worker.off("message", onMessage).off("error", onError).off("exit", finish);
        resolve();
      };
      worker.on("message", onMessage).on("error", onError).on("exit", finish).postMessage(round);
    });
    const path = queue.abandonedBy(round.thread);
    if (path === undefined) return;
    // In a later pass, a file without an analysis would be taken for one that a fix broke.
    deliver(round.texts ? await this.analyzer.analyze(path) : lost(path, cause));
    await this.runWorker(round, queue, deliver);
  }

  private hire(thread: number): Worker {
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: this.analyzer.setup,
    });
    this.workers.set(thread, worker);
    return worker.once("exit", () => this.workers.delete(thread));
  }
}
