// A cell as arguments for uv, which runs in the workspace root. Values are joined to their options with `=`, and
// requirements stand after `--`, so that no name can become an option.
import { Failure } from "../base/errors.ts";
import type { Cell, MemberInstall } from "../plan/types.ts";

/** Arguments of `uv sync` that `uv pip install` lacks: those that mean nothing without a lock, and those that do. */
const LOCK_ONLY = /^--(locked|frozen|inexact|all-packages|no-editable|no-install-project|no-install-workspace|dev)$/;
const SELECTION =
  /^--(all-groups|no-dev|only-dev|no-default-groups|no-group|only-group|no-extra|package|no-install-package)(=|$)/;

export function options(name: string, values: string[]): string[] {
  return values.map((value) => `--${name}=${value}`);
}

export function syncArguments(cell: Cell, more: string[]): string[] {
  const { packages = [] } = cell.install;
  return [
    "sync",
    ...(more.includes("--frozen") || more.includes("--locked") ? [] : ["--locked"]),
    ...(more.includes("--no-default-groups") ? [] : ["--no-default-groups"]),
    ...(packages === "all" ? ["--all-packages"].filter((flag) => !more.includes(flag)) : options("package", packages)),
    ...(more.includes("--all-extras") ? [] : options("extra", cell.extras)),
    ...options("group", cell.groups),
    ...more,
  ];
}

function pipOptions(syncArgs: string[]): string[] {
  const refused = syncArgs.find((argument) => SELECTION.test(argument));
  if (refused !== undefined) {
    throw new Failure(
      `sync-args has ${refused}, but this cell is installed without a lock, by "uv pip install", which has no such option. Choose what to install with the extras, groups and package settings.`,
    );
  }
  return syncArgs.filter((argument) => !LOCK_ONLY.test(argument));
}

function pyprojectOf(member: MemberInstall): string {
  return `./${member.directory}/pyproject.toml`.replace("././", "./");
}

/** Which of a cell's packages one `uv pip install` takes. */
export type Part = "project" | "everything";

/** Undefined when there is nothing to install. `syncArgs` are translated where `uv pip` spells them otherwise. */
export function pipArguments(cell: Cell, part: Part, syncArgs: string[]): string[] | undefined {
  const { members, dependencies, development, tools } = cell.install;
  const everything = part === "everything";
  const has = (pattern: RegExp): boolean => syncArgs.some((argument) => pattern.test(argument));
  const requirements = [...dependencies.requirements, ...(everything ? [...development.requirements, ...tools] : [])];
  const sources = options("requirements", [...dependencies.files, ...(everything ? development.files : [])]);
  for (const member of members) {
    const extras = member.extras.filter((extra) => everything || !member.toolExtras.includes(extra));
    const installable = member.installable && !has(/^--no-install-(project|workspace)$/);
    if (installable) {
      const target = `./${member.directory}${extras.length > 0 ? `[${extras.join(",")}]` : ""}`.replace(
        /^\.\/\.(?=\[|$)/,
        ".",
      );
      if (has(/^--no-editable$/)) requirements.push(target);
      else sources.push(`--editable=${target}`);
    }
    if (member.name !== undefined && (!installable || has(/^--(all-extras|extra)(=|$)/))) {
      sources.push(`--requirements=${pyprojectOf(member)}`, ...options("extra", installable ? [] : extras));
    }
    if (everything) sources.push(...member.groups.map((group) => `--group=${pyprojectOf(member)}:${group}`));
  }
  if (sources.length + requirements.length === 0) return undefined;
  return [...sources, ...pipOptions(syncArgs), "--", ...requirements];
}
