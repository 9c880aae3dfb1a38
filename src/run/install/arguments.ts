// A cell as arguments for uv, which runs in the workspace root. Values are joined to their options with `=`, and
// requirements stand after `--`, so that no name can become an option.

import type { Cell, Install, MemberInstall } from "../../model/plan.ts";
import { pipOptions } from "../../plan/packages/sync-args.ts";
import { hasOption } from "../../tools/command/call.ts";
import type { PipRequest } from "./pip/pip-install.ts";

export function options(name: string, values: string[]): string[] {
  return values.map((value) => `--${name}=${value}`);
}

/** The arguments of `uv sync`. One of the cell's own is left out if `extraArgs` has one that uv refuses with it. */
export function syncArguments(cell: Cell, extraArgs: string[]): string[] {
  const { packages = [] } = cell.install;
  const unless = (others: string[], own: string[]): string[] => (hasOption(extraArgs, ...others) ? [] : own);
  const only = ["--only-group", "--only-dev"];
  return [
    "sync",
    ...unless(["--frozen", "--locked", "--no-locked"], ["--locked"]),
    ...unless(["--no-default-groups"], ["--no-default-groups"]),
    ...unless(["--all-packages", "--package"], packages === "all" ? ["--all-packages"] : options("package", packages)),
    ...unless(["--all-extras", ...only], options("extra", cell.extras)),
    ...unless(only, options("group", cell.groups)),
    // Older releases of uv lack this flag, and leaving `--locked` out does the same.
    ...extraArgs.filter((word) => word !== "--no-locked"),
  ];
}

function pyprojectOf(member: MemberInstall): string {
  return `./${member.directory}/pyproject.toml`.replace("././", "./");
}

/** Which of a cell's packages one `uv pip install` takes. */
export type InstallPhase = "project" | "everything";

/** Undefined when there is nothing to install. `syncArgs` are translated where `uv pip` spells them otherwise. */
export function pipRequest(install: Install, phase: InstallPhase, syncArgs: string[]): PipRequest | undefined {
  const { members, dependencies, development } = install;
  const everything = phase === "everything";
  const listed = [...dependencies.requirements, ...(everything ? development.requirements : [])];
  const requirements = listed.filter((text) => !text.startsWith("-e "));
  const sources = options("requirement", [...dependencies.files, ...(everything ? development.files : [])]);
  for (const folder of listed.flatMap((text) => /^-e (.*)/.exec(text)?.[1] ?? [])) {
    if (hasOption(syncArgs, "--no-editable")) requirements.push(folder);
    else sources.push(`--editable=${folder}`);
  }
  for (const member of members) {
    const extras = member.extras.filter((extra) => everything || !member.toolExtras.includes(extra));
    const { installable } = member;
    if (installable) {
      const target = `./${member.directory}${extras.length > 0 ? `[${extras.join(",")}]` : ""}`.replace(
        /^\.\/\.(?=\[|$)/,
        ".",
      );
      if (hasOption(syncArgs, "--no-editable")) requirements.push(target);
      else sources.push(`--editable=${target}`);
    }
    if (member.name !== undefined && (!installable || hasOption(syncArgs, "--all-extras", "--extra"))) {
      sources.push(`--requirement=${pyprojectOf(member)}`, ...options("extra", installable ? [] : extras));
    }
    if (everything) sources.push(...member.groups.map((group) => `--group=${pyprojectOf(member)}:${group}`));
  }
  if (sources.length + requirements.length === 0) return undefined;
  return { options: [...sources, ...pipOptions(syncArgs)], requirements };
}
