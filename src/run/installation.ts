// One cell's environment while it is being filled.

import { Failure } from "../base/errors.ts";
import { venvPython } from "../base/venv.ts";
import type { Cell } from "../plan/types.ts";
import { askInterpreter, mismatch } from "../toolchain/interpreter.ts";
import type { Interpreter } from "../toolchain/types.ts";
import { requestOf } from "./cell-python.ts";
import type { RunContext } from "./context.ts";
import { adviceOn } from "./install-advice.ts";
import type { Launch } from "./process.ts";
import type { Supply } from "./uv-calls.ts";

export interface Installation {
  context: RunContext;
  cell: Cell;
  venv: string;
  /** The interpreter to make the environment from. */
  base: Interpreter;
  launch: Launch;
}

export async function uv(
  { context, launch }: Installation,
  args: string[],
  supply: Supply,
  failure: string,
): Promise<void> {
  if (await context.uv.run(args, supply, launch)) return;
  throw new Failure(adviceOn(launch, context.settings["sync-args"]) ?? failure);
}

export function pipInstall(target: Installation, args: string[]): string[] {
  return ["pip", "install", `--python=${venvPython(target.venv)}`, ...args];
}

export async function verifiedInterpreter({ cell, venv }: Installation): Promise<Interpreter> {
  const interpreter = await askInterpreter(venvPython(venv));
  const problem = mismatch(requestOf(cell), interpreter);
  if (problem !== undefined) throw new Failure(problem);
  return interpreter;
}
