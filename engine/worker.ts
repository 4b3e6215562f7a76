// The entry of a worker thread.
import { parentPort, workerData } from "node:worker_threads";
import { Analyzer, type AnalyzerSetup, type FileAnalysis } from "./analyzer.js";
import { Draft } from "./draft.js";
import type { PackedText } from "./packed-text.js";
import { FileQueue } from "./queue.js";

/** The files of one pass, of which a worker takes as many as it can. */
export interface Round {
  paths: readonly string[];
  /** The draft's texts. The first pass has none, and reads the disk. */
  texts?: ReadonlyMap<string, PackedText>;
  memory: SharedArrayBuffer;
  thread: number;
}

export type WorkerMessage = FileAnalysis | "done";

const setup = workerData as AnalyzerSetup;
const draft = new Draft(setup.options.cwd, setup.scope, setup.options.encoding);
const analyzer = new Analyzer(setup, draft);

function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

async function work({ paths, texts, memory, thread }: Round): Promise<void> {
  const undo = draft.update(texts ?? new Map());
  await new FileQueue(memory, paths).work(thread, analyzer, texts === undefined, send);
  undo();
  send("done");
}

parentPort?.on("message", (round: Round) => void work(round));
