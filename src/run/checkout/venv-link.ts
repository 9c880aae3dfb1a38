import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Log } from "../../base/log.ts";
import { readVenvPython } from "../../base/venv.ts";
import { CHECKS_CELL, VENV_FOLDER } from "../../model/plan.ts";
import type { UvCaller } from "../nested-uv/prepare-call.ts";

/** A file that marks a `.venv` as uv-ci's, so that one left by a killed run is not taken for the user's. */
const MARK = "uv-ci-links";

/** Tells of the user's own environment. A test step fails, where it would pass for a Python or packages that it never had. */
export function reportForeignVenv(folder: string, caller: UvCaller, log: Log): void {
  const { cell, venv, hasOwnVersions, refusalFile } = caller;
  const problem = `The command names ${basename(folder)}, and gets the one in ${dirname(folder)}, not the cell's. Remove that folder, or start the program with "uv run".`;
  const isAnother =
    readVenvPython(folder) !== readVenvPython(venv) || hasOwnVersions || cell.variantContents?.packages.length;
  if (isAnother && cell.id !== CHECKS_CELL) writeFileSync(refusalFile, problem);
  else log.warn(problem);
}

/**
 * Gives the checkout the `.venv` that it has after `uv sync`, as links into the cell's environment, and returns the
 * function that removes it. The user's own `.venv` is never touched.
 */
export function linkVenv(caller: UvCaller, log: Log): () => void {
  const { root, venv } = caller;
  const folder = join(root, VENV_FOLDER);
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  if (existsSync(join(folder, MARK))) remove();
  if (existsSync(folder)) {
    reportForeignVenv(folder, caller, log);
    return () => {};
  }
  mkdirSync(folder);
  writeFileSync(join(folder, MARK), "");
  for (const entry of readdirSync(venv, { withFileTypes: true })) {
    const [source, link] = [join(venv, entry.name), join(folder, entry.name)];
    if (entry.isFile()) writeFileSync(link, readFileSync(source));
    else symlinkSync(source, link, "junction");
  }
  return remove;
}
