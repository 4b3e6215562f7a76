// Loaded before the command, this makes one file system call fail as FAULT says.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { isMainThread } from "node:worker_threads";

const { call, nth = 1, path = "", does } = JSON.parse(process.env.FAULT);
const original = fs[call];
let seen = 0;

const FAULTS = {
  kill: () => process.kill(process.pid, "SIGKILL"),
  "kill one worker"() {
    if (isMainThread || !fs.mkdirSync("killed", { recursive: true })) return;
    process.exit(1);
  },
  "fill the disk"(target) {
    original(target, "half");
    throw new Error(`ENOSPC: no space left on device, write`);
  },
  deny() {
    throw new Error(`EACCES: permission denied, access '${path}'`);
  },
  "edit another file": () => fs.appendFileSync("bin/nightly.sh", "echo done\n"),
  "edit the file": (target) => fs.writeFileSync(target, `# saved\n${fs.readFileSync(target)}`),
};

fs[call] = (target, ...rest) => {
  if (String(target).includes(path) && ++seen === nth) FAULTS[does](target);
  return original(target, ...rest);
};
syncBuiltinESMExports();
