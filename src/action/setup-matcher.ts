import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { info } from "@actions/core";
import { runnerTemp } from "./inputs.ts";

/** The frame of a traceback that raises. With setup-python's owner name, the two replace each other instead of doubling. */
const MATCHER = {
  owner: "python",
  pattern: [
    { regexp: /^\s+File "([^"]+)", line (\d+), in \S+$/.source, file: 1, line: 2 },
    { regexp: /^\s+raise ([\w.]+\(.*\))(?: from \w+)?$/.source, message: 1 },
  ],
};

export function addProblemMatcher(): void {
  const file = join(mkdtempSync(join(runnerTemp(), "uv-ci-matcher-")), "python.json");
  writeFileSync(file, JSON.stringify({ problemMatcher: [MATCHER] }));
  info(`::add-matcher::${file}`);
}
