// The user's arguments for `uv sync`, in a cell that is installed with `uv pip install`.

import { unique } from "../../base/data.ts";
import { UsageError } from "../../base/errors.ts";
import { normalizeName, suggest } from "../../base/names.ts";
import type { Cell } from "../../model/plan.ts";
import type { Member } from "../../project/types.ts";
import { hasOption, optionValues, withoutOption } from "../../tools/command/call.ts";

/** Flags that `uv pip install` lacks. Each means nothing without a lock, or changes what the cell asks for. */
const SYNC_ONLY =
  /^--((no-)?locked|frozen|inexact|all-packages|no-editable|no-install-(project|workspace)|(no-)?dev|(all|no-default)-groups)$/;
const REFUSED = ["--only-dev", "--only-group", "--package", "--no-install-package", "--no-install-local"];

type Contents = Pick<Cell, "extras" | "groups" | "install">;

/** The arguments that `uv pip install` takes as they are. */
export function pipOptions(syncArgs: string[]): string[] {
  return withoutOption(syncArgs, "--group", "--no-group", "--no-extra").filter((word) => !SYNC_ONLY.test(word));
}

function checkArguments(syncArgs: string[], groups: string[]): void {
  const refused = REFUSED.find((name) => hasOption(syncArgs, name));
  if (refused !== undefined) {
    throw new UsageError(
      `sync-args has ${refused}, but a cell that is not locked is installed by "uv pip install", which has no such option. Choose what to install with the extras, groups and package settings.`,
    );
  }
  const unknown = optionValues(syncArgs, "--group").find((name) => !groups.includes(normalizeName(name)));
  if (unknown !== undefined) {
    throw new UsageError(
      `sync-args asks for the group "${unknown}", which [dependency-groups] lacks. ${suggest(unknown, groups)}`,
    );
  }
}

/** The member's groups that have an entry in `[dependency-groups]`. */
function standardGroups({ groups }: Member): string[] {
  return [...groups].flatMap(([name, { outside }]) => (outside?.alone ? [] : name));
}

/** Applies the arguments that add or remove groups, extras and the project itself to what a cell installs. */
export function withSyncArgs(contents: Contents, syncArgs: string[], members: Member[]): Contents {
  if (syncArgs.length === 0) return contents;
  const declared = members.map(standardGroups);
  checkArguments(syncArgs, unique(declared.flat()));
  const named = (option: string): string[] => optionValues(syncArgs, option).map(normalizeName);
  const isAdded = (name: string): boolean => hasOption(syncArgs, "--all-groups") || named("--group").includes(name);
  const noGroups = [...named("--no-group"), ...(hasOption(syncArgs, "--no-dev") ? ["dev"] : [])];
  const chosen = ({ extras, groups }: Pick<Cell, "extras" | "groups">, all: string[]) => ({
    extras: extras.filter((name) => !named("--no-extra").includes(name)),
    groups: unique([...groups, ...all.filter(isAdded)]).filter((name) => !noGroups.includes(name)),
  });
  const installs = contents.install.members.map((member, at) => ({
    ...member,
    ...chosen(member, declared[at] ?? []),
    installable: member.installable && !hasOption(syncArgs, "--no-install-project", "--no-install-workspace"),
  }));
  return { ...chosen(contents, declared.flat()), install: { ...contents.install, members: installs } };
}
