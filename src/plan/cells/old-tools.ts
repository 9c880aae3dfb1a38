// A release of a tool that is older than a Python often crashes on it, or misreads its code.
import { lt, valid } from "@renovatebot/pep440";
import { parseRequirement } from "../../base/requirement.ts";
import type { Project } from "../../project/types.ts";
import { TOOLS } from "../../tools/registry.ts";
import type { CheckCommand } from "../planning.ts";

/** The newest version that a command may get, where the lock, a hook or a task decides it. */
function findVersion(
  { tool, needs, isolated, standaloneTools = [] }: CheckCommand,
  { lock }: Project,
): string | undefined {
  const pinned = isolated
    ? standaloneTools
        .map(parseRequirement)
        .find((one) => one?.name === tool)
        ?.specifier.replace("==", "")
    : undefined;
  const need = needs.find(({ name }) => name === tool);
  const version = pinned ?? (need && (lock?.get(tool)?.at(-1) ?? need.pin?.version));
  return version && valid(version) ? version : undefined;
}

/** A tool of the commands, with its version, that does not support Python 3.N yet. */
export function findOlderTool(project: Project, commands: CheckCommand[], minor: number): string | undefined {
  for (const command of commands) {
    const version = findVersion(command, project);
    const firsts = Object.entries(TOOLS.find(({ name }) => name === command.tool)?.firstReleases ?? {});
    if (version && firsts.some(([since, first]) => Number(since) <= minor && lt(version, first)))
      return `${command.tool} ${version}`;
  }
  return undefined;
}
