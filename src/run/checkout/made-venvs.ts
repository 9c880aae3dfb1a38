import { existsSync, lstatSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Log } from "../../base/log.ts";
import type { UvCaller } from "../nested-uv/prepare-call.ts";
import { reportForeignVenv } from "./venv-link.ts";

function isVenv(folder: string): boolean {
  return existsSync(join(folder, "pyvenv.cfg"));
}

function listPaths(folder: string): string[] {
  const isFolder = lstatSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

/** An empty file, with which make remembers that it has installed. */
function isStamp(path: string): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size === 0;
}

/**
 * make would find the environment that it made for another cell up to date, and test that cell's Python again. Call this
 * before a check that may make these folders. What it returns removes the new environments, and new stamps beside them.
 */
export function watchMadeVenvs(folders: string[], caller: UvCaller, log: Log): () => void {
  for (const folder of folders.filter(isVenv)) reportForeignVenv(folder, caller, log);
  const missing = folders.filter((folder) => !isVenv(folder));
  const before = new Set(missing.flatMap((folder) => [...listPaths(dirname(folder)), ...listPaths(folder)]));
  return () => {
    for (const folder of missing.filter(isVenv)) {
      const made = [folder, ...listPaths(folder), ...listPaths(dirname(folder)).filter(isStamp)];
      for (const path of made.filter((one) => !before.has(one))) rmSync(path, { recursive: true, force: true });
    }
  };
}
