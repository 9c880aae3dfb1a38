// mypy believes its cache for any file whose size and modification second are unchanged. So a cache is kept with a
// stamp of the real contents, and is thrown away when a file has changed in a way that mypy would not see.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { stringAt, valueAt } from "../base/data.ts";
import { codeOf } from "../base/errors.ts";
import type { TopLevel } from "./installed.ts";
import { pythonFiles } from "./python-files.ts";

export interface Checked {
  /** The workspace root, then any other folder that a package was installed from. */
  sourceFolders: [string, ...string[]];
  sitePackages: string;
  topLevels: TopLevel[];
}

interface Stamp {
  second: number;
  /** By path: size and second as mypy sees them, and the content's hash. */
  sources: Record<string, { seen: string; hash: string }>;
  dependencies: Record<string, string>;
}

const STAMP_FILE = "uv-ci-stamp.json";

function takeStamp({ sourceFolders, topLevels }: Checked): Stamp {
  const sources: Stamp["sources"] = {};
  for (const file of sourceFolders.flatMap((folder) => [...pythonFiles(folder)])) {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) continue;
    sources[relative(sourceFolders[0], file)] = {
      seen: `${stats.size} ${Math.floor(stats.mtimeMs / 1000)}`,
      hash: createHash("sha1").update(readFileSync(file)).digest("base64"),
    };
  }
  const dependencies = Object.fromEntries(topLevels.map(({ name, digest }) => [name, digest]));
  return { second: Math.floor(Date.now() / 1000), sources, dependencies };
}

function hidesChange(earlier: unknown, now: Stamp, sitePackages: string): boolean {
  const second = valueAt(earlier, "second");
  if (typeof second !== "number") return true;
  const sourceHides = Object.entries(now.sources).some(
    ([path, { seen, hash }]) =>
      stringAt(earlier, "sources", path, "seen") === seen && stringAt(earlier, "sources", path, "hash") !== hash,
  );
  // The files of a dependency that was unpacked after the stamp cannot have the time of the files that they replace.
  const dependencyHides = Object.entries(now.dependencies).some(
    ([name, digest]) =>
      (stringAt(earlier, "dependencies", name) ?? digest) !== digest &&
      [...pythonFiles(join(sitePackages, name))].some((file) => statSync(file).mtimeMs < (second + 1) * 1000),
  );
  return sourceHides || dependencyHides;
}

/** False when there is nothing to move, or another run has just filled the place. */
function move(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch (error) {
    if (["ENOENT", "ENOTEMPTY", "EEXIST", "EPERM"].includes(codeOf(error) ?? "")) return false;
    throw error;
  }
}

/**
 * Moves the cache out of `keptFolder` to `workFolder`, so that neither a second run nor a kill can leave it half written.
 * The function that it returns moves it back.
 */
export function borrowCheckerCache(keptFolder: string, workFolder: string, checked: Checked): () => void {
  const shelf = join(keptFolder, "cache");
  const stampFile = join(workFolder, STAMP_FILE);
  const stamp = takeStamp(checked);
  if (move(shelf, workFolder)) {
    const earlier: unknown = existsSync(stampFile) ? JSON.parse(readFileSync(stampFile, "utf8")) : undefined;
    if (hidesChange(earlier, stamp, checked.sitePackages)) rmSync(workFolder, { recursive: true });
  }
  mkdirSync(workFolder, { recursive: true });
  return () => {
    if (readdirSync(workFolder).length === 0) return;
    writeFileSync(stampFile, JSON.stringify(stamp));
    move(workFolder, shelf);
  };
}
