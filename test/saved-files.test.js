// The example project, saved in the ways that people's editors save files.
import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import iconv from "iconv-lite";
import { migrate } from "../index.js";
import { unifiedDiff } from "../report/diff.js";
import { ROOT } from "./support/command.js";
import { listFixtures, runFixture } from "./support/fixtures.js";
import { readTree, withFolder } from "./support/folders.js";
import { WITH_ENTRIES } from "./support/large-files.js";

const EXAMPLE = readTree(join(ROOT, "examples/bike-share"), "utf8");

const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text, path)]));

function run(files, options) {
  return withFolder(files, async (cwd) => {
    const result = await migrate({ cwd, dry: true, ...options });
    const applied = spawnSync("git", ["apply"], { cwd, input: unifiedDiff(result.files) });
    const { findings, skipped } = result.report;
    return { findings, skipped, tree: readTree(cwd), applies: applied.status === 0 };
  });
}

const as =
  (encoding, addBOM = false) =>
  (text) =>
    iconv.encode(text, encoding, { addBOM });

test.each([
  ["UTF-8 with a mark", "día", as("utf8", true)],
  ["UTF-16", "día", as("utf16le", true)],
  ["UTF-16 big-endian without a mark", "día", as("utf16be")],
  ["Windows-1252", "“día”", as("cp1252")],
  ["GBK", "每日乘车", as("gbk")],
  ["Shift-JIS", "毎日の表", as("shift_jis")],
  ["CRLF", "day", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", "day", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["no final newline", "day", (text) => Buffer.from(text.trimEnd())],
])("%s gives the same findings and keeps its bytes", async (_, word, save) => {
  const clean = mapValues(EXAMPLE, (text) =>
    text.replace(
      /station-export|(?<=appName=")repairs|Utrecht|docks\)|Nightly/,
      (old) => old + word,
    ),
  );
  const expected = await run(clean);
  const saved = await run(mapValues(clean, save));
  expect(saved.findings).toEqual(expected.findings);
  expect([saved.skipped, saved.applies]).toEqual([[], true]);
  for (const path of Object.keys(clean)) {
    const text = Buffer.from(expected.tree[path], "latin1").toString("utf8");
    expect(saved.tree[path]).toBe(save(text).toString("latin1"));
  }
});

const job = (name, master) =>
  `import org.apache.spark.SparkConf;\nclass A { Object c = new SparkConf().setAppName("${name}").setMaster(${master}; }\n`;
const [OLD, NEW] = ['"yarn-client")', '"yarn").set("spark.submit.deployMode", "client")'];

test.each([
  ["shift_jis", "表"],
  ["gbk", "乗"],
])("a backslash byte inside a character of %s does not end a string", async (encoding, name) => {
  const { tree } = await run({ "A.java": as(encoding)(job(name, OLD)) });
  expect(tree["A.java"]).toBe(as(encoding)(job(name, NEW)).toString("latin1"));
});

test("where no guess parses, the message names --encoding, which settles it", async () => {
  // The last byte is in neither GBK nor Shift-JIS.
  const files = { "A.java": Buffer.from(`${job("\xa5\\", OLD)}// \xff\n`, "latin1") };
  expect((await run(files)).skipped[0].reason).toMatch(/--encoding/);
  const big5 = await run({ "A.java": as("big5")(job("功", OLD)) }, { encoding: "big5" });
  expect(big5.tree["A.java"]).toBe(as("big5")(job("功", NEW)).toString("latin1"));
});

test.each([
  ["half a character in UTF-16", "\uD83D", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["a second byte-order mark", "\uFEFF", (text) => Buffer.from(`\uFEFF${text}`)],
])("%s outlasts an edit", async (_, odd, save) => {
  const settings = (master) => save(`${odd}a 1\nspark.master ${master}\n`);
  const { tree } = await run({ "spark-defaults.conf": settings("yarn-client") });
  expect(tree["spark-defaults.conf"]).toBe(
    settings("yarn\nspark.submit.deployMode client").toString("latin1"),
  );
});

test("each line keeps its own line end", async () => {
  const { tree } = await run({ "spark-defaults.conf": "a 1\nspark.master yarn-client\r\nb 2\n" });
  expect(tree["spark-defaults.conf"]).toBe(
    "a 1\nspark.master yarn\r\nspark.submit.deployMode client\r\nb 2\n",
  );
});

const isPlain = (bytes) => isUtf8(bytes) && !/[\r\0\uFEFF]/.test(bytes.toString());
const crlf = (text) => text.replaceAll("\n", "\r\n");

/** Each fixture is saved in one of these ways, in turn. SAVED_SHIFT moves the turns on. */
const WAYS = [
  ["CRLF and a mark", (text) => as("utf8", true)(crlf(text))],
  ["CRLF in UTF-16", (text) => as("utf16le", true)(crlf(text))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
];
const SHIFT = Number(process.env.SAVED_SHIFT ?? 0);

test.each(
  listFixtures()
    .filter(({ fileName, input }) => fileName && isPlain(input[fileName]))
    .map((fixture, index) => [fixture.id, ...WAYS[(index + SHIFT) % WAYS.length], fixture]),
)("%s with %s", async (_, __, save, fixture) => {
  const { fileName, input, output } = fixture;
  const { findings, tree } = await runFixture({
    ...fixture,
    input: { [fileName]: save(input[fileName].toString()) },
  });
  expect(findings).toEqual(fixture.findings);
  const expected = output[fileName] ?? input[fileName];
  expect(tree[fileName]).toBe(save(expected.toString()).toString("latin1"));
});

const FOLDER = "día de 乗車";
/** sbt and Gradle find their own files by the lower-case name. */
const upperExtension = (path) =>
  path.startsWith("build.") ? path : path.replace(/\.\w+$/, (extension) => extension.toUpperCase());

test.each(Object.keys(WITH_ENTRIES))(
  "%s with tabs, mixed line ends and an upper-case extension, in a folder with an odd name",
  async (path) => {
    const text = WITH_ENTRIES[path](2);
    let line = 0;
    const mixed = text.replaceAll("\n", () => (line++ % 2 ? "\n" : "\r\n"));
    const tabbed = mixed.replace(/"[^"\n]*"| (?=[={]|--|job)/g, (found) =>
      found === " " ? "\t" : found,
    );
    const places = ({ findings }) => findings.map((one) => ({ ...one, path: "", help: "" }));
    const options = { assumeSpark: true };
    const saved = await run({ [`${FOLDER}/${upperExtension(path)}`]: tabbed }, options);
    expect(places(saved)).toEqual(places(await run({ [path]: text }, options)));
    expect([saved.skipped, saved.applies]).toEqual([[], true]);
  },
);

test.each(["\n", ""])("the diff of a file with thousands of edits applies", async (end) => {
  const script = (index) => Array(2000).fill(`SELECT printf('%${index}$s', a);`).join("\n") + end;
  const { tree, applies } = await run({ "a.sql": script(0) }, { assumeSpark: true });
  expect([applies, tree["a.sql"]]).toEqual([true, script(1)]);
});

test("upper-case SQL is rewritten too", async () => {
  const { tree } = await run({ "A.SQL": "SELECT\tPRINTF('%0$s', A)" }, { assumeSpark: true });
  expect(tree["A.SQL"]).toBe("SELECT\tPRINTF('%1$s', A)");
});

test("a no-break space after MAGIC hides nothing", async () => {
  const notebook = (index) =>
    `# Databricks notebook source\n# MAGIC\xa0%sql\n# MAGIC\xa0SELECT printf('%${index}$s', a)\n`;
  const { tree } = await run({ "a.py": notebook(0) });
  expect(tree["a.py"]).toBe(Buffer.from(notebook(1)).toString("latin1"));
});

test.each(["spark-defaults.conf", "a.conf", "workflow.xml"])(
  "%s is named if only some of its lines end in CR",
  async (path) => {
    const text = WITH_ENTRIES[path](3).replace("\n", "\r");
    const { skipped, findings } = await run({ [path]: text }, { assumeSpark: true });
    expect([skipped, findings]).toEqual([
      [{ path, reason: "a carriage return without a line feed at line 1" }],
      [],
    ]);
  },
);
