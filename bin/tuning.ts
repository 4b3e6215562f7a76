import { setFlagsFromString } from "node:v8";

const FEW_FILES = 500;

const ALWAYS = [
  // The work is spread over thousands of functions, and inlining them costs more than it saves.
  "--no-turbo-inlining",
  // One large file makes V8 take every later syntax tree for long-lived.
  "--no-allocation-site-pretenuring",
];
/** Optimising the grammars' huge lexers takes longer than all the rest of a small run. */
const OPTIMISE_LATE = `--wasm-tiering-budget=${2 ** 31 - 1}`;
const COLLECT_EARLY = [
  // Left to itself, each thread lets its heap grow to four times what it needs.
  "--heap-growing-percent=30",
  // With that many collections, code that rests for a moment would be dropped and compiled again.
  "--no-flush-bytecode",
];

/** V8's flags hold for the whole process, so the command sets them and the library does not. */
export function tuneFor(files: number): void {
  for (const flag of ALWAYS.concat(files <= FEW_FILES ? OPTIMISE_LATE : COLLECT_EARLY))
    setFlagsFromString(flag);
}
