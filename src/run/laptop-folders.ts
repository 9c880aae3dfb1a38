import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import { hostname, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { digestOf } from "../base/digest.ts";
import { userCacheFolder } from "../host/folders.ts";
import type { RunFolders } from "./context.ts";
import { signal } from "./process-tree.ts";

const REPORTS_KEPT = 5;

export function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 2 });
}

/** All that the command line keeps for one project is in this folder. */
export function projectFolder(directory: string): string {
  const real = realpathSync(directory);
  return join(
    userCacheFolder(),
    "projects",
    `${basename(real).replace(/\W+/g, "-").slice(0, 24)}-${digestOf(real, 8)}`,
  );
}

/** Process ids mean nothing on another machine, or in a container that shares the folder. */
function machine(): string {
  return digestOf(hostname(), 4);
}

function tempOf(run: string): string {
  return join(realpathSync(tmpdir()), `uv-ci-${basename(run).slice(-6)}`);
}

/** The folders of a project's runs, newest first. */
export function runsOf(project: string): { folder: string; alive: boolean }[] {
  const runs = join(project, "runs");
  return (existsSync(runs) ? readdirSync(runs) : [])
    .map((name) => {
      const [owner, pid] = name.split("-");
      const folder = join(runs, name);
      const time = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      const recent = Date.now() - time < 24 * 3600 * 1000;
      return { folder, time, alive: owner === machine() ? signal(Number(pid), 0) : recent };
    })
    .sort((a, b) => b.time - a.time);
}

/** Removes a run's environments and temporary files, and leaves its reports. */
export async function clearRun(folder: string): Promise<void> {
  await Promise.all([remove(join(folder, "work")), remove(tempOf(folder))]);
}

/** Gives a run folders of its own, so that no other run, alive or killed, can disturb it. */
export async function openRun(directory: string, reports?: string): Promise<RunFolders & { close(): Promise<void> }> {
  const project = projectFolder(directory);
  const ended = runsOf(project).filter(({ alive }) => !alive);
  await Promise.all(ended.map(({ folder }) => clearRun(folder)));
  await Promise.all(ended.slice(REPORTS_KEPT - 1).map(({ folder }) => remove(folder)));
  mkdirSync(join(project, "runs"), { recursive: true });
  const run = mkdtempSync(join(project, "runs", `${machine()}-${process.pid}-`));
  const folders = {
    work: join(run, "work"),
    temp: tempOf(run),
    reports: reports ? resolve(reports) : join(run, "reports"),
    kept: join(project, "kept"),
  };
  mkdirSync(folders.work);
  mkdirSync(folders.temp, { mode: 0o700 });
  return { ...folders, close: () => clearRun(run) };
}
