// Usage: suite.ts main|act [TEST_FILE...] [--node-test-option=VALUE...]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parts } from "./parts.ts";
import { REPOSITORY } from "./repository.ts";

const TIMEOUT_MINUTES = 20;

/** act opens a socket towards the internet at every start, so its suite gets a network that has only loopback. */
const LOOPBACK_ONLY = [
  "unshare",
  "-rn",
  "sh",
  "-c",
  'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up && exec "$@"',
  "sh",
];

function testFiles(suite: string): string[] {
  const folder = join(REPOSITORY, "__tests__");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".test.ts") && file.startsWith("act/") === (suite === "act"))
    .map((file) => join(folder, file));
}

const [suite, ...rest] = process.argv.slice(2);
if (suite !== "main" && suite !== "act") throw new Error('Name a suite: "main" or "act".');
const options = rest.filter((argument) => argument.startsWith("--"));
const named = rest.filter((argument) => !argument.startsWith("--"));
const files = named.length > 0 ? named : testFiles(suite);
if (files.length === 0) throw new Error(`The ${suite} suite has no test files.`);

const [program = "", ...args] = [
  ...(suite === "act" ? LOOPBACK_ONLY : []),
  parts.node24,
  "--test",
  `--test-concurrency=${availableParallelism()}`,
  `--test-timeout=${TIMEOUT_MINUTES * 60_000}`,
  ...options,
  ...files,
];
const { status, error } = spawnSync(program, args, { stdio: "inherit" });
if (error) throw error;
process.exitCode = status ?? 1;
