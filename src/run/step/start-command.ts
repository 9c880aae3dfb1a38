import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "../../base/command.ts";
import { venvBin } from "../../base/venv.ts";
import type { Uv } from "../../toolchain/types.ts";
import { hasOption, isPython, parseCall } from "../../tools/command/call.ts";
import { unwrap } from "../../tools/command/unwrap.ts";
import type { RunContext } from "../context.ts";
import { prepareUvCall } from "../nested-uv/prepare-call.ts";
import type { Launch } from "../process/process.ts";
import { withVariables } from "../variables.ts";
import type { StepRun } from "./step.ts";

/** `uv` in a command means the uv that uv-ci chose, although the environment may hold another. */
function withChosenUv([program = "", ...args]: Command, uv: Uv): Command {
  if (program === "uvx") return [uv.uvxPath, ...args];
  return [program === "uv" ? uv.path : program, ...args];
}

function completeCommand({ step, check }: StepRun, [program = "", ...args]: Command): Command {
  // With -u, stdout and stderr keep their order, and a stopped step loses no buffered output. Unlike
  // PYTHONUNBUFFERED, the option does not reach the processes that a test starts.
  if (isPython(program)) return [program, "-u", ...args];
  if (!step.standaloneTools || !check.tools) return [program, ...args];
  const standalone = join(venvBin(check.tools.venv), program);
  return [existsSync(standalone) || existsSync(`${standalone}.exe`) ? standalone : program, ...args];
}

/** hatch fills environments of other Pythons with its own uv, which would look in each for the one that UV_PYTHON names. */
function startHatch(command: Command, launch: Launch, python: string): [Command, Launch] {
  const { launcher, command: own } = unwrap(command);
  const choice = launcher.length === 0 || hasOption(launcher, "-p", "--python") ? [] : [`--python=${python}`];
  return [[...launcher, ...choice, ...own], { ...launch, env: withVariables(launch.env, { UV_PYTHON: undefined }) }];
}

/** Runs a step's command, and resolves to its exit code. */
export async function runStepCommand(
  { processes, toolchain: { uv } }: RunContext,
  run: StepRun,
  command: Command,
  launch: Launch,
): Promise<number> {
  const { uvCaller } = run.check;
  if (command[0] !== "uv") {
    const isHatch = parseCall(unwrap(command).command).program === "hatch";
    const [words, how] = isHatch ? startHatch(command, launch, uvCaller.python) : [command, launch];
    return processes.run(withChosenUv(completeCommand(run, words), uv), how);
  }
  const { args, variables, callsBefore } = await prepareUvCall(uvCaller, command.slice(1), launch);
  const own = { ...launch, env: withVariables(launch.env, variables) };
  for (const before of callsBefore) {
    const exitCode = await processes.run([uv.path, ...before], own);
    if (exitCode !== 0) return exitCode;
  }
  return processes.run([uv.path, ...args], own);
}
