// The old commands that no built-in check stands for, as custom checks.
import { type Table, unique } from "../../../../base/data.ts";
import { groupBy } from "../../../../base/group.ts";
import { normalizeName } from "../../../../base/names.ts";
import { listed } from "../../../../base/words.ts";
import { BUILT_IN_CHECKS, COMMAND_NAMES } from "../../../../settings/types.ts";
import { keyOf, type Writing, writeLine } from "./check-lines.ts";
import { onPython } from "./checks-python.ts";
import { onlyPrepares } from "./classify.ts";
import { findSets } from "./command-text.ts";
import { systemOf } from "./legs.ts";
import type { OldCommand } from "./old-ci.ts";
import { groupRuns, makeCells } from "./test-runs.ts";
import { isCarried, type Variables } from "./variables.ts";

const RESERVED: string[] = [...BUILT_IN_CHECKS, ...COMMAND_NAMES, "sync", "coverage"];

/** The one Python of side tests, where the checks cell has another. They often need it, as with old dependencies. */
function findOwnPython(commands: OldCommand[], usual: string | undefined): string | undefined {
  const [python, ...others] = unique(commands.map(({ needs }) => needs.python));
  const differs = usual !== undefined && /^3\.\d+$/.test(python ?? "") && python !== usual;
  return commands[0]?.kind === "test" && others.length === 0 && differs ? python : undefined;
}

/** Why a line that is no known check cannot run once, on `python`: it expects what only its own leg had. */
function whyBoundToLeg(
  command: OldCommand,
  all: OldCommand[],
  variables: Variables,
  python: string | undefined,
): string | undefined {
  if (command.kind !== "other") return undefined;
  const named = command.words.join(" ").split(/\W+/);
  const lost = Object.keys(command.variables).find((name) => named.includes(name) && !isCarried(name, variables));
  if (lost) return `it reads ${lost}, which is not carried`;
  const withoutNumbers = (one: OldCommand): string => keyOf(one, variables).replace(/\d+/g, "");
  const twins = all.filter(
    (one) =>
      one.step.origin.place === command.step.origin.place &&
      one.needs.python === python &&
      withoutNumbers(one) === withoutNumbers(command),
  );
  const isCarriedThere = twins.length === 0 || twins.some((one) => keyOf(one, variables) === keyOf(command, variables));
  return isCarriedThere ? undefined : `it names its leg's versions, and only the line for Python ${python} is carried`;
}

function nameCustomCheck({ callers, environment, leg }: OldCommand, taken: string[]): string {
  const written = (callers[0]?.name ?? (environment || leg.name)).replace(/[^a-z0-9]+/gi, " ").trim();
  const stem = normalizeName(written.replaceAll(" ", "-")) || "check";
  let name = stem;
  for (let count = 2; [...RESERVED, ...taken].includes(name); count++) name = `${stem}-${count}`;
  return name;
}

/** `python` is that of the checks cell, and `leave` takes what cannot be carried. */
export function makeCustomChecks(
  unplaced: OldCommand[],
  writing: Writing,
  python: string | undefined,
  leave: (command: OldCommand, reason: string) => void,
): { custom: Record<string, Table>; placed: { command: OldCommand; check: string }[] } {
  const { project, variables, cells } = writing;
  const placed: { command: OldCommand; check: string }[] = [];
  const custom: Record<string, Table> = {};
  const loose = unplaced.filter((command) => {
    const reason = whyBoundToLeg(command, unplaced, variables, python);
    if (reason) leave(command, reason);
    return !reason;
  });
  const same = groupBy(loose, (command) => keyOf(command, variables)).map((commands) => {
    const pythons = makeCells(groupRuns(commands), project).map((cell) => cell.python);
    // In each cell, the line would bring its extras to a cell that is there to go without them.
    const { extras } = findSets(commands[0].needs, project);
    const upsetsAxis =
      unique(cells.map((cell) => cell.extras)).length > 1 &&
      cells.some((cell) => extras.some((name) => !cell.extras.split("+").includes(name)));
    const eachCell =
      !upsetsAxis &&
      unique(pythons).length > 1 &&
      cells.length > 1 &&
      commands[0].kind === "test" &&
      cells.every((cell) => pythons.includes(cell.python));
    if (!eachCell && commands[0].kind === "test" && unique(pythons).length > 1)
      leave(commands[0], "these tests now run on one Python");
    if (commands[0].kind === "test" && unique(commands.map((one) => writeLine(one, writing, false))).length > 1)
      leave(commands[0], "these tests differed between legs, and now run as in the first");
    const own = findOwnPython(commands, python);
    const moved = own ? onPython(commands[0], own, project) : undefined;
    if (own && !moved) leave(commands[0], `these tests ran on Python ${own}, and now run on that of the checks cell`);
    const first = commands.find(({ words }) => words[0] !== "bash") ?? commands[0];
    return { commands, eachCell, line: writeLine(moved ?? first, writing, false) };
  });
  for (const group of groupBy(same, ({ commands: [{ leg, environment }] }) => [leg.origin.place, environment])) {
    const commands = group.flatMap((one) => one.commands);
    if (commands.every(({ words }) => onlyPrepares(words))) {
      for (const command of commands) leave(command, "it only prepares files, and no carried line follows it");
      continue;
    }
    const check = nameCustomCheck(group[0].commands[0], Object.keys(custom));
    const run = unique(group.map(({ line }) => line));
    const isInEachCell = group.some(({ eachCell }) => eachCell);
    for (const { commands: own } of isInEachCell ? group : []) {
      const added = unique(cells.map(({ os }) => systemOf(os))).filter(
        (system) => !own.some(({ leg }) => systemOf(leg.os) === system),
      );
      if (added.length > 0) leave(own[0], `it did not run on ${listed(added)}, and now runs in every cell`);
    }
    custom[check] = isInEachCell ? { run, "each-cell": true } : { run };
    placed.push(...commands.map((command) => ({ command, check })));
  }
  return { custom, placed };
}
