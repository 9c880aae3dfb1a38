// A hosted runner: every job finds it empty, but at the same paths, which caches depend on.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Files } from "../__tests__/support/files.ts";
import type { PackageIndex } from "../__tests__/support/index-server.ts";
import { type Machine, newMachine } from "../__tests__/support/machine.ts";
import { parts } from "../__tests__/support/parts.ts";
import { type Env, type Finished, type Started, start } from "../__tests__/support/process.ts";
import { type Job, newJob } from "../__tests__/support/runner/job.ts";
import type { JobOptions } from "../__tests__/support/runner/job-env.ts";
import type { Scope } from "../__tests__/support/scope.ts";
import { watchPeak } from "./memory.ts";
import { pythonBin } from "./parts.ts";

/** What some jobs' processes took and printed. Checking out, and the stand-in runner's own work, are not in it. */
export interface Meter {
  seconds: number;
  output: string;
  /** Watched only if it starts as a number. */
  peakBytes?: number;
}

export type JobChoices = Pick<JobOptions, "action" | "env" | "id" | "matrix">;

export interface Runner {
  machine: Machine;
  /** Starts a job on a fresh home and checkout. A step that fails throws. */
  job(files: Files, meter: Meter, choices?: JobChoices): Job;
  /** The lines that pytest's runs have left since the last call. */
  takeReceipts(): string[];
}

export function newMeter(): Meter {
  return { seconds: 0, output: "" };
}

function metered(meter: Meter, command: string[], launch: () => Started, verbose: boolean): Started {
  const began = performance.now();
  const { child, done } = launch();
  if (meter.peakBytes !== undefined) {
    watchPeak(child, (bytes) => {
      meter.peakBytes = Math.max(meter.peakBytes ?? 0, bytes);
    });
  }
  const finish = (finished: Finished): Finished => {
    const seconds = (performance.now() - began) / 1000;
    meter.seconds += seconds;
    meter.output += finished.output;
    if (finished.code !== 0) throw new Error(`${command.join(" ")} failed:\n${finished.output}`);
    if (verbose) console.error(`[${seconds.toFixed(3)} s] ${command.join(" ")}\n${finished.output}`);
    return finished;
  };
  return { child, done: done.then(finish) };
}

export async function newRunner(scope: Scope, index: PackageIndex, verbose: boolean): Promise<Runner> {
  const machine = await newMachine(scope, { index });
  const { root, toolCache, env } = machine;
  env.PATH = [pythonBin(), dirname(parts.node24), parts.systemBin].join(delimiter);
  const [temp, work] = [join(root, "runner-temp"), join(root, "work")];
  const receipts = join(work, "receipts");
  const wipe = (): void => {
    const stale = readdirSync(root).filter((name) => name !== "etc" && name !== "work");
    for (const name of [...stale, "work/project"]) rmSync(join(root, name), { recursive: true, force: true });
    for (const folder of [env.HOME, env.TMPDIR, toolCache, temp]) mkdirSync(folder);
  };
  return {
    machine,
    job: (files, meter, choices = {}) => {
      wipe();
      const workspace = machine.project(files, "project");
      const launch = (command: string[], options: { cwd: string; env: Env }): Started =>
        metered(meter, command, () => start(scope, command, options), verbose);
      const options = { ...choices, workspace, env: { ...choices.env, RUNNER_TEMP: temp } };
      return newJob({ root, toolCache, env, launch }, options);
    },
    takeReceipts: () => {
      const lines = existsSync(receipts) ? readFileSync(receipts, "utf8").trim().split("\n") : [];
      rmSync(receipts, { force: true });
      return lines;
    },
  };
}
