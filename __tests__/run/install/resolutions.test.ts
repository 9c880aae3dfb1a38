import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { writeFiles } from "../../support/files.ts";
import { newMachine } from "../../support/machine.ts";
import { parts } from "../../support/parts.ts";
import { changes, cli, FLIT, failed, PROBE, PROBED, passed, project, publish, saw } from "../../support/runs.ts";
import { makeWheel } from "../../support/wheel.ts";

const SOURCE = { ...PROBE, "demo.py": "" };

test("every resolution and pin imports what it promises, whatever is inherited, and uv.lock is never written", async (t) => {
  const m = await newMachine(t);
  publish(m, "beta", "gamma", "delta");
  const alpha = (version: string) =>
    m.index.add(makeWheel(join(m.root, "wheels"), { name: "alpha", version, requires: ["delta"] }));
  ["1.0", "2.0"].forEach(alpha);
  const more = '[project.optional-dependencies]\nfast = ["beta>=2"]\n[dependency-groups]\ndev = ["gamma"]\n';
  const directory = m.project({ ...SOURCE, "pyproject.toml": project(["alpha>=1"]) + more + FLIT + PROBED });
  await m.lock(directory);
  alpha("3.0");
  // A file's change time moves with every write, even one that is undone.
  const locked = statSync(join(directory, "uv.lock")).ctimeMs;
  const args = ["--resolution", "locked highest lowest-direct lowest", "--pins", "none\nbeta==2.*\ndelta==2.0"];
  const env = { UV_FROZEN: "1", UV_LOCKED: "1", UV_RESOLUTION: "lowest", UV_PYTHON: "3.11", UV_NO_DEV: "1" };
  assert.deepEqual(saw(passed(await cli(m, directory, args, env))), {
    "py3.12-none-locked": "alpha2 beta3 gamma3 delta3",
    "py3.12-none-highest": "alpha3 beta3 gamma3 delta3",
    "py3.12-none-lowest-direct": "alpha1 beta2 gamma3 delta3",
    "py3.12-none-lowest": "alpha1 beta2 gamma3 delta1",
    "py3.12-beta2-locked": "alpha2 beta2 gamma3 delta3",
    "py3.12-beta2-highest": "alpha3 beta2 gamma3 delta3",
    "py3.12-beta2-lowest-direct": "alpha1 beta2 gamma3 delta3",
    "py3.12-beta2-lowest": "alpha1 beta2 gamma3 delta1",
    "py3.12-delta2.0-locked": "alpha2 beta3 gamma3 delta2",
    "py3.12-delta2.0-highest": "alpha3 beta3 gamma3 delta2",
    "py3.12-delta2.0-lowest-direct": "alpha1 beta2 gamma3 delta2",
    "py3.12-delta2.0-lowest": "alpha1 beta2 gamma3 delta2",
  });
  assert.deepEqual([changes(m, directory), statSync(join(directory, "uv.lock")).ctimeMs], ["", locked]);
});

test("an older uv fills the same cells, from a home folder with a space", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const groups = '[dependency-groups]\ndev = ["beta"]\n';
  const directory = m.project({ ...SOURCE, "pyproject.toml": project(["alpha>=1"]) + groups + FLIT + PROBED });
  await m.lock(directory);
  const env = { PATH: dirname(parts.olderUv) + delimiter + m.env.PATH, HOME: join(m.root, "my home") };
  const run = await cli(m, directory, ["--resolution", "locked lowest-direct", "--pins", "beta==2.0"], env);
  assert.deepEqual(Object.values(saw(passed(run))), ["alpha3 beta2", "alpha1 beta2"]);
});

test("a stale lock fails and says to lock, also with UV_FROZEN inherited", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const directory = m.project({ ...SOURCE, "pyproject.toml": project(["alpha"]) + PROBED });
  await m.lock(directory);
  writeFiles(directory, { "pyproject.toml": project(["alpha", "beta"]) + PROBED });
  const run = await cli(m, directory, [], { UV_FROZEN: "1" });
  assert.match(failed(run, ["py3.12 sync uv"])[0]?.message ?? "", /does not match pyproject\.toml\. Run "uv lock"/);
  assert.deepEqual([run.steps.at(-1)?.status, changes(m, directory)], ["skipped", " M pyproject.toml\n"]);
});

test("a lock that must be current, and is stale for want of requires-python, says so", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({ ...SOURCE, "pyproject.toml": project().replace(/requires-python.*/, "") + PROBED });
  await m.run(["uv", "lock", "--python=3.11"], { cwd: directory });
  const run = await cli(m, directory, ["--sync-args=--locked"]);
  assert.match(failed(run, ["py3.12 sync uv"])[0]?.message ?? "", /Set requires-python/);
});

test("without a lock, a group that this Python cannot install does not hold the tests back", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  const groups = '[dependency-groups]\ntest = ["alpha"]\ndocs = ["sphinx>=9.2"]\n';
  const directory = m.project({ ...SOURCE, "pyproject.toml": project() + groups + FLIT + PROBED });
  assert.deepEqual([saw(passed(await cli(m, directory))), changes(m, directory)], [{ "py3.12": "alpha3" }, ""]);
});
