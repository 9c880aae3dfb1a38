// What the tasks and jobs of an old workflow become.
import assert from "node:assert/strict";
import { test } from "node:test";
import { OLD, oneJob, PYPROJECT, switchOver, yaml } from "../support/from-ci.ts";

const OFF = { lint: false, typecheck: false };

test("a target with a glob stays with make, under the check of its tool, and any target's stamp is no check", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("pipx inject poetry poetry-plugin-export", "make spelling", "make test"),
    Makefile: "spelling:\n\tcodespell *.md\n.done:\n\tuv sync\ntest:\n\tpytest -x\n\ttouch .done\n",
  });
  const checks = { lint: "make spelling", typecheck: false, test: "pytest -x" };
  assert.deepEqual(table(), { "python-version": "3.12", ...checks }, output);
});

test("an environment of hatch's matrix names its Python", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("hatch run unit.py3.13:all"),
    "hatch.toml": '[envs.unit]\nscripts.all = "pytest -x"\nmatrix = [{ python = ["3.12", "3.13"] }]\n',
  });
  assert.deepEqual(table(), { "python-version": "3.13", ...OFF, test: "pytest -x" }, output);
});

test("hatch's matrix over a package's versions becomes pins", async (t) => {
  const hatch = `[envs.unit]
dependencies = ["django~={matrix:django}.0"]
scripts.all = "pytest -x"
matrix = [{ python = ["3.12"], django = ["4.2"] }, { python = ["3.12", "3.13"], django = ["5.2"] }]
overrides.matrix.django.dependencies = [{ value = "asgiref==3.7", if = ["4.2"] }]
`;
  const tableFor = async (call: string, text = hatch) =>
    (await switchOver(t, { [OLD]: oneJob(call), "hatch.toml": text })).table();
  const checks = { ...OFF, test: "pytest -x" };
  const [old, recent] = ["asgiref==3.7 django~=4.2.0", "django~=5.2.0"];
  const { exclude, ...whole } = (await tableFor("hatch run unit:all")) as Record<string, unknown>;
  assert.deepEqual(whole, { "python-version": ["3.12", "3.13"], pins: [old, recent], ...checks });
  assert.match(String(exclude), /^py3\.13-.*4\.2[^,]*$/);
  const one = { "python-version": "3.12", ...OFF };
  assert.deepEqual(await tableFor("hatch run +py=3.12 -django=4.2 unit:all"), {
    ...one,
    test: "uv run --with 'django~=5.2.0' pytest -x",
  });
  const onLinux = `${hatch}overrides.platform.linux.env-vars = "A=1"\n`;
  assert.deepEqual(await tableFor("hatch run unit.py3.12-5.2:all", onLinux), {
    ...one,
    test: "uvx hatch run unit.py3.12-5.2:all",
  });
});

test("tests beside the main ones are left where their install is", async (t) => {
  const workflow = `${oneJob("pytest")}  nightly:
    steps: [{ run: pip install -i https://example.invalid/simple six }, { run: pytest -W error }]
`;
  const { output, table } = await switchOver(t, { [OLD]: workflow });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF }, output);
  assert.match(output, /left for you: it ran after an install that is left/);
});

test("a leg that only logs its tests, or adds a tool that measures, is no cell of its own", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    strategy: { matrix: { python: ["3.12", "3.13"] } }
    steps:
      - run: uv sync -p <<matrix.python>>
      - { if: matrix.python == '3.12', run: pytest -x }
      - { if: matrix.python == '3.13', run: pip install diff-cover }
      - { if: matrix.python == '3.13', run: pytest -x | tee log }
`);
  const { output, table } = await switchOver(t, { [OLD]: workflow });
  assert.deepEqual(table(), { ...OFF, "python-version": ["3.12", "3.13"], test: "pytest -x" }, output);
});

test("a job that commits or only works out values is left alone, unless it may run tests", async (t) => {
  const job = (name: string, line: string, more = ""): string =>
    `  ${name}:\n${more}    steps: [{ id: a, run: ${line} }]\n`;
  const outputs = "    outputs: { a: b }\n";
  const others = job("bot", "python update.py && git commit -am new") + job("values", "python list.py", outputs);
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("ruff check") + others + job("tests", "pytest $CHOSEN", outputs),
  });
  assert.deepEqual(table(), { typecheck: false }, output);
  assert.match(output, /job bot\n {2}left alone: it writes to the repository/);
  assert.match(output, /job values\n {2}left alone: it only works out values/);
});

test("a badge of the coverage that uv-ci now combines is left", async (t) => {
  const upload = "      - uses: codecov/codecov-action@v5\n";
  const { output, read } = await switchOver(t, {
    [OLD]: oneJob("coverage run -m pytest", "coverage xml", "genbadge coverage -i coverage.xml") + upload,
  });
  assert.doesNotMatch(read("pyproject.toml"), /genbadge/, output);
  assert.match(output, /left for you: it may read the coverage reports/);
});

test("the checks cell keeps no Python that one of its groups rules out", async (t) => {
  const workflow = `on: push
jobs:
  types:
    steps: [{ run: uv run -p 3.12 mypy a }]
  site:
    steps: [{ run: uv run -p 3.13 --group site python site.py }]
  tests:
    steps: [{ run: uv run -p 3.13 pytest -x }]
`;
  const { output, read } = await switchOver(t, {
    [OLD]: workflow,
    "pyproject.toml": `${PYPROJECT}site = ["six"]\n[tool.uv.dependency-groups]\nsite = { requires-python = ">=3.13" }\n`,
  });
  assert.match(output, /it ran on Python 3\.12, and now runs on 3\.13/);
  assert.doesNotMatch(read("pyproject.toml"), /checks-python/);
});

test("a script without a #! line still runs in bash", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("scripts/prepare.sh", "scripts/other.sh data.bin", "pytest -x"),
    "data.bin": "ab\0",
    "scripts/prepare.sh": "touch messages{.mo,.po}\n",
    "scripts/other.sh": "#!/bin/sh\ntrue\n",
  });
  const tests = ["bash scripts/prepare.sh", "scripts/other.sh data.bin", "pytest -x"];
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: tests }, output);
});

test("a leg for which tox has no environment runs the plain one", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    strategy: { matrix: { python: ["3.12", "3.13"] } }
    steps:
      - { uses: actions/setup-python@v6, with: { python-version: "<<matrix.python>>" } }
      - run: tox
`);
  const { output, table } = await switchOver(t, {
    [OLD]: workflow,
    "tox.ini": "[tox]\nenv_list = py39, py312\n[testenv]\ncommands = pytest -x\n",
  });
  assert.deepEqual(table(), { ...OFF, "python-version": ["3.12", "3.13"], test: "pytest -x" }, output);
});

test("a recipe that passes arguments to another stays with just", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("just test"),
    justfile: 'test: (run "-x")\nrun *args:\n  pytest {{ args }}\n',
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "just test" }, output);
});

test("a workflow of other files, and a job of another language or of the pull request, are left alone", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: yaml(`${oneJob("python -m poetry run pytest -x")}  title:
    steps: [{ run: python title.py, env: { TITLE: "<<github.event.pull_request.title>>" } }]
  editor:
    steps: [{ run: "npx eslint\\nnpm run lint" }]
`),
    ".github/workflows/bot.yml": oneJob("ruff check").replace("push", "{ push: { paths: [.github/bot.json] } }"),
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "pytest -x" }, output);
  assert.match(output, /job title\n {2}left alone: it checks the pull request/);
  assert.match(output, /job editor\n {2}left alone: it runs no check of the Python project/);
  assert.match(output, /bot\.yml\n {2}left alone: it does not check each change/);
});

test("a line that expects its own leg is not run in another, and some test can always fail", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    continue-on-error: true
    strategy: { matrix: { python: ["3.12", "3.13"] } }
    steps: [{ run: "uv run -p <<matrix.python>> pytest -x" }]
  sanity:
    strategy: { matrix: { python: ["3.12", "3.13"] } }
    env: { PYTHON_VERSION: "<<matrix.python>>" }
    steps:
      - run: uv run -p <<matrix.python>> python is.py <<matrix.python>>
      - run: python -c "import os; os.environ['PYTHON_VERSION']"
`);
  const { output, table } = await switchOver(t, { [OLD]: workflow });
  const custom = { sanity: { run: "python is.py 3.13" } };
  assert.deepEqual(table(), { ...OFF, "python-version": ["3.12", "3.13"], test: "pytest -x", custom }, output);
  assert.match(output, /left for you: no failure of these tests counted, and now each does/);
  assert.match(output, /left for you: it reads PYTHON_VERSION, which is not carried/);
});

test("a shell's function and builtins are left, and the lines around them keep their folders and variables", async (t) => {
  const script = "say() {\n  echo $1\n}\nsay hello\nulimit -n 99\npushd site\npytest -x\npopd";
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob(
      JSON.stringify(script),
      "A=1 UV_WORKING_DIR=site uv run manage.py test",
      "export A=2; unset A; pytest -x",
    ),
    "site/manage.py": "",
  });
  const test = ["uv run --directory site pytest -x", "env A=1 uv run --directory site manage.py test", "pytest -x"];
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test }, output);
  assert.match(output, /left for you: "say hello" is a function.*\n.*left for you: "ulimit -n 99" changes the shell/);
});

test("a task's upload is no check, and a script that runs pytest is the tests, on the project's own code", async (t) => {
  const { output, table } = await switchOver(t, {
    "pyproject.toml": `${PYPROJECT}[build-system]\nrequires = []\n`,
    [OLD]: oneJob("pip install pytest-demo", "make all"),
    Makefile: "all:\n\tsh everything.sh\n\tcoveralls\n",
    "everything.sh": "ruff check\n./last.sh\n",
    "last.sh": "uv run pytest\n",
  });
  const test = "uv run --with pytest-demo --with-editable . sh everything.sh";
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test }, output);
  assert.match(output, /left for you: it needs the coverage data/);
});

test("a tox environment that runs pytest is the tests, whatever its name and arguments", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("tox -e cov -- -x"),
    "tox.ini": "[testenv:cov]\ncommands = pytest {posargs}\n",
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "tox -e cov -- -x" }, output);
});

test("a task that only rewrites files is no check, and hatch tests on the cell's Python", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("make black", "hatch test -i python=3.12 --randomize"),
    Makefile: "black:\n\tblack .\n",
  });
  assert.deepEqual(
    table(),
    { "python-version": "3.12", ...OFF, format: false, test: "uvx hatch test --randomize" },
    output,
  );
  assert.match(output, /left for you: "black \." passes whatever it finds/);
});

test("the action of a linter that uv-ci does not infer turns no other linter on", async (t) => {
  const workflow = `${oneJob("pytest")}  spelling:\n    steps: [{ uses: example/actions-codespell@v2 }]\n`;
  const { output, table } = await switchOver(t, { [OLD]: workflow });
  assert.equal((table() as Record<string, unknown>).lint, false, output);
  assert.match(output, /left for you: an action runs its check, so keep the job/);
});

test("make sees the step's variables, unless its file sets them", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("PYTEST_ARGS=-x MARK=fast PLACE=no make test"),
    Makefile: "MARK ?= slow\nPLACE = tests\ntest:\n\tpytest $(PYTEST_ARGS) -m $(MARK) $(PLACE)\n",
  });
  assert.equal((table() as Record<string, unknown>).test, "pytest -x -m fast tests", output);
});

for (const [file, text] of Object.entries({
  "tox.ini": `[tox]\nenvlist = py{312,313}-{a,b,c}\n[gh-actions]\npython =\n  3.12: py312-{a,b}\n  3.13: py313-{a,b}
[testenv]\ncommands =\n  a: pytest -m a\n  b: pytest -m b\n  c: pytest -m c\n`,
  "tox.toml": `env_list = ["a", "c"]\ngh.python = { "3.12" = ["a", "b"], "3.13" = ["a", "b"] }
${["a", "b", "c"].map((name) => `env.${name}.commands = [["pytest", "-m", "${name}"]]\n`).join("")}`,
})) {
  test(`tox runs every environment that the table for GitHub in ${file} names, and no other`, async (t) => {
    const workflow = yaml(`on: push
jobs:
  ci:
    strategy: { matrix: { python: ["3.12", "3.13"] } }
    steps: [{ run: "uv python install <<matrix.python>>" }, { run: pip install tox-gh tox-gh-actions }, { run: tox }]
`);
    const { output, table } = await switchOver(t, { [OLD]: workflow, [file]: text });
    assert.deepEqual((table() as Record<string, unknown>).test, ["pytest -m a", "pytest -m b"], output);
  });
}

test("no line is carried into a folder that it did not run in", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("tox -e py,docs", "cd .. && demo project/tests"),
    "tox.ini": `[testenv]\nchangedir = {envtmpdir}\ncommands = pytest --pyargs demo
[testenv:docs]\nchangedir = docs\ncommands = sphinx-build . {toxinidir}/out\n`,
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "tox -e py", docs: "tox -e docs" }, output);
  assert.match(output, /left for you: "demo project\/tests" runs outside the repository/);
});

test("a task that installs from a generated file stays, and a benchmark that commits its results is no check", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("tox -e py"),
    ".github/workflows/benchmark.yml": oneJob("pytest speed", "git commit -am Results"),
    "tox.ini": "[testenv]\ndeps = -r exported.txt\ncommands = pytest\n",
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "tox -e py" }, output);
});

test("a script of hatch's that cannot be read says that it now runs on the whole matrix", async (t) => {
  const { output } = await switchOver(t, {
    [OLD]: oneJob("hatch run +py=3.12 unit:all"),
    "hatch.toml": '[envs.unit]\nscripts.all = "pytest $(ls a)"\nmatrix = [{ python = ["3.12", "3.13"] }]\n',
  });
  assert.match(output, /left for you: "hatch run unit:all" now runs on every Python of hatch's matrix/);
});
