import { resolve } from "node:path";
import { DEFAULT_TARGET, findSparkLine, SPARK_LINES, UNRELEASED } from "../facts/releases.js";
import { UsageError } from "../model/errors.js";
import { isBefore, type Version } from "../model/version.js";
import { keepBehavior } from "../transforms/conf/keep-behavior.js";
import { isEncoding } from "./encoding.js";
import { selectTransforms } from "./rules.js";

/** The options of a migration. Each has the meaning of the flag with the same name. */
export interface MigrateOptions {
  /** The folder that paths are relative to. Default: the process's. */
  cwd?: string;
  paths?: readonly string[];
  dry?: boolean;
  to?: string;
  from?: string;
  unsafeFixes?: boolean;
  keepBehavior?: boolean;
  select?: readonly string[];
  ignore?: readonly string[];
  exclude?: readonly string[];
  assumeSpark?: boolean;
  force?: boolean;
  jobs?: number;
  encoding?: string;
  /** Called as files are read. */
  onProgress?: (done: number, total: number) => void;
}

/** Checked options, as plain data that a worker thread can take. */
export interface RunOptions {
  cwd: string;
  target: Version;
  from?: Version;
  rules: string[];
  unsafeFixes: boolean;
  assumeSpark: boolean;
  jobs?: number;
  encoding?: string;
  /** Runs every transform on every file, to check that the trigger words miss nothing. */
  ignoresTriggers?: boolean;
}

const VERSION = /^\d+\.\d+(\.\d+)?$/;

function resolveTarget(to: string): Version {
  const line = VERSION.test(to) ? findSparkLine(to) : undefined;
  if (!line) {
    const lines = SPARK_LINES.map(({ line }) => line).join(", ");
    throw new UsageError(`Unknown target "${to}": --to takes ${lines}, or a patch such as 3.1.2.`);
  }
  if (to === line.line) return line.lastPatch;
  if (UNRELEASED.includes(to) || isBefore(line.lastPatch, to)) {
    throw new UsageError(`Spark ${to} is not a known release: try --to ${line.line}.`);
  }
  return to;
}

function checkSource(from: string, target: Version): void {
  if (!VERSION.test(from) || !(/^(1\.[0-6]|2\.[0-4])(\.|$)/.test(from) || findSparkLine(from))) {
    throw new UsageError(`Unknown version "${from}": --from takes a Spark version such as 2.4.8.`);
  }
  if (isBefore(target, from)) {
    throw new UsageError(`--from ${from} is later than the target, Spark ${target}.`);
  }
}

export function resolveOptions(options: MigrateOptions): RunOptions {
  const { from, jobs, encoding } = options;
  const target = resolveTarget(options.to ?? DEFAULT_TARGET);
  if (from !== undefined) checkSource(from, target);
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs > 0)) {
    throw new UsageError("--jobs takes a whole number from 1.");
  }
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new UsageError(`Unknown encoding "${String(encoding)}": try gbk, shift_jis or cp1252.`);
  }
  return {
    cwd: resolve(options.cwd ?? "."),
    target,
    from,
    rules: selectTransforms(options.select ?? [], options.ignore ?? [])
      .filter((rule) => rule !== keepBehavior && !isBefore(target, rule.since))
      .map(({ id }) => id),
    unsafeFixes: options.unsafeFixes ?? false,
    assumeSpark: options.assumeSpark ?? false,
    jobs,
    encoding,
  };
}
