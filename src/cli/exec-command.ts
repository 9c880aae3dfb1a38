import { UsageError } from "../base/errors.ts";
import { suggest } from "../base/names.ts";
import { hasGpu } from "../host/gpu.ts";
import { loadProject } from "../plan/from-disk.ts";
import { makePlan } from "../plan/plan.ts";
import type { Cell, Plan } from "../plan/types.ts";
import { execInCell } from "../run/exec.ts";
import { openRun } from "../run/laptop-folders.ts";
import type { SettingValues } from "../settings/types.ts";
import { localToolchain } from "../toolchain/local.ts";
import type { Arguments } from "./arguments.ts";
import { terminalLog } from "./log.ts";

function findCell(
  { directory, given }: Arguments,
  id: string,
  command: string[],
): { plan: Plan; cell: Cell; values: SettingValues } {
  const { project, settings } = loadProject({ directory, given, source: "flag" });
  const planWith = (values: SettingValues): Plan =>
    makePlan(project, { ...settings, values }, { now: new Date(), hasGpu });
  // A plan leaves out the cells that have no step, so a project without tests gets the command as its test.
  const plans = [planWith(settings.values)];
  if (!plans[0]?.cells.some((cell) => cell.id === id)) {
    plans.push(planWith({ ...settings.values, checks: undefined, test: [command] }));
  }
  for (const plan of plans) {
    const cell = plan.cells.find((candidate) => candidate.id === id);
    if (cell) return { plan, cell, values: settings.values };
  }
  const dropped = plans.flatMap((plan) => plan.dropped).find((cell) => cell.id === id);
  if (dropped) throw new UsageError(`The cell ${id} is not in the plan: ${dropped.reason}`);
  const ids = new Set(plans.flatMap((plan) => plan.cells.map((cell) => cell.id)));
  throw new UsageError(`There is no cell "${id}". ${suggest(id, [...ids])}`);
}

export async function execCommand(args: Arguments): Promise<number> {
  const [id, ...surplus] = args.positionals;
  if (id === undefined || surplus.length > 0 || args.rest.length === 0) {
    throw new UsageError(
      'exec takes one cell and a command, as in "uv-ci exec py3.13 -- python". "uv-ci plan" lists the cells.',
    );
  }
  const { plan, cell, values } = findCell(args, id, args.rest);
  const log = terminalLog(process.stderr);
  const toolchain = await localToolchain({
    directory: args.directory,
    version: args.uvVersion,
    source: args.uvSource,
    log,
  });
  const folders = await openRun(plan.directory);
  try {
    return await execInCell({ plan, settings: values, toolchain, folders, log, color: false }, cell, args.rest);
  } finally {
    await folders.close();
  }
}
