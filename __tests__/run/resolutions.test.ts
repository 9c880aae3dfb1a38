import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { writeFiles } from "../support/files.ts";
import { newMachine } from "../support/machine.ts";
import { makeWheel } from "../support/wheel.ts";
import { changes, cli, FLIT, failed, PROBE, PROBED, passed, project, publish, saw } from "./runs.ts";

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

test("without a lock, the other packages give way to a pin, and a pin beyond the project's range is still tried", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  m.index.add(makeWheel(join(m.root, "wheels"), { name: "beta", version: "1.0", requires: ["alpha"] }));
  m.index.add(makeWheel(join(m.root, "wheels"), { name: "beta", version: "2.0", requires: ["alpha>=2"] }));
  const directory = m.project({ ...SOURCE, "pyproject.toml": project(["alpha<3", "beta"]) + PROBED });
  assert.deepEqual(saw(passed(await cli(m, directory, ["--pins", "alpha==1.0\nalpha==3.0"]))), {
    "py3.12-alpha1.0": "alpha1 beta1",
    "py3.12-alpha3.0": "alpha3 beta2",
  });
});

test("a pin that an override overrules fails its cell", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  const override = '[tool.uv]\noverride-dependencies = ["alpha==3.0"]\n';
  const directory = m.project({ ...SOURCE, "pyproject.toml": project(["alpha"]) + override + PROBED });
  const [step] = failed(await cli(m, directory, ["--pins", "alpha==1.0"]), ["py3.12-alpha1.0 sync uv"]);
  assert.match(step?.message ?? "", /pins alpha==1\.0, but has 3\.0/);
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

test("a command that syncs a pinned cell back to the lock fails, unless it is the user's own uv line", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  const Makefile = "test:\n\tuv sync\n\tuv run probe.py\n";
  const directory = m.project({ ...SOURCE, Makefile, "pyproject.toml": project(["alpha"]) + PROBED });
  await m.lock(directory);
  const run = await cli(m, directory, ["--pins", "none\nalpha==1.0", "--test", "make test"]);
  assert.match(failed(run, ["py3.12-alpha1.0 test make"])[0]?.message ?? "", /replaced or removed alpha 1\.0/);
  const own = await cli(m, directory, ["--pins", "alpha==1.0", "--test", "uv pip install alpha==2.0\npython probe.py"]);
  assert.deepEqual(saw(passed(own)), { "py3.12-alpha1.0": "alpha2" });
});

test("without a lock, a group that this Python cannot install does not hold the tests back", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  const groups = '[dependency-groups]\ntest = ["alpha"]\ndocs = ["sphinx>=9.2"]\n';
  const directory = m.project({ ...SOURCE, "pyproject.toml": project() + groups + FLIT + PROBED });
  assert.deepEqual([saw(passed(await cli(m, directory))), changes(m, directory)], [{ "py3.12": "alpha3" }, ""]);
});
