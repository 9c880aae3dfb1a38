import assert from "node:assert/strict";
import { test } from "node:test";
import type { Files } from "../../support/files.ts";
import { demo, hooks, newPlanner } from "../../support/planner.ts";

const TOX = `[tox]
envlist = py3{11-12}-dj{4,5}, types
[base]
deps = freezegun
[testenv]
deps =
  {[base]deps}
  dj4: old-shim
dependency_groups = helpers
setenv =
  SLOW = 1
  MINE = tox
  COVERAGE_FILE = data
  OUT = {envtmpdir}
  dj5: NEW = 1
commands = python -W error -m pytest -v --basetemp={envtmpdir} -m "not live" {posargs}
[testenv:types]
deps = attrs
setenv = MYPYPATH = stubs
commands = mypy --strict src
`;

test("the test runner and a type checker keep what their tox environments have in common", async (t) => {
  const { plan } = await newPlanner(t);
  const toml = '[dependency-groups]\nhelpers = ["pytest"]\n[tool.uv-ci.env]\nMINE = "ours"';
  const made = await plan(demo(toml, { "tox.ini": TOX }));
  const step = (check: string) => made.steps.find((one) => one.check === check) ?? assert.fail(check);
  assert.deepEqual(step("test").command, ["python", "-W", "error", "-m", "pytest", "-m", "not live"]);
  assert.deepEqual([step("test").variables, step("test").tools], [{ SLOW: "1" }, ["freezegun"]]);
  assert.deepEqual([step("typecheck").variables, step("typecheck").tools], [{ MYPYPATH: "stubs" }, ["attrs"]]);
  assert.deepEqual(made.cell("checks").groups, ["helpers"]);
  assert.deepEqual(
    made.notRun.map(({ name }) => name),
    ["tox dj5"],
  );
});

const NOXFILE = `import nox
PATHS = ["src", "tests"]
@nox.session(python=["3.12"])
def tests(session):
    """Don't (ever) guess."""
    session.run("pytest", "--doctest-modules", *PATHS, *session.posargs)
    if session.posargs:
        session.run("mypy", "docs")
`;
const WITH_FUNCTIONS = `UV := $(shell command -v uv 2> /dev/null)
GOALS ?= $(filter-out $@,$(MAKECMDGOALS))
CODE := $(or $(filter %.py,$(GOALS)),src)
ifndef CHECKED
\texport CHECKED:=tests
endif
lint:
\t"$(UV)" run ruff format $(CODE)
\tmypy $(if $(MYPY_FLAGS),--strict) $(CHECKED);
test:
\tpytest -W error $(PYTEST_ARGS)
`;
const RUNNERS: [Files, string[]][] = [
  [demo("", { "noxfile.py": NOXFILE }), ["pytest src tests --doctest-modules"]],
  [
    demo(
      '[tool.poe.tasks]\nfix = "ruff format src"\ntest-watch = "pytest -k a"\nunit = "pytest -Werror"\ntest = ["unit"]',
    ),
    ["ruff format src --check", "pytest -W error"],
  ],
  [
    demo('[tool.pdm.scripts]\nlive = "pytest -m live"\ntest = { composite = ["ty check src", "pytest {args}"] }'),
    ["ty check src", "pytest"],
  ],
  [
    demo("", {
      "hatch.toml": '[envs.default.scripts]\nbase = "pytest {args}"\ntest = "base --runslow"\nt = "mypy {args:tests}"',
    }),
    ["mypy tests", "pytest --runslow"],
  ],
  [
    demo("", { justfile: "test *args:\n  pytest -m a {{args}}\n  pytest -m 'not a' && mypy src\n" }),
    ["mypy src", "pytest"],
  ],
  [demo("", { Makefile: WITH_FUNCTIONS }), ["ruff format src --check", "mypy tests", "pytest -W error"]],
];

test("each runner's tasks state tools, and only the ordinary test task gives options", async (t) => {
  const { plan } = await newPlanner(t);
  for (const [files, expected] of RUNNERS) {
    const { commands } = await plan(files);
    assert.deepEqual(["format", "typecheck", "test"].flatMap(commands), expected);
  }
});

test("a member whose tests folder holds only helpers gets no test step", async (t) => {
  const { plan } = await newPlanner(t);
  const made = await plan(
    demo('[tool.uv.workspace]\nmembers = ["b"]', {
      "b/pyproject.toml": '[project]\nname = "b"\nversion = "1"\n[tool.pytest.ini_options]\ntestpaths = ["tests"]',
      "b/tests/conftest.py": "",
      "b/tests/helpers.py": "",
    }),
  );
  assert.deepEqual(made.commands("test"), ["python -m pytest"]);
});

const MAKEFILE = `test:
\tpytest -m "not slow"
slow:
\tpytest -m slow
examples:
\tpytest --doctest-modules src
lint:
\truff check src
lint-tests:
\truff check tests
clean:
\trm -rf build
`;

test("what no step covers is listed with its setting, until that is set", async (t) => {
  const { plan, cli } = await newPlanner(t);
  const project = (toml: string): Files =>
    demo(`[tool.coverage.report]\nfail_under = 90\n${toml}`, {
      Makefile: MAKEFILE,
      "tox.ini": "[tox]\nenvlist = py{311,312}-spell\n[testenv]\ncommands =\n  ruff check src\n  codespell",
      "mkdocs.yml": "",
      ...hooks(["v1.0", "id: ruff, files: ^src/"], ["v1.0", "id: typos"]),
    });
  const { notRun } = await plan(project("[tool.uv-ci]\ncoverage = false"));
  assert.deepEqual(
    notRun.map(({ name, setting }) => `${name}: ${setting}`),
    [
      'tox spell: [tool.uv-ci.custom.tox-spell] run = "tox -e py311-spell"',
      'make slow: [tool.uv-ci.custom.make-slow] run = "make slow"',
      'make examples: [tool.uv-ci.custom.make-examples] run = "make examples"',
      'make lint-tests: [tool.uv-ci.custom.make-lint-tests] run = "make lint-tests"',
      "hook typos: pre-commit = true",
      "the docs build: docs = true",
      "the coverage minimum: coverage = true",
    ],
  );
  assert.match((await cli(project(""), ["plan"])).stdout, /^Not run\n +tox spell \(tox\.ini\)\n/m);
  const settings = notRun.map(({ setting }) => setting.replace("] run", "]\nrun")).reverse();
  assert.deepEqual((await plan(project(`[tool.uv-ci]\n${settings.join("\n")}`))).notRun, []);
});

test("tasks that refer to themselves, and a file that cannot be read, do not stop a plan", async (t) => {
  const { plan } = await newPlanner(t);
  const made = await plan(
    demo("", {
      "tox.ini": `[tox]\nenvlist = ${"{a,b,c,d}".repeat(2)}\n[testenv]\ndeps = {[testenv]deps} {[testenv]deps}\ncommands = ty check`,
      "tox.toml": 'env_run_base.commands = [{ replace = "ref", of = ["env_run_base", "commands"] }]',
      "noxfile.py": '@nox.session\ndef t(s):\n  s.run(((("',
      "hatch.toml": "[envs",
    }),
  );
  assert.deepEqual(made.commands("typecheck"), ["ty check"]);
});

test("a hook's command covers a task only where its filter leaves none of the task's files out", async (t) => {
  const { plan } = await newPlanner(t);
  const { notRun } = await plan(
    demo("", {
      justfile: "sources:\n  mypy src\nexamples:\n  mypy examples\n",
      "src/demo/__init__.py": "",
      "examples/one.py": "",
      ...hooks(["local", "id: types, entry: mypy, language: system, types: [python], exclude: ^examples/"]),
    }),
  );
  assert.deepEqual(
    notRun.map(({ name }) => name),
    ["just examples"],
  );
});

test("rules and a minimum that no step takes over are listed", async (t) => {
  const { plan } = await newPlanner(t);
  const { notRun } = await plan(
    demo("", {
      justfile: [
        "lint:\n  ruff check .\n  mypy src",
        "complexity:\n  flake8 --max-complexity=5",
        "test:\n  coverage run -m pytest\n  coverage report --include=tests/a.py --fail-under=100\n",
      ].join("\n"),
      "src/demo/__init__.py": "",
      ...hooks(["v1.0", "id: ruff, args: [--select, I]"], ["v1.0", "id: mypy, args: [--strict]"]),
    }),
  );
  assert.deepEqual(
    notRun.map(({ name }) => name),
    ["just complexity", "just test", "hooks ruff, mypy"],
  );
});

test("a manual hook is listed until a check runs its stage", async (t) => {
  const { plan } = await newPlanner(t);
  const files = hooks(["v1.0", "id: slow, stages: [manual]"], ["v1.0", "id: message, stages: [commit-msg]"]);
  const { notRun } = await plan(demo("[tool.uv-ci]\npre-commit = true", files));
  assert.deepEqual(
    notRun.map(({ name }) => name),
    ["manual hook slow"],
  );
  assert.deepEqual((await plan(demo(notRun[0]?.setting.replace("] run", "]\nrun"), files))).notRun, []);
});

test("a check that only a workflow states is listed, until a workflow uses uv-ci", async (t) => {
  const { plan } = await newPlanner(t);
  const old = {
    ".github/workflows/ci.yml": `on: push
jobs:
  ci:
    steps:
      - run: uv sync && uv run --python \${{ matrix.python }} pytest tests
      - { name: Run the tests, run: uv run pytest --doctest-modules src }
      - { run: uv run pylint src, continue-on-error: true }
      - run: uv run coverage report --fail-under=95`,
    ".github/workflows/nightly.yml": "on: schedule\njobs: { ci: { steps: [{ run: bandit src }] } }",
  };
  const toml = '[dependency-groups]\ndev = ["pytest"]';
  assert.deepEqual(
    (await plan(demo(toml, old))).notRun.map(({ name, setting }) => `${name}: ${setting}`),
    ["pytest --doctest-modules src: uv-ci init --from-ci", "the coverage minimum of 95%: uv-ci init --from-ci"],
  );
  for (const text of ["jobs: { ci: { steps: [{ uses: owner/uv-ci@v1 }] } }", "jobs: ["]) {
    assert.deepEqual((await plan(demo(toml, { ...old, ".github/workflows/new.yml": text }))).notRun, [], text);
  }
});

test("invoke's tasks state their tools, with the module's strings filled in", async (t) => {
  const { plan } = await newPlanner(t);
  const tasks = `from invoke import task
SOURCE = "src"
TARGETS = f"{SOURCE} tests"
@task
def style(c):
    c.run(f"flake8 {TARGETS}")
@task
def deep_lint(c, path):
    c.run(f"pylint {path}")
`;
  const made = await plan(demo("", { "tasks.py": tasks }));
  assert.deepEqual(made.commands("lint"), ["flake8 src tests"]);
  assert.deepEqual(
    made.notRun.map(({ setting }) => setting),
    ['[tool.uv-ci.custom.invoke-deep-lint] run = "invoke deep-lint"'],
  );
});

test("a target's and a recipe's own variables are kept, and an included Makefile is read", async (t) => {
  const { plan } = await newPlanner(t);
  const variablesOf = async (files: Files) => (await plan(demo("", files))).steps.map(({ variables }) => variables);
  for (const files of [
    { Makefile: "test: export TZ = UTC\ntest:\n\tpytest\n" },
    { Makefile: "test: export TZ = UTC\ntest: unit\nunit:\n\tpytest\n" },
    { justfile: 'test $TZ="UTC" other="a":\n  pytest\n' },
    { justfile: 'set export\nTZ := "UTC"\ntest:\n  pytest\n' },
  ] as Files[])
    assert.deepEqual(await variablesOf(files), [{ TZ: "UTC" }], JSON.stringify(files));
  const included = await plan(
    demo("", {
      Makefile: "CODE = src\ninclude mk/checks.mk\n-include local.mk\n",
      "mk/checks.mk": "include mk/checks.mk\ntypes:\n\tmypy --strict $(CODE)\nspelling:\n\tcodespell\n",
      "local.mk": "lint:\n\tflake8\n",
    }),
  );
  assert.deepEqual(
    [included.commands("typecheck"), included.commands("lint"), included.notRun?.map(({ name }) => name)],
    [["mypy --strict src"], [], ["make spelling"]],
  );
});
