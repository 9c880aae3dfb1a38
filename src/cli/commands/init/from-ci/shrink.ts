// Takes out of a table what the plan has without it, and leaves out the cells that the old CI did not have.
import { stringsAt, type Table, unique } from "../../../../base/data.ts";
import { UsageError } from "../../../../base/errors.ts";
import { type Cell, CHECKS_CELL, type Plan } from "../../../../model/plan.ts";
import { parsePythonChoice } from "../../../../plan/matrix/python-choice.ts";
import { makePlan } from "../../../../plan/plan.ts";
import type { Project } from "../../../../project/types.ts";
import { resolveSettings } from "../../../../settings/resolve.ts";
import { essenceOf } from "./command-text.ts";
import { excusesAll, type OldCell } from "./test-runs.ts";
import { isPlumbing } from "./variables.ts";

/** These act when the plan runs, or shape the workflow, so the plan cannot show that they are needless. */
const ALWAYS_KEPT = ["env", "os", "sync-args", "coverage", "custom"];

function planWith(project: Project, table: Table): Plan {
  const settings = resolveSettings({ given: {}, source: "flag", table, file: "The translated pyproject.toml" });
  return makePlan(project, settings, { now: new Date(), hasGpu: () => false });
}

/** What a plan does, whatever its cells are called. */
function describe({ cells, steps }: Plan): string {
  const rows = steps.map(({ check, cell, command, directory, tools, standaloneTools, variables = {} }) => {
    const { python, extras, groups, pins, resolution } = cells.find(({ id }) => id === cell) ?? {};
    const installed = [...(tools ?? []), ...(standaloneTools ?? [])].sort();
    const own = Object.entries(variables).filter(([name]) => !isPlumbing(name));
    const how = [essenceOf(command), directory, installed, own];
    return JSON.stringify([check, ...how, python, extras, groups, pins, resolution]);
  });
  return rows.sort().join("\n");
}

/** Undefined where the table is refused. */
function tryDescribe(project: Project, table: Table): string | undefined {
  try {
    return describe(planWith(project, table));
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** The checks that run once share a cell, and one of them may need a newer Python than another had. */
function withUsablePython(table: Table, projects: Project[]): Table {
  const { "checks-python": python, ...without } = table;
  return python && projects.some((project) => tryDescribe(project, table) === undefined) ? without : table;
}

/** The plan must stay the same in each of the projects: as it is now, and without the files that can go. */
export function shrink(translated: Table, projects: Project[]): Table {
  const full = withUsablePython(translated, projects);
  const wanted = projects.map((project) => describe(planWith(project, full)));
  const isSame = (table: Table): boolean => projects.every((project, at) => tryDescribe(project, table) === wanted[at]);
  let table = full;
  for (const key of Object.keys(full).filter((name) => !ALWAYS_KEPT.includes(name))) {
    const { [key]: value, ...without } = table;
    const simpler = key === "docs" && Array.isArray(value) ? [without, { ...table, docs: true }] : [without];
    table = simpler.find(isSame) ?? table;
  }
  return table;
}

function isCell(old: OldCell, cell: Cell, table: Table): boolean {
  const agrees = (key: "extras" | "groups" | "pins" | "resolution", value: string): boolean =>
    table[key] === undefined || old[key] === value;
  return (
    (old.python === undefined || `${cell.id}-`.startsWith(`${parsePythonChoice(old.python).label}-`)) &&
    agrees("extras", cell.variant.extras) &&
    agrees("groups", cell.variant.groups) &&
    agrees("pins", cell.pins.join(" ") || "none") &&
    agrees("resolution", cell.resolution)
  );
}

/** `exclude` and `allow-failure`. Never `only`, which would be an error in a run on fewer Pythons. */
export function makeFilters(table: Table, old: OldCell[], project: Project): Table {
  const labels = unique(old.map(({ os }) => os));
  const cells = planWith(project, table).cells.filter(({ id }) => id !== CHECKS_CELL);
  const listGlobs = (test: (same: OldCell[]) => boolean): string[] =>
    cells.flatMap((cell) => {
      const own = labels.filter((label) => test(old.filter((one) => one.os === label && isCell(one, cell, table))));
      if (own.length === labels.length) return own.length > 0 ? [cell.id] : [];
      return own.map((label) => `${label}/${cell.id}`);
    });
  const allowed = excusesAll(old) ? [] : listGlobs((same) => same.length > 0 && same.every(({ mayFail }) => mayFail));
  const filters = { exclude: listGlobs((same) => same.length === 0), "allow-failure": allowed };
  return Object.fromEntries(Object.entries(filters).filter(([key]) => stringsAt(filters, key).length > 0));
}
