import assert from "node:assert/strict";
import { test } from "node:test";
import type { Files } from "../../support/files.ts";
import { demo, hooks, lockOf, newPlanner } from "../../support/planner.ts";

const MYPY_HOOK = hooks(["v1.15.0", "id: mypy"]);
const HOOKED = "mypy --ignore-missing-imports --scripts-are-modules {files}";
const TOX_TABLE = '[tool.tox.env.typing]\ncommands = [["pyright", "--verifytypes", "demo"]]';
const EVERY_CONFIG = { "mypy.ini": "[mypy]\nfiles = src", "ty.toml": "", "pyrefly.toml": "" };

const CASES: [string, Files, string[]][] = [
  ["files", demo("", EVERY_CONFIG), ["mypy", "ty check", "pyrefly check"]],
  ["tables beside a declared one", demo('[dependency-groups]\nqa = ["pyright"]', EVERY_CONFIG), ["pyright"]],
  [
    "a declared one beside a stated one",
    demo('[dependency-groups]\ndev = ["mypy", "ty"]\n[tool.ty]', { Makefile: "a:\n\tmypy src\n" }),
    ["mypy src"],
  ],
  ["tables", demo("[tool.mypy]\n[tool.ty]\n[tool.pyrefly]"), ["mypy src", "ty check", "pyrefly check"]],
  [
    "a package of another name",
    { "setup.cfg": "[mypy]", "yaml/__init__.py": "", "tests/__init__.py": "" },
    ["mypy yaml"],
  ],
  [
    "pyright's table, for its fork",
    demo('[dependency-groups]\ndev = ["basedpyright"]\n[tool.pyright]'),
    ["basedpyright"],
  ],
  ["pyright's file alone", demo("", { "pyrightconfig.json": '{ // strict\n "strict": ["src"], }' }), ["pyright"]],
  ["pyright's table for an editor", demo('[tool.pyright]\nvenvPath = "."'), []],
  ["pyright's table beside another checker", demo("[tool.pyright]\n[tool.mypy]"), ["mypy src"]],
  ["tox's arguments", demo(TOX_TABLE), ["pyright --verifytypes demo"]],
  ["a local hook", demo("", hooks(["local", "id: t, entry: uv run mypy --strict"])), ["mypy --strict {files}"]],
  ["a published hook", demo("", MYPY_HOOK), [HOOKED]],
  [
    "a published hook, and typing tests in tox",
    demo("", { ...MYPY_HOOK, "tox.ini": "[testenv:t]\ncommands = mypy {posargs:tests/}" }),
    [HOOKED, "mypy tests/"],
  ],
  [
    "variations of one call",
    demo("", {
      Makefile: "a:\n\tpoetry run mypy -p demo\nb:\n\tmypy -p demo --html-report out\n\t.venv/bin/mypy tests\n",
    }),
    ["mypy -p demo", "mypy tests"],
  ],
];

test("the type checkers with the strongest evidence run, with the project's arguments", async (t) => {
  const { plan } = await newPlanner(t);
  for (const [name, files, expected] of CASES)
    assert.deepEqual((await plan(files)).commands("typecheck"), expected, name);
});

test("a checker that only tox installs comes with tox's version and packages", async (t) => {
  const { plan } = await newPlanner(t);
  const tox = "[testenv:types]\ndeps =\n  mypy==1.15.0\n  types-requests\n  twine\ncommands = mypy src";
  const made = await plan(demo("", { "tox.ini": tox }));
  assert.deepEqual(made.cell("checks").install.tools, ["mypy==1.15.0", "types-requests", "twine"]);
});

test("the checks cell has a checker's configured Python, and what the files that it checks import", async (t) => {
  const { plan } = await newPlanner(t);
  const groups = '[dependency-groups]\ndev = ["mypy"]\nsite = ["furo"]\nbench = ["pyperf"]';
  const toml = `requires-python = ">=3.11"\n${groups}\n[tool.mypy]\npython_version = "3.11"\nfiles = ["docs", "noxfile.py"]`;
  const files = { "docs/conf.py": "import sphinx.util", "noxfile.py": "import nox", "bench/a.py": "import pyperf" };
  const cell = (await plan(demo(toml, files), "--python-version", "3.11,3.12")).cell("checks");
  assert.deepEqual([cell.python, cell.groups, cell.install.tools], ["3.11", ["dev", "site"], ["nox"]]);
  assert.equal((await plan(demo(toml), "--python-version", "3.12")).cell("checks").python, "3.12");
});

test("the checks cell has no newer Python than the locked or pinned release of a tool supports", async (t) => {
  const { plan } = await newPlanner(t);
  const choose = async (files: Files, pythons = "3.11,3.12,3.13") => {
    const made = await plan(files, "--python-version", pythons);
    return [made.cell("checks").python, made.why("checks cell").replace(/^[^;]*;? ?/, "")];
  };
  const range = 'requires-python = ">=3.11"\n';
  const locked = (mypy: string) => demo(`${range}[dependency-groups]\ndev = ["mypy"]`, { "uv.lock": lockOf({ mypy }) });
  assert.deepEqual(await choose(locked("1.8.0")), ["3.12", "mypy 1.8.0 does not support 3.13"]);
  assert.deepEqual(await choose(locked("1.12.0")), ["3.13", ""]);
  assert.deepEqual(await choose(locked("1.0.0"), "3.12,3.13"), ["3.12", "mypy 1.0.0 does not support 3.12"]);
  assert.deepEqual(await choose(demo(range, hooks(["6.0.0", "id: flake8"]))), [
    "3.11",
    "flake8 6.0.0 does not support 3.12",
  ]);
  assert.deepEqual(await choose(demo(range, hooks(["v1.8.0", "id: mypy"]))), [
    "3.12",
    "mypy 1.8.0 does not support 3.13",
  ]);
});

test("the checks cell has a Python that the lock has every wheel for, backports aside", async (t) => {
  const { plan } = await newPlanner(t);
  const choose = async (edge: string, tag: string) => {
    const lock = `${lockOf({ demo: "1" })}dependencies = [\n  { name = "fast"${edge} },\n]\n
[[package]]\nname = "fast"\nversion = "1"\nwheels = [{ url = "https://example.invalid/fast-1-${tag}-${tag}-manylinux1_x86_64.whl" }]\n`;
    const files = demo('requires-python = ">=3.11"\n[tool.ruff]', { "uv.lock": lock });
    const made = await plan(files, "--python-version", "3.11,3.12,3.13");
    return [made.cell("checks").python, made.why("checks cell").replace(/^[^;]*;? ?/, "")];
  };
  assert.deepEqual(await choose("", "cp312"), ["3.12", "the locked fast has no wheel for 3.13"]);
  assert.deepEqual(await choose(`, marker = "python_full_version < '3.13'"`, "cp312"), ["3.13", ""]);
  assert.deepEqual(await choose("", "cp39"), ["3.13", ""]);
});
