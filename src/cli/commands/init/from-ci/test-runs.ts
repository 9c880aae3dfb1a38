// The environments in which the old CI ran tests, as the cells of a matrix.
import { distinct, unique } from "../../../../base/data.ts";
import { type Group, groupBy } from "../../../../base/group.ts";
import type { Requirement } from "../../../../base/requirement.ts";
import { defaultResolution } from "../../../../plan/matrix/axes.ts";
import { newestPatch } from "../../../../plan/matrix/python-choice.ts";
import type { Project } from "../../../../project/types.ts";
import { findSets, findUndeclared } from "./command-text.ts";
import { addNeeds, NO_NEEDS } from "./needs.ts";
import type { OldCommand } from "./old-ci.ts";

/** The commands that one leg runs in one environment, until its tests begin again. */
export type Run = Group<OldCommand>;

/** Each axis is written as its setting would be. */
export interface OldCell {
  os: string;
  python: string | undefined;
  extras: string;
  groups: string;
  pins: string;
  resolution: string;
  mayFail: boolean;
  hidesExtras: boolean;
  /** Whether a matrix that only a run knows chose the Python. */
  hidesPython: boolean;
}

/** The kinds of line that belong to the tests beside them: they prepare, or read what the tests left. */
export const WITH_TESTS = ["test", "other", "coverage"];

/** The Python of ubuntu-latest, which uv takes when nothing names another. */
const RUNNERS_MINOR = 12;

export function groupRuns(commands: OldCommand[]): Run[] {
  const legs = unique(commands.map(({ leg }) => leg));
  return groupBy(commands, ({ leg, environment, needs, round }) => [
    legs.indexOf(leg),
    environment,
    needs.resolution,
    round,
  ]);
}

export function sortPythons(pythons: string[]): string[] {
  return pythons.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

function unnamedPython(project: Project, named: string[]): string | undefined {
  const fits = newestPatch(RUNNERS_MINOR, [project.main.requiresPython ?? ">=3"]) !== undefined;
  const plain = sortPythons(named.filter((python) => /^3\.\d+$/.test(python)));
  const usual = project.pinnedPython[0] ?? (fits ? `3.${RUNNERS_MINOR}` : undefined);
  return plain.length > 0 && !plain.includes(usual ?? "") ? plain.at(-1) : usual;
}

/** A tool that only measures makes no cell of its own. */
function canBePin({ name, marker, url }: Requirement): boolean {
  return !marker && !url && !/^(coverage|pytest-cov|diff-cover)$/.test(name);
}

function pinText({ name, extras, specifier }: Requirement): string {
  return `${name}${extras.length > 0 ? `[${extras.join(",")}]` : ""}${specifier}`;
}

/** A package is a pin where the runs differ in it, or where it overrules a dependency of the project. */
export function makeCells(runs: Run[], project: Project): OldCell[] {
  const all = runs.map((run) => run.reduce((needs, command) => addNeeds(needs, command.needs), NO_NEEDS));
  const extra = all.map((needs) => findUndeclared(needs, project).filter(canBePin));
  const isPin = (one: Requirement): boolean =>
    project.main.dependencies.some(({ name }) => name === one.name) ||
    !extra.every((list) => list.some((other) => pinText(other) === pinText(one)));
  const named = all.flatMap(({ python }) => python ?? []);
  return runs.map((run, at) => {
    const needs = all[at] ?? NO_NEEDS;
    const { extras, groups } = findSets(needs, project);
    const python = run.find(({ kind }) => kind === "test")?.needs.python ?? needs.python;
    const hidesPython = python === undefined && run[0].leg.contexts.matrix === undefined;
    return {
      os: run[0].leg.os,
      python: hidesPython ? undefined : (python?.replace(/^pypy-/, "pypy") ?? unnamedPython(project, named)),
      hidesPython,
      extras: extras.join("+") || "none",
      groups: groups.join("+") || "none",
      pins: extra[at]?.filter(isPin).map(pinText).sort().join(" ") || "none",
      resolution: needs.resolution ?? defaultResolution(project),
      mayFail: run.every(({ leg, step, kind }) => leg.mayFail || step.mayFail || kind !== "test"),
      hidesExtras: needs.hidesExtras === true && extras.length === 0,
    };
  });
}

/** On every leg, `continue-on-error` only keeps the others going. Carried over, it would leave tests that cannot fail. */
export function excusesAll(cells: OldCell[]): boolean {
  return cells.every(({ mayFail }) => mayFail);
}

/** The settings whose product holds every cell. */
export function makeAxes(cells: OldCell[]): Record<string, string[]> {
  const values = (key: Exclude<keyof OldCell, "mayFail" | "hidesExtras" | "hidesPython">): string[] =>
    distinct(cells.flatMap((cell) => cell[key] ?? []));
  const axes = {
    "python-version": cells.some(({ hidesPython }) => hidesPython) ? [] : sortPythons(values("python")),
    extras: cells.every(({ hidesExtras }) => hidesExtras) ? [] : values("extras"),
    groups: values("groups"),
    pins: values("pins"),
    resolution: values("resolution"),
    os: values("os").length > 1 ? values("os").sort((a, b) => +b.startsWith("ubuntu") - +a.startsWith("ubuntu")) : [],
  };
  return Object.fromEntries(Object.entries(axes).filter(([, list]) => list.length > 0));
}
