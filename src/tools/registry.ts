import type { Step } from "../model/plan.ts";
import { mypy } from "./checkers/mypy.ts";
import { pyrefly } from "./checkers/pyrefly.ts";
import { basedpyright, pyright } from "./checkers/pyright.ts";
import { ty } from "./checkers/ty.ts";
import { type Call, parseCall } from "./command/call.ts";
import { mkdocs, zensical } from "./docs/mkdocs.ts";
import { sphinx } from "./docs/sphinx.ts";
import { black } from "./linters/black.ts";
import { flake8 } from "./linters/flake8.ts";
import { preCommit, prek } from "./linters/pre-commit.ts";
import { ruff } from "./linters/ruff.ts";
import { pytest } from "./pytest/pytest.ts";
import { coverage } from "./runners/coverage.ts";
import { django } from "./runners/django.ts";
import { nox } from "./runners/nox.ts";
import { tox } from "./runners/tox.ts";
import { unittest } from "./runners/unittest.ts";
import type { Tool } from "./tool.ts";

/** Where a check takes only one tool, the first with evidence wins. */
export const TOOLS: Tool[] = [
  ruff,
  flake8,
  black,
  mypy,
  ty,
  pyright,
  basedpyright,
  pyrefly,
  pytest,
  django,
  unittest,
  sphinx,
  zensical,
  mkdocs,
  prek,
  preCommit,
  tox,
  nox,
  coverage,
];

export function findTool(call: Call): Tool | undefined {
  return TOOLS.find((tool) => tool.matches?.(call) ?? tool.name === call.program);
}

/**
 * Whether a step may do anything to its environment and the lock, as a script, make or uv may. A known tool only reads
 * them, and uv-ci's own `build` step installs only into environments that it makes.
 */
export function runsAnything({ command, distributions }: Pick<Step, "command" | "distributions">): boolean {
  if (distributions) return false;
  const call = parseCall(command);
  const tool = findTool(call);
  if (tool === undefined || tool.runsOtherCommands || tool.installs?.(call)) return true;
  return tool === coverage && call.args[0] === "run";
}
