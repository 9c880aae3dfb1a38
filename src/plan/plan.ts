import { distinct, unique } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import { groupBy } from "../base/group.ts";
import type { Project } from "../project/types.ts";
import type { Settings } from "../settings/types.ts";
import { cellAt, groundOf, type Planning, type Point, pointsOf } from "./cells.ts";
import { chooseChecks } from "./checks.ts";
import { checksCell } from "./checks-cell.ts";
import { type Filters, filtersOf } from "./filters.ts";
import type { PythonChoice } from "./python-choice.ts";
import { memberLimits, pythonsOf } from "./pythons.ts";
import { packageScopes, wholeScope } from "./scope.ts";
import { noteTools } from "./tool-notes.ts";
import { testsTakeTurns } from "./turns.ts";
import {
  type Cell,
  CHECKS_CELL,
  type CheckCommand,
  type Dropped,
  type Notes,
  type Plan,
  type PlanContext,
  type Step,
} from "./types.ts";

interface Filled {
  cell: Cell;
  commands: CheckCommand[];
}

const MOST_REASONS_SHOWN = 5;

export function nothingLeft(what: string, dropped: Dropped[]): UsageError {
  const firstOfEach = new Map(dropped.toReversed().map(({ id, reason }) => [reason, `${id}: ${reason}`]));
  const reasons = [...firstOfEach.values()].toReversed().slice(0, MOST_REASONS_SHOWN);
  return new UsageError(
    [`${what}, so there is nothing to run. Change the settings that these name:`, ...reasons].join("\n  "),
  );
}

/** The cells that can be installed and that the user wants, and the Pythons that are left for the checks cell. */
function testCells(
  planning: Planning,
  points: Point[],
  filters: Filters,
  all: CheckCommand[],
): { filled: Filled[]; pythons: PythonChoice[] } {
  const { notes, settings } = planning;
  const byPackage = new Map(groupBy(all, (command) => command.package ?? "").map((own) => [own[0].package ?? "", own]));
  const made = points.map((point) => {
    const commands = unique([point.ground.scope.package ?? "", ""]).flatMap((name) => byPackage.get(name) ?? []);
    const cell = cellAt(planning, point, commands);
    const idle = all.length > 0 && commands.length === 0 ? "That member has neither tests nor code." : undefined;
    const unfit = "reason" in cell ? cell.reason : idle;
    return { point, cell, commands, unfit, reason: filters.whyNot(point.id) ?? unfit };
  });
  const dropped = made.flatMap(({ point, reason }) => (reason ? [{ id: point.id, reason }] : []));
  const wanted = made.filter(({ point }) => filters.whyNot(point.id) === undefined);
  const kept = made.filter(({ reason }) => reason === undefined);
  if (all.length > 0) notes.dropped.push(...dropped);
  // Leaving out the tests is the user's to do, and never the planner's.
  if (all.length > 0 && wanted.length > 0 && kept.length === 0) throw nothingLeft("No test cell is left", dropped);
  const pythons = unique((kept.length > 0 ? kept : made).map(({ point }) => point.python));
  for (const { point, unfit } of all.length > 0 && settings.values["python-version"] ? wanted : []) {
    if (unfit && !pythons.includes(point.python))
      notes.warnings.push(`Python ${point.python.request} is not tested: ${unfit}`);
  }
  const filled = kept.flatMap(({ cell, commands }) =>
    "reason" in cell || all.length === 0 ? [] : [{ cell, commands }],
  );
  return { filled, pythons };
}

function stepsOf({ cell, commands }: Filled): Step[] {
  return commands.map(({ eachCell, needs, parts, package: _, ...step }) => ({ ...step, cell: cell.id }));
}

/** Every cell and step, with the reason for each choice. It reads no file and runs nothing. */
export function makePlan(project: Project, settings: Settings, context: PlanContext): Plan {
  const whole = wholeScope(project);
  const notes: Notes = { dropped: [], reasons: [], warnings: [] };
  const planning: Planning = { project, settings, context, whole, limits: memberLimits(project), notes };
  const packages = packageScopes(project, settings);
  const allPythons = pythonsOf(project, settings, context.now, notes);
  const ground = groundOf(planning, whole);
  const points = pointsOf(planning, allPythons, packages?.map((scope) => groundOf(planning, scope)) ?? [ground]);
  const commands = chooseChecks(planning, packages);
  if (commands.length === 0) {
    throw new UsageError(
      `There is nothing to run in ${project.main.directory}: no linter, type checker or tests are found or turned on. Name the project's folder with working-directory or -C, or give a command, as in test = "pytest".`,
    );
  }
  const filters = filtersOf(settings, [CHECKS_CELL, ...points.map(({ id }) => id)], context.runnerLabel, notes);
  const once = commands.filter(({ eachCell }) => !eachCell);
  const { filled, pythons } = testCells(
    planning,
    points,
    filters,
    commands.filter(({ eachCell }) => eachCell),
  );
  const unwanted = filters.whyNot(CHECKS_CELL);
  if (once.length > 0 && unwanted) notes.dropped.push({ id: CHECKS_CELL, reason: unwanted });
  else if (once.length > 0) filled.unshift({ cell: checksCell(planning, ground, pythons, once), commands: once });
  // One runner label of a fan-out may be left with nothing.
  if (filled.length === 0 && context.runnerLabel === undefined) throw nothingLeft("No cell is left", notes.dropped);
  const cells = filled.map(({ cell }) => ({ ...cell, allowFailure: filters.allowsFailure(cell.id) }));
  const steps = filled.flatMap(stepsOf);
  noteTools(planning, cells, commands);
  const takeTurns = testsTakeTurns(planning, cells, steps);
  return {
    version: 1,
    ...{ directory: project.main.directory, root: project.root.directory, cells, steps, dropped: notes.dropped },
    ...{ reasons: distinct(notes.reasons), warnings: unique(notes.warnings), testsTakeTurns: takeTurns },
  };
}
