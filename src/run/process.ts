import type { ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, openSync } from "node:fs";
import { constants } from "node:os";
import spawn from "cross-spawn";
import { codeOf, Failure, messageOf } from "../base/errors.ts";
import type { Environment } from "../base/probe.ts";
import type { Command } from "../settings/types.ts";
import { MARK_VARIABLE, signal, stopTree } from "./process-tree.ts";

export interface Launch {
  cwd: string;
  env: Environment;
  /** Both output streams are appended to it. A file, unlike a pipe, costs no memory and cannot be held open. */
  logFile: string;
  stop: AbortSignal;
}

function startFailure(program: string, error: unknown): Failure {
  if (codeOf(error) !== "ENOENT") return new Failure(`"${program}" could not be started: ${messageOf(error)}`);
  return new Failure(
    `"${program}" was not found in the cell's environment or on PATH. Add its package to a dependency group that the cell installs.`,
  );
}

/** The exit code as a shell would give it. */
export function exitCodeOf(child: ChildProcess, program: string): Promise<number> {
  return new Promise((resolve, reject) => {
    child.once("error", (error) => reject(startFailure(program, error)));
    child.once("exit", (code, name) => resolve(code ?? 128 + (name ? constants.signals[name] : 0)));
  });
}

/** Starts commands without a shell, each in a process group of its own, and knows what they leave running. */
export class Processes {
  readonly #leftovers: { leader: number; mark: string }[] = [];

  /** Resolves to the exit code. When `stop` fires, ends the whole tree and throws the signal's reason. */
  async run([program = "", ...args]: Command, { cwd, env, logFile, stop }: Launch): Promise<number> {
    stop.throwIfAborted();
    const mark = randomUUID();
    const log = openSync(logFile, "a");
    const child = spawn(program, args, {
      cwd,
      env: { ...env, [MARK_VARIABLE]: mark },
      stdio: ["ignore", log, log],
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    closeSync(log);
    let stopping: Promise<void> | undefined;
    const onStop = (): void => {
      if (child.pid !== undefined) stopping = stopTree(child.pid, mark);
    };
    stop.addEventListener("abort", onStop);
    try {
      const exitCode = await exitCodeOf(child, program);
      await stopping;
      stop.throwIfAborted();
      if (child.pid !== undefined && process.platform !== "win32" && signal(-child.pid, 0)) {
        this.#leftovers.push({ leader: child.pid, mark });
      }
      return exitCode;
    } finally {
      stop.removeEventListener("abort", onStop);
    }
  }

  /** Ends what commands left in the background. That waits for the run's end, since a later line may use it. */
  async sweep(): Promise<void> {
    await Promise.all(this.#leftovers.splice(0).map(({ leader, mark }) => stopTree(leader, mark)));
  }
}
