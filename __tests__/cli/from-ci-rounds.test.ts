// Test runs that must each keep their cells: those that a job repeats, and those behind another program.
import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { Files } from "../support/files.ts";
import { OLD, oneJob, PYPROJECT, switchOver, yaml } from "../support/from-ci.ts";

const OFF = { lint: false, typecheck: false };
const PYTHONS = ["3.12", "3.13"];
const WITH_EXTRA = PYPROJECT.replace("\n\n", '\ndependencies = ["alpha"]\noptional-dependencies.fast = ["beta"]\n\n');

function onTwoPythons(t: TestContext, steps: string[], files: Files = {}) {
  const workflow = `on: push
jobs:
  ci:
    strategy: { matrix: { python: ["3.12", "3.13"] } }
    steps:
      - { uses: astral-sh/setup-uv@v7, with: { python-version: "<<matrix.python>>" } }
${steps.map((step) => `      - ${step}\n`).join("")}`;
  return switchOver(t, { [OLD]: yaml(workflow), ...files });
}

test("tests that a job runs again with other packages or another Python get cells of their own", async (t) => {
  const tableFor = async (...lines: string[]) =>
    (await switchOver(t, { [OLD]: oneJob(...lines), "pyproject.toml": WITH_EXTRA })).table();
  const one = { "python-version": "3.12", extras: "none", ...OFF };
  assert.deepEqual(await tableFor("python seed.py", "uv run pytest -x", "uv run --with 'alpha<2' pytest -x"), {
    ...one,
    pins: ["none", "alpha<2"],
    test: ["python seed.py", "pytest -x"],
  });
  assert.deepEqual(await tableFor("uv sync --all-extras", "uv run pytest -x", "uv sync", "uv run pytest -x"), {
    ...one,
    extras: ["fast", "none"],
    test: "pytest -x",
  });
  assert.deepEqual(await tableFor("uv run -p 3.12 pytest -x", "uv run -p 3.13 pytest -x"), {
    ...one,
    "python-version": PYTHONS,
    test: "pytest -x",
  });
  assert.deepEqual(await tableFor("pytest a", "pip install .[fast]", "pytest b"), {
    "python-version": "3.12",
    ...OFF,
    test: ["pytest a", "pytest b"],
  });
});

test("an extra stays until a sync of this project removes it, and never reaches a cell that goes without it", async (t) => {
  const elsewhere = ["uv sync --all-extras", "uv sync --check", "cd example && uv sync", "uv run pytest -x"];
  const kept = await switchOver(t, { [OLD]: oneJob(...elsewhere), "pyproject.toml": WITH_EXTRA });
  assert.deepEqual(kept.table(), { "python-version": "3.12", ...OFF, test: "pytest -x" });
  const lines = ["uv run pytest a", "uv run --extra fast pytest a", "uv run pytest b"].map((line) => `run: ${line}`);
  const { table, output } = await onTwoPythons(t, lines, { "pyproject.toml": WITH_EXTRA });
  assert.deepEqual((table() as { custom: unknown }).custom, { ci: { run: "uv run --extra fast pytest b" } });
  assert.match(output, /left for you: these tests now run on one Python/);
});

test("tests keep their Pythons behind a wrapper, and under a runner that is unknown", async (t) => {
  for (const [line, carried] of [
    ["xvfb-run -a uv run --python <<matrix.python>> pytest", "xvfb-run -a pytest"],
    ["uv run dotenv run -- pytest", "dotenv run -- pytest"],
    ["xvfb-run tox", "xvfb-run pytest -x"],
    ["time uv run pytest -x", "pytest -x"],
    ["uv run robot suites", "robot suites"],
  ]) {
    const { table, output } = await onTwoPythons(t, [`run: ${line}`], { "tox.ini": "[testenv]\ncommands = pytest -x" });
    assert.deepEqual(table(), { "python-version": PYTHONS, ...OFF, test: carried }, output);
  }
});

test("tests inside an action are carried, and the account says what the action added", async (t) => {
  const { table, output } = await onTwoPythons(t, [
    "{ uses: nick-fields/retry@v3, with: { command: uv run pytest net } }",
    "{ uses: coactions/setup-xvfb@v1, with: { run: uv run pytest gui } }",
  ]);
  assert.deepEqual(table(), { "python-version": PYTHONS, ...OFF, test: ["pytest net", "pytest gui"] }, output);
  assert.match(output, /left for you: the action tried again.*left for you: the action gave its command a display/s);
});

test("the account names the Pythons of a line that now runs once", async (t) => {
  const workflow = `${oneJob("pytest")}  smoke:
    strategy: { matrix: { python: ["3.12", "3.13", "3.14"] } }
    steps: [{ run: "uv run -p <<matrix.python>> demo --help" }]
`;
  const { output } = await switchOver(t, { [OLD]: yaml(workflow) });
  assert.match(output, /demo --help: in the check smoke; it ran on Python 3.13 and 3.14, and now runs on 3.12/);
});
