// What the old jobs' Pythons and installs become.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newestStable } from "../../src/plan/matrix/python-choice.ts";
import { NEW, OLD, oneJob, PYPROJECT, switchOver, yaml } from "../support/from-ci.ts";

const OFF = { lint: false, typecheck: false };

function onPythons(pythons: string[], ...lines: string[]): string {
  return yaml(`on: push
jobs:
  ci:
    strategy: { matrix: { python: ${JSON.stringify(pythons)} } }
    steps:
      - uses: actions/setup-python@v6
        with: { python-version: "<<matrix.python>>" }
${lines.map((line) => `      - run: ${JSON.stringify(line)}\n`).join("")}`);
}

test("a range of setup-python is its newest Python, and one that uv cannot run is left", async (t) => {
  const { output, table } = await switchOver(t, {
    "pyproject.toml": PYPROJECT.replace("3.12", "3.9"),
    [OLD]: onPythons(["2.7", "~3.9", ">=3.9 <3.10.5", "3.12.0-alpha - 3.12", "^3.12"], "pytest -x"),
  });
  const pythons = ["3.9", "3.10", "3.12", `3.${newestStable(new Date())}`];
  assert.deepEqual(table(), { "python-version": pythons, ...OFF, test: "pytest -x" }, output);
  assert.match(output, /left for you: Python 2\.7 is not supported/);
});

test("conditions on several values, and replacements in variables, are worked out", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: onPythons(
      ["3.12", "3.13"],
      "if [ <<matrix.python>> = '3.11' ] || [ <<matrix.python>> = '3.10' ]; then mypy .\n" +
        `elif [[ <<matrix.python>> == 3.* && <<matrix.python>> != "3.9" ]]; then V=<<matrix.python>>; tox -e py\${V//./}\nfi`,
    ),
    "tox.ini": "[testenv]\ncommands = pytest -x\n",
  });
  assert.deepEqual(table(), { "python-version": ["3.12", "3.13"], ...OFF, test: "pytest -x" }, output);
});

test("what poetry add installs is a pin, and a manager that the project declares runs in the cell", async (t) => {
  const { output, table } = await switchOver(t, {
    "pyproject.toml": PYPROJECT.replace("\n\n", '\ndependencies = ["poetry"]\n\n'),
    [OLD]: oneJob(
      "poetry add --group dev poetry@2.1.0",
      "pytest -x",
      "poetry demo {a,b}",
      "poetry demo",
      "poetry run pip check",
    ),
  });
  const tests = ["pytest -x", "bash -ec 'poetry demo {a,b}'", "poetry demo", "uv pip check"];
  assert.deepEqual(table(), { "python-version": "3.12", pins: "poetry==2.1.0", ...OFF, test: tests }, output);
});

test("a task or a script that only installs is no check, and the extras that it may bring stay", async (t) => {
  const { output, table } = await switchOver(t, {
    "pyproject.toml": `${PYPROJECT}[project.optional-dependencies]\nfast = ["iniconfig"]\n`,
    [OLD]: oneJob("make install", "scripts/setup.sh", "pytest -x", "mypy --install-types --non-interactive ."),
    Makefile: "install:\n\tpip install $$(echo .)[fast]\n",
    "scripts/setup.sh": "#!/bin/sh\npip install -r requirements.txt\n",
  });
  const typecheck = "uv run --with pip mypy --install-types --non-interactive .";
  assert.deepEqual(table(), { "python-version": "3.12", lint: false, typecheck, test: "pytest -x" }, output);
  assert.match(output, /left for you: "make install" installs.*left for you: "?scripts\/setup\.sh"? installs/s);
});

test("an environment that installs under constraints stays with tox", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("tox -e oldest"),
    "tox.ini": "[testenv:oldest]\nsetenv = UV_CONSTRAINT = oldest.txt\ncommands = pytest -x\n",
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "tox -e oldest" }, output);
});

test("no check changes the system, commits or publishes, and a hook keeps its manager", async (t) => {
  const system = "if [ $(uname) = Linux ]; then sudo apt-get install jq; fi";
  const lines = [system, "pipx install poetry", "pre-commit run --all-files", "pytest -x", "git commit -am done"];
  const workflow = oneJob(...lines, "bash <(curl -s https://codecov.io/bash)", "semantic-release publish");
  const { output, table, read } = await switchOver(t, {
    [OLD]: `${workflow.replace("ci:", "build-and-publish:")}  more:\n    steps: [{ run: uv sync }, { run: mkdir tmp }]\n`,
    ".pre-commit-config.yaml":
      "repos:\n- repo: local\n  hooks:\n  - { id: a, name: a, language: system, entry: poetry run pylint }\n",
  });
  assert.deepEqual(
    table(),
    { "python-version": "3.12", ...OFF, test: "pytest -x", "pre-commit": true, coverage: true },
    output,
  );
  assert.ok(read(NEW).includes(system));
  assert.match(read(NEW), /run: pipx install poetry/);
  assert.match(output, /left for you: it only prepares files/);
});

test("hatch gets the plugins that the project requires", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("hatch run pip freeze", "hatch test"),
    "hatch.toml": '[env]\nrequires = ["hatch-pip-compile"]\n',
  });
  assert.deepEqual(
    table(),
    { "python-version": "3.12", ...OFF, test: "uvx --with hatch-pip-compile hatch test" },
    output,
  );
});

test("tests that call pip get it, and a line keeps the variables that only it had", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("pip install pytest mypy", "pytest", "MYPYPATH=stubs mypy", "MYPYPATH=more mypy tests"),
    "tests/test_a.py": 'COMMAND = [sys.executable, "-m", "pip", "install", "."]\n',
  });
  const typecheck = ["uv run env MYPYPATH=stubs mypy", "env MYPYPATH=more mypy tests"];
  assert.deepEqual(
    table(),
    { "python-version": "3.12", lint: false, typecheck, test: "uv run --with pip pytest" },
    output,
  );
});

test("a lock is stale where the project has become a package since", async (t) => {
  const lock = 'version = 1\n[[package]]\nname = "demo"\nversion = "1"\nsource = { virtual = "." }\n';
  const { read } = await switchOver(t, {
    [OLD]: oneJob("uv run python -m unittest"),
    "pyproject.toml": '[project]\nname = "demo"\nversion = "1"\n[build-system]\nrequires = []\n',
    "uv.lock": lock,
  });
  assert.match(read("pyproject.toml"), /sync-args = "--no-locked"/);
});

test("uv's highest resolution keeps a lock's versions, and uv passes over a Python that the project rules out", async (t) => {
  const setup = '      - { uses: actions/setup-python@v6, with: { python-version: "3.10" } }\n      - run: uv';
  const { output, read } = await switchOver(t, {
    [OLD]: oneJob("uv sync --resolution highest", "pytest -x").replace("      - run: uv", setup),
    "uv.lock": "version = 1\n",
  });
  assert.match(read("pyproject.toml"), /python-version = "3\.12"/, output);
  assert.doesNotMatch(read("pyproject.toml"), /resolution/);
});

test("ty gets its packages installed, and a plain command in hatch's environment is read as itself", async (t) => {
  const hatch = ["hatch run uv pip install six==1.15", "hatch run unit:pytest -x", "hatch run coverage xml"];
  const { output, table } = await switchOver(t, { [OLD]: oneJob(...hatch, "uv pip install idna", "ty check") });
  const typecheck = ["uv pip install idna", "uv run --with idna ty check"];
  const checks = { lint: false, typecheck, test: "uvx hatch run unit:pytest -x" };
  assert.deepEqual(table(), { "python-version": "3.12", ...checks }, output);
  assert.match(output, /left for you: "hatch run uv pip install six==1.15" changes the environment/);
});

test("side tests of the lowest versions keep their Python, and a pylock.toml is left", async (t) => {
  const job = (name: string, line: string): string => `  ${name}:\n    steps: [{ run: "${line}" }]\n`;
  const { output, read } = await switchOver(t, {
    [OLD]:
      oneJob("uv run -p 3.13 pytest") +
      job("nightly", "uv venv -p 3.14; uv pip sync pylock.toml; pytest -x") +
      job("oldest", "uv run -p 3.12 --resolution lowest pytest -Wdefault"),
  });
  assert.match(read("pyproject.toml"), /checks-python = "3\.12"/, output);
  assert.match(output, /left for you: "uv pip sync pylock.toml" changes the environment/);
});

test("a group that Poetry left out stays out, and what only follows a cache hit is no check", async (t) => {
  const workflow = `${oneJob("pipx install poetry", "poetry install --without examples", "poetry lock --check")}\
      - { id: store, uses: actions/cache@v4 }
      - { if: steps.store.outputs.cache-hit == 'true', run: python verify_cache.py }
      - { if: steps.store.outputs.cache-hit != 'true', run: sudo apt-get install gettext }
      - run: poetry run pytest -x
`;
  const pyproject = `[tool.poetry]\nname = "demo"\nversion = "1"\ndependencies.python = "^3.12"
group.dev.dependencies.pytest = "*"\ngroup.examples.dependencies.six = "*"\n`;
  const { output, table, read } = await switchOver(t, { [OLD]: workflow, "pyproject.toml": pyproject });
  const checks = { "sync-args": "--no-group=examples", test: ["uvx poetry check --lock", "pytest -x"] };
  assert.deepEqual(table(), { "python-version": "3.12", ...checks }, output);
  assert.match(read(NEW), /- run: sudo apt-get install gettext\n/);
  assert.doesNotMatch(read(NEW), /cache-hit/);
});
