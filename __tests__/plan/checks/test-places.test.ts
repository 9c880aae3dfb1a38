import assert from "node:assert/strict";
import { test } from "node:test";
import { demo, hooks, newPlanner } from "../../support/planner.ts";

const TEST = "def test_it(): ...\n";
const CASE = "import unittest\n\nclass Case(unittest.TestCase): ...\n";
const PYTEST = '[dependency-groups]\ndev = ["pytest"]\n';
const BUILT = '[build-system]\nrequires = ["flit_core"]\n';
const { "tests/test_demo.py": _, ...UNTESTED } = demo();

test("tests are found deep in a package, and a testing folder without any does not hide them", async (t) => {
  const { plan } = await newPlanner(t);
  const deep = await plan({ ...UNTESTED, "src/demo/core/tests/test_b.py": TEST, "testing/helpers.py": "" });
  assert.deepEqual(deep.commands("test"), ["python -m pytest"]);
});

test("the plan warns of tests that its runner will pass over", async (t) => {
  const { plan } = await newPlanner(t);
  const cases: [Record<string, string>, RegExp][] = [
    [
      { "src/demo/core/tests/test_b.py": TEST, Makefile: "test:\n\tpytest tests\n" },
      /pytest runs tests, and not src\/demo\/core\/tests\. Set/,
    ],
    [{ "tests/test_demo.py": CASE, "tests/unit/test_b.py": CASE }, /unittest does not run the tests in tests\/unit\./],
    [{ "tests/test_demo.py": CASE, "tests/b_test.py": CASE }, /not run the tests in tests\/b_test\.py\. Start/],
    [{ "manage.py": "" }, /tests\/test_demo\.py is written for pytest, and Django's runner passes over/],
  ];
  for (const [files, warning] of cases) assert.match((await plan(demo("", files))).warnings.join(), warning);
  const reached = { "tests/test_demo.py": CASE, "tests/unit/__init__.py": "", "tests/unit/test_b.py": CASE };
  assert.deepEqual((await plan(demo("", reached))).warnings, []);
});

const WORKSPACE = {
  "pyproject.toml": `[tool.uv.workspace]\nmembers = ["packages/*"]\n${PYTEST}`,
  "packages/a/pyproject.toml": '[project]\nname = "a"\nversion = "1"\nrequires-python = "==3.12.*"\n',
  "packages/a/tests/test_a.py": TEST,
  "packages/b/pyproject.toml":
    '[project]\nname = "b"\nversion = "1"\n[tool.pytest.ini_options]\ntestpaths = ["checks"]\n',
  "packages/b/checks/check_b.py": TEST,
};

test("a member's testpaths count as its tests, and a path among the arguments goes to its member", async (t) => {
  const { plan } = await newPlanner(t);
  const both = ["python -m pytest @packages/a", "python -m pytest @packages/b"];
  assert.deepEqual((await plan(WORKSPACE)).commands("test"), both);
  assert.deepEqual((await plan(WORKSPACE, "--package", "a,b")).commands("test"), both);
  const ignoring = await plan(WORKSPACE, "--", "--ignore", "packages/a/tests/test_a.py");
  assert.equal(ignoring.commands("test").length, 2);
  for (const axis of [[], ["--package", "a,b"]]) {
    const one = await plan(WORKSPACE, ...axis, "--", "./packages/a/tests/test_a.py::test_it", "-x");
    assert.deepEqual(
      [one.ids.length, one.commands("test")],
      [1, ["python -m pytest tests/test_a.py::test_it -x @packages/a"]],
    );
  }
});

test("an application's own modules, its production requirements and its hooks' rules count", async (t) => {
  const { plan } = await newPlanner(t);
  const { commands, cell } = await plan({
    "main.py": "",
    "utils/__init__.py": "",
    "tests/test_it.py": TEST,
    "requirements/prod.txt": "attrs\n",
    "requirements/test.txt": "pytest\nmypy\n",
    ...hooks(
      ["v0.14.0", "id: ruff, args: [--fix, --extend-select, T20]"],
      ["v0.14.0", "id: ruff-format, args: [--line-length=120]"],
    ),
  });
  assert.deepEqual(cell("checks").install.dependencies.files, ["requirements/prod.txt"]);
  assert.deepEqual(["typecheck", "lint", "format"].flatMap(commands), [
    "mypy utils main.py",
    "ruff check --force-exclude --extend-select T20 {files} --no-fix",
    "ruff format --force-exclude --line-length=120 {files} --check",
  ]);
  assert.deepEqual((await plan(demo(`${BUILT}[tool.mypy]`, { "main.py": "" }))).commands("typecheck"), ["mypy src"]);
});
