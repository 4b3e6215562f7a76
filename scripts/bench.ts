// npm run bench -- [FOLDER]: times a dry run with all rules beside ast-grep and PySparkler.
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { discover } from "../engine/discovery.js";
import { type Measurement, measureInTurn } from "./bench/measure.js";
import { writeMonorepo } from "./bench/monorepo.js";
import { astGrepCommand, pySparklerCommand } from "./bench/peers.js";

const ROUNDS = 3;
const GENERATED_MODULES = 40;
const PYSPARKLER_SAMPLE = 12;
const TOOL = [process.execPath, resolve("dist/bin/spark3-codemod.js")];

function countLines(paths: readonly string[]): number {
  return paths.reduce((sum, path) => sum + readFileSync(path, "latin1").split("\n").length - 1, 0);
}

function row(label: string, { seconds, megabytes }: Measurement, remark = ""): void {
  const figures = `${seconds.toFixed(2).padStart(7)} s ${megabytes.toFixed(0).padStart(5)} MB`;
  console.log(`${label.padEnd(34)}${figures}  ${remark}`.trimEnd());
}

function times(measured: number, base: number, what: string): string {
  return `${(measured / base).toFixed(1)} times ${what}`;
}

function againstPeers(folder: string): Measurement {
  const files = discover(folder, [], []).files.map((path) => join(folder, path));
  const code = files.filter((path) => /\.(scala|java|py)$/.test(path));
  const lines = countLines(code);
  console.log(`${files.length} files, ${lines} lines of Scala, Java and Python`);
  const [tool, astGrep] = measureInTurn([[...TOOL, "--dry"], astGrepCommand()], folder, ROUNDS);
  row("ast-grep, one pattern", astGrep);
  row("spark3-codemod, all rules", tool, times(tool.seconds, astGrep.seconds, "ast-grep's time"));

  const python = code.filter(
    (path) => path.endsWith(".py") && readFileSync(path, "latin1").includes("pyspark"),
  );
  const step = Math.ceil(python.length / PYSPARKLER_SAMPLE);
  const sample = python.filter((_, index) => index % step === 0);
  if (sample.length === 0) return tool;
  const [pySparkler] = measureInTurn([pySparklerCommand(sample)], folder, 1);
  const [rate, theirs] = [lines / tool.seconds, countLines(sample) / pySparkler.seconds];
  const rates = `${theirs.toFixed(0)} lines a second; the tool has ${times(rate, theirs, "that")}`;
  row(`PySparkler, ${sample.length} files`, pySparkler, rates);
  return tool;
}

function startUp(): void {
  const bare = [process.execPath, "-e", ""];
  const [node, help, small] = measureInTurn(
    [bare, [...TOOL, "--help"], [...TOOL, "--dry"]],
    "examples/bike-share",
    5 * ROUNDS,
  );
  row("bare Node", node);
  row("--help", help, times(help.seconds, node.seconds, "bare Node"));
  row("examples/bike-share", small, times(small.seconds, node.seconds, "bare Node"));
}

function growth(folder: string, once: Measurement, scratch: string): void {
  const copies = join(scratch, "copies");
  const filter = (path: string): boolean => basename(path) !== ".git";
  for (let copy = 0; copy < 10; copy++)
    cpSync(folder, join(copies, `copy-${copy}`), {
      recursive: true,
      verbatimSymlinks: true,
      filter,
    });
  const [tenfold] = measureInTurn([[...TOOL, "--dry"]], copies, 1);
  const memory = times(tenfold.megabytes, once.megabytes, "the memory");
  row("ten copies", tenfold, `${times(tenfold.seconds, once.seconds, "the time")}, ${memory}`);
}

const scratch = mkdtempSync(join(tmpdir(), "spark3-codemod-bench-"));
try {
  const given = process.argv[2];
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}; medians`);
  const folder = given ? resolve(process.env.INIT_CWD ?? ".", given) : join(scratch, "generated");
  if (!given) writeMonorepo(folder, GENERATED_MODULES);
  growth(folder, againstPeers(folder), scratch);
  startUp();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
