import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestorsOf } from "../project/workspace.ts";

/** The root of the checkout that holds a folder, which is a workflow's workspace. Outside one, the folder itself. */
export function repositoryOf(directory: string): string {
  return ancestorsOf(directory).find((folder) => existsSync(join(folder, ".git"))) ?? directory;
}
