// A task whose lines depend on variables is read only where their values are sure.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Files } from "../support/files.ts";
import { OLD, oneJob, switchOver } from "../support/from-ci.ts";

const make = (variables: string, args: string): Files => ({ Makefile: `${variables}\ntest:\n\tpytest ${args}\n` });
const CASES: [steps: string[], files: Files, test: string][] = [
  [["make test"], make("MARKS ?= a,b", "-k $(or $(MARKS),c)"), "pytest -k a,b"],
  [["make test"], make("ifdef CI\nSLOW = --slow\nelse\nSLOW =\nendif", "$(SLOW)"), "make test"],
  [["make test"], make("V ?= 1\nifneq ($(V),1)\n\tMODE = -q\nelse\n\tMODE = -x\nendif", "$(MODE)"), "pytest -x"],
  [["make test"], make("CI ?=", "$(if $(CI),--slow)"), "make test"],
  [["make test"], make("define MORE_ARGS\n--slow\nendef", "$(MORE_ARGS)"), "make test"],
  [["make test"], make("HAS := $(shell command -v cargo)", "$(if $(HAS),--rust)"), "make test"],
  [["make test"], make("", "$(if $(filter test,$(MAKECMDGOALS)),-x)"), "make test"],
  [['echo "MORE_ARGS=$(cat a b)" >> $GITHUB_ENV', "make test"], make("", "$(MORE_ARGS)"), "make test"],
  [["MORE=-x tox -e py"], { "tox.ini": "[testenv]\ncommands = pytest {env:MORE:}\n" }, "tox -e py"],
  [
    ["MORE=-x hatch run all"],
    { "hatch.toml": '[envs.default.scripts]\nall = "pytest {env:MORE:}"' },
    "uvx hatch run all",
  ],
];

test("a task is carried as a call where a variable that it reads is not sure", async (t) => {
  for (const [steps, files, expected] of CASES) {
    const { output, table } = await switchOver(t, { [OLD]: oneJob(...steps), ...files });
    assert.equal((table() as Record<string, unknown>).test, expected, output);
  }
});
