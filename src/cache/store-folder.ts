import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { stringAt, unique } from "../base/data.ts";
import { messageOf } from "../base/errors.ts";
import type { Log } from "../base/log.ts";
import { expandHome } from "../base/paths.ts";
import { readText } from "../base/text-file.ts";
import { readToml } from "../base/toml-file.ts";

export interface StoreFolder {
  path: string;
  /** False where uv finds the folder by itself, and later steps need no UV_CACHE_DIR. */
  exported: boolean;
}

export interface StoreChoices {
  directory: string;
  workspaceRoot: string;
  localPath: string | undefined;
  versionFile: string | undefined;
  caching: boolean;
  /** The job's temporary folder, on a runner that is thrown away with it. */
  hostedTemp: string | undefined;
}

function uvDefault(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "uv", "cache");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "uv");
}

function configured({ directory, workspaceRoot, versionFile }: StoreChoices, log: Log): string | undefined {
  const named = versionFile?.endsWith(".toml") ? [resolve(directory, versionFile)] : [];
  const found = [workspaceRoot, directory].flatMap((folder) => [
    join(folder, "uv.toml"),
    join(folder, "pyproject.toml"),
  ]);
  for (const file of unique([...named, ...found])) {
    try {
      if (!readText(file)?.includes("cache-dir")) continue;
      const path = stringAt(readToml(file), ...(file.endsWith("pyproject.toml") ? ["tool", "uv"] : []), "cache-dir");
      if (path !== undefined) return path;
    } catch (error) {
      log.warn(`Could not look for uv's cache-dir setting: ${messageOf(error)}`);
    }
  }
  return undefined;
}

export function chooseStore(choices: StoreChoices, log: Log): StoreFolder {
  const { directory, localPath, caching, hostedTemp } = choices;
  if (localPath) return { path: resolve(directory, expandHome(localPath)), exported: true };
  // uv ranks the variable above its configuration.
  if (process.env.UV_CACHE_DIR) return { path: resolve(process.env.UV_CACHE_DIR), exported: true };
  const fromConfiguration = configured(choices, log);
  if (fromConfiguration !== undefined) return { path: resolve(directory, fromConfiguration), exported: false };
  // Workflows written for astral-sh/setup-uv may spell this path out.
  if (caching && hostedTemp) return { path: join(hostedTemp, "setup-uv-cache"), exported: true };
  return { path: uvDefault(), exported: caching };
}
