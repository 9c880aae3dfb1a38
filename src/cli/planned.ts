import { hasGpu } from "../host/gpu.ts";
import { type Loaded, loadProject } from "../plan/from-disk.ts";
import { makePlan } from "../plan/plan.ts";
import type { Plan } from "../plan/types.ts";
import type { Arguments } from "./arguments.ts";

export function load({ command, directory, given, positionals }: Arguments): Loaded {
  const loaded = loadProject(directory, { given, source: "flag" });
  if (command !== "exec" && positionals.length > 0) loaded.settings.origins.checks = "The command line";
  return loaded;
}

export function planOf({ project, settings }: Loaded, { options, rest }: Pick<Arguments, "options" | "rest">): Plan {
  return makePlan(project, settings, { now: new Date(), hasGpu, fix: options.fix !== undefined, testArgs: rest });
}
