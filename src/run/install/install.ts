import { satisfies } from "@renovatebot/pep440";
import { Failure } from "../../base/errors.ts";
import { parseRequirement } from "../../base/requirement.ts";
import { usesUvLock } from "../../model/plan.ts";
import type { Interpreter } from "../../toolchain/types.ts";
import { options, syncArguments } from "./arguments.ts";
import { rebuildBesidePins, withOwnBuilds } from "./build-isolation.ts";
import { type Distribution, listInstalled } from "./installed.ts";
import { installPins, installTools } from "./pins-and-tools.ts";
import { createVenv, type InstallTarget, mustBeRelocatable, requireSuccess, verifyInterpreter } from "./target.ts";
import { installUnlocked } from "./unlocked.ts";
import type { FailedCall } from "./uv-calls.ts";

export { installStandaloneTools } from "./pins-and-tools.ts";

async function installLocked(target: InstallTarget, rebuild: string[]): Promise<void> {
  const { cell, context, base, launch } = target;
  const frozen = (await context.changedVersions.areAllThatIsStale(target)) ? ["--frozen"] : [];
  const { updatesLock } = context.plan;
  const args = [
    ...syncArguments(cell, [...(updatesLock ? ["--no-locked"] : frozen), ...(context.settings["sync-args"] ?? [])]),
    ...options("reinstall-package", rebuild),
    `--python=${base.path}`,
  ];
  const sync = (): Promise<FailedCall | undefined> => context.uv.run(args, "use-cache", launch);
  const failed = await (updatesLock ? context.lockGuard.asWriter(sync) : sync());
  requireSuccess(target, failed, { otherwise: "uv could not install from uv.lock. Its log says why." });
}

/** Installs wheels while another cell builds the project. A failure is ignored, because the real sync follows. */
async function installWheelsEarly({ cell, context, base, launch }: InstallTarget): Promise<void> {
  if (!usesUvLock(cell) || context.settings["sync-args"] !== undefined || context.plan.updatesLock) return;
  const args = syncArguments(cell, ["--frozen", "--no-install-workspace", "--no-build", `--python=${base.path}`]);
  const failed = await context.uv.run(args, "fail", launch);
  failed?.forget();
}

async function installProject(target: InstallTarget): Promise<Interpreter> {
  const { cell, context } = target;
  const installAll = (rebuild: string[]): Promise<void> =>
    usesUvLock(cell) ? installLocked(target, rebuild) : installUnlocked(target, rebuild);
  const members = cell.install.members.flatMap(({ name, installable }) => (name && installable ? [name] : []));
  if (usesUvLock(cell) && mustBeRelocatable(target)) await createVenv(target);
  if (context.localBuilds.isBusy()) await installWheelsEarly(target);
  await context.localBuilds.build(target, members, installAll);
  const interpreter = await verifyInterpreter(target);
  // Other workspace members and path dependencies are known only after the install. They are always reinstalled,
  // because this environment may have got an old build before another cell rebuilt them.
  const others = listInstalled(interpreter.sitePackages)
    .filter(({ name, sourceFolder }) => sourceFolder && !members.includes(name))
    .map(({ name }) => name);
  if (others.length > 0) await context.localBuilds.build(target, others, () => installAll(others));
  return interpreter;
}

/** An override or a source in the project's uv settings silently overrules a pin. */
function verifyPins(pins: string[], installed: Distribution[]): void {
  for (const pin of pins.map(parseRequirement)) {
    const version = installed.find(({ name }) => name === pin?.name)?.version;
    if (!pin?.specifier || pin.marker || (version && satisfies(version, pin.specifier, { prereleases: true })))
      continue;
    throw new Failure(
      `The cell pins ${pin.name}${pin.specifier}, but has ${version ?? "none"}. Remove the entry of override-dependencies or tool.uv.sources that overrules it.`,
    );
  }
}

/** Installs a cell's packages, and verifies that it has the Python and the pins that the cell promises. */
export async function install(given: InstallTarget): Promise<{ interpreter: Interpreter; installed: Distribution[] }> {
  const target = withOwnBuilds(given);
  const { pins } = target.cell;
  const interpreter = await installProject(target);
  const list = (): Distribution[] => listInstalled(interpreter.sitePackages);
  if (pins.length > 0) {
    await installPins(target, list());
    await rebuildBesidePins(target, list());
  }
  await installTools(target, list());
  const installed = list();
  verifyPins(pins, installed);
  return { interpreter, installed };
}
