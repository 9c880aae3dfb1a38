// Jobs beside the tests, whose checks must not get lost.
import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { OLD, oneJob, switchOver, yaml } from "../support/from-ci.ts";
import { hooks, lockOf } from "../support/planner.ts";

const OFF = { "python-version": "3.12", lint: false, typecheck: false };

function beside(t: TestContext, ...jobs: string[]) {
  const text = jobs.map((job, at) => `  side${at}:\n    ${job}\n`).join("");
  return switchOver(t, {
    [OLD]: yaml(oneJob("uv run pytest") + text),
    "uv.lock": lockOf(),
    ...hooks(["v1", "id: other"]),
  });
}

test("a check whose line is left stays inferred, and the account says why", async (t) => {
  const { output, table } = await beside(t, 'steps: [{ run: "uv run mypy <<steps.changed.outputs.files>>" }]');
  assert.deepEqual(table(), { "python-version": "3.12", lint: false }, output);
  assert.match(output, /left for you: .*mypy .* uses a value that only the old job has, so its checks stay inferred/);
});

test("a job that only checks the lock, runs the hooks or calls pipx is carried", async (t) => {
  const { output, table } = await beside(
    t,
    "steps: [{ run: uv lock --check }]",
    "steps: [{ uses: example/pre-commit-uv-action@v1 }]",
    "steps: [{ run: pipx run check-manifest }]",
  );
  const custom = { side0: { run: "uv lock --check" }, side2: { run: "uvx check-manifest" } };
  assert.deepEqual(table(), { ...OFF, "sync-args": "--locked", "pre-commit": true, custom }, output);
});

test("a linter of another system, a formatter before git diff and setup-uv's Python are all read", async (t) => {
  const { output, table } = await beside(
    t,
    "{ runs-on: macos-latest, steps: [{ run: uv run ruff check a }] }",
    "steps: [{ run: uv run ruff format b }, { run: git diff --exit-code }]",
    'steps: [{ uses: astral-sh/setup-uv@v7, with: { python-version: "3.12" } }, { run: mypy --python-version $UV_PYTHON c }]',
  );
  const { lint, format, typecheck } = table() as Record<string, unknown>;
  const expected = ["ruff check a", "ruff format b --check", "mypy --python-version 3.12 c"];
  assert.deepEqual([lint, format, typecheck], expected, output);
});

test("a type check that loses versions says so, and a step for a cache's miss runs", async (t) => {
  const { output, table } = await beside(
    t,
    '{ strategy: { matrix: { v: [1, 2] } }, steps: [{ run: "uv run --with six==<<matrix.v>> mypy a" }] }',
    "steps: [{ uses: actions/cache@v4, id: c }, { if: steps.c.outputs.cache-hit == 'false', run: ruff check b }]",
  );
  assert.equal((table() as Record<string, unknown>).lint, "ruff check b", output);
  assert.match(output, /left for you: it also ran with other versions of a package/);
});

test("a matrix that only a run knows leaves the Pythons inferred, and a reader of coverage is left", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    strategy: { matrix: "<<fromJSON(needs.list.outputs.legs)>>" }
    steps:
      - { uses: astral-sh/setup-uv@v7, with: { python-version: "<<matrix.python>>" } }
      - run: coverage run -m pytest
      - run: coverage-rich report
      - uses: codecov/codecov-action@v5
`);
  const { output, table } = await switchOver(t, { [OLD]: workflow });
  assert.deepEqual(table(), { lint: false, typecheck: false, test: "coverage run -m pytest", coverage: true }, output);
  assert.match(output, /coverage-rich report\n {2}left for you: it may read the coverage reports/);
});
