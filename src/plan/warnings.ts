import { parseRequirement } from "../base/requirement.ts";
import type { Cell, Step } from "../model/plan.ts";
import { choosesVersions } from "../model/plan.ts";
import type { CheckCommand, Planning } from "./planning.ts";

/** Says where the versions of the tools come from, where that is not simply the project's own dependencies. */
export function noteTools({ project, notes }: Planning, cells: Cell[], commands: CheckCommand[]): void {
  const added = new Set(cells.flatMap(({ install }) => install.tools));
  for (const { name, pin, otherwise } of commands.flatMap(({ needs }) => needs)) {
    const locked = project.lock?.get(name) ?? [];
    const choice = [...added].find((text) => parseRequirement(text)?.name === name || text === otherwise[0]);
    if (choice !== undefined) {
      const isPinned = pin !== undefined && choice.endsWith(`==${pin.version}`);
      const because = isPinned ? `the version in ${pin.source}` : "a command needs it, and no group of its cell has it";
      notes.reasons.push({ topic: "also installs", choice, because });
    } else if (pin && locked.length > 0 && !locked.includes(pin.version)) {
      notes.warnings.push(
        `${project.otherLock ?? "uv.lock"} has ${name} ${locked.join(" and ")}, and ${pin.source} has ${pin.version}. The locked one runs, unless the plan installs the other.`,
      );
    }
  }
}

/** Warns when tox or nox would ignore a cell's pins or lowest versions. */
export function noteTaskRunners({ notes }: Planning, cells: Cell[], steps: Step[]): void {
  const withChosenVersions = new Set(cells.filter(choosesVersions).map(({ id }) => id));
  const runner = steps.find(
    ({ tool, cell }) => (tool === "tox" || tool === "nox") && withChosenVersions.has(cell),
  )?.tool;
  if (runner === undefined) return;
  notes.warnings.push(
    `${runner} makes environments of its own, which do not get the pins or the lowest versions of a cell. Run the tests without it.`,
  );
}
