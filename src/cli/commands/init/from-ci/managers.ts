// The managers, such as Poetry, that a carried task, script or hook still calls. No cell has them.
import { join } from "node:path";
import { quoteCommand } from "../../../../base/command.ts";
import { parseRequirement } from "../../../../base/requirement.ts";
import { readText } from "../../../../base/text-file.ts";
import type { Project } from "../../../../project/types.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { readCalledText } from "./called-text.ts";
import { listDeclared } from "./command-text.ts";
import type { KeptStep } from "./kept-lines.ts";
import type { OldCommand } from "./old-ci.ts";

const MANAGERS = ["poetry", "pdm", "hatch", "pipenv", "tox", "nox"];

/** The text of the task file, the script or the local hooks that a command starts. */
function readStarted({ words, isTaskCall = false, kind }: OldCommand, { main, hooks }: Project): string {
  const entries = kind === "pre-commit" ? hooks.filter(({ repo }) => repo === "local").map(({ entry }) => entry) : [];
  return [readCalledText(words, isTaskCall, main), ...entries].join("\n");
}

/** Whether a command calls the pip of its environment, which the old job had unless uv made it, and a cell lacks. */
export function needsPip(command: OldCommand, project: Project): boolean {
  const { words, kind, needs } = command;
  const { paths, directory } = project.main;
  if (listDeclared(needs, project).some(({ name }) => name === "pip") || /^(tox|nox)$/.test(words[0] ?? ""))
    return false;
  if (kind !== "test") return `${words.join(" ")} ${readStarted(command, project)}`.includes("--install-types");
  const tests = needs.groupsLeftOut ? [] : [...paths].filter((path) => /(^|\/)(test_\w+|conftest)\.py$/.test(path));
  return tests.some((path) => /["']-m["'],\s*["']pip["']/.test(readText(join(directory, path)) ?? ""));
}

/** A step for each manager that the old job installed and that one of these commands needs. */
export function keepManagers(commands: OldCommand[], project: Project): KeptStep[] {
  return commands.flatMap((command) => {
    const { leg, needs, words } = command;
    const text = readStarted(command, project);
    const installing = leg.steps
      .flatMap(({ action, script = "" }) => action ?? script.split("\n").filter((line) => line.includes("install")))
      .join("\n");
    const present = [...unwrap(words).command, ...listDeclared(needs, project).map(({ name }) => name)];
    return MANAGERS.filter(
      (name) =>
        !present.includes(name) &&
        new RegExp(`(?<![\\w./-]|\\[)${name}(?![\\w.-])|import.*_${name}\\b|_${name} import`).test(text) &&
        new RegExp(`\\b${name}\\b`).test(installing),
    ).map((name) => {
      const requirement = needs.requirements.find((one) => parseRequirement(one)?.name === name) ?? name;
      const script = quoteCommand(["pipx", "install", requirement]);
      const origin = { ...leg.origin, place: `${leg.origin.place} (${name})`, label: `its tasks call ${name}` };
      const own = { origin, written: { run: script }, script, variables: {}, conditions: [], directory: "." };
      return { leg, step: { ...command.step, ...own, action: undefined, inputs: {} }, isAfter: false };
    });
  });
}
