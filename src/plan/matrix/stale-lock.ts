// The ways in which uv.lock may be stale without failing a sync.
import { eq, valid } from "@renovatebot/pep440";
import type { Command } from "../../base/command.ts";
import { stringAt, stringsAt } from "../../base/data.ts";
import { relativePath } from "../../base/paths.ts";
import { isOn } from "../../base/switch.ts";
import type { ChangedVersion } from "../../model/plan.ts";
import { fitsOnePython, hasOtherRequirements } from "../../project/metadata/uv-lock.ts";
import type { Project } from "../../project/types.ts";
import { BUILT_IN_CHECKS } from "../../settings/types.ts";
import { hasOption } from "../../tools/command/call.ts";
import { hasUvOption, parseUvArguments } from "../../tools/command/uv-arguments.ts";
import { everyStatedCall } from "../../tools/detect/stated.ts";
import { memberTarget } from "../checks/infer-tools.ts";
import type { Planning } from "../planning.ts";

/** uv by name, by path, or as a variable of make, just or a shell. */
const UV = /(^|[/\\])uv(\.exe)?$|^[${(\s]+uv[)}\s]*$/i;

function checksLock(words: Command): boolean {
  return words.some((word, at) => {
    if (word.startsWith("UV_LOCKED=")) return isOn(word.slice("UV_LOCKED=".length));
    if (!UV.test(word)) return false;
    const uv = parseUvArguments(words.slice(at + 1));
    return hasUvOption(uv, "--locked") || (uv.subcommand === "lock" && hasUvOption(uv, "--check"));
  });
}

/** Whether a task or a hook of the project checks the lock. */
export function statesLockCheck(project: Project): boolean {
  const commands = [
    ...project.members.flatMap((member) => everyStatedCall(memberTarget(project, member)).map(({ words }) => words)),
    ...project.hooks.flatMap(({ id, args = [] }) =>
      /^uv-(lock|sync|export)$/.test(id) ? [[...id.split("-"), ...args]] : [],
    ),
  ];
  const tasks = project.members.flatMap((member) => member.tasks);
  return tasks.some(({ variables }) => isOn(variables.UV_LOCKED)) || commands.some(checksLock);
}

function asksForCurrentLock({ project, settings: { values }, context }: Planning): boolean {
  const commands = [
    ["uv", "sync", ...(values["sync-args"] ?? [])],
    ...BUILT_IN_CHECKS.flatMap((check) => (Array.isArray(values[check]) ? values[check] : [])),
    ...Object.values(values.custom ?? {}).flatMap(({ run }) => run),
  ];
  const { UV_LOCKED } = { ...context.variables, ...values.env };
  return isOn(UV_LOCKED) || commands.some(checksLock) || statesLockCheck(project);
}

/** Whether a sync may update the lock: on request, or where no lock could be current for every Python. */
export function mayUpdateLock(planning: Planning): boolean {
  const { members, uvLock } = planning.project;
  const syncArgs = planning.settings.values["sync-args"] ?? [];
  if (!uvLock || hasOption(syncArgs, "--frozen", "--locked")) return false;
  if (syncArgs.includes("--no-locked")) return true;
  if (!fitsOnePython(members, uvLock) || hasOtherRequirements(members, uvLock) || asksForCurrentLock(planning))
    return false;
  planning.notes.warnings.push(
    `pyproject.toml has no requires-python, so uv.lock fits only the Python that made it, and each cell updates it for its own. Set requires-python, run "uv lock" and commit both.`,
  );
  return true;
}

/** The members whose version is not the one in uv.lock, as after a release. */
export function listChangedVersions({ root, members, lock, otherLock }: Project): ChangedVersion[] {
  if (otherLock) return [];
  return members.flatMap(({ name, directory, tables }) => {
    const version = stringAt(tables["pyproject.toml"], "project", "version");
    const [locked, ...others] = lock?.get(name ?? "") ?? [];
    if (!name || !locked || others.length > 0 || !valid(locked)) return [];
    // Only an older uv records a dynamic version.
    const isDynamic = stringsAt(tables["pyproject.toml"], "project", "dynamic").includes("version");
    if (!isDynamic && !(version && valid(version) && !eq(version, locked))) return [];
    return [
      { name, directory: relativePath(root.directory, directory), version: version ?? "a dynamic version", locked },
    ];
  });
}

/** Those that a sync forgives: none where the project asks for a current lock. */
export function findChangedVersions(planning: Planning): ChangedVersion[] {
  const changed = listChangedVersions(planning.project);
  return changed.length > 0 && !asksForCurrentLock(planning) ? changed : [];
}
