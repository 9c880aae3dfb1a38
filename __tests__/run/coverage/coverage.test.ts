import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { newMachine } from "../../support/machine.ts";
import { commandsOf, rowsOf } from "../../support/report/markdown.ts";
import { tested } from "../../support/report/projects.ts";
import { PLAIN, paste, resultsOf } from "../../support/report/runs.ts";

// Of its seven statements, each Python misses two, and the two together miss one.
const BY_PYTHON = `import sys

def add(a, b):
    if sys.version_info < (3, 13):
        return a + b
    return b + a

def unused():
    return 0
`;

const TWO = { ...PLAIN, "python-version": "3.12 3.13" };

function project(failUnder: number): Record<string, string> {
  const more = `[tool.uv-ci]\ncoverage = true\n[tool.coverage.report]\nfail_under = ${failUnder}\n`;
  return tested({ "src/demo/__init__.py": BY_PYTHON }, { more });
}

test("the cells' coverage is one figure, one badge and one XML file, and fail_under judges that figure", async (t) => {
  const machine = await newMachine(t);
  const workspace = machine.project(project(80));
  await machine.lock(workspace);
  // Each cell then measures a copy of its own.
  const run = await machine.job({ workspace }).main({ ...TWO, "sync-args": "--no-editable" });
  assert.deepEqual([run.code, run.annotations], [0, []], run.output);
  const reports = run.outputs["reports-dir"] ?? "";
  const [xmlFile, badgeFile] = [join(reports, "coverage.xml"), join(reports, "coverage.svg")];
  const htmlDir = join(reports, "coverage-html");
  const leastCovered = [{ file: "src/demo/__init__.py", percent: 85.71, missed: "9" }];
  const expected = { percent: 85.71, failUnder: 80, leastCovered, xmlFile, badgeFile, htmlDir };
  assert.deepEqual(resultsOf(run).coverage, expected);
  assert.deepEqual(rowsOf(run.summary).at(-1), ["src/demo/__init__.py", "85.71%", "9"]);
  assert.match(readFileSync(join(htmlDir, "index.html"), "utf8"), /pc_cov">86%/);
  assert.match(run.summary, /Coverage: 85\.71% \(the minimum is 80%\)/);
  assert.match(readFileSync(badgeFile, "utf8"), /^<svg [\s\S]*>85%<\/text>/);
  const xml = readFileSync(xmlFile, "utf8");
  assert.deepEqual(xml.match(/filename="[^"]*"|number="\d+" hits="0"/g), [
    'filename="src/demo/__init__.py"',
    'number="9" hits="0"',
  ]);
  const query = "import sqlite3; print(*sqlite3.connect('coverage.sqlite').execute('select path from file'))";
  const { stdout } = await machine.run(["python", "-c", query], { cwd: reports });
  assert.equal(stdout, `('${workspace}/src/demo/__init__.py',)\n`);
  assert.equal((await machine.run(["git", "status", "--porcelain"], { cwd: workspace })).stdout, "");
});

test("too low a figure fails the run, and its command too, but not one job of a fan-out", async (t) => {
  const machine = await newMachine(t);
  const workspace = machine.project(project(90));
  const whole = await machine.job({ workspace }).main(TWO);
  assert.equal(whole.code, 1, whole.output);
  assert.equal(whole.annotations.length, 1);
  assert.match(whole.annotations[0]?.message ?? "", /Coverage is 85\.71%, and the project asks for 90%/);
  const again = await paste(machine, commandsOf(whole.summary)[0] ?? "", workspace);
  assert.equal(again.code, 1);
  assert.match(again.stdout, /Coverage is 85\.71%/);

  const planned = await machine.job({ workspace }).main({ mode: "matrix", "python-version": TWO["python-version"] });
  const [{ job }] = JSON.parse(planned.outputs.matrix ?? "").include;
  const slice = await machine.job({ workspace }).main({ ...PLAIN, job, comment: "always" });
  assert.deepEqual([slice.code, slice.annotations], [0, []], slice.output);
  assert.match(slice.summary, /Coverage of this job's cells alone: 71\.42% \(no minimum applies\)/);
  assert.match(slice.stdout, /Set comment on the gate job instead/);
});

test("a test runner behind env gets its variables and is measured, and a report behind uv run reads that", async (t) => {
  const machine = await newMachine(t);
  const checks = 'import os\ndef test_variable():\n    assert os.environ["MODE"] == "a=b"\n';
  const workspace = machine.project({ ...project(70), "tests/test_variable.py": checks });
  const inputs = {
    ...PLAIN,
    "python-version": "3.12",
    test: "env MODE=a=b pytest\nuv run --no-project coverage report",
  };
  const run = await machine.job({ workspace }).main(inputs);
  assert.equal(run.code, 0, run.output);
  assert.equal(resultsOf(run).coverage?.percent, 71.42);
});
