import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { writeFiles } from "../../support/files.ts";
import { newMachine } from "../../support/machine.ts";
import { parts } from "../../support/parts.ts";
import { changes, cli, FLIT, failed, PROBE, PROBED, passed, project, publish, saw } from "../../support/runs.ts";
import { makeWheel } from "../../support/wheel.ts";

const WORKSPACE = `[tool.uv.workspace]
members = ["libs/*"]
[tool.uv.sources]
core = { workspace = true }
near = { path = "../near" }
`;
const raised = (pyproject: string): string => pyproject.replace('version = "1.0"', 'version = "2.0"');

test("a lock that lacks only its members' new versions is a warning, and any other change fails", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  const root = (...needs: string[]): string => project([...needs, "near"]) + WORKSPACE + PROBED;
  const core = project([], "core") + FLIT;
  const top = m.project({
    "near/pyproject.toml": project([], "near") + FLIT,
    "near/near.py": "",
    "app/probe.py": PROBE["probe.py"],
    "app/pyproject.toml": root("alpha", "core==1.0"),
    "app/libs/core/pyproject.toml": core,
    "app/libs/core/core.py": "",
  });
  const directory = join(top, "app");
  await m.lock(directory);
  writeFiles(directory, {
    "pyproject.toml": raised(root("alpha", "core==2.0")),
    "libs/core/pyproject.toml": raised(core),
  });
  const before = changes(m, directory);
  const run = passed(await cli(m, directory, ["--test", "sh -c 'uv run python probe.py'"]));
  assert.match(run.output, /uv\.lock has demo 1\.0 in place of 2\.0 and core 1\.0 in place of 2\.0/);
  assert.deepEqual([saw(run), changes(m, directory)], [{ "py3.12": "alpha3" }, before]);
  passed(await cli(m, directory, [], { PATH: dirname(parts.olderUv) + delimiter + m.env.PATH }));
  // The same version of alpha meets this, so only the lock's record of the requirement is stale.
  writeFiles(directory, { "pyproject.toml": raised(root("alpha>=2", "core==2.0")) });
  assert.match(failed(await cli(m, directory), ["py3.12 sync uv"])[0]?.message ?? "", /does not match pyproject/);
});

test("a lock that records a version which is dynamic is a warning", async (t) => {
  const m = await newMachine(t);
  const pyproject = project() + FLIT + PROBED;
  const directory = m.project({ ...PROBE, "demo.py": '__version__ = "2.0"\n', "pyproject.toml": pyproject });
  await m.lock(directory);
  const dynamic = pyproject.replace('version = "1.0"', 'dynamic = ["version"]');
  writeFiles(directory, { "pyproject.toml": dynamic });
  assert.match(passed(await cli(m, directory)).output, /uv\.lock has demo 1\.0 in place of a dynamic version/);
});

test("a lock that was made with its author's own exclude-newer fails, and names that", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({ ...PROBE, "pyproject.toml": project() + PROBED });
  await m.lock(directory, ["--exclude-newer=2026-01-01"]);
  const [sync] = failed(await cli(m, directory), ["py3.12 sync uv"]);
  assert.match(sync?.message ?? "", /made with an exclude-newer that the project does not set/);
});

test("a new version that a locked dependency rules out fails", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  m.index.add(makeWheel(join(m.root, "wheels"), { name: "alpha", version: "4.0", requires: ["demo<2"] }));
  const pyproject = project(["alpha"]) + FLIT + PROBED;
  const directory = m.project({ ...PROBE, "demo.py": "", "pyproject.toml": pyproject });
  await m.lock(directory);
  writeFiles(directory, { "pyproject.toml": raised(pyproject) });
  failed(await cli(m, directory), ["py3.12 sync uv"]);
});

test("with --no-locked each sync updates a stale lock as plain uv does, and the file ends as it was", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const directory = m.project({ ...PROBE, "pyproject.toml": project(["alpha==1.0"]) + PROBED });
  await m.lock(directory);
  writeFiles(directory, { "pyproject.toml": project(["alpha", "beta"]) + PROBED });
  const lock = readFileSync(join(directory, "uv.lock"), "utf8");
  failed(await cli(m, directory), ["py3.12 sync uv"]);
  const flags = ["--sync-args=--no-locked", "--python-version=3.11,3.12", "--test", "sh -c 'uv run python probe.py'"];
  const run = passed(await cli(m, directory, flags, { PATH: dirname(parts.olderUv) + delimiter + m.env.PATH }));
  // What the lock has and the project still allows stays.
  assert.deepEqual(saw(run), { "py3.11": "alpha1 beta3", "py3.12": "alpha1 beta3" });
  assert.equal(readFileSync(join(directory, "uv.lock"), "utf8"), lock);
});

test("without requires-python a lock serves other Pythons too, unless it is stale or must be current", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const open = (...needs: string[]): string => project(needs).replace(/requires-python.*/, "") + PROBED;
  const directory = m.project({ ...PROBE, "pyproject.toml": open("alpha") });
  await m.lock(directory, ["--python=3.13"]);
  m.index.add(makeWheel(join(m.root, "wheels"), { name: "alpha", version: "4.0" }));
  const lock = readFileSync(join(directory, "uv.lock"), "utf8");
  const run = passed(await cli(m, directory));
  assert.match(run.output, /no requires-python, so uv\.lock fits only the Python that made it/);
  assert.deepEqual([saw(run), readFileSync(join(directory, "uv.lock"), "utf8")], [{ "py3.12": "alpha3" }, lock]);
  failed(await cli(m, directory, ["--sync-args=--locked"]), ["py3.12 sync uv"]);
  writeFiles(directory, { "pyproject.toml": open("alpha", "beta") });
  failed(await cli(m, directory), ["py3.12 sync uv"]);
});
