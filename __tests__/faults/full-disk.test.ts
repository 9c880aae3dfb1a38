import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { type Machine, newMachine } from "../support/machine.ts";
import { parts } from "../support/parts.ts";
import type { Env, Finished } from "../support/process.ts";
import { startReleases } from "../support/release-server.ts";
import { CLI, REPOSITORY } from "../support/repository.ts";
import { entryOf, inputVariables } from "../support/runner/action.ts";
import { contextsOf } from "../support/runner/job-env.ts";
import { application, COMMON, flagsOf, type Settings } from "./entries.ts";

interface Case {
  title: string;
  size: string;
  /** The variable that is pointed at the small disk, for the command line and for the action. */
  variables: [string, string];
  settings?: Settings;
  dependencies?: string[];
}

const OWN: Case["variables"] = ["XDG_CACHE_HOME", "RUNNER_TEMP"];
const FILES = {
  // It does not mind that its output is lost, so only uv-ci can notice.
  "flood.py":
    "import os\ntry:\n    while True:\n        os.write(1, b'x' * 4095 + b'\\n')\nexcept OSError:\n    pass\n",
  "temp.py": "import os\nopen(os.path.join(os.environ['TMPDIR'], 'big'), 'wb').write(bytes(9 << 20))\n",
};
const CASES: Case[] = [
  {
    title: "uv's release",
    size: "1m",
    variables: ["XDG_CACHE_HOME", "RUNNER_TOOL_CACHE"],
    settings: { "uv-source": "release" },
  },
  { title: "pip's download of uv", size: "1m", variables: ["TMPDIR", "TMPDIR"], settings: { "uv-source": "pip" } },
  { title: "the store", size: "256k", variables: ["UV_CACHE_DIR", "UV_CACHE_DIR"], dependencies: ["pytest"] },
  { title: "an environment", size: "512k", variables: OWN, dependencies: ["pytest"] },
  { title: "the first log", size: "4k", variables: OWN },
  { title: "a log and the results", size: "4m", variables: OWN, settings: { test: "python flood.py" } },
  {
    title: "a step's temporary files",
    size: "8m",
    variables: ["TMPDIR", "TMPDIR"],
    settings: { test: "python temp.py" },
  },
];

/** Only the command that follows sees the mount. */
function withSmallDisk(folder: string, size: string): string[] {
  mkdirSync(folder);
  return ["unshare", "-rm", "sh", "-c", `mount -t tmpfs -o size=${size} tmpfs "$0" && exec "$@"`, folder];
}

type Starter = (
  m: Machine,
  project: string,
  how: { prefix: string[]; settings: Settings; env: Env },
) => Promise<Finished>;

const STARTERS: Record<string, Starter> = {
  "the command line": (m, cwd, { prefix, settings, env }) =>
    m.run([...prefix, parts.node24, CLI, ...flagsOf(settings)], { cwd, env }),
  "the action": (m, workspace, { prefix, settings, env }) => {
    const job = m.job({ workspace, env: { NO_COLOR: "1", ...env } });
    const inputs = inputVariables(REPOSITORY, { ...settings, "enable-cache": false }, contextsOf(job.env, undefined));
    const variables = Object.entries(inputs).map(([name, value]) => `${name}=${value}`);
    return job.run([...prefix, "env", ...variables, parts.node24, entryOf(REPOSITORY, "main")]);
  },
};

for (const [column, [name, start]] of Object.entries(STARTERS).entries()) {
  describe(name, { concurrency: 2 }, () => {
    for (const { title, size, variables, dependencies, ...given } of CASES) {
      test(`no room for ${title} is a clear error`, async (t) => {
        const [m, releases] = await Promise.all([newMachine(t), startReleases(t)]);
        const disk = join(m.root, "small");
        const { code, output } = await start(m, m.project({ ...application(dependencies), ...FILES }), {
          prefix: withSmallDisk(disk, size),
          settings: { ...COMMON, test: "python -V", ...given.settings },
          env: { ...releases.env, UV_CACHE_DIR: join(m.root, "store"), [variables[column] ?? ""]: disk },
        });
        const said = output.replace(/^x+\n/gm, "");
        assert.equal(code, 1, said);
        assert.match(said, title.includes("temporary") ? /No space left on device/ : /The disk is full/);
        assert.doesNotMatch(said, /\n +at .*:\d+:\d+|bug in uv-ci|uv-ci passed/);
      });
    }
  });
}

test("JSON that does not fit on the disk fails the command", async (t) => {
  const m = await newMachine(t);
  const disk = join(m.root, "small");
  const plan = [parts.node24, CLI, "plan", "--json", `--test=python -c ${"x".repeat(5000)}`];
  const redirected = ["sh", "-c", 'exec "$@" > "$0/plan.json"', disk, ...plan];
  const { code, stderr } = await m.run([...withSmallDisk(disk, "4k"), ...redirected], {
    cwd: m.project(application()),
  });
  assert.equal(code, 1);
  assert.match(stderr, /^error: The output is incomplete\. The disk is full[^\n]*\n$/);
});
