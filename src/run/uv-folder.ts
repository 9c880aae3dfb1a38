import { constants, copyFileSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Uv } from "../toolchain/types.ts";

/**
 * The folders to put before `path`, so that `uv` means the chosen one. Its own folder will not do: that may be
 * `/usr/bin`, whose other programs would then hide the user's.
 */
export function uvFolders(uv: Uv, path: string[], venv: string): string[] {
  if (path.find((folder) => existsSync(join(folder, basename(uv.path)))) === dirname(uv.path)) return [];
  const folder = join(venv, "chosen-uv");
  mkdirSync(folder, { recursive: true });
  for (const program of [uv.path, uv.uvxPath].filter(existsSync)) {
    const link = join(folder, basename(program));
    // Linking files takes a privilege on Windows.
    if (process.platform === "win32") copyFileSync(program, link, constants.COPYFILE_FICLONE);
    else symlinkSync(program, link);
  }
  return [folder];
}
