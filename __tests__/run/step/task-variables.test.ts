import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { newMachine } from "../../support/machine.ts";
import { cli, failed, places, project } from "../../support/runs.ts";
import { makeWheel } from "../../support/wheel.ts";

const TEST = `import os, unittest
class Slow(unittest.TestCase):
    @unittest.skipUnless(os.environ.get("SLOW") == "1", "slow")
    def test_slow(self):
        self.fail()
`;

test("the tests get their task's variables, and the results say what was not run", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({
    "pyproject.toml": project(),
    "tests/test_slow.py": TEST,
    Makefile: "test:\n\tSLOW=1 python -m unittest discover tests\nspelling:\n\tcodespell\n",
  });
  const run = await cli(m, directory, ["--python-version", "3.12"]);
  const [step] = failed(run, ["py3.12 test unittest"]);
  assert.equal(step?.tests?.failed, 1);
  assert.deepEqual(
    run.notRun?.map(({ name }) => name),
    ["make spelling"],
  );
});

test("a task's mypy installs the stubs that it lacks, as it does by hand", async (t) => {
  const m = await newMachine(t);
  const add = (name: string, files: Record<string, string>): void =>
    m.index.add(makeWheel(join(m.root, "wheels"), { name, version: "1.0", files }));
  add("tabulate", { "tabulate.py": "" });
  add("types-tabulate", { "tabulate-stubs/__init__.pyi": "width: int\n" });
  const directory = m.project({
    "pyproject.toml": `${project(["tabulate"])}[tool.hatch.envs.types.scripts]\ncheck = "mypy --install-types --non-interactive {args:app.py}"\n`,
    "app.py": "import tabulate\n\nname: str = tabulate.width\n",
  });
  const steps = failed(await cli(m, directory, ["--python-version", "3.12"]), ["checks typecheck mypy"]);
  assert.deepEqual(places(directory, steps), ["app.py:3 assignment"]);
});
