import assert from "node:assert/strict";
import { test } from "node:test";
import { newestStable } from "../../src/plan/matrix/python-choice.ts";
import { demo, hooks, lockOf, newPlanner } from "../support/planner.ts";
import { FLIT } from "../support/runs.ts";

test("a member's new version is forgiven unless the project asks for a current lock", async (t) => {
  const { plan } = await newPlanner(t);
  const isForgiven = async (toml: string, recipe: string): Promise<boolean> =>
    (await plan(demo(toml, { "uv.lock": lockOf({ demo: "0.9" }), Makefile: `all:\n\t${recipe}\n` })))
      .changedVersions !== undefined;
  assert.equal(await isForgiven("", "uv run cargo build --locked"), true);
  assert.equal(await isForgiven("", "uv lock --check"), false);
  for (const setting of ['sync-args = "--locked"', 'test = "uv run --locked pytest"', 'env = { UV_LOCKED = "1" }']) {
    assert.equal(await isForgiven(`[tool.uv-ci]\n${setting}`, "true"), false, setting);
  }
});

test("tox's lock runner and an exported UV_LOCKED ask for a current lock", async (t) => {
  const { plan } = await newPlanner(t);
  const isForgiven = async (file: string, text: string): Promise<boolean> =>
    (await plan(demo("", { "uv.lock": lockOf({ demo: "0.9" }), [file]: text }))).changedVersions !== undefined;
  const tox = "[testenv]\nrunner = uv-venv-lock-runner\ncommands = pytest\n";
  assert.equal(await isForgiven("tox.ini", tox), false);
  assert.equal(await isForgiven("tox.ini", `${tox}uv_sync_locked = false`), true);
  assert.equal(await isForgiven("Makefile", "export UV_LOCKED := 1\ntest:\n\tuv run pytest\n"), false);
});

test("another tool's lock is the default resolution, outranks a hook, and is refused with its line if broken", async (t) => {
  const { plan, refuses } = await newPlanner(t);
  const files = { "pdm.lock": lockOf({ ruff: "0.5.0" }), ...hooks(["v0.4.0", "id: ruff"]) };
  const made = await plan(demo('[tool.pdm.dev-dependencies]\nlint = ["ruff"]', files));
  assert.equal(made.why("resolution"), "locked: there is a pdm.lock");
  assert.deepEqual(made.cell("checks").install.development.requirements, ["ruff"]);
  assert.match(made.warnings.join(), /pdm\.lock has ruff 0\.5\.0/);
  const either = {
    "pyproject.toml": '[tool.poetry.dependencies]\nsix = "^1.2 || ^2"',
    "poetry.lock": lockOf({ six: "1.5" }),
  };
  assert.deepEqual((await plan(demo("", either))).cells[0]?.install.dependencies.requirements, ["six>=1.2,<3"]);
  await refuses(
    demo("", { "poetry.lock": lockOf({ six: "new" }) }),
    ["plan"],
    /poetry\.lock:3: six has no valid version/,
  );
  await refuses(demo("", { "poetry.lock": "\n<<<<<<< HEAD\n" }), ["plan"], /poetry\.lock:2:/);
});

test(".python-version gives a library's checks their Python, and does not narrow its tests", async (t) => {
  const { plan } = await newPlanner(t);
  const toml = `requires-python = ">=3.11"\n${FLIT}[tool.ruff]`;
  const made = await plan(demo(toml, { ".python-version": "3.12", Dockerfile: "FROM python:3.13\n" }));
  assert.deepEqual([made.ids.slice(0, 3), made.cell("checks").python], [["py3.11", "py3.12", "py3.13"], "3.12"]);
});

test("an open range of Pythons ends where the lock's wheels do, if a package needs one", async (t) => {
  const { plan } = await newPlanner(t);
  const newest = async (wheels: string[], toml = ""): Promise<string> => {
    const lock = `${lockOf({ demo: "1" })}wheels = [\n${wheels.map((name) => `    { url = "/${name}.whl" },\n`).join("")}]\n`;
    const { cells, dropped } = await plan(demo(`requires-python = ">=3.12"\n${toml}`, { "uv.lock": lock }));
    return [cells.at(-1)?.id, ...dropped.slice(0, 1).map(({ reason }) => reason.split(". ")[0])].join(": ");
  };
  const [compiled, last] = ["fast_core-1.0-cp313-cp313-linux_x86_64", `py3.${newestStable(new Date())}`];
  assert.equal(await newest([compiled]), "py3.13: uv.lock has no wheels for Python 3.14, and fast-core needs one");
  const other = (name: string, minor: number): string => `${name}-1.0-cp3${minor}-cp3${minor}-linux_x86_64`;
  assert.match(await newest([other("backport", 12), compiled, other("fresh", 99)]), /^py3\.13: /);
  assert.equal(await newest([compiled, other("fresh", 99)]), last);
  assert.equal(await newest([compiled, "fast_core-1.0-py3-none-any"]), last);
  assert.equal(await newest(["pywin32-1.0-cp313-cp313-win_amd64"]), last);
  assert.equal(await newest([compiled, "fast_core-1.0-cp312-abi3-linux_x86_64"]), last);
  assert.equal(await newest([compiled], '[tool.uv-ci]\nresolution = "highest"'), `${last}-highest`);
  assert.equal(await newest([compiled], 'classifiers = ["Programming Language :: Python :: 3.14"]'), "py3.14");
});
