// The user's arguments for `uv sync`, in a cell that `uv pip install` fills.
import { join } from "node:path";
import { tableAt, unique } from "../base/data.ts";
import { Failure } from "../base/errors.ts";
import { normalizeName } from "../base/names.ts";
import { readToml } from "../base/toml-file.ts";
import type { Install, MemberInstall } from "../plan/types.ts";
import { hasOption, optionValues, withoutOption } from "../tools/call.ts";

/** Flags that `uv pip install` lacks. Each means nothing without a lock, or changes what the cell asks for. */
const SYNC_ONLY =
  /^--(locked|frozen|inexact|all-packages|no-editable|no-install-(project|workspace)|(no-)?dev|(all|no-default)-groups)$/;
const REFUSED = ["--only-dev", "--only-group", "--package", "--no-install-package", "--no-install-local"];

/** The arguments that `uv pip install` takes as they are. */
export function pipOptions(syncArgs: string[]): string[] {
  const refused = REFUSED.find((name) => hasOption(syncArgs, name));
  if (refused !== undefined) {
    throw new Failure(
      `sync-args has ${refused}, but this cell is installed without a lock, by "uv pip install", which has no such option. Choose what to install with the extras, groups and package settings.`,
    );
  }
  return withoutOption(syncArgs, "--group", "--no-group", "--no-extra").filter((word) => !SYNC_ONLY.test(word));
}

function groupsOf(root: string, { directory }: MemberInstall): string[] {
  const groups = tableAt(readToml(join(root, directory, "pyproject.toml")), "dependency-groups");
  return Object.keys(groups ?? {}).map(normalizeName);
}

/** What a cell installs once the arguments that choose groups, extras and the project have had their say. */
export function chosenBy(syncArgs: string[], install: Install, root: string): Install {
  const named = (option: string): string[] => optionValues(syncArgs, option).map(normalizeName);
  const [added, noExtras, addsAll] = [named("--group"), named("--no-extra"), hasOption(syncArgs, "--all-groups")];
  const noGroups = [...named("--no-group"), ...(hasOption(syncArgs, "--no-dev") ? ["dev"] : [])];
  const members = install.members.map((member) => {
    const more = addsAll || added.length > 0 ? groupsOf(root, member) : [];
    const groups = unique([...member.groups, ...more.filter((name) => addsAll || added.includes(name))]);
    return {
      ...member,
      installable: member.installable && !hasOption(syncArgs, "--no-install-project", "--no-install-workspace"),
      extras: member.extras.filter((name) => !noExtras.includes(name)),
      groups: groups.filter((name) => !noGroups.includes(name)),
    };
  });
  const unknown = added.find(
    (name) => !noGroups.includes(name) && !members.some(({ groups }) => groups.includes(name)),
  );
  if (unknown !== undefined) {
    throw new Failure(`sync-args asks for the group "${unknown}", which [dependency-groups] lacks. Check its name.`);
  }
  return { ...install, members };
}
