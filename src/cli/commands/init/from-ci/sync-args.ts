// The options of the old `uv sync` and `uv run` lines that every cell has to repeat.
import { stringAt, tableAt, unique } from "../../../../base/data.ts";
import { parseRequirement } from "../../../../base/requirement.ts";
import { listed } from "../../../../base/words.ts";
import { listChangedVersions, statesLockCheck } from "../../../../plan/matrix/stale-lock.ts";
import { hasOtherOptions, hasOtherPythons, hasOtherRequirements } from "../../../../project/metadata/uv-lock.ts";
import type { Project } from "../../../../project/types.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import type { Entry } from "./account.ts";
import type { OldCommand } from "./old-ci.ts";

/** `sync-args` hold for every cell, so a default group can be left out only where no command had it, or a part of it. */
function leaveOutGroups(commands: OldCommand[], tests: OldCommand[], { main }: Project, account: Entry[]): string[] {
  const inProject = commands.filter(({ words }) => unwrap(words).uv?.subcommand !== "tool run");
  const isPartOf = (group: string, text: string): boolean =>
    main.groups.get(group)?.requirements.some(({ name }) => name === parseRequirement(text)?.name) === true;
  const isNeverUsed = (name: string): boolean =>
    inProject.every(
      ({ needs }) => needs.groupsLeftOut?.includes(name) && !needs.requirements.some((text) => isPartOf(name, text)),
    );
  const unused = unique(inProject.flatMap(({ needs }) => needs.groupsLeftOut ?? [])).filter(isNeverUsed);
  // An unknown line without the development groups is mostly there to show that the project needs none.
  for (const { step, needs } of [...tests, ...inProject.filter(({ kind }) => kind === "other")]) {
    for (const name of needs.groupsLeftOut?.filter((one) => !unused.includes(one)) ?? []) {
      const reason = `it ran without the group ${name}, which cells get unless tool.uv.default-groups leaves it out`;
      account.push({ origin: step.origin, fate: "left for you", reason });
    }
  }
  for (const { step, needs, callers } of tests) {
    const runner = callers.find((task) => /^(tox|hatch)$/.test(task.runner))?.runner;
    const added = main.defaultGroups.filter((name) => main.groups.has(name) && !needs.groups.includes(name));
    const reason = `cells also get the group ${listed(added)}, which the environment of ${runner} lacked`;
    if (runner && added.length > 0) account.push({ origin: step.origin, fate: "carried over", reason });
  }
  return unused.map((name) => (name === "dev" ? "--no-dev" : `--no-group=${name}`));
}

function findLockFlag(commands: OldCommand[]): string | undefined {
  return ["--locked", "--frozen"].find((flag) => commands.some(({ needs }) => needs.syncArgs.includes(flag)));
}

/** Whether the old CI got by on a lock that is stale now: it ignored the lock, or its first sync updated it. */
function needsLockUpdate(commands: OldCommand[], project: Project): boolean {
  const { members, uvLock } = project;
  const isStale =
    uvLock !== undefined &&
    (hasOtherRequirements(members, uvLock) ||
      hasOtherPythons(members, uvLock) ||
      hasOtherOptions(project.root, uvLock) ||
      (listChangedVersions(project).length > 0 && statesLockCheck(project)));
  if (!isStale) return false;
  const flag = findLockFlag(commands);
  return flag === undefined || (flag === "--frozen" && commands.some(({ needs }) => needs.relocks));
}

export function chooseSyncArgs(
  commands: OldCommand[],
  tests: OldCommand[],
  project: Project,
  account: Entry[],
): string[] {
  const lockFlag = needsLockUpdate(commands, project) ? "--no-locked" : project.lock && findLockFlag(commands);
  // pytest rewrites the assertions of a plugin's own modules only where the plugin is not an editable install.
  const isPlugin = tableAt(project.main.tables["pyproject.toml"], "project", "entry-points", "pytest11") !== undefined;
  const isBuilt = tests.some(
    ({ needs, callers }) => needs.syncArgs.includes("--no-editable") || (isPlugin && callers[0]?.buildsProject),
  );
  const backend = stringAt(project.main.tables["pyproject.toml"], "build-system", "build-backend");
  return [
    ...(lockFlag ? [lockFlag] : []),
    ...(isBuilt || backend === "poetry.masonry.api" ? ["--no-editable"] : []),
    ...leaveOutGroups(commands, tests, project, account),
  ];
}

export function describeLockChange(commands: OldCommand[], project: Project): string[] {
  if (!project.uvLock) return [];
  if (needsLockUpdate(commands, project))
    return [
      'uv.lock is stale, and the old CI did not fail on that. With --no-locked in sync-args, each run updates it. To do without, make sure of requires-python, run "uv lock" and commit the result.',
    ];
  const flag = findLockFlag(commands);
  if (flag === "--frozen" && commands.some(({ needs }) => needs.relocks))
    return [
      'The old CI rewrote a stale uv.lock before --frozen used it. Run "uv lock", and commit the file if it changes.',
    ];
  if (flag) return [];
  return [
    'The old CI would pass with a stale uv.lock, and uv-ci does not. Run "uv lock", and commit the file if it changes.',
  ];
}
