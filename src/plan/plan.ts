import { distinct, unique } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import { CHECKS_CELL, type Plan, type Step } from "../model/plan.ts";
import type { Project } from "../project/types.ts";
import type { Settings } from "../settings/types.ts";
import { makeChecksCell } from "./cells/checks-cell.ts";
import { makeTestCells, noCellsError, type PlannedCell } from "./cells/test-cells.ts";
import { withFixedFolders } from "./checks/fixed-folders.ts";
import { chooseCommands, whyNotJudged } from "./coverage.ts";
import { expandMatrix, makeAxes } from "./matrix/axes.ts";
import { makeFilters } from "./matrix/filters.ts";
import { choosePythons, memberLimits } from "./matrix/pythons.ts";
import { findChangedVersions, mayUpdateLock } from "./matrix/stale-lock.ts";
import { whyNotPython, whyNotSystem } from "./matrix/uv-environments.ts";
import { listNotRun } from "./not-run/not-run.ts";
import { packageScopes, wholeScope } from "./packages/scope.ts";
import { chooseStepTools } from "./packages/step-tools.ts";
import { decideSerialTests } from "./parallel.ts";
import type { Notes, PlanContext, Planning } from "./planning.ts";
import { splitIntoShards, withCombinedCoverage } from "./shards/shards.ts";
import { noteTaskRunners, noteTools } from "./warnings.ts";

function makeSteps({ cell, commands }: PlannedCell): Step[] {
  return commands.map((command) => {
    const { eachCell, needs, sets, package: _, standalone, pythonMinor, ...step } = command;
    return { ...step, cell: cell.id, ...chooseStepTools(command, cell) };
  });
}

/** Every cell and step, with the reason for each choice. It runs nothing. */
export function makePlan(project: Project, settings: Settings, context: PlanContext): Plan {
  const whole = wholeScope(project);
  const notes: Notes = { dropped: [], reasons: [], warnings: [] };
  const planning: Planning = { project, settings, context, whole, limits: memberLimits(project), notes };
  if (project.enclosing !== undefined) {
    notes.warnings.push(
      `${project.main.directory} has no project file, but ${project.enclosing} has. Name that folder with working-directory or -C.`,
    );
  }
  const packages = packageScopes(project, settings);
  const allPythons = choosePythons(project, settings, context.now, notes);
  const axes = makeAxes(planning, whole);
  const entries = expandMatrix(planning, allPythons, packages?.map((scope) => makeAxes(planning, scope)) ?? [axes]);
  const { commands: chosen, coverage } = chooseCommands(withCombinedCoverage(planning, packages), packages);
  const commands = withFixedFolders(planning, chosen);
  if (commands.length === 0) {
    throw new UsageError(
      `There is nothing to run in ${project.main.directory}: no linter, type checker or tests are found or turned on. Name the project's folder with working-directory or -C, or give a command, as in test = "pytest".`,
    );
  }
  const header = { version: 1, directory: project.main.directory, root: project.root.directory } as const;
  const unsupported = entries.flatMap(({ id, python }) => {
    const reason = whyNotSystem(project, context) ?? whyNotPython(project, python, context);
    return reason ? { id, reason } : [];
  });
  // The other runner labels of a fan-out may still have cells.
  if (context.runnerLabel !== undefined && unsupported.length === entries.length) {
    return {
      ...header,
      cells: [],
      steps: [],
      dropped: unsupported,
      notRun: [],
      reasons: [],
      warnings: [],
      testsTakeTurns: false,
    };
  }
  const filters = makeFilters(settings, [CHECKS_CELL, ...entries.map(({ id }) => id)], context.runnerLabel, notes);
  const once = commands.filter(({ eachCell }) => !eachCell);
  const { planned, pythons } = makeTestCells(
    planning,
    entries,
    filters,
    commands.filter(({ eachCell }) => eachCell),
  );
  const unwanted = filters.whyNot(CHECKS_CELL);
  if (once.length > 0 && unwanted) notes.dropped.push({ id: CHECKS_CELL, reason: unwanted });
  else if (once.length > 0) planned.unshift({ cell: makeChecksCell(planning, axes, pythons, once), commands: once });
  // One runner label of a fan-out may be left with nothing.
  if (planned.length === 0 && context.runnerLabel === undefined) throw noCellsError("No cell is left", notes.dropped);
  const cells = planned.map(({ cell }) => ({ ...cell, allowFailure: filters.allowsFailure(cell.id) }));
  const { steps, fileSeconds } = splitIntoShards(planning, planned.flatMap(makeSteps));
  noteTools(planning, cells, commands);
  noteTaskRunners(planning, cells, steps);
  const serialTests = decideSerialTests(planning, cells, steps);
  const notJudged = coverage?.inferred ? whyNotJudged(planning, allPythons) : undefined;
  const updatesLock = mayUpdateLock(planning);
  const changedVersions = updatesLock ? [] : findChangedVersions(planning);
  return {
    ...header,
    cells,
    steps,
    dropped: notes.dropped,
    reasons: distinct(notes.reasons),
    warnings: unique(notes.warnings),
    testsTakeTurns: serialTests,
    coverage: coverage && { ...coverage, notJudged },
    changedVersions: changedVersions.length > 0 ? changedVersions : undefined,
    updatesLock: updatesLock || undefined,
    fileSeconds,
    notRun: listNotRun(planning, commands, cells, coverage !== undefined),
  };
}
