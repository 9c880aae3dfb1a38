import assert from "node:assert/strict";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWheel } from "../support/wheel.ts";
import { failed, passed, project } from "./runs.ts";
import { newWarm } from "./warm-world.ts";

test("an upgrade is caught although the store holds both releases with files of one size and time", async (t) => {
  const warm = await newWarm(t, "command line", {
    "pyproject.toml": `${project(["alpha"])}[tool.uv-ci]
python-version = "3.12"
typecheck = "mypy use.py"
test = "python use.py"
`,
    "use.py": "import alpha\n\nprint(alpha.SIZE + 1)\n",
  });
  const { m } = warm;
  for (const [version, value] of Object.entries({ "1.0": "111", "2.0": "'1'" })) {
    const files = { "alpha/__init__.py": `SIZE = ${value}\n`, "alpha/py.typed": "" };
    m.index.add(makeWheel(join(m.root, "wheels"), { name: "alpha", version, files }));
    await m.run(["uv", "pip", "install", `--target=${version}`, `alpha==${version}`]);
  }
  const stored = (await warm.keptFiles()).filter((file) => /\/archive-v\d+\/.*alpha\/__init__\.py$/.test(file));
  assert.equal(stored.length, 2);
  for (const file of stored) utimesSync(join(m.home, file), 1e9, 1e9);
  await m.lock(warm.directory, ["--upgrade-package", "alpha==1.0"]);
  passed(await warm.run());
  await m.lock(warm.directory, ["--upgrade"]);
  failed(await warm.run(), ["checks typecheck mypy", "py3.12 test python"]);
});
