// A written command runs as written, in surroundings that are those of a fresh clone after `uv sync`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { newMachine } from "../../support/machine.ts";
import { action, changes, cli, failed, PROBE, PROBED, passed, project, publish, saw } from "../../support/runs.ts";

test("uv run pytest gets no path and no python -m, and a bare pytest gets what is inferred", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({
    "pyproject.toml": `${project()}[dependency-groups]\ndev = ["pytest"]\n${PROBED}`,
    "app.py": "",
    "tests/test_app.py": "def test_app():\n    import app\n",
  });
  const [step] = failed(await cli(m, directory, ["--test", "uv run pytest"]), ["py3.12 test pytest"]);
  assert.match(step?.excerpt ?? "", /No module named 'app'/);
  passed(await cli(m, directory, ["--test", "pytest"]));
});

test("checkers whose configuration names .venv get the cell's packages, not those of the user's .venv", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha", "beta");
  const checkers = ["mypy", "basedpyright", "pyrefly"];
  const directory = m.project({
    "pyproject.toml": `${project(["alpha"])}[dependency-groups]
typing = ${JSON.stringify(checkers)}
[tool.uv-ci]
python-version = "3.12"
[tool.mypy]
python_executable = ".venv/bin/python"
[tool.basedpyright]
typeCheckingMode = "basic"
venvPath = "."
venv = ".venv"
[tool.pyrefly]
python-interpreter-path = ".venv/bin/python"
site-package-path = [".venv/lib/python3.12/site-packages"]
`,
    "app.py": "import alpha\nimport beta\n",
  });
  await m.run(["sh", "-c", "uv venv --python=3.12 && uv pip install beta"], { cwd: directory });
  const steps = failed(
    await cli(m, directory),
    checkers.map((tool) => `checks typecheck ${tool}`),
  );
  for (const { findings, tool } of steps) {
    const errors = findings.filter(({ severity }) => severity === "error");
    assert.deepEqual(
      errors.map(({ line }) => line),
      [2],
      tool,
    );
  }
});

test("a Makefile that names .venv finds each cell's environment there", async (t) => {
  const m = await newMachine(t);
  publish(m, "alpha");
  const directory = m.project({
    ...PROBE,
    "pyproject.toml": project(["alpha"]) + PROBED,
    Makefile:
      "VENV = .venv\ntest:\n\t$(VENV)/bin/python probe.py\nversion:\n\t$(VENV)/bin/python -V\nother:\n\tpython -V\n",
  });
  const run = passed(await cli(m, directory, ["--pins", "alpha==1.0\nalpha==2.0", "--test", "make test"]));
  assert.deepEqual(saw(run), { "py3.12-alpha1.0": "alpha1", "py3.12-alpha2.0": "alpha2" });
  assert.equal(changes(m, directory), "");

  await m.run(["uv", "venv", "--python=3.11"], { cwd: directory });
  const [step] = failed(await cli(m, directory, ["--test", "make version"]), ["py3.12 test make"]);
  assert.match(step?.message ?? "", /names \.venv, and gets the one in .*, not the cell's/);
  passed(await cli(m, directory, ["--test", "make other"]));
});

test("an environment that a Makefile makes is made anew for each cell, and the user's own is kept", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({
    "pyproject.toml": project() + PROBED,
    Makefile: `ENV ?= env
test: .$(ENV)-made
\t$(ENV)/bin/python -c "import sys; print('saw:', sys.version_info.minor)"
.$(ENV)-made:
\tpython -m venv --without-pip $(ENV) && touch $@
`,
    "env/.keep": "",
  });
  const args = ["--test", "make test", "--python-version", "3.11 3.12"];
  assert.deepEqual(saw(passed(await cli(m, directory, args))), { "py3.11": "11", "py3.12": "12" });
  assert.equal(changes(m, directory), "");

  await m.run(["uv", "venv", "--allow-existing", "--python=3.11", "env"], { cwd: directory });
  const [step] = failed(await cli(m, directory, [...args, "--only=py3.12"]), ["py3.12 test make"]);
  assert.match(step?.message ?? "", /names env, and gets the one in .*, not the cell's/);
});

const PRINTS_MINOR = `-c "import sys; print('saw:', sys.version_info.minor)"`;
const makesEnv = (folder: string) =>
  `ENV = ${folder}\ntest: $(ENV)\n\t$(ENV)/bin/python ${PRINTS_MINOR}\n$(ENV):\n\tpython -m venv --without-pip $(ENV)\n`;

for (const [where, command, files] of [
  ["under make -C", "make test", { Makefile: "test:\n\t$(MAKE) -Cchecks\n", "checks/Makefile": makesEnv("env") }],
  ["under make -f", "make -f checks/Makefile", { "checks/Makefile": makesEnv("$(CURDIR)/env") }],
  ["under a name that only a run knows", "make", { Makefile: makesEnv("$(shell echo env)") }],
] as const) {
  test(`each cell gets a new environment ${where}`, async (t) => {
    const m = await newMachine(t);
    const directory = m.project({ "pyproject.toml": project() + PROBED, ...files });
    const run = passed(await cli(m, directory, ["--test", command, "--python-version", "3.11 3.12"]));
    assert.deepEqual(saw(run), { "py3.11": "11", "py3.12": "12" });
    assert.equal(changes(m, directory), "");
  });
}

test("an environment that appears during a check, and that the check does not name, is kept", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({
    "pyproject.toml": project() + PROBED,
    Makefile: `${makesEnv("env")}\tpython -c "import venv; venv.create('mine')"\n`,
  });
  passed(await cli(m, directory, ["--test", "make test"]));
  assert.match(changes(m, directory), /^\?\? mine\/\n$/);
});

test("a step's variables differ from the job's only in those that the manual lists", async (t) => {
  const m = await newMachine(t);
  const workspace = m.project({
    "pyproject.toml": project() + PROBED,
    "probe.py": 'import json, os\nprint("saw:", json.dumps(dict(os.environ)))\n',
  });
  const env = { INPUT_FILE: "a", STATE_DIR: "b", PYTHONDONTWRITEBYTECODE: "1", UV_FROZEN: "1" };
  const job = m.job({ workspace, env });
  const own = JSON.parse(saw(passed(await action(job)))["py3.12"] ?? "");
  const plain = JSON.parse((await job.run(["python", "probe.py"])).stdout.slice("saw:".length));
  const differing = Object.keys({ ...own, ...plain }).filter((name) => own[name] !== plain[name]);
  assert.deepEqual(differing.filter((name) => !name.startsWith("GITHUB_")).sort(), [
    "COVERAGE_FILE",
    "MYPY_CACHE_DIR",
    "PATH",
    "RUFF_NO_CACHE",
    "TMPDIR",
    "TOX_WORK_DIR",
    "UV",
    "UV_CI_PROCESS",
    "UV_PROJECT_ENVIRONMENT",
    "UV_PYTHON",
    "VIRTUAL_ENV",
  ]);
});
