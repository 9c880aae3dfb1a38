// A job may run its tests again in the same environment, after it has changed what is installed.
import { parseRequirement } from "../../../../base/requirement.ts";
import type { Project } from "../../../../project/types.ts";
import { essenceOfTests, findSets, findUndeclared } from "./command-text.ts";
import type { FoundCommand } from "./findings.ts";

/** Whether two test commands cannot be those of one cell. Other tests that only need more packages can. */
function needOtherCells(pair: [FoundCommand, FoundCommand], project: Project): boolean {
  const differIn = (read: (command: FoundCommand) => unknown): boolean =>
    JSON.stringify(read(pair[0])) !== JSON.stringify(read(pair[1]));
  const added = ({ needs }: FoundCommand): string[] =>
    findUndeclared(needs, project)
      .map(({ text }) => text)
      .sort();
  const isDependency = (text: string): boolean =>
    project.main.dependencies.some(({ name }) => name === parseRequirement(text)?.name);
  if (differIn((one) => [one.needs.python, added(one).filter(isDependency)])) return true;
  const isRepeat = !differIn(({ words, directory }) => [essenceOfTests(words), directory]);
  return isRepeat && differIn((one) => [findSets(one.needs, project), added(one)]);
}

/** Counts, in each environment of one leg, how often the tests have begun again. */
export function withRounds<Found extends FoundCommand>(commands: Found[], project: Project): Found[] {
  const rounds = new Map<string, { round: number; tests: Found[] }>();
  return commands.map((command) => {
    const key = `${command.environment} ${command.needs.resolution}`;
    const now = rounds.get(key) ?? { round: 0, tests: [] };
    if (command.kind !== "test") return { ...command, round: now.round };
    const isNew = now.tests.some((earlier) => needOtherCells([earlier, command], project));
    const round = now.round + Number(isNew);
    rounds.set(key, { round, tests: [...(isNew ? [] : now.tests), command] });
    return { ...command, round };
  });
}
