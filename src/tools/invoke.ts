import type { Step } from "../plan/types.ts";
import { callOf } from "./call.ts";
import type { Invocation, StepContext } from "./invocation.ts";
import { toolOf } from "./list.ts";
import { readText } from "./text-findings.ts";

/** Gives a planned command its places, and says how to read what it prints. */
export function invoke(step: Step, context: StepContext): Invocation {
  const command = step.command.map((word) => word.replaceAll("{scratch}", () => context.scratch));
  const call = callOf(command);
  return {
    command,
    env: {},
    read: async (ending) => readText(ending, context.directory, step.tool),
    ...toolOf(call)?.invoke?.(call, context, step),
  };
}
