// make would find the environment that it made for another cell up to date, and test that cell's Python again.
import { existsSync, lstatSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Log } from "../../base/log.ts";
import { VENV_FOLDER } from "../../model/plan.ts";
import { hasUnknown } from "../../project/stated/task.ts";
import type { UvCaller } from "../nested-uv/prepare-call.ts";
import { listEntries } from "./snapshot.ts";
import { reportForeignVenv } from "./venv-link.ts";

interface Contents {
  paths: Set<string>;
  /** They are not entered. */
  venvs: Set<string>;
}

function isVenv(folder: string): boolean {
  return existsSync(join(folder, "pyvenv.cfg"));
}

function readContents(folder: string, found: Contents = { paths: new Set(), venvs: new Set() }): Contents {
  for (const entry of listEntries(folder)) {
    const path = join(folder, entry.name);
    found.paths.add(path);
    if (!entry.isDirectory()) continue;
    if (isVenv(path)) found.venvs.add(path);
    else readContents(path, found);
  }
  return found;
}

function listPaths(folder: string): string[] {
  return readdirSync(folder).map((name) => join(folder, name));
}

/** An empty file, with which make remembers that it has installed. */
function isStamp(path: string): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size === 0;
}

/**
 * Call this before a check that makes environments. `named` are the folders that its text gives for them. What it returns
 * removes the new environments of those names, in any folder, with the new stamps beside them. Any other may be the user's.
 */
export function watchMadeVenvs(named: string[], caller: UvCaller, log: Log): () => void {
  for (const folder of named.filter(isVenv)) reportForeignVenv(folder, caller, log);
  const before = readContents(caller.root);
  const names = named.map((folder) => basename(folder));
  // An editor may make the project's own environment at any time.
  const isChecks = (folder: string): boolean =>
    folder !== join(caller.root, VENV_FOLDER) && (names.includes(basename(folder)) || names.some(hasUnknown));
  return () => {
    for (const folder of [...readContents(caller.root).venvs].filter(
      (one) => !before.venvs.has(one) && isChecks(one),
    )) {
      log.info(`Removing ${folder}, an environment that appeared while ${caller.cell.id} ran.`);
      const made = [folder, ...listPaths(folder), ...listPaths(dirname(folder)).filter(isStamp)];
      for (const path of made.filter((one) => !before.paths.has(one))) rmSync(path, { recursive: true, force: true });
    }
  };
}
