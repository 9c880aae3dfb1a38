import { hasGpu } from "../host/gpu.ts";
import { planProject } from "../plan/from-disk.ts";
import { wantsColor } from "../report/color.ts";
import { resultsText } from "../report/results-text.ts";
import { openRun } from "../run/laptop-folders.ts";
import { runPlan } from "../run/run-plan.ts";
import { localToolchain } from "../toolchain/local.ts";
import type { Arguments } from "./arguments.ts";
import { terminalDisplay } from "./display.ts";

const KEEP_UNUSED_MS = 30 * 24 * 3600 * 1000;

export async function runCommand(args: Arguments): Promise<number> {
  const { directory, given, fix } = args;
  const context = { now: new Date(), hasGpu, fix, testArgs: args.rest };
  const { plan, settings } = planProject({ directory, given, source: "flag", context });
  const stream = args.json ? process.stderr : process.stdout;
  const color = wantsColor(stream, process.env);
  const display = terminalDisplay(plan, stream);
  const { log } = display;
  const folders = await openRun(plan.directory, args.reportsDir);
  try {
    for (const warning of plan.warnings) log.warn(warning);
    const toolchain = await localToolchain({ directory, version: args.uvVersion, source: args.uvSource, log });
    const { results } = await runPlan({
      ...{ plan, settings: settings.values, toolchain, folders, log, color, fix },
      observer: display,
      keepUsedSince: Date.now() - KEEP_UNUSED_MS,
    });
    display.close();
    stream.write(`${resultsText(results, { color, reproduce: { given, directory } })}\n`);
    if (args.json) process.stdout.write(`${JSON.stringify(results, null, 2)}\n`);
    return results.result === "passed" ? 0 : 1;
  } finally {
    display.close();
    await folders.close();
  }
}
