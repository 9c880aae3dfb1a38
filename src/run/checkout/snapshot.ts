// Tells which files of the checkout something has written, and moves them in and out of it.

import { cpSync, type Dirent, existsSync, lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** By path from the root, with `/`: a file's size and time. A folder's path ends in `/`. */
export type Snapshot = Map<string, string>;

const NEVER_ENTERED = /^(\.git|node_modules|__pycache__)$/;
/** Marks a virtual environment or a tool's cache, such as Cargo's `target`. */
const FOREIGN_MARK = /^(pyvenv\.cfg|CACHEDIR\.TAG)$/;

/** A file's size and time. Empty for a folder, and undefined for a path that does not exist. */
export function readStamp(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats && (stats.isDirectory() ? "" : `${stats.size} ${Math.round(stats.mtimeMs)}`);
}

/** What a folder of the checkout holds, apart from the folders that are never entered. */
export function listEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !NEVER_ENTERED.test(name));
  } catch {
    // It cannot be read, so no step has written there.
    return [];
  }
}

function addFolder(snapshot: Snapshot, root: string, folder: string): void {
  const entries = listEntries(join(root, folder));
  if (folder !== "" && entries.some(({ name }) => FOREIGN_MARK.test(name))) return;
  if (folder !== "") snapshot.set(folder, "");
  for (const entry of entries) {
    const path = folder + entry.name;
    if (entry.isDirectory()) addFolder(snapshot, root, `${path}/`);
    else if (entry.isFile() || entry.isSymbolicLink()) snapshot.set(path, readStamp(join(root, path)) ?? "");
  }
}

export function takeSnapshot(root: string): Snapshot {
  const snapshot: Snapshot = new Map();
  addFolder(snapshot, root, "");
  return snapshot;
}

/** The paths that are new since the snapshot, and those that were there and have been written. */
export function changesSince(before: Snapshot, root: string): { created: string[]; rewritten: string[] } {
  // uv.lock is not a build output, and `LockGuard` restores it.
  const changed = [...takeSnapshot(root)].filter(([path, stamp]) => before.get(path) !== stamp && path !== "uv.lock");
  const paths = changed.map(([path]) => path);
  return { created: paths.filter((path) => !before.has(path)), rewritten: paths.filter((path) => before.has(path)) };
}

/** Removes a file with its bytecode, which Python would trust for another file of the same size and second. */
function removeFile(path: string): void {
  rmSync(path, { force: true });
  const pycache = join(dirname(path), "__pycache__");
  if (!path.endsWith(".py") || !existsSync(pycache)) return;
  const prefix = `${basename(path, ".py")}.`;
  for (const name of readdirSync(pycache)) if (name.startsWith(prefix)) rmSync(join(pycache, name), { force: true });
  if (readdirSync(pycache).length === 0) rmdirSync(pycache);
}

/** Copies those of the paths that exist, with their times. A folder is copied without what it holds. */
export function copyPaths(paths: Iterable<string>, from: string, to: string): void {
  for (const path of paths) {
    if (readStamp(join(from, path)) === undefined) continue;
    const target = join(to, path);
    mkdirSync(path.endsWith("/") ? target : dirname(target), { recursive: true });
    if (path.endsWith("/")) continue;
    removeFile(target);
    cpSync(join(from, path), target, { preserveTimestamps: true, verbatimSymlinks: true });
  }
}

/** Removes the files, and those of the folders that are then empty. */
export function removePaths(paths: Iterable<string>, root: string): void {
  // In this order, what a folder holds comes before the folder.
  for (const path of [...paths].sort().reverse()) {
    const full = join(root, path);
    if (!path.endsWith("/")) removeFile(full);
    else if (existsSync(full) && readdirSync(full).length === 0) rmdirSync(full);
  }
}
