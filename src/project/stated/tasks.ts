// Every task that a project's files state. Nothing of the project's is run to find them.
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { readText } from "../../base/text-file.ts";
import type { Folder } from "../types.ts";
import { readHatchTasks } from "./hatch.ts";
import { readInvokeTasks } from "./invoke.ts";
import { readJustTasks } from "./just.ts";
import { readMakeTasks, withIncludes } from "./make.ts";
import { readNoxTasks } from "./nox.ts";
import { readPdmTasks } from "./pdm.ts";
import { readPoeTasks } from "./poe.ts";
import { readScriptTasks } from "./script.ts";
import type { Task } from "./task.ts";
import { readToxTasks } from "./tox.ts";

type Reader = (folder: Folder) => Task[];

function inFiles(pattern: RegExp, read: (text: string, source: string, directory: string) => Task[]): Reader {
  return ({ directory, paths }) =>
    [...paths]
      .filter((path) => pattern.test(path))
      .flatMap((path) => read(readText(join(directory, path)) ?? "", path, directory));
}

/** A broken file of another runner is that runner's to report, and does not stop a plan. */
function forgiving(read: Reader): Reader {
  return (folder) => {
    try {
      return read(folder);
    } catch (error) {
      if (error instanceof UsageError) return [];
      throw error;
    }
  };
}

const READERS: Reader[] = [
  readToxTasks,
  readNoxTasks,
  readHatchTasks,
  readPoeTasks,
  readPdmTasks,
  inFiles(/^(gnu)?makefile$/i, (text, source, directory) => readMakeTasks(withIncludes(text, directory), source)),
  inFiles(/^\.?justfile$/i, readJustTasks),
  inFiles(/^tasks\.py$/, readInvokeTasks),
  inFiles(/^scripts\/(check|lint)(\.sh)?$/, readScriptTasks),
];

export function readTasks(folder: Folder): Task[] {
  return READERS.flatMap((read) => forgiving(read)(folder));
}
