import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";

/** What a folder holds; nothing when it is missing or cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function foldersOf(folder: string): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name);
}

/** The folders `depth` levels below `folder`, as paths from `root`. */
export function foldersAt(root: string, folder: string, depth: number): string[] {
  if (depth === 0) return [folder];
  return foldersOf(join(root, folder)).flatMap((name) => foldersAt(root, `${folder}/${name}`, depth - 1));
}
