// Green means tested.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newMachine } from "../support/machine.ts";
import { parts } from "../support/parts.ts";
import { cli, failed, project } from "./runs.ts";

test("an environment that turns out to hold another Python fails its cell", async (t) => {
  const m = await newMachine(t);
  const backend = '[build-system]\nrequires = ["flit_core"]\nbuild-backend = "swap"\nbackend-path = ["."]\n';
  const directory = m.project({
    "pyproject.toml": project() + backend,
    "demo.py": "",
    "swap.py": `import os
from flit_core.buildapi import *
if link := os.environ.get("UV_PROJECT_ENVIRONMENT"):
    os.remove(f"{link}/bin/python")
    os.symlink("${parts.pythons["3.12"]}", f"{link}/bin/python")
`,
  });
  await m.lock(directory);
  const [step] = failed(await cli(m, directory, ["--python-version", "3.13", "--test", "python -V"]), [
    "py3.13 sync uv",
  ]);
  assert.match(step?.message ?? "", /Python 3\.13 was asked for, but .* is cpython 3\.12/);
});

test("a test run that runs no test fails, whatever its exit code", async (t) => {
  const m = await newMachine(t);
  const directory = m.project({
    "pyproject.toml": project(),
    "tests/test_none.py": "def check_misnamed(): pass\n",
    "quiet/conftest.py": "def pytest_sessionfinish(session):\n    session.exitstatus = 0\n",
    "sudden/test_exit.py": "import os\ndef test_exit(): os._exit(0)\ndef test_never(): assert False\n",
  });
  const runs = {
    "pytest tests": /pytest ran no test/,
    "pytest quiet": /pytest ran no test/,
    "pytest sudden": /pytest ended before it had reported/,
    "python -m unittest discover -s tests": /unittest ran no test/,
  };
  for (const [command, message] of Object.entries(runs)) {
    const run = await cli(m, directory, ["--python-version", "3.11", "--test", command]);
    assert.equal(run.code, 1, run.output);
    assert.match(run.steps[0]?.message ?? "", message);
  }
});
