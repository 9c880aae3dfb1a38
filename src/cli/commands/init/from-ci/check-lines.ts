// The lines that old commands become in a check of the table.
import { unique } from "../../../../base/data.ts";
import { groupBy } from "../../../../base/group.ts";
import { parseRequirement } from "../../../../base/requirement.ts";
import type { Project } from "../../../../project/types.ts";
import { parseCall } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { callText } from "./classify.ts";
import {
  essenceOf,
  essenceOfTests,
  findSets,
  findUndeclared,
  installForTy,
  limitsVersion,
  lineText,
} from "./command-text.ts";
import { measures } from "./coverage.ts";
import { needsPip } from "./managers.ts";
import type { OldCommand } from "./old-ci.ts";
import type { OldCell } from "./test-runs.ts";
import type { Variables } from "./variables.ts";
import { splitWrapper } from "./wrappers.ts";

export interface Writing {
  project: Project;
  variables: Variables;
  cells: OldCell[];
}

function ownVariables(command: OldCommand, { own }: Variables): Record<string, string> {
  return Object.fromEntries(Object.entries(command.variables).filter(([name]) => own.includes(name)));
}

export function keyOf(command: OldCommand, variables: Variables): string {
  const essence = command.kind === "test" ? essenceOfTests(command.words) : essenceOf(command.words);
  return JSON.stringify([essence, command.directory, ownVariables(command, variables)]);
}

/** One command for each that differs. Of those that only report differently, the fullest is taken. */
function pickDistinct(commands: OldCommand[], variables: Variables): OldCommand[] {
  const groups = groupBy(commands, (command) => keyOf(command, variables));
  return groups.map((group) => {
    // A pipe into tee may hide the failure of the tests.
    const plain = group.filter(({ words }) => words[0] !== "bash");
    return plain.find(measures) ?? plain[0] ?? group[0];
  });
}

export function writeLine(command: OldCommand, { project, variables, cells }: Writing, isInCells: boolean): string {
  const { words, needs, directory } = command;
  const sets = findSets(needs, project);
  const pinned = isInCells
    ? cells.flatMap(({ pins }) => pins.split(" ").map((text) => parseRequirement(text)?.name))
    : [];
  const lacks = (kind: "extras" | "groups"): string[] =>
    isInCells ? [] : sets[kind].filter((name) => !cells[0]?.[kind].split("+").includes(name));
  const { program } = parseCall(unwrap(splitWrapper(words).inner).command);
  // Neither reads the project's packages.
  const isAlone = /^(ruff|black)$/.test(program);
  const requirements = findUndeclared(needs, project, program).filter(
    ({ name }) => !pinned.includes(name) && (!isAlone || name === program),
  );
  return lineText({
    words,
    needs: { ...sets, extras: lacks("extras"), groups: lacks("groups") },
    requirements,
    variables: ownVariables(command, variables),
    directory,
    resolution: !isInCells && needs.resolution?.startsWith("lowest") ? needs.resolution : undefined,
    needsPip: needsPip(command, project),
    needsProject:
      project.main.installable && requirements.some(({ name }) => `-${name}-`.includes(`-${project.main.name}-`)),
  });
}

/** The type checks that ran with several versions of a package, of which one line keeps the first. */
export function findOtherVersions(commands: OldCommand[], writing: Writing): OldCommand[] {
  const versionsOf = ({ needs }: OldCommand): string => needs.requirements.filter(limitsVersion).sort().join();
  const checks = commands.filter(({ kind }) => kind === "typecheck");
  return groupBy(checks, (command) => keyOf(command, writing.variables)).flatMap((same) =>
    unique(same.map(versionsOf)).length > 1 ? same[0] : [],
  );
}

/** `true` where uv-ci's own command does what the old ones did. */
export function writeCheck(check: string, commands: OldCommand[], writing: Writing): boolean | string[] {
  const texts = commands.map(({ words }) => callText(words));
  if (check === "build") return texts.some((text) => text.startsWith("twine")) || ["uv build --out-dir {scratch}"];
  const runsAll = (text: string): boolean =>
    /^(pre[-_]commit|prek) run\b/.test(text) &&
    text
      .split(" ")
      .slice(2)
      .every((word) => /^(-|HEAD|always|origin)/.test(word) && !/^(-c|--config|--hook-stage|--skip)/.test(word));
  if (check === "pre-commit" && texts.every(runsAll)) return true;
  return unique(
    pickDistinct(commands, writing.variables).flatMap((command) => [
      ...installForTy(command, writing.project),
      writeLine(command, writing, check === "test"),
    ]),
  );
}
