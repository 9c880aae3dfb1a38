// What single lines of an old workflow become.
import assert from "node:assert/strict";
import { test } from "node:test";
import { NEW, OLD, oneJob, PYPROJECT, switchOver, yaml } from "../support/from-ci.ts";

const OFF = { lint: false, typecheck: false };

test("lines that only print, install or prepare the runner become no check", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob(
      "lsb_release -a",
      "python --version --version",
      'echo "$HOME/.local/bin" >> $GITHUB_PATH',
      "python -mpip install --progress-bar off pytest",
      "uv pip install --prerelease allow pytest",
      "chmod +x downloaded",
      "pytest -x",
    ),
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "pytest -x" }, output);
  assert.match(output, /chmod \+x downloaded\n {2}kept in the workflow/);
  assert.doesNotMatch(output, /left for you/);
});

test("a line that edits the checkout is left, and one that writes .python-version names the Python", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob(
      'echo "3.13" > .python-version',
      "sed -i s/a/b/ pyproject.toml",
      "echo more >> pyproject.toml",
      "pytest -x > out.txt",
    ),
  });
  assert.deepEqual(table(), { "python-version": "3.13", ...OFF, test: "bash -ec 'pytest -x > out.txt'" }, output);
  assert.equal(output.match(/left for you: .* edits files/g)?.length, 2);
});

test("the workspace's path becomes relative", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    defaults: { run: { working-directory: /home/runner/work/demo/demo } }
    env: { MYPYPATH: "<<github.workspace>>/stubs" }
    steps:
      - run: |
          export PYTHONPATH=$PYTHONPATH:$(pwd)/lib
          pytest <<github.workspace>>/tests -x
`);
  const { output, table } = await switchOver(t, { [OLD]: workflow });
  const env = { MYPYPATH: "./stubs", PYTHONPATH: "./lib" };
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "pytest ./tests -x", env }, output);
});

test("make gets its variables, and the stamp of its install is no check", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("make setup GROUP=test", "make check FLAGS=-x"),
    Makefile:
      "FLAGS = -v\n.venv/done:\n\tuv sync --group $(GROUP)\n\ttouch $@\nsetup: .venv/done\ncheck: run\nrun:\n\t.venv/bin/pytest $(FLAGS)\n",
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "pytest -x", env: { FLAGS: "-x" } }, output);
});

test("a task is known by its name in any runner, and by hatch's -e and nox's variable", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    strategy: { matrix: { session: [style] } }
    env: { NOXSESSION: "<<matrix.session>>" }
    steps: [{ run: nox }, { run: task test }, { run: hatch -e types run check }]
`);
  const { output, table } = await switchOver(t, {
    [OLD]: workflow,
    "noxfile.py": `import nox\n@nox.session\ndef style(s):\n    s.run("ruff", "check", "a")\n@nox.session\ndef other(s):\n    s.run("ruff", "check", "b")\n`,
    "hatch.toml": '[envs.types.scripts]\ncheck = "mypy --strict a"\n',
  });
  const checks = { lint: "ruff check a", typecheck: "mypy --strict a", test: "task test" };
  assert.deepEqual(table(), { "python-version": "3.12", ...checks }, output);
});

test("a docs job keeps its other lines, and a job that opens a pull request is left alone", async (t) => {
  const workflow = `on: push
jobs:
  site:
    steps: [{ run: python generate.py }, { run: mkdocs build }]
  readme:
    steps: [{ run: python readme.py }, { uses: peter-evans/create-pull-request@v7 }]
  package:
    steps: [{ run: uv build }, { run: "python -c 'import os; os.listdir(\\"dist\\")'" }]
  tests:
    steps: [{ run: poetry run pytest tests/test_*.py }]
`;
  const { output, read } = await switchOver(t, { [OLD]: workflow });
  assert.match(read("pyproject.toml"), /docs = \["python generate\.py", "mkdocs build"\]/, output);
  assert.match(read("pyproject.toml"), /test = "bash -ec 'pytest tests\/test_\*\.py'"/);
  assert.doesNotMatch(read("pyproject.toml"), /custom/);
  assert.match(output, /job readme\n {2}left alone/);
  assert.match(output, /left for you: .*needs the files that the old job built/);
});

test("a list is written as the file's own lists are", async (t) => {
  const files = { [OLD]: oneJob("pytest -x", "pytest slow") };
  const padded = await switchOver(t, { ...files, "pyproject.toml": PYPROJECT.replace(/\[(".*")\]/, "[ $1 ]") });
  assert.match(padded.read("pyproject.toml"), /test = \[ "pytest -x", "pytest slow" \]/);
  assert.match((await switchOver(t, files)).read("pyproject.toml"), /test = \["pytest -x", "pytest slow"\]/);
});

test("a manager that a carried task calls is still installed, and no other", async (t) => {
  const { output, read } = await switchOver(t, {
    [OLD]: oneJob("pipx install poetry==2.1.1", "pipx install pdm", "make test", "make pre-commit"),
    Makefile: "# pdm is not used\ntest:\n\tpoetry run pytest | tee log\npre-commit:\n\t./hooks | cat\n",
  });
  assert.match(read("pyproject.toml"), /test = "make test"\npre-commit = "make pre-commit"/, output);
  assert.deepEqual(read(NEW).match(/pipx.*/g), ["pipx install poetry==2.1.1"]);
});

test("tests that an action runs are never turned off", async (t) => {
  const files = (step: string) => ({
    [OLD]: `${oneJob("uv run ruff check")}  tests:\n    steps: [${step}]\n`,
    "tox.ini": "[testenv]\ncommands = pytest -x\n",
  });
  const unknown = await switchOver(t, files("{ uses: someone/pytest-action@v1 }"));
  assert.deepEqual(unknown.table(), { typecheck: false }, unknown.output);
  assert.match(unknown.output, /job tests\n {2}left for you: an action runs its checks/);
  const tox = await switchOver(t, files("{ uses: someone/tox-action@v1, with: { tox_env: py313 } }"));
  assert.match(tox.read("pyproject.toml"), /python-version = "3\.13"[\s\S]*test = "pytest -x"/, tox.output);
});

test("hatch's own set-up is no check, and its scripts get their arguments", async (t) => {
  const { output, table } = await switchOver(t, {
    [OLD]: oneJob("hatch --verbose env create default", "hatch run all -k 'a or b'"),
    "hatch.toml": '[envs.default.scripts]\nall = "pytest {args:tests}"\n',
  });
  assert.deepEqual(table(), { "python-version": "3.12", ...OFF, test: "pytest -k 'a or b'" }, output);
});

test("system packages of a container are left where the container is", async (t) => {
  const inContainer =
    "  tests:\n    container: fedora\n    steps:\n      - run: dnf install -y git\n      - run: pytest -x\n";
  const { output, read } = await switchOver(t, { [OLD]: oneJob("ruff check") + inContainer });
  assert.match(output, /dnf install -y git\n {2}left for you: it ran in a container/);
  assert.doesNotMatch(read("pyproject.toml") + read(NEW), /dnf/);
});

test("a variable that steers pytest stays with the command that had it, and make's override holds", async (t) => {
  const { output, read } = await switchOver(t, {
    [OLD]: oneJob("pytest -x", "make examples PYTEST_ADDOPTS=--co", "make types FLAGS=-v"),
    Makefile: "override FLAGS += --strict\nexamples:\n\t./examples\ntypes:\n\tmypy $(FLAGS) a\n",
  });
  assert.match(read("pyproject.toml"), /test = \["pytest -x", "env PYTEST_ADDOPTS=--co \.\/examples"\]/, output);
  assert.match(read("pyproject.toml"), /mypy -v --strict a/);
});

test("a call that cannot be read keeps what its variables and selectors chose", async (t) => {
  const { output, read } = await switchOver(t, {
    [OLD]: oneJob("NOXSESSION=a,b nox -f other.py", "TOXENV=c tox -c other.ini", "hatch -e lint run +py=3.12 all"),
  });
  for (const line of ["nox -f other.py -s a b", "tox -c other.ini -e c", "hatch run lint:all"])
    assert.ok(read("pyproject.toml").includes(line), output);
});

test("only what depends on an edit or a build is left, and a job that also commits keeps its checks", async (t) => {
  const lines = ["git show --check", "python tool.py --exclude dist", "perl -Ilib a.pl", "mypy a"];
  const edits = oneJob("python gen.py > pyproject.toml", "git diff --exit-code", ...lines);
  const { output, read } = await switchOver(t, { [OLD]: `${edits}      - uses: someone/git-auto-commit-action@v1\n` });
  for (const line of lines) assert.ok(read("pyproject.toml").includes(line), output);
  assert.match(output, /git diff --exit-code\n {2}left for you: it checks the edits/);
});

test("a list in the matrix and a plain if are worked out, and unread tests of a job that may write stay on", async (t) => {
  const workflow = (line: string) => ({
    [OLD]: yaml(`${oneJob("ruff check")}  tests:
    permissions: { pull-requests: write }
    strategy: { matrix: { config: [["3.13", fast]] } }
    steps:
      - run: ${line}
`),
  });
  const line = 'if [ "<<matrix.config[1]>>" = "fast" ]; then uv run -p <<matrix.config[0]>> pytest -x; else pytest; fi';
  const read = await switchOver(t, workflow(line));
  assert.match(read.read("pyproject.toml"), /python-version = "3\.13"[\s\S]*test = "pytest -x"/, read.output);
  const unread = await switchOver(t, workflow("tox -e $CHOSEN"));
  assert.deepEqual(unread.table(), { typecheck: false }, unread.output);
});

test("a script that downloads a program, a pytest that runs no test and a job after a release are no tests", async (t) => {
  const after = "  try:\n    needs: publish\n    steps: [{ run: uv run demo --help }]\n";
  const { output, table, read } = await switchOver(t, {
    [OLD]: oneJob("ci/install-tool.sh", "pytest --collect-only", "pytest -x") + after,
    "ci/install-tool.sh": "curl -O https://example.com/tool\n",
  });
  const checks = { lint: "pytest --collect-only", typecheck: false, test: "pytest -x" };
  assert.deepEqual(table(), { "python-version": "3.12", ...checks }, output);
  assert.match(read(NEW), /run: ci\/install-tool\.sh/);
  assert.match(output, /job try\n {2}left alone: it follows a release/);
});

test("a lock that is stale now keeps being updated, where the old CI updated it", async (t) => {
  const lock = (python: string, ruff: string): string => `version = 1
requires-python = "${python}"
[[package]]
name = "demo"
version = "1"
[package.metadata.requires-dev]
dev = [{ name = "mypy" }, { name = "pytest" }, { name = "ruff"${ruff} }]
`;
  const syncArgs = async (text: string, line: string): Promise<string | undefined> => {
    const { read } = await switchOver(t, { [OLD]: oneJob(line), "uv.lock": text });
    return /sync-args = "(.*)"/.exec(read("pyproject.toml"))?.[1];
  };
  const pinned = lock(">=3.12", ', specifier = "==0.5.0"');
  assert.equal(await syncArgs(lock(">=3.12.0", ""), "uv run pytest"), undefined);
  assert.equal(await syncArgs(lock(">=3.11", ""), "uv run pytest"), "--no-locked");
  assert.equal(await syncArgs(pinned, "uv run pytest"), "--no-locked");
  const cooledDown = `${lock(">=3.12", "")}[options]\nexclude-newer = "2026-01-01T00:00:00Z"\n`;
  assert.equal(await syncArgs(cooledDown, "uv run pytest"), "--no-locked");
  assert.equal(await syncArgs(pinned, "uv run --frozen pytest"), "--frozen");
});
