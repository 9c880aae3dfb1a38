// What the account must tell before anything is deleted.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import type { Files } from "../support/files.ts";
import { NEW, OLD, oneJob, PYPROJECT, switchOver, yaml } from "../support/from-ci.ts";
import { hooks } from "../support/planner.ts";

const CALLED = ".github/workflows/called.yml";
const Makefile = "test:\n\tpytest\nlint:\n\truff check\n";

test("a file stays where a hook, or a job that stays, calls it", async (t) => {
  const release = (job: string): string => `on: release\njobs:\n  ship: ${job}\n`;
  const outputWith = async (files: Files) =>
    (await switchOver(t, { [OLD]: oneJob("make test"), Makefile, ...files })).output;
  assert.match(await outputWith({}), /CI no longer needs: Makefile/);
  assert.match(await outputWith(hooks(["local", "id: lint, entry: make lint"])), /must stay: Makefile/);
  const ships = { ".github/workflows/cd.yml": release("{ steps: [{ run: make lint }] }") };
  assert.match(await outputWith(ships), /must stay: Makefile/);
  const output = await outputWith({
    [OLD]: `on: push\njobs:\n  ci: { uses: ./${CALLED} }\n`,
    [CALLED]: oneJob("pytest").replace("push", "workflow_call"),
    ".github/workflows/cd.yml": release(`{ uses: ./${CALLED} }`),
  });
  assert.match(output, /These can go: \S+ci.yml\nThese must stay: \S+called.yml\n/);
});

test("the account names a job that a release needs, an install's variables and a line that edits the hooks", async (t) => {
  const workflow = `${oneJob("SKIP_EXT=1 pip install .", "pytest", "pre-commit autoupdate", "uv run --no-dev demo -h")}  release:
    needs: ci
    steps: [{ run: uv publish }]
`;
  const { output } = await switchOver(t, { [OLD]: workflow });
  for (const reason of [
    "it stands in the needs of release",
    "this install had SKIP_EXT",
    '"pre-commit autoupdate" edits files',
    "it ran without the group dev",
  ])
    assert.ok(output.includes(`left for you: ${reason}`), `${reason}\n${output}`);
});

test("the account names a line that no longer prepares the tests, or that runs on more systems", async (t) => {
  const outputWith = async (...steps: string[]) => {
    const workflow = `on: push
jobs:
  ci:
    strategy: { matrix: { os: [ubuntu-latest, windows-latest], python: ["3.12", "3.13"] } }
    runs-on: <<matrix.os>>
    env: { UV_PYTHON: "<<matrix.python>>" }
    steps:
${steps.map((step) => `      - ${step}\n`).join("")}`;
    return (await switchOver(t, { [OLD]: yaml(workflow) })).output;
  };
  const onLinux = (line: string): string => `{ run: ${line}, if: runner.os == 'Linux' }`;
  assert.match(await outputWith(onLinux("gcc ext.c"), "run: pytest"), /came before the tests in only some legs/);
  assert.match(
    await outputWith("run: pytest", onLinux("pytest more")),
    /did not run on Windows, and now runs in every/,
  );
});

test("the account names a default group that tox's environment lacked", async (t) => {
  const outputWith = async (groups: string) =>
    (await switchOver(t, { [OLD]: oneJob("tox -e py"), "tox.ini": `[testenv]\n${groups}commands = pytest\n` })).output;
  assert.match(await outputWith(""), /cells also get the group dev, which the environment of tox lacked/);
  assert.doesNotMatch(await outputWith("dependency_groups = dev\n"), /cells also get/);
});

test("a task's resolution is carried, and one that installs from a URL stays with its runner", async (t) => {
  const { table } = await switchOver(t, {
    [OLD]: oneJob("nox -s oldest", "TOX_ENV=next tox"),
    "noxfile.py":
      'import nox\n\n@nox.session\ndef oldest(session):\n    session.install(".", "--resolution=lowest-direct")\n    session.run("pytest", "-x")\n',
    "tox.ini": "[tox]\nenvlist = a\n[testenv:next]\ndeps = git+https://example.invalid/a.git\ncommands = pytest\n",
  });
  const { resolution, custom } = table() as Record<string, unknown>;
  assert.deepEqual([resolution, custom], ["lowest-direct", { next: { run: "tox -e next" } }]);
});

test("a task that checks what the job built is left, and tox on another Python keeps its plugins", async (t) => {
  const { output } = await switchOver(t, {
    [OLD]: oneJob(
      "uv run -p 3.13 pytest",
      "uv run -p 3.13 mypy .",
      "uv run -p 3.12 tox -e test-old",
      "uv build",
      "tox -e dist",
    ),
    "pyproject.toml": PYPROJECT.replace('"pytest"', '"pytest", "tox-uv"'),
    "tox.ini":
      "[testenv:test-old]\ncommands = pytest {envtmpdir} {env:A}\n[testenv:dist]\ncommands = twine check {toxinidir}/dist/{env:B}\n",
  });
  assert.match(output, /run = "uvx --with tox-uv --python 3.12 tox -e test-old"/);
  assert.match(output, /left for you: "tox -e dist" needs the files that the old job built/);
});

test("prek keeps its own options, Coveralls gets the report and a caller's permissions, and an action's lines count", async (t) => {
  const { table, read, output } = await switchOver(t, {
    [OLD]: `on: push\njobs:\n  all: { uses: ./${CALLED}, permissions: { statuses: write } }\n`,
    [CALLED]: `${oneJob("pytest --cov").replace("push", "workflow_call")}      - { uses: j178/prek-action@v1, with: { extra-args: --all-files --skip=mypy } }
      - { uses: coverallsapp/github-action@v2, with: { file: coverage.xml } }
  other:
    steps: [{ uses: example/in-a-vm@v1, with: { run: mypy . } }]
`,
  });
  assert.deepEqual(
    table(),
    {
      "python-version": "3.12",
      lint: false,
      "pre-commit": "prek run --all-files --skip=mypy",
      coverage: true,
      test: "pytest --cov",
    },
    output,
  );
  const { permissions, steps } = parse(read(NEW)).jobs.ci;
  const file = yaml("<<steps.uv-ci.outputs.reports-dir>>/coverage.xml");
  assert.deepEqual([permissions.statuses, steps.at(-1).with], ["write", { file, format: "cobertura" }]);
});
