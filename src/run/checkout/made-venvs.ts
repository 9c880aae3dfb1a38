import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Log } from "../../base/log.ts";
import { readVenvPython } from "../../base/venv.ts";
import type { UvCaller } from "../nested-uv/prepare-call.ts";
import { reportForeignVenv } from "./venv-link.ts";

/**
 * make would find the environment that it made for another cell up to date, and test that cell's Python again. Call this
 * before a check that may make these folders. What it returns removes those that the check made.
 */
export function watchMadeVenvs(folders: string[], caller: UvCaller, log: Log): () => void {
  for (const folder of folders) {
    const python = readVenvPython(folder);
    if (python === undefined || python === readVenvPython(caller.venv)) continue;
    const problem = `The command keeps an environment in ${folder}, and the one there has Python ${python}, not the cell's. Remove that folder.`;
    reportForeignVenv(problem, true, caller, log);
  }
  const missing = folders.filter((folder) => !existsSync(folder));
  return () => {
    for (const folder of missing.filter((one) => existsSync(join(one, "pyvenv.cfg"))))
      rmSync(folder, { recursive: true, force: true });
  };
}
