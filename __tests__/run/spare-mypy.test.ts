import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { newMachine } from "../support/machine.ts";
import { LIBRARY_PYPROJECT, library } from "../support/projects.ts";
import { makeWheel } from "../support/wheel.ts";
import { cli, passed } from "./runs.ts";

const WITH_PLUGIN = LIBRARY_PYPROJECT.replace('"mypy"]', '"mypy", "plugin"]');
const AS_EXTRA = `${LIBRARY_PYPROJECT}[project.optional-dependencies]\ntyping = ["mypy"]\n`;

test("cells that only test leave mypy out, and the type check still runs", async (t) => {
  const m = await newMachine(t);
  const directory = m.project(library({ "tests/conftest.py": "# mypy: ignore-errors\n" }));
  await m.lock(directory);
  const { steps } = passed(await cli(m, directory, ["--python-version", "3.11,3.12,3.13"]));
  assert.ok(steps.some(({ tool, status }) => tool === "mypy" && status === "passed"));
  const wheels = m.index.downloads.filter((file) => file.startsWith("mypy-"));
  assert.deepEqual(
    wheels.map((file) => file.split("-")[2]),
    ["cp313"],
  );
});

const KEPT = {
  "a test asks for it": {
    files: { "tests/test_types.py": 'import pytest\n\npytest.importorskip("mypy")\n' },
    args: [],
  },
  "a locked package requires it": { files: { "pyproject.toml": WITH_PLUGIN }, args: [] },
  "an extra requires it": { files: { "pyproject.toml": AS_EXTRA }, args: [] },
  "the groups are given": { files: {}, args: ["--groups", "dev"] },
  "the test command is not a known runner": { files: {}, args: ["--test", "python -c pass"] },
};

for (const [why, { files, args }] of Object.entries(KEPT)) {
  test(`a test cell keeps mypy when ${why}`, async (t) => {
    const m = await newMachine(t);
    m.index.add(makeWheel(join(m.root, "wheels"), { name: "plugin", version: "1.0", requires: ["mypy"] }));
    const directory = m.project(library(files));
    await m.lock(directory);
    passed(await cli(m, directory, ["test", "--python-version", "3.12", ...args]));
    assert.match(m.index.downloads.join("\n"), /^mypy-.*cp312/m);
  });
}
