import { chmodSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { migrate } from "../index.js";
import { commitAll, ROOT, spark3Codemod } from "./support/command.js";
import { readTree, withFolder } from "./support/folders.js";

const EXAMPLE = join(ROOT, "examples/bike-share");
const [input, before] = [readTree(EXAMPLE, null), readTree(EXAMPLE)];
let after;

beforeAll(async () => {
  after = await withFolder(input, async (cwd) => (await migrate({ cwd }), readTree(cwd)));
});

function runWithFault(cwd, fault, ...args) {
  const NODE_OPTIONS = `--import ${JSON.stringify(join(ROOT, "test/support/fault.js"))}`;
  const env = { ...process.env, NODE_OPTIONS, FAULT: JSON.stringify(fault) };
  const result = spark3Codemod(cwd, ["--format", "json", ...args], { env });
  return { ...result, skipped: result.stdout ? JSON.parse(result.stdout).skipped : [] };
}

function expectWholeFiles(cwd) {
  const tree = readTree(cwd);
  for (const path of Object.keys(after)) expect([before[path], after[path]]).toContain(tree[path]);
  return tree;
}

async function expectRerunToFinish(cwd) {
  await migrate({ cwd });
  expect(readTree(cwd)).toEqual(after);
}

test.each([
  ["staging", { call: "writeFileSync", nth: 4 }],
  ["the first rename", { call: "renameSync", nth: 2 }],
  ["a later rename", { call: "renameSync", nth: 5 }],
])("after a kill during %s, files are whole and a rerun finishes", (_, fault) =>
  withFolder(input, async (cwd) => {
    commitAll(cwd);
    expect(runWithFault(cwd, { ...fault, does: "kill" }).signal).toBe("SIGKILL");
    expect(expectWholeFiles(cwd)["pom.xml"]).toBe(before["pom.xml"]);
    const { report } = await migrate({ cwd, dry: true });
    expect(report.skipped).toEqual([{ path: ".", reason: expect.stringContaining("killed") }]);
    await expectRerunToFinish(cwd);
  }),
);

test.each([
  [
    "a full disk",
    { call: "writeFileSync", path: "conf/.spark3", does: "fill the disk" },
    "conf/log4j2.properties",
  ],
  [
    "a read-only file",
    { call: "accessSync", path: "repairs.py", does: "deny" },
    "python/repairs.py",
  ],
])("%s is named, holds back what depends on it, and a rerun finishes", (_, fault, path) =>
  withFolder(input, async (cwd) => {
    commitAll(cwd);
    const { status, skipped } = runWithFault(cwd, fault);
    expect(status).toBe(2);
    expect(skipped).toContainEqual({
      path,
      reason: expect.stringMatching(/^not written: E/),
      failed: true,
    });
    const tree = expectWholeFiles(cwd);
    expect(Object.keys(tree).filter((name) => !(name in after))).toEqual([]);
    for (const held of ["pom.xml", "bin/nightly.sh"]) expect(tree[held]).toBe(before[held]);
    expect(tree["sql/station_labels.sql"]).toBe(after["sql/station_labels.sql"]);
    await expectRerunToFinish(cwd);
  }),
);

test("a file that changed since it was read is not overwritten", () =>
  withFolder(input, (cwd) => {
    const { status, skipped } = runWithFault(cwd, {
      call: "writeFileSync",
      does: "edit another file",
    });
    expect(status).toBe(2);
    expect(skipped[0]).toMatchObject({
      path: "bin/nightly.sh",
      reason: expect.stringMatching(/changed during/),
    });
    expect(readTree(cwd)["bin/nightly.sh"]).toBe(`${before["bin/nightly.sh"]}echo done\n`);
  }));

test("a file that is saved between two readings is edited as it then is", () =>
  withFolder({ "a.sh": "spark-submit --master yarn-client job.py\n", "b.sh": "" }, (cwd) => {
    runWithFault(
      cwd,
      { call: "openSync", path: "a.sh", nth: 2, does: "edit the file" },
      "--assume-spark",
    );
    expect(readTree(cwd)["a.sh"]).toBe(
      "# saved\nspark-submit --master yarn --deploy-mode client job.py\n",
    );
  }));

test("a worker that dies costs one file", () => {
  const script = "spark-submit --master yarn-client job.py\n";
  return withFolder({ "a.sh": script, "b.sh": script, "c.sh": script, "d.sh": script }, (cwd) => {
    const fault = { call: "openSync", path: "b.sh", does: "kill one worker" };
    const { status, skipped, stdout } = runWithFault(cwd, fault, "--jobs", "2", "--assume-spark");
    expect(status).toBe(2);
    expect(skipped).toMatchObject([{ reason: expect.stringContaining("worker"), failed: true }]);
    const accounted = [...skipped, ...JSON.parse(stdout).changes].map(({ path }) => path);
    expect(accounted.sort()).toEqual(["a.sh", "b.sh", "c.sh", "d.sh"]);
  });
});

test("a file keeps its mode", () =>
  withFolder(input, async (cwd) => {
    chmodSync(join(cwd, "bin/nightly.sh"), 0o775);
    await expectRerunToFinish(cwd);
    expect(statSync(join(cwd, "bin/nightly.sh")).mode & 0o777).toBe(0o775);
  }));
