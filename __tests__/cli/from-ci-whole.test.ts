// Lines and jobs that look like something that is no check, and are one all the same.
import assert from "node:assert/strict";
import { test } from "node:test";
import { NEW, OLD, oneJob, PYPROJECT, switchOver } from "../support/from-ci.ts";

const job = (name: string, lines: string[], more = ""): string =>
  `  ${name}:\n${more}    steps: ${JSON.stringify(lines.map((run) => ({ run })))}\n`;

test("a check is carried, whatever its words or its name suggest", async (t) => {
  const diff = 'git diff --exit-code || { echo "Please do brew install protobuf, then git commit"; exit 1; }';
  const { output, table, read } = await switchOver(t, {
    [OLD]:
      oneJob('pytest --cov -m "not touch" tests | tee log') +
      job("plain", ['pytest -m "not touch" tests']) +
      job("style", ["pipx install flake8", "pipx inject flake8 flake8-bugbear", "flake8 ."]) +
      job("types", ["make dev-check"]) +
      job("schema", ["python validate.py", diff], "    outputs: { a: b }\n") +
      job("test-and-deploy", ["pytest", "./ship.sh production"]),
    Makefile: "tests:\n\ttrue\ndev-check:\n\tuv sync\n\tfor one in a b; do mypy $$one; done\n",
  });
  const expected = {
    "python-version": "3.12",
    lint: "uv run --with flake8-bugbear flake8 .",
    typecheck: "make dev-check",
    test: "pytest -m 'not touch' tests",
    custom: { schema: { run: ["python validate.py", `bash -ec '${diff}'`] } },
  };
  assert.deepEqual(table(), expected, output);
  assert.doesNotMatch(read(NEW), /git diff/);
});

test("a manager installs only its own groups, and Poetry's legacy backend cannot build an editable", async (t) => {
  const { output, table } = await switchOver(t, {
    "pyproject.toml": `${PYPROJECT}[build-system]\nrequires = ["poetry"]\nbuild-backend = "poetry.masonry.api"\n`,
    [OLD]: oneJob("poetry install", "pytest -x"),
    "docs/requirements.txt": "sphinx\n",
  });
  assert.deepEqual(
    table(),
    { "python-version": "3.12", "sync-args": "--no-editable", lint: false, typecheck: false, test: "pytest -x" },
    output,
  );
});

test("a new version is forgiven after the switch, although a task that the old CI did not run checks the lock", async (t) => {
  const { read } = await switchOver(t, {
    [OLD]: oneJob("uv run python -m unittest"),
    "pyproject.toml": PYPROJECT.replace(/\[dependency-groups.*/s, ""),
    "uv.lock": 'version = 1\n[[package]]\nname = "demo"\nversion = "0.9"\n',
    Makefile: "fresh:\n\tuv lock --check\n",
  });
  assert.match(read("pyproject.toml"), /sync-args = "--no-locked"/);
});

test("no line is carried into a folder that a build made, or that only a run knows", async (t) => {
  const lines = [
    "pytest -x",
    "uv build -o out; cd out; tar xf *.gz; ./try",
    "cd $(mktemp -d); python -c 'import demo'",
  ];
  const { output, table } = await switchOver(t, { [OLD]: oneJob(...lines), Makefile: "lint:\n\tyamlfix --check .\n" });
  const checks = { lint: false, typecheck: false, test: "pytest -x", build: "uv build --out-dir {scratch}" };
  assert.deepEqual(table(), { "python-version": "3.12", ...checks }, output);
  assert.match(output, /"\.\/try" needs the files that the old job built/);
  assert.match(output, /"python -c 'import demo'" runs in a folder that only a run knows/);
  assert.match(output, /The project formats YAML with yamlfix\. Run it on the workflow before you commit\./);
});

test("a minimum that each leg judged stays with tests that are not pytest's", async (t) => {
  const tests = ["coverage run -m unittest", "coverage report --fail-under=100"];
  const { output, table } = await switchOver(t, {
    [OLD]: `${oneJob(...tests, "coverage xml")}      - uses: codecov/codecov-action@v5\n`,
  });
  const expected = { "python-version": "3.12", lint: false, typecheck: false, test: tests, coverage: true };
  assert.deepEqual(table(), expected, output);
});

test("a version that a script's uv run synced away is no pin", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("uv pip install attrs==21.1", "scripts/test"),
    "pyproject.toml": PYPROJECT.replace("\n\n", '\ndependencies = ["attrs"]\n\n'),
    "scripts/test": "#!/bin/sh\nuv run pytest\n",
  });
  assert.deepEqual(table(), { "python-version": "3.12", lint: false, typecheck: false, test: "scripts/test" }, output);
});
