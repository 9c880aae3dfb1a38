import { satisfies } from "@renovatebot/pep440";
import { Failure } from "../base/errors.ts";
import { parseRequirement } from "../base/requirement.ts";
import type { Interpreter } from "../toolchain/types.ts";
import { options, syncArguments } from "./install-commands.ts";
import { installUnlocked } from "./install-unlocked.ts";
import { type Installation, pipInstall, uv, verifiedInterpreter } from "./installation.ts";
import { type Distribution, listInstalled } from "./installed.ts";

const SYNC_FAILED =
  'uv could not install from uv.lock. If a dependency has changed, run "uv lock" and commit the result.';

async function installLocked(target: Installation, rebuild: string[]): Promise<void> {
  const args = [
    ...syncArguments(target.cell, target.context.settings["sync-args"] ?? []),
    ...options("reinstall-package", rebuild),
  ];
  await uv(target, [...args, `--python=${target.base.path}`], "store-first", SYNC_FAILED);
}

/** Uses the wait for another cell's build of the project. It builds nothing, and the real sync has the last word. */
async function installWheelsEarly({ cell, context, base, launch }: Installation): Promise<void> {
  if (cell.resolution !== "locked" || context.settings["sync-args"] !== undefined) return;
  const args = syncArguments(cell, ["--frozen", "--no-install-workspace", "--no-build", `--python=${base.path}`]);
  if (!(await context.uv.attemptQuietly(["--offline", ...args], launch))) await context.uv.attemptQuietly(args, launch);
}

async function layOver(target: Installation): Promise<void> {
  const { cell } = target;
  const locked = cell.resolution === "locked";
  const requirements = [...(locked ? cell.install.tools : []), ...cell.pins];
  if (requirements.length === 0) return;
  const exact = requirements.every((text) => /^===?[^,*]+$/.test(parseRequirement(text)?.specifier ?? ""));
  const supply = !locked ? "index" : exact ? "store-first" : "index-first";
  const args = pipInstall(target, ["--resolution=highest", "--", ...requirements]);
  await uv(target, args, supply, "uv could not install the pins, or the tools that the project does not declare.");
}

/** An override in the project's uv settings beats a pin without a word. */
function verifyPins(pins: string[], installed: Distribution[]): void {
  for (const pin of pins.map(parseRequirement)) {
    const version = installed.find(({ name }) => name === pin?.name)?.version;
    if (!pin?.specifier || pin.marker || (version && satisfies(version, pin.specifier, { prereleases: true })))
      continue;
    throw new Failure(
      `The cell pins ${pin.name}${pin.specifier}, but has ${version ?? "none"}. Remove the entry of override-dependencies that overrules it.`,
    );
  }
}

/** Fills a cell's environment, and proves that it holds the Python and the pins that the cell promises. */
export async function install(target: Installation): Promise<{ interpreter: Interpreter; installed: Distribution[] }> {
  const { cell, context } = target;
  const installProject = (rebuild: string[]): Promise<void> =>
    cell.resolution === "locked" ? installLocked(target, rebuild) : installUnlocked(target, rebuild);
  const members = cell.install.members.flatMap(({ name, installable }) => (name && installable ? [name] : []));
  if (context.localBuilds.isBusy(members)) await installWheelsEarly(target);
  await context.localBuilds.install(members, installProject);
  const interpreter = await verifiedInterpreter(target);
  // Siblings and path dependencies show only now. Even one that another cell has rebuilt since may be the old build here.
  const others = listInstalled(interpreter.sitePackages).filter(
    ({ name, sourceFolder }) => sourceFolder && !members.includes(name),
  );
  if (others.length > 0) await installProject(others.map(({ name }) => name));
  await layOver(target);
  const installed = listInstalled(interpreter.sitePackages);
  verifyPins(cell.pins, installed);
  return { interpreter, installed };
}
