import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { satisfies } from "@renovatebot/pep440";
import { Failure } from "../base/errors.ts";
import { parseRequirement } from "../base/requirement.ts";
import { venvPython } from "../base/venv.ts";
import type { Cell } from "../plan/types.ts";
import { askInterpreter, mismatch } from "../toolchain/interpreter.ts";
import type { Interpreter } from "../toolchain/types.ts";
import type { RunContext } from "./context.ts";
import { adviceOn } from "./install-advice.ts";
import { options, pipArguments, syncArguments } from "./install-commands.ts";
import { type Distribution, listInstalled } from "./installed.ts";
import type { Launch } from "./process.ts";
import { chosenBy } from "./sync-args.ts";
import type { Supply } from "./uv-calls.ts";

export interface Installation {
  context: RunContext;
  cell: Cell;
  venv: string;
  /** The interpreter to make the environment from. */
  base: Interpreter;
  launch: Launch;
}

const SYNC_FAILED =
  'uv could not install from uv.lock. If a dependency has changed, run "uv lock" and commit the result.';
const TOOLS_DO_NOT_FIT =
  "uv could not install the development tools beside the lowest versions. Raise the lower bound that its log names.";

async function uv({ context, launch }: Installation, args: string[], supply: Supply, failure: string): Promise<void> {
  if (await context.uv.run(args, supply, launch)) return;
  throw new Failure(adviceOn(launch, context.settings["sync-args"]) ?? failure);
}

function pipInstall(target: Installation, args: string[]): string[] {
  return ["pip", "install", `--python=${venvPython(target.venv)}`, ...args];
}

/** As a URL, because uv splits this option's value at spaces. */
function constraintsFile(venv: string, name: string, requirements: string[]): string {
  const file = join(venv, `${name}.txt`);
  writeFileSync(file, requirements.map((text) => `${text}\n`).join(""));
  return `--constraints=${pathToFileURL(file)}`;
}

async function verifiedInterpreter({ cell, venv }: Installation): Promise<Interpreter> {
  const interpreter = await askInterpreter(venvPython(venv));
  const problem = mismatch(cell.python, interpreter);
  if (problem !== undefined) throw new Failure(problem);
  return interpreter;
}

async function installLocked(target: Installation, rebuild: string[]): Promise<void> {
  const args = [
    ...syncArguments(target.cell, target.context.settings["sync-args"] ?? []),
    ...options("reinstall-package", rebuild),
  ];
  await uv(target, [...args, `--python=${target.base.path}`], "store-first", SYNC_FAILED);
}

/** With the pins as constraints the other packages give way to them. A pin that the project's ranges rule out cannot be one. */
async function installBesidePins(target: Installation, args: string[], failure: string): Promise<void> {
  const { cell, venv, context, launch } = target;
  if (cell.pins.length > 0) {
    const pinned = pipInstall(target, [constraintsFile(venv, "pins", cell.pins), ...args]);
    if (await context.uv.attemptQuietly(pinned, launch)) return;
  }
  await uv(target, pipInstall(target, args), "index", failure);
}

/** `uv sync` would write uv.lock here, and would lower the development tools too. */
async function installUnlocked(target: Installation, rebuild: string[]): Promise<void> {
  const { cell, venv, context } = target;
  const syncArgs = context.settings["sync-args"] ?? [];
  const wanted = chosenBy(syncArgs, cell.install, context.plan.root);
  const failed = `uv could not install the ${cell.resolution} versions of the project's dependencies.`;
  const create = ["venv", "--no-project", "--allow-existing", `--python=${target.base.path}`, venv];
  await uv(target, create, "index", "uv could not make the environment.");
  const lowered = cell.resolution !== "highest";
  const first = pipArguments(wanted, lowered ? "project" : "everything", syncArgs);
  const choices = [`--resolution=${cell.resolution}`, ...options("reinstall-package", rebuild)];
  if (first) await installBesidePins(target, [...choices, ...first], failed);
  const rest = lowered && pipArguments(wanted, "everything", syncArgs);
  if (!rest) return;
  const held = listInstalled((await verifiedInterpreter(target)).sitePackages)
    .filter(({ fromIndex }) => fromIndex)
    .map(({ name, version }) => `${name}==${version}`);
  const args = ["--resolution=highest", constraintsFile(venv, "lowest", held), ...rest];
  await installBesidePins(target, args, TOOLS_DO_NOT_FIT);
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
