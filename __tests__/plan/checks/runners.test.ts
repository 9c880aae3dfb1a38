import assert from "node:assert/strict";
import { test } from "node:test";
import type { Files } from "../../support/files.ts";
import { demo, hooks, newPlanner } from "../../support/planner.ts";

const CLASSIC = { "tests/test_demo.py": "import unittest\n" };
const MANAGED = { ...CLASSIC, "manage.py": "" };
const PYTEST = "pytest: python -m pytest";

const CASES: [Files, string][] = [
  [demo('[dependency-groups]\ndev = ["pytest-django"]', MANAGED), PYTEST],
  [demo("", { ...MANAGED, "pytest.ini": "" }), PYTEST],
  [demo('[tool.pytest]\ntestpaths = ["tests"]', CLASSIC), PYTEST],
  [demo("", { ...CLASSIC, "pytest.toml": '[pytest]\ntestpaths = ["tests"]' }), PYTEST],
  [demo("", { ...CLASSIC, "tox.ini": "[pytest]\ntestpaths = tests" }), PYTEST],
  [demo("", { ...CLASSIC, "setup.cfg": "[tool:pytest]" }), PYTEST],
  [demo(), PYTEST],
  [demo("", MANAGED), "django: python manage.py test --noinput"],
  [
    demo('dependencies = ["Django"]', { ...CLASSIC, "tests/settings.py": "" }),
    "django: python -m django test --noinput --settings=tests.settings",
  ],
  [
    demo("", { ...CLASSIC, "tests/test_settings.py": 'INSTALLED_APPS = ["django.contrib.auth"]\n' }),
    "django: python -m django test --noinput --settings=tests.test_settings",
  ],
  [
    demo("", { ...CLASSIC, "tests/test_settings.py": "DATABASES = []\n" }),
    "unittest: python -m unittest discover -s tests",
  ],
  [demo("", { ...CLASSIC, "tests/__init__.py": "" }), "unittest: python -m unittest discover -s tests -t ."],
  [
    { "pyproject.toml": demo()["pyproject.toml"] ?? "", "tests/a_test.py": "import unittest\n" },
    "unittest: python -m unittest discover -s tests -p *_test.py",
  ],
];

test("the test runner is pytest, else Django's, else unittest", async (t) => {
  const { plan } = await newPlanner(t);
  for (const [files, expected] of CASES) {
    const { steps } = await plan(files);
    assert.deepEqual(
      steps.map(({ tool, command }) => `${tool}: ${command.join(" ")}`),
      [expected],
      Object.keys(files).join(),
    );
  }
});

test("build, docs and pre-commit run on request, once", async (t) => {
  const { plan, write } = await newPlanner(t);
  const toml = '[dependency-groups]\ndocs = ["furo"]\n[build-system]';
  const project = write(demo(toml, { "docs/conf.py": "", ...hooks(["v1.0", "id: other"]) }));
  assert.deepEqual(
    (await plan(project)).steps.map(({ check }) => check),
    ["test"],
  );
  const made = await plan(project, "--build", "--docs", "--pre-commit");
  assert.deepEqual(
    made.steps.map(({ cell, check, tool }) => `${cell} ${check} ${tool}`),
    ["checks build uv", "checks docs sphinx", "checks pre-commit pre-commit", "py3.12 test pytest"],
  );
  assert.deepEqual(
    [made.cell("checks").groups, made.cell("checks").install.tools],
    [["docs"], ["twine", "pre-commit"]],
  );
  assert.match((await plan(demo("", { "mkdocs.yml": "" }), "docs")).commands("docs").join(), /^mkdocs build --strict/);
});

test("a folder with nothing to run, or a named check with nothing to run, is an error", async (t) => {
  const { refuses } = await newPlanner(t);
  await refuses({ "README.md": "" }, ["plan"], /There is nothing to run in .*project0/);
  await refuses(demo(), ["plan", "--checks=test,lint"], /--checks names lint, but no linter is declared/);
  await refuses(demo(), ["plan", "--build"], /--build turns build on, but the project has no \[build-system\]/);
});

test("tox runs alone where setuptools builds in the checkout, and gets a dependency that has build options", async (t) => {
  const { plan } = await newPlanner(t);
  const withBackend = async (backend: string) => {
    const toml = `[build-system]\nrequires = []\nbuild-backend = "${backend}"\n[tool.uv-ci]\ntest = "tox -e py"`;
    return (await plan(demo(toml))).steps.map(({ fixedFolders }) => fixedFolders);
  };
  assert.deepEqual(await withBackend("setuptools.build_meta"), [["*.egg-info"]]);
  assert.deepEqual(await withBackend("hatchling.build"), [undefined]);
  const tox = '[testenv]\ndeps =\n  pytest\n  pycurl --config-settings="--with-openssl"\ncommands = pytest\n';
  assert.match(JSON.stringify((await plan(demo("", { "tox.ini": tox }))).cells), /"pycurl"/);
});
