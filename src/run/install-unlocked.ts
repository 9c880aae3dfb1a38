import { join } from "node:path";
import type { Install } from "../plan/types.ts";
import { listOption, options, pipArguments } from "./install-commands.ts";
import { type Installation, pipInstall, uv, verifiedInterpreter } from "./installation.ts";
import { listInstalled } from "./installed.ts";

const TOOLS_DO_NOT_FIT =
  "uv could not install the development tools beside the lowest versions. Raise the lower bound that its log names.";

/** A group can name its own project. Where that is not installed, uv would fetch a stranger's package of that name. */
function withoutItself(venv: string, { members }: Install): string[] {
  const root = members.find(({ directory }) => directory === ".");
  if (root?.name === undefined || root.installable || root.groups.length === 0) return [];
  return [listOption("overrides", join(venv, "itself.txt"), [`${root.name} ; python_version < "0"`])];
}

/** With the pins as constraints the other packages give way to them. A pin that the project's ranges rule out cannot be one. */
async function installBesidePins(target: Installation, args: string[], failure: string): Promise<void> {
  const { cell, venv, context, launch } = target;
  if (cell.pins.length > 0) {
    const pinned = pipInstall(target, [listOption("constraints", join(venv, "pins.txt"), cell.pins), ...args]);
    if (await context.uv.attemptQuietly(pinned, launch)) return;
  }
  await uv(target, pipInstall(target, args), "index", failure);
}

/** `uv sync` would write uv.lock here, and would lower the development tools too. */
export async function installUnlocked(target: Installation, rebuild: string[]): Promise<void> {
  const { cell, venv, context } = target;
  const syncArgs = context.settings["sync-args"] ?? [];
  const failed = `uv could not install the ${cell.resolution} versions of the project's dependencies.`;
  const create = ["venv", "--no-project", "--allow-existing", `--python=${target.base.path}`, venv];
  await uv(target, create, "index", "uv could not make the environment.");
  const lowered = cell.resolution !== "highest";
  const first = pipArguments(cell.install, lowered ? "project" : "everything", syncArgs);
  const itself = withoutItself(venv, cell.install);
  const choices = [`--resolution=${cell.resolution}`, ...options("reinstall-package", rebuild), ...itself];
  if (first) await installBesidePins(target, [...choices, ...first], failed);
  const rest = lowered && pipArguments(cell.install, "everything", syncArgs);
  if (!rest) return;
  const held = listInstalled((await verifiedInterpreter(target)).sitePackages)
    .filter(({ fromIndex }) => fromIndex)
    .map(({ name, version }) => `${name}==${version}`);
  const args = ["--resolution=highest", listOption("constraints", join(venv, "lowest.txt"), held), ...itself, ...rest];
  await installBesidePins(target, args, TOOLS_DO_NOT_FIT);
}
