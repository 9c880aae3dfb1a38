import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Results } from "../../../src/model/results.ts";
import { newMachine } from "../../support/machine.ts";
import { tested } from "../../support/report/projects.ts";

/** With it, half of the package's statements are never imported. */
const HALF = { "src/demo/unused.py": "a = 1\nb = 2\n" };
const CASE = `import unittest

from demo import add

class AddTest(unittest.TestCase):
    def test_add(self):
        self.assertEqual(add(1, 2), 3)
`;
const DJANGO = {
  "pyproject.toml": '[project]\nname = "site"\nversion = "1"\nrequires-python = ">=3.12"\ndependencies = ["django"]\n',
  "web/manage.py": `import os, sys
from django.core.management import execute_from_command_line
os.environ["DJANGO_SETTINGS_MODULE"] = "demo.settings"
execute_from_command_line(sys.argv)
`,
  "web/demo/__init__.py": "def add(a, b):\n    return a + b\n",
  "web/demo/settings.py": 'SECRET_KEY = "test"\n',
  "web/demo/unused.py": "a = 1\nb = 2\nc = 3\n",
  "web/demo/tests.py": CASE,
  ".coveragerc": "[run]\nomit = */tests.py, manage.py\n",
};

function addopts(options: string): string {
  return `[tool.pytest.ini_options]\naddopts = "${options}"\n`;
}

test("coverage", async (t) => {
  const machine = await newMachine(t);
  // Every run writes here, and none may count what an earlier one measured.
  const reports = join(machine.root, "reports");
  async function run(files: Record<string, string>, ...args: string[]) {
    const cwd = machine.project(files);
    const flags = ["--python-version", "3.12", "--json", "--reports-dir", reports];
    const { code, stdout, stderr } = await machine.cli([...flags, ...args], { cwd });
    assert.ok(stdout, stderr);
    const { coverage, steps }: Results = JSON.parse(stdout);
    return { cwd, log: stderr, outcome: [code, steps[0]?.tool, coverage?.percent] };
  }

  const runners: [string, string, Record<string, string>, ...string[]][] = [
    ["pytest beside a pytest-cov that is only declared", "pytest", tested(HALF, { dev: ["pytest", "pytest-cov"] })],
    ["xdist's workers", "pytest", tested(HALF, { dev: ["pytest", "pytest-xdist"], more: addopts("-n 2") })],
    ["pytest behind a cluster of Python's options", "pytest", tested(HALF), "--test", "python -Bm pytest"],
    [
      "pytest with a --cov-config of the default name, which need not exist",
      "pytest",
      tested(HALF, { dev: ["pytest", "pytest-cov"], more: addopts("--cov=demo --cov-config=.coveragerc") }),
    ],
    ["unittest", "unittest", tested({ ...HALF, "tests/test_demo.py": CASE }, { dev: [] })],
    ["Django's runner in a sub-folder, with the configuration from above", "django", DJANGO],
  ];
  for (const [name, tool, files, ...args] of runners) {
    await t.test(`measures ${name}`, async () => {
      const { outcome, log } = await run(files, "--coverage", ...args);
      assert.deepEqual(outcome, [0, tool, 50], log);
    });
  }

  const more = addopts("--cov=demo --cov-report=xml:own.xml --cov-config=own.ini --cov-fail-under=70");
  const own = tested(
    { ...HALF, "own.ini": "[report]\nexclude_also = b = 2\n" },
    { dev: ["pytest", "pytest-cov"], more },
  );

  await t.test("keeps the project's own --cov options, and moves their minimum to the combined figure", async () => {
    const { outcome, log, cwd } = await run(own, "--coverage");
    assert.deepEqual(outcome, [1, "pytest", 66.66], log);
    assert.match(log, /✓ py3\.12 test[\s\S]*Coverage is 66\.66%, and the project asks for 70%/);
    assert.match(readFileSync(join(cwd, "own.xml"), "utf8"), /unused\.py/);
  });

  await t.test("leaves them alone when it is off", async () => {
    const { outcome, log, cwd } = await run(own, "--coverage=false");
    assert.deepEqual(outcome, [1, "pytest", undefined], log);
    assert.match(log, /Required test coverage of 70% not reached/);
    assert.deepEqual([existsSync(join(cwd, "own.xml")), existsSync(join(cwd, ".coverage"))], [true, false]);
  });

  await t.test("fails when the test command measures nothing", async () => {
    const { outcome, log } = await run(tested({}, { dev: [] }), "--coverage", "--test", "python -c pass");
    assert.deepEqual(outcome, [1, "python", undefined], log);
    assert.match(log, /the tests measured nothing\. Start them with "coverage run"/);
  });
});
