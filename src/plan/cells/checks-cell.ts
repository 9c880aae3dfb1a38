import { UsageError } from "../../base/errors.ts";
import { isSwitchedOff } from "../../base/marker.ts";
import { type Cell, CHECKS_CELL } from "../../model/plan.ts";
import { defaultResolution, type MatrixAxes } from "../matrix/axes.ts";
import { newestStable, type PythonChoice, parsePythonChoice } from "../matrix/python-choice.ts";
import { givenChoices } from "../matrix/pythons.ts";
import type { CheckCommand, Planning } from "../planning.ts";
import { makeCell } from "./make-cell.ts";
import { findTooNew } from "./too-new.ts";

/** Whether markers keep a tool that the commands need, and the project declares, off a Python. */
function lacksTool({ whole }: Planning, commands: CheckCommand[], minor: number | undefined): boolean {
  const declared = [...whole.sets.values()].flatMap(({ own }) => own);
  return commands
    .flatMap(({ needs }) => needs)
    .filter(({ otherwise }) => otherwise.length > 0)
    .map((need) => declared.filter(({ name }) => name === need.name))
    .some((found) => found.length > 0 && found.every((requirement) => isSwitchedOff(requirement, minor)));
}

/**
 * The named Python. Else, of the planned ones: a type checker's, the pinned one, the stable ones that are not too new from
 * the newest down, then the rest.
 */
function byPreference(
  planning: Planning,
  pythons: PythonChoice[],
  commands: CheckCommand[],
): { python: PythonChoice; why: string }[] {
  const { project, context, settings } = planning;
  const named = settings.values["checks-python"];
  if (named !== undefined) {
    const why = `${settings.origins["checks-python"]}`;
    return givenChoices(named, project, context.now)
      .map((python) => ({ python, why }))
      .toReversed();
  }
  // A checker follows the branches for its configured Python, whose imports may be installed on that Python alone.
  const configured = commands.flatMap(({ tool, pythonMinor }) =>
    pythons
      .filter(({ minor, isPlainCpython }) => isPlainCpython && minor !== undefined && minor === pythonMinor)
      .filter(({ minor }) => !lacksTool(planning, commands, minor))
      .map((python) => ({ python, why: `${tool} is configured for it` })),
  );
  const [pinned] = project.pinnedPython.map(parsePythonChoice);
  const isPinned = ({ request, minor, isPlainCpython }: PythonChoice): boolean =>
    request === pinned?.request || (isPlainCpython && pinned?.isPlainCpython === true && minor === pinned.minor);
  const isStable = ({ minor = 0, isPlainCpython }: PythonChoice): boolean =>
    isPlainCpython && minor <= newestStable(context.now);
  const newestFirst = pythons.toSorted((a, b) => (b.minor ?? 0) - (a.minor ?? 0));
  const stable = newestFirst.filter(isStable);
  const reasons = findTooNew(project, commands, stable);
  const supported = stable.filter((python) => !reasons.has(python));
  const tooNew = [...reasons.keys()].toReversed();
  const limit = tooNew[0] ? `; ${reasons.get(tooNew[0])}` : "";
  return [
    ...configured,
    ...pythons.filter(isPinned).map((python) => ({ python, why: ".python-version" })),
    ...supported.map((python) => ({ python, why: `the newest stable planned Python that fits${limit}` })),
    ...tooNew.map((python) => ({ python, why: `the oldest planned Python that fits${limit}` })),
    ...newestFirst.map((python) => ({ python, why: "no stable CPython is planned" })),
  ];
}

/** The cell of the checks that run once: the first variant that can be installed, on the best Python that can. */
export function makeChecksCell(
  planning: Planning,
  axes: MatrixAxes,
  pythons: PythonChoice[],
  commands: CheckCommand[],
): Cell {
  // A checker or a docs build follows the imports of every feature that the plan tests.
  const readsAll = commands.some(({ check }) => check === "typecheck" || check === "docs");
  const conflicting = new Set(axes.scope.conflicts.flat());
  const features = axes.variants
    .flatMap(({ required, wanted }) => [...required, ...wanted])
    .filter(({ kind, brings }) => readsAll && kind === "extra" && ![...brings].some((key) => conflicting.has(key)));
  const resolution = defaultResolution(planning.project);
  const reasons = new Set<string>();
  for (const { python, why } of byPreference(planning, pythons, commands)) {
    for (const first of axes.variants) {
      const variant = { ...first, wanted: [...first.wanted, ...new Set(features)] };
      const cell = makeCell(planning, { id: CHECKS_CELL, python, axes, variant, pins: [], resolution }, commands);
      if ("reason" in cell) {
        reasons.add(cell.reason);
        continue;
      }
      planning.notes.reasons.push({ topic: "checks cell", choice: `Python ${cell.python}`, because: why });
      return cell;
    }
  }
  const why = [...reasons].join(" ");
  const origin = planning.settings.origins["checks-python"];
  throw new UsageError(
    origin
      ? `The Python of ${origin} cannot run the checks that run once. ${why} Name another, or leave the setting out.`
      : `No planned Python can run the checks that run once. ${why} Add one that can to python-version, or turn the check off.`,
  );
}
