import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "../base/errors.ts";

/** The modules and stubs below a folder, without hidden folders and virtual environments. */
export function* pythonFiles(folder: string): Generator<string> {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // A single module; or a folder that a tool cannot read either.
    if (codeOf(error) === "ENOTDIR") yield folder;
    return;
  }
  if (entries.some(({ name }) => name === "pyvenv.cfg")) return;
  for (const entry of entries) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) yield* pythonFiles(join(folder, entry.name));
    else if (/\.pyi?$/.test(entry.name)) yield join(folder, entry.name);
  }
}
