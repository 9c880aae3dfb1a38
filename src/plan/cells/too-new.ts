// The Pythons that are newer than what the checks cell would get. An older tool often crashes on one, and a package
// without a wheel is built from source, which mostly fails.
import { lt, valid } from "@renovatebot/pep440";
import { parseRequirement } from "../../base/requirement.ts";
import { findLowestLimit } from "../../project/metadata/lock-wheels.ts";
import type { Project } from "../../project/types.ts";
import { TOOLS } from "../../tools/registry.ts";
import type { PythonChoice } from "../matrix/python-choice.ts";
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

function findOlderTool(project: Project, commands: CheckCommand[], minor: number): string | undefined {
  for (const command of commands) {
    const version = findVersion(command, project);
    const firsts = Object.entries(TOOLS.find(({ name }) => name === command.tool)?.firstReleases ?? {});
    if (version && firsts.some(([since, first]) => Number(since) <= minor && lt(version, first)))
      return `${command.tool} ${version}`;
  }
  return undefined;
}

/** Why each of the Pythons that are too new is so. A package with a wheel for none of them is built anyway. */
export function findTooNew(
  project: Project,
  commands: CheckCommand[],
  pythons: PythonChoice[],
): Map<PythonChoice, string> {
  const limit = project.lock && pythons.length > 1 ? findLowestLimit(project) : undefined;
  const wheels = pythons.some(({ minor = 0 }) => limit && minor <= limit.minor) ? limit : undefined;
  const reasons = new Map<PythonChoice, string>();
  for (const python of pythons) {
    const { minor = 0, request } = python;
    const tool = findOlderTool(project, commands, minor);
    if (tool) reasons.set(python, `${tool} does not support ${request}`);
    else if (wheels && minor > wheels.minor)
      reasons.set(python, `the locked ${wheels.package} has no wheel for ${request}`);
  }
  return reasons;
}
