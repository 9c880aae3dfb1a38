import assert from "node:assert/strict";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import type { Plan } from "../../src/model/plan.ts";
import type { Files } from "../support/files.ts";
import { NEW, OLD, oneJob, PYPROJECT, switchOver, yaml } from "../support/from-ci.ts";

test("a matrix, variables and checks go to the table, and services, secrets and uploads stay", async (t) => {
  const workflow = yaml(`on: [push, pull_request]
env: { MODE: 'say "ci"' }
jobs:
  test:
    runs-on: ubuntu-latest
    continue-on-error: <<matrix.new == true>>
    strategy:
      matrix:
        python: ["3.12", "3.13"]
        six: ["1.15", "1.17"]
        exclude: [{ python: "3.13", six: "1.15" }]
        include: [{ python: "3.13", new: true }]
    services:
      db: { image: "postgres:17" }
    steps:
      - uses: astral-sh/setup-uv@v7
        with: { python-version: "<<matrix.python>>" }
      - run: sudo apt-get install -y gettext
      - run: uv pip install six==<<matrix.six>>
      - run: uv run ruff check .
        if: matrix.python == '3.12'
      - run: rm -rf tests
      - run: uv run pytest -m 'not live' --cov
        env: { TOKEN: "<<secrets.TOKEN>>" }
      - uses: codecov/codecov-action@v5
  ship:
    runs-on: ubuntu-latest
    steps: [{ run: uv build && uv publish }]
`);
  const { code, output, read, table } = await switchOver(t, { [OLD]: workflow });
  assert.equal(code, 0, output);
  assert.deepEqual(table(), {
    "python-version": ["3.12", "3.13"],
    pins: ["six==1.15", "six==1.17"],
    typecheck: false,
    test: "pytest -m 'not live' --cov",
    coverage: true,
    exclude: "py3.13-six1.15",
    "allow-failure": "py3.13-six1.17",
    env: { MODE: 'say "ci"' },
  });
  const { services, steps } = parse(read(NEW)).jobs.ci;
  assert.deepEqual(services, { db: { image: "postgres:17" } });
  assert.equal(steps[1].run, "sudo apt-get install -y gettext");
  assert.deepEqual(steps[2].env, { TOKEN: yaml("<<secrets.TOKEN>>") });
  assert.match(steps[3].with.files, /steps\.uv-ci\.outputs\.reports-dir/);
  assert.match(output, /ci\.yml:22 rm -rf tests\n {2}left for you: .*removes files/);
  assert.match(output, /job ship\n {2}left alone/);
  assert.equal(read(OLD), workflow);
});

test("tox's factors become pins that outlive tox.ini, and a session with logic is called", async (t) => {
  const { code, output, m, cwd } = await switchOver(t, {
    [OLD]: oneJob("uvx tox", "uvx nox -s lint"),
    "tox.ini":
      "[tox]\nenvlist = py312-six{115,117}\n[testenv]\ndeps =\n  six115: six==1.15.*\n  six117: six==1.17.*\ncommands = pytest -W error {posargs}\n",
    "noxfile.py": "import nox\n@nox.session\ndef lint(session):\n    for name in NAMES:\n        session.run(name)\n",
  });
  assert.equal(code, 0, output);
  assert.match(output, /CI no longer needs: tox\.ini\nThese must stay: noxfile\.py/);
  rmSync(join(cwd, "tox.ini"));
  const { cells, steps }: Plan = JSON.parse((await m.cli(["plan", "--json"], { cwd })).stdout);
  assert.deepEqual(
    steps.map(({ cell, command }) => [cells.find(({ id }) => id === cell)?.pins.join(), command.join(" ")]),
    [
      ["", "nox -s lint"],
      ["six==1.15.*", "pytest -W error"],
      ["six==1.17.*", "pytest -W error"],
    ],
  );
});

test("--force replaces the old table and no other byte", async (t) => {
  const [head, tail] = [`\uFEFF${PYPROJECT}\n`, '\n# Ours.\n[tool.other]\ntext = """\n[tool.uv-ci]\n"""\n'];
  const crlf = (text: string): string => text.replaceAll("\n", "\r\n");
  const pyproject = crlf(`${head}[tool.uv-ci]\nlint = false\n\n[tool.uv-ci.env]\nA = "1"\n${tail}`);
  const files = { "pyproject.toml": pyproject, [OLD]: oneJob("uv run ruff check", "uv run pytest") };
  const { code, stderr, m, cwd, read } = await switchOver(t, files);
  assert.deepEqual([code, read("pyproject.toml"), existsSync(join(cwd, NEW))], [2, pyproject, false]);
  assert.match(stderr, /has \[tool\.uv-ci\].*--force/);
  await m.cli(["init", "--from-ci", "--force"], { cwd });
  assert.equal(
    read("pyproject.toml"),
    crlf(`${head}[tool.uv-ci]\npython-version = "3.12"\ntypecheck = false\n${tail}`),
  );
});

test("a broken workflow is an error with its line, and nothing is written", async (t) => {
  const files = { [OLD]: oneJob("uv run pytest"), ".github/workflows/z.yml": "on: push\njobs: {}\njobs: {}\n" };
  const { code, stderr, cwd, read } = await switchOver(t, files);
  assert.deepEqual([code, read("pyproject.toml"), existsSync(join(cwd, NEW))], [2, PYPROJECT, false]);
  assert.match(stderr, /z\.yml:3: not valid YAML/);
  const legacy = await switchOver(t, { [OLD]: Buffer.from(oneJob("pytest -k café"), "latin1") });
  assert.match(legacy.stderr, /ci\.yml:6: .*not UTF-8/);
});

test("a kept step keeps its id and condition, unless that refers to what is gone", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    runs-on: ubuntu-latest
    strategy: { matrix: { db: [pg] } }
    steps:
      - { uses: astral-sh/setup-uv@v7, id: cache }
      - { uses: some/probe@v1, id: probe, if: matrix.db == 'pg' }
      - { uses: some/a@v1, if: steps.probe.outputs.ok, with: { url: "<<steps.probe.outputs.url>>" } }
      - { uses: some/b@v1, if: steps.cache.outputs.cache-hit != 'true' }
      - { uses: some/c@v1, if: needs.changes.outputs.db }
      - { uses: some/d@v1, if: matrix.db == 'pg' && github.repository == 'a/b' }
      - run: uv run pytest
`);
  const { output, read } = await switchOver(t, { [OLD]: workflow });
  assert.deepEqual(parse(read(NEW)).jobs.ci.steps.slice(1, -1), [
    { uses: "some/probe@v1", id: "probe" },
    { uses: "some/a@v1", if: "steps.probe.outputs.ok", with: { url: yaml("<<steps.probe.outputs.url>>") } },
    { uses: "some/d@v1", if: "'pg' == 'pg' && github.repository == 'a/b'" },
  ]);
  assert.match(output, /some\/b\n {2}left for you: its condition refers to steps\.cache/);
  assert.match(output, /some\/c\n {2}left for you: its condition refers to needs\.changes/);
});

test("a line of a test job that publishes becomes no check", async (t) => {
  const { output, read } = await switchOver(t, {
    [OLD]: oneJob("uv run pytest", "uv publish", "uvx twine upload out/*", "make ship"),
    Makefile: "ship:\n\tgit push\n",
  });
  assert.doesNotMatch(read("pyproject.toml"), /publish|upload|push|ship/);
  assert.equal(output.match(/left for you: .* publishes/g)?.length, 3, output);
});

test("a pipe keeps pipefail, and a line that only starts by printing is not dropped", async (t) => {
  const workflow = oneJob(
    "pytest | tee log\n        shell: bash",
    "ls tests | xargs ./verify",
    "source ci.sh",
    "source .venv/bin/activate; ls | sort",
  );
  const { output, read } = await switchOver(t, { [OLD]: workflow });
  assert.match(read("pyproject.toml"), /bash -o pipefail -ec 'pytest \| tee log'/);
  assert.match(read("pyproject.toml"), /xargs \.\/verify/);
  assert.match(output, /source ci\.sh\n {2}left for you/);
  assert.match(output, /sort\n {2}covered/);
});

test("a second stage of hooks, a late check of the lock and another repository all survive", async (t) => {
  const lines = [
    "pre-commit run -a",
    "pre-commit run -a --hook-stage manual",
    "QUICK=1 uv run --frozen pytest tests/a",
    "uv run --frozen pytest tests/b",
    "uv lock --check",
  ];
  const { output, read, table } = await switchOver(t, {
    [OLD]: `${oneJob(...lines)}      - { uses: actions/checkout@v5, with: { repository: a/data, path: data } }\n`,
    ".pre-commit-config.yaml": "repos: []\n",
    "uv.lock": 'version = 1\n[[package]]\nname = "demo"\nversion = "1"\nsource = { virtual = "." }\n',
  });
  const written = table() as Record<string, unknown>;
  assert.deepEqual(
    [written["pre-commit"], written["sync-args"], written.env],
    [lines.slice(0, 2), "--locked", undefined],
    output,
  );
  assert.match(String(written.test), /QUICK=1 pytest tests\/a/);
  assert.match(read(NEW), /repository: a\/data/);
});

test("in a fan-out, an expression in a service's image is not put inside another", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    strategy: { matrix: { os: [ubuntu-latest, macos-latest] } }
    runs-on: <<matrix.os>>
    services: { db: { image: "<<vars.HOST>>/pg:17" } }
    steps: [{ run: uv run pytest }]
`);
  const { read } = await switchOver(t, { [OLD]: workflow });
  assert.equal(
    parse(read(NEW)).jobs.run.services.db.image,
    yaml("<<startsWith(matrix.os, 'ubuntu') && format('{0}/pg:17', vars.HOST) || ''>>"),
  );
});

test("a merge queue, every tox environment and a smoke test of the project's command survive", async (t) => {
  const { output, read, table } = await switchOver(t, {
    [OLD]: oneJob("uv --version", "demo --version", "tox -e one -e two").replace("push", "[push, merge_group]"),
    "tox.ini": "[testenv:one]\ncommands = python one.py\n[testenv:two]\ncommands = python two.py\n",
  });
  const written = JSON.stringify(table());
  for (const command of ["demo --version", "python one.py", "python two.py"])
    assert.ok(written.includes(command), output);
  assert.doesNotMatch(written, /uv --version/);
  assert.deepEqual(Object.keys(parse(read(NEW)).on), ["push", "pull_request", "merge_group"]);
});

test("the table of a sparse matrix still plans on one Python", async (t) => {
  const legs = ["3.12", "3.13", "3.14"].map((python, at) => `{ python: "${python}", six: "1.1${at}.0" }`);
  const workflow = yaml(`on: push
jobs:
  ci:
    strategy: { matrix: { include: [${legs.join(", ")}] } }
    runs-on: ubuntu-latest
    steps:
      - { uses: actions/setup-python@v5, with: { python-version: "<<matrix.python>>" } }
      - run: pip install six==<<matrix.six>>
      - run: pytest
`);
  const { m, cwd } = await switchOver(t, { [OLD]: workflow });
  const { code, stdout, stderr } = await m.cli(["plan", "--json", "--python-version", "3.13"], { cwd });
  assert.equal(code, 0, stderr);
  assert.deepEqual(
    (JSON.parse(stdout) as Plan).cells.map(({ pins }) => pins),
    [["six==1.11.0"]],
  );
});

test("the conditions of a job and of a composite action reach their kept steps, and a fan-out publishes nothing", async (t) => {
  const workflow = yaml(`on: [push, pull_request]
jobs:
  ci:
    if: github.repository == 'a/b'
    strategy: { matrix: { os: [ubuntu-latest, ubuntu-22.04] } }
    runs-on: <<matrix.os>>
    steps:
      - run: sudo apt-get install -y gettext
      - { uses: ./tools, if: github.event_name == 'push' }
      - run: uv run pytest
      - uses: some/upload@v1
      - uses: pypa/gh-action-pypi-publish@release/v1
`);
  const action = "runs: { using: composite, steps: [{ uses: some/tool@v1 }] }";
  const { output, read } = await switchOver(t, { [OLD]: workflow, "tools/action.yml": action });
  const steps = Object.values<{ steps: { uses?: string; run?: string }[] }>(parse(read(NEW)).jobs).flatMap(
    (job) => job.steps,
  );
  assert.deepEqual(
    steps.filter(({ uses, run }) => run ?? /^(some|pypa)/.test(uses ?? "")),
    [
      { run: "sudo apt-get install -y gettext" },
      { uses: "some/tool@v1", if: "github.event_name == 'push'" },
      { uses: "some/upload@v1", if: "github.repository == 'a/b'" },
    ],
  );
  assert.match(output, /pypi-publish\n {2}left for you: it publishes/);
});

test("a default group stays out where no command had it, and a lock that the old CI rewrote is named", async (t) => {
  const pyproject = `${PYPROJECT}test = ["pytest"]\n`;
  const files = (...lines: string[]): Files => ({
    [OLD]: oneJob(...lines),
    "pyproject.toml": pyproject,
    "uv.lock": "version = 1\n",
  });
  const tests = "uv run --locked --no-default-groups --group test pytest";
  const pinned = `${oneJob(tests)}      - uses: actions/cache@${"a".repeat(40)}\n`;
  const never = await switchOver(t, { ...files(), [OLD]: pinned });
  assert.match(never.output, /Pin uv-ci too/);
  assert.match(never.read("pyproject.toml"), /sync-args = "--locked --no-dev"/);
  assert.doesNotMatch(never.output, /stale/);
  const partly = await switchOver(
    t,
    files("uv sync --no-dev --group test", "uv run --no-sync pytest", "uv run mypy ."),
  );
  assert.doesNotMatch(partly.read("pyproject.toml"), /sync-args/);
  assert.match(partly.output, /left for you: it ran without the group dev[\s\S]*stale uv\.lock.*Run "uv lock"/);
  const late = await switchOver(t, files("uv sync", "uv run --frozen pytest"));
  assert.match(late.output, /rewrote a stale uv\.lock before --frozen/);
});

test("a type checker keeps its nox and its Python, and a pytest plugin that tox built is not editable", async (t) => {
  const { output, read, m, cwd } = await switchOver(t, {
    [OLD]: oneJob("uvx nox -s types", "uvx tox"),
    "pyproject.toml": `${PYPROJECT}[project.entry-points.pytest11]\ndemo = "demo"\n[tool.mypy]\npython_version = "3.12"\n`,
    "tox.ini": "[tox]\nenvlist = py312, py313\n[testenv]\ncommands = pytest\n",
    "noxfile.py": `import nox\n@nox.session\ndef types(session):\n    session.install("mypy", "nox")\n    session.run("mypy", ".")\n`,
  });
  assert.match(read("pyproject.toml"), /sync-args = "--no-editable"/, output);
  assert.match(read("pyproject.toml"), /typecheck = "uv run --with nox mypy \."/);
  const { cells }: Plan = JSON.parse((await m.cli(["plan", "--json"], { cwd })).stdout);
  assert.equal(cells.find(({ id }) => id === "checks")?.python, "3.12");
});

test("a recipe's argument, a version in a file and an if on the matrix are worked out", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    runs-on: ubuntu-latest
    strategy: { matrix: { python: ["3.12", "3.13"] } }
    steps:
      - run: uv venv --python $(cat .default-python)
      - run: if [[ "<<matrix.python>>" == pypy* ]]; then uv run mypy .; else just test <<matrix.python>>; fi
`);
  const { output, table } = await switchOver(t, {
    [OLD]: workflow,
    ".default-python": "3.12\n",
    justfile: "test version *args:\n  uv run --python {{ version }} pytest -x {{ args }}\n",
  });
  const expected = { "python-version": ["3.12", "3.13"], lint: false, typecheck: false, test: "pytest -x" };
  assert.deepEqual(table(), expected, output);
});

test("side tests keep their Python, and tox keeps its plugins and its folder", async (t) => {
  const workflow = yaml(`on: push
jobs:
  ci:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        include:
          - { python: "3.12", env: py }
          - { python: "3.13", env: py }
          - { python: "3.12", env: legacy }
          - { python: "3.12", env: plain }
          - { python: "3.13", env: latest }
    steps:
      - uses: actions/setup-python@v6
        with: { python-version: "<<matrix.python>>" }
      - run: uv tool install tox --with tox-uv
      - run: tox -e <<matrix.env>>
`);
  const { output, read } = await switchOver(t, {
    [OLD]: workflow,
    "tox.toml": `[env_run_base]
commands = [["pytest"]]
[env.legacy]
commands = [["pytest", "{env:SUITE}"]]
[env.latest]
commands = [["pytest", "{env:NEWEST}"]]
[env.plain]
changedir = "tests"
commands = [["pytest", "--assert=plain"]]
`,
  });
  assert.match(read("pyproject.toml"), /checks-python = "3\.12"/, output);
  assert.match(read("pyproject.toml"), /run = "uvx --with tox-uv tox -e legacy"/);
  assert.match(read("pyproject.toml"), /run = "uvx --with tox-uv --python 3\.13 tox -e latest"/);
  assert.match(read("pyproject.toml"), /run = "uv run --directory tests pytest --assert=plain"/);
  assert.doesNotMatch(output, /left for you/);
});

test("checks that could not be read stay inferred, on every Python", async (t) => {
  const workflow = oneJob("uv run --python 3.13 ruff check .", "uvx nox --python $CHOSEN --sessions tests mypy");
  const { output, read } = await switchOver(t, { [OLD]: workflow });
  assert.match(output, /left for you: "uvx nox/);
  assert.equal(read("pyproject.toml"), PYPROJECT);
});

test("the new workflow is written for yamllint only where the project has it", async (t) => {
  const workflow = { [OLD]: oneJob("uv run pytest") };
  assert.match((await switchOver(t, workflow)).read(NEW), /^name: .*\n\non:\n/);
  assert.match((await switchOver(t, { ...workflow, ".yamllint.yml": "" })).read(NEW), /^---\n[\s\S]*\n"on":\n/);
});

test("a matrix from the classifiers is read, and side tests do not replace one that cannot be", async (t) => {
  const files = (action: string): Files => ({
    "pyproject.toml": PYPROJECT.replace(
      "\n\n",
      '\nclassifiers = ["Programming Language :: Python :: 3.12", "Programming Language :: Python :: 3.13"]\n[build-system]\nrequires = ["uv_build"]\nbuild-backend = "uv_build"\n',
    ),
    "tox.ini": "[tox]\nenvlist = 3.{12,13}-tests\n[testenv]\ncommands = pytest -x\n",
    [OLD]: yaml(`on: push
jobs:
  build:
    outputs: { pythons: "<<steps.built.outputs.supported_python_classifiers_json_array>>" }
    steps: [{ id: built, uses: ${action}@v2 }]
  tests:
    strategy: { matrix: { python: "<<fromJson(needs.build.outputs.pythons)>>" } }
    steps: [{ run: "uvx tox -e <<matrix.python>>-tests" }]
  examples:
    steps: [{ run: uv run pytest docs }, { run: uv run --python 3.12 mypy . }]
`),
  });
  const known = await switchOver(t, files("hynek/build-and-inspect-python-package"));
  assert.match(known.output, /pytest -x: (in the check test|the inferred test check)/);
  assert.match(known.read("pyproject.toml"), /checks-python = "3\.12"/);
  const unknown = await switchOver(t, files("someone/else"));
  assert.match(unknown.output, /pytest docs: in the check examples/);
  assert.doesNotMatch(unknown.read("pyproject.toml"), /^(test|python-version) =/m);
});

test("a version that uv run synced away is no pin, and a workflow from elsewhere leaves all inferred", async (t) => {
  const pyproject = PYPROJECT.replace("\n\n", '\ndependencies = ["six"]\n');
  const files = (run: string): Files => ({
    "pyproject.toml": pyproject,
    [OLD]: oneJob("uv pip install six==1.15", run),
  });
  const undone = await switchOver(t, files("uv run pytest"));
  assert.match(undone.output, /undid the install of six==1\.15/);
  assert.doesNotMatch(undone.read("pyproject.toml"), /pins/);
  const kept = await switchOver(t, files("uv run --no-sync pytest"));
  assert.match(kept.read("pyproject.toml"), /pins = "six==1\.15"/);
  const called = await switchOver(t, {
    [OLD]: "on: push\njobs:\n  ci:\n    uses: someone/else/.github/workflows/a.yml@v1\n",
  });
  assert.match(called.output, /left for you: someone\/else.* cannot be read here/);
  assert.equal(called.read("pyproject.toml"), PYPROJECT);
  assert.match(called.read(NEW), /uv-ci@v1/);
});

test("what reads the combined report is left, and so is a minimum that counted lost test runs", async (t) => {
  const tests = "uv run coverage run -m pytest";
  const report = ["coverage combine", "diff-cover coverage.xml", "coverage report --fail-under 98"];
  const steps = report.map((line) => `      - run: uv run ${line}\n`).join("");
  const { output, read } = await switchOver(t, {
    [OLD]: `${oneJob(tests, "uv pip uninstall six", tests)}  report:\n    steps:\n${steps}`,
  });
  assert.match(output, /left for you: it may read the coverage reports/);
  assert.match(output, /left for you: its minimum of 98% counted test runs/);
  assert.doesNotMatch(read("pyproject.toml"), /diff-cover|fail-under/);
});

test("the type checker chooses the Python of the checks, and side tests that move say so", async (t) => {
  const lines = ["3.13 pytest", "3.14 pytest", "3.13 pytest slow", "3.12 mypy ."];
  const jobs = lines.map((line, at) => `  job${at}:\n    steps: [{ run: "uv run --python ${line}" }]\n`);
  const { output, read } = await switchOver(t, { [OLD]: `on: push\njobs:\n${jobs.join("")}` });
  assert.match(read("pyproject.toml"), /checks-python = "3\.12"/, output);
  assert.match(output, /left for you: these tests ran on Python 3\.13/);
});

test("side tests choose that Python where the checker ran on all, and one that the project rules out is passed over", async (t) => {
  const files = (...lines: string[]): Files => ({
    ".python-version": "3.12",
    [OLD]: `on: push\njobs:\n${lines.map((line, at) => `  job${at}:\n    steps: [{ run: "uv run --python ${line}" }]\n`).join("")}`,
  });
  const side = await switchOver(
    t,
    files("3.12 pytest", "3.13 pytest", "3.12 mypy .", "3.13 mypy .", "3.13 pytest new"),
  );
  assert.match(side.read("pyproject.toml"), /checks-python = "3\.13"/, side.output);
  const old = await switchOver(t, files("3.12 pytest", "3.9 pylint a"));
  assert.match(old.output, /pylint a: .*it ran on Python 3\.9, and now runs on 3\.12/);
});
