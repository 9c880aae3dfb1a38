import assert from "node:assert/strict";
import { test } from "node:test";
import { minimumToJudge } from "../../../src/plan/coverage.ts";
import { newMachine } from "../../support/machine.ts";
import { demo, newPlanner } from "../../support/planner.ts";
import { cli, failed, passed, project } from "../../support/runs.ts";

const DECLARED = '[dependency-groups]\ndev = ["pytest", "pytest-cov"]\n';
const MINIMUM = "[tool.coverage.report]\nfail_under = 90\n";

test("a minimum turns coverage on where it is declared and the tests can be measured", async (t) => {
  const { plan } = await newPlanner(t);
  const stated = await plan(demo(DECLARED + MINIMUM, { Makefile: "cov:\n\tcoverage report --fail-under 80\n" }));
  assert.deepEqual(stated.coverage, { minimum: 80, inferred: true });
  const defaults = await plan(demo(DECLARED, { "setup.cfg": "[coverage:run]\nplugins = covdefaults\n" }));
  assert.deepEqual([defaults.coverage?.minimum, defaults.cell("py3.12").install.tools], [100, ["covdefaults"]]);
  assert.equal((await plan(demo(MINIMUM))).coverage, undefined);
  for (const setting of ["coverage = false", 'test = "make test"']) {
    assert.equal((await plan(demo(`${DECLARED}${MINIMUM}[tool.uv-ci]\n${setting}`))).coverage, undefined, setting);
  }
  // pytest applies this minimum to each run by hand, so nothing may turn it off.
  const own = await plan(demo(`${DECLARED}[tool.pytest.ini_options]\naddopts = "--cov --cov-fail-under=70"`));
  assert.deepEqual([own.coverage?.minimum, own.commands("test")], [70, ["python -m pytest"]]);
});

test("a merge must judge an inferred minimum on several systems, but not with fewer Pythons", async (t) => {
  const { plan } = await newPlanner(t);
  const minimumWith = async (setting: string): Promise<number | undefined> => {
    const pyproject = `${project()}${DECLARED}${MINIMUM}[tool.uv-ci]\n${setting}`;
    return minimumToJudge(await plan({ "pyproject.toml": pyproject, ".python-version": "3.12\n", "test_it.py": "" }));
  };
  assert.equal(await minimumWith('os = ["ubuntu-latest", "windows-latest"]'), 90);
  assert.equal(await minimumWith('python-version = "3.13"'), undefined);
  assert.equal(await minimumWith('python-version = "3.13"\ncoverage = true'), 90);
});

test("an inferred minimum is judged when every Python ran, and is otherwise reported", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({
    "pyproject.toml": `${project()}[dependency-groups]\ndev = ["coverage"]\n${MINIMUM}[tool.uv-ci]\ntest = "python -m unittest"\n`,
    ".python-version": "3.12\n",
    "demo.py": "def untested():\n    return 1\n",
    "test_demo.py": "import unittest, demo\n\nclass Test(unittest.TestCase):\n    def test_it(self): pass\n",
  });
  const [step] = failed(await cli(m, directory), ["checks coverage coverage"]);
  assert.match(step?.message ?? "", /asks for 90%.* os\..*coverage = false/);
  const other = passed(await cli(m, directory, ["--python-version", "3.13"]));
  assert.deepEqual(other.coverage?.notJudged, { minimum: 90, because: "--python-version leaves out Python 3.12" });
});

test("code without a source file fails the report only where the project's own report fails on it", async (t) => {
  const m = await newMachine(t);
  const withTask = (lines: string): string =>
    m.project({
      "pyproject.toml": `${project()}${DECLARED}`,
      ".python-version": "3.12\n",
      Makefile: `test:\n\t${lines}\n`,
      "test_demo.py":
        'import os\n\ndef test_it():\n    exec(compile("x = 1", os.path.abspath("gone.py"), "exec"), {})\n',
    });
  assert.equal(passed(await cli(m, withTask("pytest --cov=. --cov-fail-under=100"))).coverage?.failUnder, 100);
  const strict = withTask("coverage run --source=. -m pytest\n\tcoverage report --fail-under=100");
  const [step] = failed(await cli(m, strict), ["checks coverage coverage"]);
  assert.match(step?.excerpt ?? "", /No source for code/);
});

test("the test task says whether branches count, and not a task before it", async (t) => {
  const { plan } = await newPlanner(t);
  const countsBranches = async (other: string, own: string) => {
    const Makefile = `html:\n\tpytest --cov=demo ${other}\ntest:\n\tpytest --cov=demo ${own}\n`;
    return (await plan(demo(DECLARED + MINIMUM, { Makefile }))).commands("test").join().includes("--branch");
  };
  assert.deepEqual([await countsBranches("--cov-branch", ""), await countsBranches("", "--cov-branch")], [false, true]);
});

test("a minimum is judged on branches where its task measures them, by an option or its own configuration", async (t) => {
  const m = await newMachine(t);
  for (const option of ["--cov=demo --cov-branch --cov-fail-under=100", "--cov --cov-config=cov.ini"]) {
    const directory = m.project({
      "pyproject.toml": `${project()}${DECLARED}`,
      ".python-version": "3.12\n",
      Makefile: `test:\n\tpytest ${option}\n`,
      "cov.ini": "[run]\nbranch = True\nsource = demo\n[report]\nFail_Under = 100\n",
      "demo.py": "def size(x):\n    if x < 0:\n        x = -x\n    return x\n",
      "test_demo.py": "import demo\n\ndef test_it():\n    assert demo.size(-1) == 1\n",
    });
    const [step] = failed(await cli(m, directory), ["checks coverage coverage"]);
    assert.match(step?.message ?? "", /83.*100%/, option);
  }
});
