import { homedir } from "node:os";
import { isAbsolute, relative, sep } from "node:path";

/** With `/`, and empty for the folder itself. Undefined for a path outside it. */
export function pathInside(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return isAbsolute(way) || way.split(sep)[0] === ".." ? undefined : way.replaceAll(sep, "/");
}

export function expandHome(path: string): string {
  return path.replace(/^~(?=$|[/\\])/, () => homedir());
}
