import { type ChildProcess, spawn } from "node:child_process";
import type { Scope } from "./scope.ts";

/** A value of `undefined` removes a variable. */
export type Env = Record<string, string | undefined>;

export interface Finished {
  /** Null when a signal ended the process. */
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  /** Both streams, in the order of arrival. */
  output: string;
}

export interface Started<Result = Finished> {
  child: ChildProcess;
  done: Promise<Result>;
}

/** As long as GitHub's runner waits for a descendant that still holds the output. */
const LINGER_MS = 5000;

export function start(t: Scope, [program = "", ...args]: string[], options: { cwd: string; env: Env }): Started {
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  t.after(() => child.kill("SIGKILL"));
  const text = { stdout: "", stderr: "", output: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (chunk: string) => {
      text[stream] += chunk;
      text.output += chunk;
    });
  }
  const done = new Promise<Finished>((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ code, signal, ...text }));
    child.on("exit", () => {
      setTimeout(() => {
        child.stdout.destroy();
        child.stderr.destroy();
      }, LINGER_MS).unref();
    });
  });
  return { child, done };
}
