import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Files, writeFiles } from "./files.ts";
import { type PackageIndex, startIndex } from "./index-server.ts";
import { type MachineEnv, machineEnv } from "./machine-env.ts";
import { parts } from "./parts.ts";
import { type Env, type Finished, type Started, start } from "./process.ts";
import { CLI, FROM_SOURCE } from "./repository.ts";
import { type Job, newJob } from "./runner/job.ts";
import type { JobOptions } from "./runner/job-env.ts";
import type { Scope } from "./scope.ts";

export interface RunOptions {
  cwd?: string;
  /** Laid over the machine's. */
  env?: Env;
}

export type CliOptions = RunOptions & { node?: 20 | 24 };

export interface MachineOptions {
  uvOnPath?: boolean;
  /** Another machine's. A lock names its index, so machines that share a lock or a store must share that too. */
  index?: PackageIndex;
}

export interface Machine {
  root: string;
  home: string;
  /** The jobs' RUNNER_TOOL_CACHE. */
  toolCache: string;
  env: MachineEnv;
  index: PackageIndex;
  /** Writes and commits the files in a new git repository, and returns its folder. */
  project(files: Files, name?: string): string;
  /** Writes uv.lock and commits the folder, leaving the machine's store cold. */
  lock(directory: string, args?: string[]): Promise<void>;
  run(command: string[], options?: RunOptions): Promise<Finished>;
  cli(args: string[], options?: CliOptions): Promise<Finished>;
  startCli(args: string[], options?: CliOptions): Started;
  job(options: JobOptions): Job;
}

function commitAll(directory: string, env: Env): void {
  execFileSync("git", ["add", "."], { cwd: directory, env, stdio: "pipe" });
  execFileSync("git", ["commit", "--allow-empty", "--no-verify", "-qm", "Change"], { cwd: directory, env });
}

/** A machine with nothing on it but Pythons, ordinary programs and, by default, uv. */
export async function newMachine(t: Scope, options: MachineOptions = {}): Promise<Machine> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "uv-ci-test-")));
  const cleanUps: (() => unknown)[] = [];
  const scope: Scope = { after: (cleanUp) => cleanUps.push(cleanUp) };
  t.after(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
    await rm(root, { recursive: true, force: true, maxRetries: 5 });
  });
  const index = options.index ?? (await startIndex(scope));
  const env = machineEnv(root, { indexUrl: index.url, uvOnPath: options.uvOnPath ?? true });
  const toolCache = join(root, "tool-cache");
  const launch = (command: string[], { cwd = root, env: more }: RunOptions = {}): Started =>
    start(scope, command, { cwd, env: { ...env, ...more } });
  const startCli: Machine["startCli"] = (args, how = {}) =>
    launch([how.node === 20 && !FROM_SOURCE ? parts.node20 : parts.node24, CLI, ...args], how);
  let projects = 0;
  return {
    root,
    home: env.HOME,
    toolCache,
    env,
    index,
    project: (files, name = `project${projects++ || ""}`) => {
      const directory = join(root, "work", name);
      writeFiles(directory, files);
      execFileSync("git", ["init", "-q"], { cwd: directory, env });
      commitAll(directory, env);
      return directory;
    },
    lock: async (directory, args = []) => {
      const { code, output } = await launch([parts.uv, "lock", "--no-cache", ...args], { cwd: directory }).done;
      if (code !== 0) throw new Error(`uv lock failed in ${directory}:\n${output}`);
      commitAll(directory, env);
    },
    run: (command, how) => launch(command, how).done,
    cli: (args, how) => startCli(args, how).done,
    startCli,
    job: (job) => newJob({ root, toolCache, env, launch }, job),
  };
}
