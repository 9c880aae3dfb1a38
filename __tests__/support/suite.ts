// Usage: suite.ts main|act|portable [TEST_FILE...] [--node-test-option=VALUE...]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, sep } from "node:path";
import { LOOPBACK_ONLY } from "./loopback.ts";
import { parts } from "./parts.ts";
import { NODE_COMPILE_CACHE, REPOSITORY } from "./repository.ts";

const TIMEOUT_MINUTES = 20;

/** The suites that have a folder of their own. All other tests are the main suite. */
const OWN_FOLDER = ["act", "portable"];

function suiteOf(file: string): string {
  return OWN_FOLDER.find((name) => file.startsWith(name + sep)) ?? "main";
}

function testFiles(suite: string): string[] {
  const folder = join(REPOSITORY, "__tests__");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".test.ts") && suiteOf(file) === suite)
    .map((file) => join(folder, file));
}

const [suite = "", ...rest] = process.argv.slice(2);
if (suite !== "main" && !OWN_FOLDER.includes(suite)) throw new Error('Name a suite: "main", "act" or "portable".');
const options = rest.filter((argument) => argument.startsWith("--"));
const named = rest.filter((argument) => !argument.startsWith("--"));
const files = named.length > 0 ? named : testFiles(suite);
if (files.length === 0) throw new Error(`The ${suite} suite has no test files.`);

// The parts are set up here, once, and not by several test files at the same time.
if (suite === "portable") await import("./portable/parts.ts");
else Object.values(parts);

const [program = "", ...args] = [
  // act opens a socket towards the internet at every start.
  ...(suite === "act" ? LOOPBACK_ONLY : []),
  suite === "portable" ? process.execPath : parts.node24,
  "--test",
  `--test-concurrency=${availableParallelism()}`,
  `--test-timeout=${TIMEOUT_MINUTES * 60_000}`,
  ...options,
  ...files,
];
const env = { ...process.env, NODE_COMPILE_CACHE };
const { status, error } = spawnSync(program, args, { stdio: "inherit", env });
if (error) throw error;
process.exitCode = status ?? 1;
