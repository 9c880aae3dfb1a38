// uv inside a step does what it does by hand, and leaves the cell and the lock what they are.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { writeFiles } from "../../support/files.ts";
import { newMachine } from "../../support/machine.ts";
import { parts } from "../../support/parts.ts";
import { changes, cli, FLIT, failed, PROBE, PROBED, passed, project, publish, saw } from "../../support/runs.ts";
import { makeWheel } from "../../support/wheel.ts";

const GROUPS = '[dependency-groups]\ndev = ["beta"]\nslow = ["gamma"]\n';
const SCRIPT = `# /// script\n# dependencies = ["alpha==1.0"]\n# ///\n${PROBE["probe.py"]}`;
const make = (...lines: string[]) => ({ Makefile: `test:\n${lines.map((line) => `\t${line}\n`).join("")}` });
const waitFor = (file: string) => `until [ -e ${file} ]; do sleep 0.1; done`;
const MAKE = ["--test", "make test"];

for (const locked of [true, false]) {
  test(`in a make target uv adds and strips groups as by hand, ${locked ? "with" : "without"} a lock`, async (t) => {
    const m = await newMachine(t);
    publish(m, "alpha", "beta", "gamma");
    const directory = m.project({
      ...PROBE,
      "script.py": SCRIPT,
      "pyproject.toml": project(["alpha"]) + GROUPS + PROBED,
      ...make(
        "uv run --group slow python probe.py",
        "uv sync --no-dev && python probe.py",
        "uv run script.py",
        "uv run --frozen python probe.py",
        `uv run python -c "import sys; print('saw:', sys.version_info.minor)"`,
      ),
    });
    if (locked) await m.lock(directory);
    const run = passed(await cli(m, directory, [...MAKE, "--python-version", "3.11 3.13"]));
    const lines = "alpha3 beta3 gamma3\nalpha3\nalpha1\nalpha3 beta3";
    assert.deepEqual(saw(run), { "py3.11": `${lines}\n11`, "py3.13": `${lines}\n13` });
    assert.equal(changes(m, directory), "");
  });
}

test("a check that resolves anew gets what it asks for, and neither the lock nor another check notices", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  const wait = (file: string) => waitFor(join(m.root, file));
  const directory = m.project({
    ...PROBE,
    "pyproject.toml": `${project(["alpha>=1"])}${PROBED}lint = "sh lowest.sh"\n`,
    "lowest.sh": `uv run --resolution lowest python probe.py; touch ${m.root}/rewritten; ${wait("started")}; sleep 1\n`,
    ...make(`${wait("rewritten")}; touch ${m.root}/started`, "uv run --frozen python probe.py"),
  });
  await m.lock(directory);
  const run = passed(await cli(m, directory, [...MAKE, "--parallel", "2"]));
  assert.deepEqual([saw(run), changes(m, directory)], [{ checks: "alpha1", "py3.12": "alpha3" }, ""]);
});

test("a stale lock that the sync accepts still fails a nested check, and stays as it is", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const directory = m.project({ ...PROBE, "pyproject.toml": project(["alpha"]) + PROBED });
  await m.lock(directory);
  const lock = readFileSync(join(directory, "uv.lock"), "utf8");
  writeFiles(directory, { "pyproject.toml": project(["alpha", "beta"]) + PROBED });
  const lines = ["sh -c 'uv lock --check'", "sh -c 'uv run --locked python -V'", "uv run --locked python -V"];
  const args = ["--sync-args=--frozen", "--lint", lines.join("\n"), "--test", "sh -c 'uv sync && python probe.py'"];
  const run = await cli(m, directory, args);
  failed(run, ["checks lint sh", "checks lint sh", "checks lint python"]);
  assert.deepEqual([saw(run), readFileSync(join(directory, "uv.lock"), "utf8")], [{ "py3.12": "alpha3 beta3" }, lock]);
});

test("a check that reads the lock is not overtaken by one that rewrites it, and both may go on to write", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const [reading, seen] = [join(m.root, "reading"), join(m.root, "seen")];
  const directory = m.project({
    "pyproject.toml": project(["alpha"]) + PROBED,
    "reads.sh": `uv run --frozen sh -c 'touch ${reading}; sleep 1.5; cp uv.lock ${seen}' && uv lock\n`,
    "writes.sh": `uv run --frozen true; ${waitFor(reading)}; uv lock && ${waitFor(seen)}\n`,
  });
  await m.lock(directory);
  writeFiles(directory, { "pyproject.toml": project(["alpha", "beta"]) + PROBED });
  const checks = ["--lint=sh reads.sh", "--test=sh writes.sh"];
  passed(await cli(m, directory, [...checks, "--sync-args=--frozen", "--parallel=2"]));
  for (const lock of [seen, join(directory, "uv.lock")]) assert.doesNotMatch(readFileSync(lock, "utf8"), /beta/);
});

test("a nested uv run keeps a cell's pins and resolution, and what would undo them fails and says why", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta", "gamma");
  const extras = '[project.optional-dependencies]\nfast = ["beta"]\n';
  const directory = m.project({ ...PROBE, "pyproject.toml": project(["alpha>=1"]) + extras + GROUPS + PROBED });
  await m.lock(directory);
  const run = (command: string) =>
    cli(m, directory, ["--test", `sh -c '${command} python probe.py'`, "--pins", "alpha==2.0"]);
  assert.deepEqual(saw(passed(await run("uv run --locked --all-extras --group dev"))), {
    "py3.12-alpha2.0": "alpha2 beta3",
  });
  const lowest = ["--test", "sh -c 'uv run python probe.py'", "--resolution", "lowest-direct"];
  assert.deepEqual(saw(passed(await cli(m, directory, lowest))), { "py3.12-lowest-direct": "alpha1 beta1" });
  const undoing = {
    "uv run --group slow": /replaced or removed alpha 2\.0/,
    "uv run --isolated true;": /would fill another environment from the lock, without the pins/,
    "uv run --python 3.11": /changed the cell's Python from 3\.12 to 3\.11/,
  };
  for (const [command, message] of Object.entries(undoing)) {
    assert.match(failed(await run(command), ["py3.12-alpha2.0 test sh"])[0]?.message ?? "", message);
  }
});

test("a nested sync keeps each cell's variant, and may not bring in another cell's", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta", "gamma");
  const extras = '[project.optional-dependencies]\none = ["alpha==1.0"]\ntwo = ["alpha==2.0"]\n';
  const conflicts = '[tool.uv]\nconflicts = [[{ extra = "one" }, { extra = "two" }]]\n';
  const directory = m.project({
    ...PROBE,
    "pyproject.toml": project() + extras + GROUPS + conflicts + PROBED,
    ...make("uv sync --group slow", "uv run python probe.py"),
  });
  await m.lock(directory);
  assert.deepEqual(saw(passed(await cli(m, directory, MAKE))), {
    "py3.12-one": "alpha1 beta3 gamma3",
    "py3.12-two": "alpha2 beta3 gamma3",
  });
  const run = await cli(m, directory, ["--test", "sh -c 'uv run --extra two python probe.py'"]);
  assert.match(failed(run, ["py3.12-one test sh"])[0]?.message ?? "", /asks for the two extra/);
});

test("uv on another project leaves the cell alone, and under tox it still means the cell", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const directory = m.project({
    ...PROBE,
    "pyproject.toml": project(["alpha"]) + PROBED,
    "template/pyproject.toml": project(["beta"], "other"),
    "tox.ini":
      "[testenv]\npackage = skip\nallowlist_externals = uv\npass_env = UV_DEFAULT_INDEX\ncommands = uv run probe.py\n",
    ...make(
      "cp -r template $$TMPDIR && cp probe.py $$TMPDIR/template",
      "cd $$TMPDIR/template && uv run probe.py && test -d .venv",
      "python probe.py",
    ),
  });
  await m.lock(directory);
  assert.deepEqual(saw(passed(await cli(m, directory, MAKE))), { "py3.12": "beta3\nalpha3" });
  assert.deepEqual(saw(passed(await cli(m, directory, ["--test", "tox -e py"]))), { "py3.12": "alpha3" });
  assert.equal(changes(m, directory), "");
});

test("written uvx, --with and scripts with their own dependencies move nothing in the cell", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const directory = m.project({ ...PROBE, "script.py": SCRIPT, "pyproject.toml": project(["alpha"]) + PROBED });
  await m.lock(directory);
  const lines = [
    "uv run script.py",
    "uvx --from beta==2.0 python probe.py",
    "uv run --with alpha==2.0 python probe.py",
    "python probe.py",
  ];
  const run = passed(await cli(m, directory, ["--test", lines.join("\n")]));
  assert.deepEqual(saw(run), { "py3.12": "alpha1\nbeta2\nalpha2\nalpha3" });
});

test("uv run brings back what an earlier uv sync of the check removed", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta", "gamma");
  const extras = '[project.optional-dependencies]\nfast = ["alpha"]\n[dependency-groups]\ntest = ["beta"]\n';
  const directory = m.project({
    ...PROBE,
    "pyproject.toml": project() + extras + PROBED,
    ...make("uv sync", "uv run --group test python probe.py"),
  });
  await m.lock(directory);
  const lines = ["--test", "uv sync\nuv run --extra fast python probe.py"];
  assert.deepEqual(saw(passed(await cli(m, directory, lines))), { "py3.12": "alpha3" });
  const variant = await cli(m, directory, [...MAKE, "--extras", "fast"]);
  assert.deepEqual(saw(passed(variant)), { "py3.12-fast": "alpha3 beta3" });
});

test("neither --with nor a requirements file hides a pin", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  m.index.add(makeWheel(join(m.root, "wheels"), { name: "beta", version: "1.0", requires: ["alpha"] }));
  const directory = m.project({ ...PROBE, "more.txt": "alpha>2\n", "pyproject.toml": project(["alpha"]) + PROBED });
  await m.lock(directory);
  const run = (command: string) => cli(m, directory, ["--pins", "alpha==1.0", "--test", command]);
  assert.deepEqual(saw(passed(await run("uv run --with beta python probe.py"))), { "py3.12-alpha1.0": "alpha1 beta1" });
  const [step] = failed(await run("uv pip install -r more.txt"), ["py3.12-alpha1.0 test uv"]);
  assert.match(step?.message ?? "", /replaced or removed alpha 1\.0/);
});

test("a lock that the user changes beside a run is not lost", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const directory = m.project({ "pyproject.toml": project(["alpha"]) + PROBED });
  await m.lock(directory);
  // By its path, as from another terminal.
  passed(await cli(m, directory, ["--test", `${parts.uv} add --no-sync beta`]));
  const lock = readFileSync(join(directory, "uv.lock"), "utf8");
  assert.match(lock, /name = "beta"/);
  const { output } = passed(await cli(m, directory, ["--test", `${parts.uv} lock --upgrade-package alpha==1.0`]));
  const copy = /has been put back\. The changed one is (.*)\./.exec(output)?.[1] ?? "";
  assert.equal(readFileSync(join(directory, "uv.lock"), "utf8"), lock);
  assert.match(readFileSync(copy, "utf8"), /alpha-1\.0/);
});

test("a nested --no-editable installs today's code, not the wheel of an earlier run", async (t) => {
  const m = await newMachine(t);
  const show = `uv run --no-editable python -I -c "import demo; print('saw:', demo.AGE)"`;
  const directory = m.project({ "pyproject.toml": project() + FLIT + PROBED, "demo.py": "AGE = 1", ...make(show) });
  await m.lock(directory);
  assert.deepEqual(saw(passed(await cli(m, directory, MAKE))), { "py3.12": "1" });
  writeFiles(directory, { "demo.py": "AGE = 2" });
  assert.deepEqual(saw(passed(await cli(m, directory, MAKE))), { "py3.12": "2" });
});

test("hatch runs on the cell's Python, and its own uv can fill an environment of another", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  // The two calls of uv that hatch makes for an environment of its matrix.
  const program = `import os, subprocess, sys, tempfile
def main():
    venv, uv = tempfile.mkdtemp(), ${JSON.stringify(parts.uv)}
    subprocess.run([uv, "venv", "--python", "3.13", venv], check=True)
    subprocess.run([uv, "pip", "install", "alpha"], env={**os.environ, "VIRTUAL_ENV": venv}, check=True)
    print("saw:", sys.version_info.minor, [name for name in os.listdir(venv + "/lib/python3.13/site-packages") if name == "alpha"])
`;
  const files = {
    "hatch.py": program,
    "hatch-1.dist-info/entry_points.txt": "[console_scripts]\nhatch = hatch:main\n",
  };
  m.index.add(makeWheel(join(m.root, "wheels"), { name: "hatch", version: "1", files }));
  const directory = m.project({ "pyproject.toml": project([]) });
  const run = passed(await cli(m, directory, ["--test", "uvx hatch test", "--python-version", "3.11"]));
  assert.deepEqual(saw(run), { "py3.11": "11 ['alpha']" });
});
