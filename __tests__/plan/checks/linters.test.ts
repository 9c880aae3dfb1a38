import assert from "node:assert/strict";
import { test } from "node:test";
import type { Files } from "../../support/files.ts";
import { demo, hooks, lockOf, newPlanner } from "../../support/planner.ts";

const dev = (...names: string[]): string => `[dependency-groups]\ndev = ${JSON.stringify(names)}\n`;
const LINT = "ruff check --no-fix";
const FORMAT = "ruff format --check";

const CASES: [string, Files, string[]][] = [
  ["ruff's configuration, which fixes nothing", demo("", { ".ruff.toml": "fix = true" }), [LINT]],
  ["a ruff dependency, beside black in a group", demo(dev("ruff", "black")), [LINT]],
  ["a format table", demo("[tool.ruff.format]"), [LINT, FORMAT]],
  [
    "a format table beside a task that only lints",
    demo("[tool.ruff.format]", { Makefile: "lint:\n\truff check\n" }),
    [LINT],
  ],
  [
    "black's hook, over a format table",
    demo("[tool.ruff.format]", hooks(["25.1.0", "id: black"])),
    [LINT, "black {files} --check"],
  ],
  ["black's table, and a leftover .flake8", demo("[tool.black]", { ".flake8": "[flake8]" }), ["black . --check"]],
  ["a flake8 dependency", demo(dev("flake8"), { ".venv/pyvenv.cfg": "" }), ["flake8 --extend-exclude=.venv"]],
  ["flake8 in tox", demo("", { "tox.ini": "[testenv:lint]\ncommands = flake8 src" }), ["flake8 src"]],
  [
    "flake8 in a Makefile, over ruff's table",
    demo("[tool.ruff]", { Makefile: "lint:\n\tflake8 src || exit 1\n" }),
    ["flake8 src"],
  ],
  [
    "the options that every stated call has, but not one that selects rules",
    demo("", {
      Makefile:
        "a:\n\tflake8 --exclude tests --select=E9 --ignore=E1\n\tblack -l 99 src\nb:\n\tflake8 --exclude=tests\n",
    }),
    ["flake8 --exclude=tests", "black -l99 src --check"],
  ],
  ["flake8's plugin", demo(dev("flake8-bugbear"), { ".flake8": "[flake8]" }), ["flake8"]],
  ["flake8's plugin, without a configuration", demo(dev("flake8-bugbear")), []],
  [
    "a hook that selects other rules than those for imports",
    demo("[tool.ruff]", hooks(["v0.14.14", "id: ruff, args: [--preview, --select=CPY]"])),
    ["ruff check --force-exclude --preview --select=CPY {files} --no-fix"],
  ],
  ["a hook for messages", demo("", hooks(["7.1.0", "id: flake8, stages: [commit-msg]"])), []],
  [
    "a hook, and a task on some paths",
    demo("", { ...hooks(["v0.14.14", "id: ruff, args: [--fix, --ignore, E1]"]), Makefile: "a:\n\truff check src\n" }),
    ["ruff check --force-exclude --ignore E1 {files} --no-fix", "ruff check --ignore=E1 src --no-fix"],
  ],
  ["a manual hook", demo("", hooks(["v0.14.14", "id: ruff, stages: [manual]"])), []],
  [
    "the paths in a lint script",
    demo("", { "scripts/lint.sh": 'export FILES="src tests"\nuv run ruff check $FILES\nruff format --diff $FILES\n' }),
    ["ruff check src tests --no-fix", "ruff format src tests --check"],
  ],
];

test("the linter and the formatter follow the evidence", async (t) => {
  const { plan } = await newPlanner(t);
  for (const [name, files, expected] of CASES) {
    const made = await plan(files);
    assert.deepEqual([...made.commands("lint"), ...made.commands("format")], expected, name);
  }
});

test("a hook runs its own version of a tool, and a task the lock's, else the hook's, else the latest", async (t) => {
  const { plan } = await newPlanner(t);
  const pinned = hooks(
    [`${"ab12".repeat(10)}  # frozen: v0.14.14`, "id: ruff-format"],
    ["7.10", "id: flake8, additional_dependencies: [flake8-bugbear==24.1]"],
  );
  const toolsOf = (made: Awaited<ReturnType<typeof plan>>) => made.cell("checks").install.tools;
  const hooked = await plan(demo("[tool.mypy]", pinned));
  assert.deepEqual(toolsOf(hooked), ["flake8==7.10", "flake8-bugbear==24.1", "ruff==0.14.14", "mypy"]);
  assert.match(hooked.why("also installs"), /ruff==0.14.14: the version in .pre-commit-config.yaml/);
  const declared = dev("ruff>=0.15", "flake8");
  assert.deepEqual(toolsOf(await plan(demo(declared, pinned))), ["flake8==7.10", "flake8-bugbear==24.1"]);
  const published = String(pinned[".pre-commit-config.yaml"]).replace("/hooks", "/ruff-pre-commit");
  const files = { ".pre-commit-config.yaml": published, "uv.lock": lockOf({ ruff: "0.17.8", flake8: "7.10" }) };
  const own = (made: Awaited<ReturnType<typeof plan>>) => made.steps.flatMap((step) => step.standaloneTools ?? []);
  const byHook = await plan(demo(declared, files));
  assert.deepEqual([toolsOf(byHook), own(byHook), byHook.warnings], [[], ["ruff==0.14.14"], []]);
  const locked = await plan(demo(declared, { ...files, Makefile: "format:\n\truff format\n" }));
  assert.deepEqual([toolsOf(locked), own(locked)], [[], []]);
  assert.deepEqual(locked.warnings, [
    "uv.lock has ruff 0.17.8, and .pre-commit-config.yaml has 0.14.14. The locked one runs, unless the plan installs the other.",
  ]);
});

test("a published hook has the file types of its revision, and a filter that cannot be applied is named", async (t) => {
  const { plan } = await newPlanner(t);
  const typesAt = async (rev: string) =>
    (await plan(demo("", hooks([rev, "id: ruff-format"])))).steps[0]?.files?.typesOr;
  assert.deepEqual(await typesAt("v0.5.7"), ["python", "pyi"]);
  assert.deepEqual(await typesAt("v0.16.5"), ["python", "pyi", "jupyter", "markdown"]);
  const made = await plan(demo("", hooks(["25.1.0", "id: black, exclude: '(?>a)b'"])));
  assert.deepEqual(made.commands("format"), ["black . --check"]);
  assert.match(made.warnings.join(), /cannot apply "\(\?>a\)b", so black runs without/);
});

test("prek runs the hooks where the project declares or configures it", async (t) => {
  const { plan } = await newPlanner(t);
  const toml = '[[repos]]\nrepo = "https://example.invalid/hooks"\nrev = "25.1.0"\nhooks = [{ id = "black" }]\n';
  for (const files of [demo(dev("prek"), hooks(["25.1.0", "id: black"])), demo("", { "prek.toml": toml })]) {
    const made = await plan(files, "format", "pre-commit");
    assert.deepEqual(made.commands("pre-commit"), ["prek run --all-files --show-diff-on-failure"]);
    assert.deepEqual(made.commands("format"), ["black {files} --check"]);
  }
});
