// Damages the fixtures at random and checks what must hold for any input. FUZZ_RUNS and FUZZ_SEED
// make it a longer run.
import { expect, test } from "@jest/globals";
import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { parseAllDocuments } from "yaml";
import { decode } from "../engine/encoding.js";
import { migrateInDetail } from "../engine/migrate.js";
import { Lines } from "../model/lines.js";
import { loadParser } from "../parsers/tree-sitter/load.js";
import { listFixtures } from "./support/fixtures.js";
import { readTree, withFolder } from "./support/folders.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 12);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const TOKENS = [
  ..."\"'`()[]{}<>$\\#%&;,.:=-* \t\n",
  "\r\n",
  '"""',
  "${",
  "//",
  "/*",
  "é",
  "🌊",
  "\uFFFC",
];

const at = (items, share) => Math.floor(items.length * share);
const onLines = (change) => (text, share, other) => {
  const lines = text.split("\n");
  return change(lines, at(lines, share), at(lines, other)).join("\n");
};

const DAMAGE = {
  insert: (text, share, other) =>
    [...text].toSpliced(at(text, share), 0, TOKENS[at(TOKENS, other)]).join(""),
  cut: (text, share, other) => [...text].toSpliced(at(text, share), 1 + other * 12).join(""),
  truncate: (text, share) => [...text].slice(0, at(text, share)).join(""),
  dropLine: onLines((lines, index) => lines.toSpliced(index, 1)),
  repeatLine: onLines((lines, index, other) => lines.toSpliced(other, 0, lines[index])),
  joinLines: onLines((lines, index) =>
    lines.toSpliced(index, 2, lines.slice(index, index + 2).join(" ")),
  ),
  windows: (text) => text.replace(/\r?\n/g, "\r\n"),
};

const share = fc.noBias(fc.nat(9999)).map((number) => number / 10000);
const damage = fc.tuple(fc.constantFrom(...Object.keys(DAMAGE)), share, share);

/** A file belongs to the first row that matches its path, and its text if the row says so. */
const FORMATS = [
  ["Databricks", /\.(py|scala|sql)$/, /Databricks notebook source/],
  ["Jupyter", /\.ipynb$/],
  ["Zeppelin", /\.(zpln|json)$/, /"paragraphs"/],
  ["Maven", /pom\.xml$/],
  ["sbt", /\.sbt$|project\/\w+\.scala$/],
  ["Gradle", /\.(gradle|kts|kt|lockfile)$|gradle\.properties$|versions\.toml$/],
  ["requirements", /\.(txt|in|cfg|toml|lock)$|(Pipfile|setup\.py|environment\.yml)$/],
  ["Log4j properties", /\.properties(\.template)?$/, /log4j\./],
  ["Log4j XML", /log4j.*\.xml$/],
  ["Oozie and Hive XML", /\.xml$/],
  ["properties", /\.properties$|spark-defaults/],
  ["HOCON", /\.conf$/],
  ["Dockerfile", /Dockerfile/],
  ["Makefile", /Makefile$/],
  ["shell", /\.sh$/],
  ["SQL", /\.[sh]ql$/],
  ["Scala", /\.scala$/],
  ["Java", /\.java$/],
  ["Python", /\.py$/],
  ["JSON", /\.json$/],
  ["YAML", /\.ya?ml$/],
  ["Terraform", /\.tf(vars)?$/],
  ["JavaScript", /\.m?[jt]s$/],
];

const targets = listFixtures().flatMap((fixture) =>
  Object.entries(fixture.input).map(([path, bytes]) => ({
    path,
    format: FORMATS.find(([, paths, sign = /^/]) => paths.test(path) && sign.test(bytes))?.[0],
    toString: () => `${fixture.id} ${path}`,
    fixture: () => fixture,
  })),
);

/** Judges of syntax that do not go through the engine's own check. Each throws on an error. */
const byGrammar = (grammar) => async (text) => {
  if ((await loadParser(grammar))(text).errors.length > 0) throw new SyntaxError(grammar);
};
const JUDGES = [
  [/\.(json|ipynb|zpln)$/, JSON.parse],
  [/\.xml$/, parseXml],
  [
    /\.ya?ml$/,
    (text) => expect(parseAllDocuments(text).flatMap(({ errors }) => errors)).toEqual([]),
  ],
  [/\.(scala|sbt)$/, byGrammar("scala")],
  [/\.java$/, byGrammar("java")],
  [/\.py$/, byGrammar("python")],
  [/\.sh$/, byGrammar("bash")],
  [/\.tf(vars)?$/, byGrammar("hcl")],
];

async function syntaxErrorIn(path, bytes) {
  try {
    await JUDGES.find(([paths]) => paths.test(path))?.[1](decode(bytes).text);
    return undefined;
  } catch (error) {
    return `${path}: ${error.message}`;
  }
}

/** Imports are edited for all fixes together, so no one fix claims their lines. */
const IMPORT_LINE = /\bimport\b|^\s*\w+,\s*$/;

/** What no fix claims, line by line. Unknown where a fix edits what another one wrote. */
async function unclaimedParts({ fixes, originalText }, path) {
  const applied = fixes.filter(({ members }) =>
    members.some(({ finding, paths }) => finding.applied && paths.includes(path)),
  );
  const edits = await Promise.all(applied.map((fix) => fix.edits()));
  if (edits.includes(undefined)) return [];
  const text = originalText(path);
  const lines = new Lines(text);
  const offsetOf = ({ line, column }) => lines.startOf(line) + column - 1;
  const characters = text.split("");
  for (const line of text.matchAll(/.+\r?\n?/g)) {
    if (IMPORT_LINE.test(line[0])) characters.fill("\0", line.index, line.index + line[0].length);
  }
  for (const { start, end } of edits.flat().filter((edit) => edit.path === path)) {
    characters.fill("\0", offsetOf(start), offsetOf(end));
    characters[offsetOf(start)] = `\0${characters[offsetOf(start)] ?? ""}`;
  }
  return characters.join("").split(/\0+|(?<=\n)/);
}

async function checkInvariants(files, options) {
  await withFolder(files, async (cwd) => {
    const first = await migrateInDetail({ ...options, cwd });
    expect(first.report.skipped.filter(({ failed }) => failed)).toEqual([]);

    const changed = new Set(first.report.changes.map(({ path }) => path));
    for (const [path, after] of Object.entries(readTree(cwd, null))) {
      const before = Buffer.from(files[path] ?? "");
      if (!changed.has(path)) {
        expect(after.toString("latin1")).toBe(before.toString("latin1"));
        continue;
      }
      if (!(path in files && (await syntaxErrorIn(path, before)))) {
        expect(await syntaxErrorIn(path, after)).toBeUndefined();
      }
      let rest = decode(after).text;
      for (const part of path in files ? await unclaimedParts(first, path) : []) {
        expect(rest).toContain(part);
        rest = rest.slice(rest.indexOf(part) + part.length);
      }
    }

    const second = await migrateInDetail({ ...options, cwd, dry: true });
    expect(second.report.findings.filter(({ applied }) => applied)).toEqual([]);
    expect(second.report.changes).toEqual([]);
    const wasSkipped = new Set(first.report.skipped.map(({ path }) => path));
    const broken = second.report.skipped.filter(
      ({ path }) => changed.has(path) && !wasSkipped.has(path),
    );
    expect(broken).toEqual([]);
  });
}

test.each(FORMATS.map(([format]) => format))(
  "damaged %s: no crash, no stray change, no new syntax error, nothing on a second run",
  (format) =>
    fc.assert(
      fc.asyncProperty(
        fc.noBias(fc.constantFrom(...targets.filter((target) => target.format === format))),
        fc.array(damage, { minLength: 1, maxLength: 3 }),
        fc.boolean(),
        fc.context(),
        (target, damages, unsafeFixes, context) => {
          const { input, options } = target.fixture();
          const text = damages.reduce(
            (current, [name, ...shares]) => DAMAGE[name](current, ...shares),
            input[target.path].toString(),
          );
          context.log(text);
          return checkInvariants(
            { ...input, [target.path]: text },
            { ...options, select: [], unsafeFixes },
          );
        },
      ),
      {
        numRuns: RUNS,
        seed: SEED + FORMATS.findIndex(([name]) => name === format) * 1000,
        endOnFailure: true,
      },
    ),
);
