import assert from "node:assert/strict";
import { join } from "node:path";
import { type Files, unignoredFiles } from "./files.ts";
import { REPOSITORY } from "./repository.ts";

/** The part of the JSON plan and results that says what runs where. */
export interface StepList {
  steps: { check: string; tool: string; cell: string; status?: string }[];
}

export function exampleFiles(): Files {
  return unignoredFiles(join(REPOSITORY, "docs", "example"));
}

export function stepNames({ steps }: StepList): string[] {
  return steps.map(({ check, tool, cell }) => `${cell}: ${check} ${tool}`).sort();
}

/** Every check of docs/example passed, and ran once. */
export function assertExamplePassed(results: StepList): void {
  assert.deepEqual(stepNames({ steps: results.steps.filter(({ status }) => status === "passed") }), [
    "checks: format ruff",
    "checks: lint ruff",
    "checks: typecheck mypy",
    "py3.12-semver2: test pytest",
    "py3.12-semver3: test pytest",
    "py3.13-semver2: test pytest",
    "py3.13-semver3: test pytest",
  ]);
  assert.equal(results.steps.length, 7);
}
