// mypy is compiled anew for each Python, and is usually in the group that has pytest. Left in the cells that only test,
// it would be most of what a small project downloads, saves and restores.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Cell, Step } from "../plan/types.ts";
import { lockedDependencies } from "../project/lock-text.ts";
import { forSpeed, type RunContext } from "./context.ts";
import { pythonFiles } from "./python-files.ts";

const RUNNERS = ["pytest", "unittest", "django"];

function isOnlyForChecks(root: string): boolean {
  const { locked, required } = lockedDependencies(join(root, "uv.lock"));
  if (!locked.has("mypy") || required.has("mypy")) return false;
  for (const file of pythonFiles(root)) {
    const text = readFileSync(file, "latin1");
    if (text.includes("mypy") && text.replace(/(^|\s)#.*/g, "").includes("mypy")) return false;
  }
  return true;
}

/** Tells which packages of the lock a cell can do without. The project is searched once, and only if that matters. */
export function spareFinder({ plan, settings, log }: RunContext): (cell: Cell, steps: Step[]) => string[] {
  let isSpare: boolean | undefined;
  return (cell, steps) => {
    const isChosenByUser = cell.variant.groups !== "" || cell.pins.length > 0 || settings["sync-args"] !== undefined;
    const onlyTests = steps.every(({ tool }) => RUNNERS.includes(tool));
    if (cell.resolution !== "locked" || isChosenByUser || !onlyTests) return [];
    isSpare ??= forSpeed(log, () => isOnlyForChecks(plan.root)) ?? false;
    return isSpare ? ["mypy"] : [];
  };
}
