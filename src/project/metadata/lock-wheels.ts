// Which Pythons a lock has wheels for.
import { join } from "node:path";
import { LIMITS } from "../../base/limits.ts";
import { normalizeName } from "../../base/names.ts";
import { readTextFile } from "../../base/text-file.ts";
import type { Project } from "../types.ts";

/** A wheel's package, and its tags for Python, the ABI and the system. */
const WHEEL = /[/"]([\w.]+)-[\w.!+%-]+?-([\w.]+)-(\w+)-([\w.]+)\.whl"/g;

export interface WheelLimit {
  /** The N of the newest Python 3.N that the package has a wheel for. */
  minor: number;
  package: string;
}

function readLock({ root, otherLock = "uv.lock" }: Project): string {
  return readTextFile(join(root.directory, otherLock), LIMITS.lockBytes)?.text ?? "";
}

/** The packages whose every wheel is for one version of Python, from the lowest limit up. */
function listLimits(lock: string): WheelLimit[] {
  const newest = new Map<string, number>();
  for (const [, written = "", python = "", abi = "", system = ""] of lock.matchAll(WHEEL)) {
    // A package without a wheel for Linux is mostly installed only on another system.
    if (!/linux|^any$/.test(system)) continue;
    const name = normalizeName(written);
    const forOne = abi.startsWith("cp3") ? Number(python.slice(3)) || 0 : 0;
    const minor = abi === "none" || abi === "abi3" ? Number.POSITIVE_INFINITY : forOne;
    newest.set(name, Math.max(newest.get(name) ?? 0, minor));
  }
  return [...newest]
    .filter(([, minor]) => minor > 0 && Number.isFinite(minor))
    .map(([name, minor]) => ({ package: name, minor }))
    .sort((a, b) => a.minor - b.minor);
}

/** uv.lock has a marker on each dependency on a package, and the other locks on the package itself. */
function isForSomePythons(name: string, lock: string): boolean {
  const edges = lock.match(new RegExp(`\\{ name = "${name}".*`, "g"));
  const own = new RegExp(`^name = "${name}"\\n(?:.+\\n)*?markers? = (.*)`, "m").exec(lock)?.slice(1);
  return (edges ?? own ?? [""]).every((line) => /\bpython_\w*version/.test(line));
}

/** The limit of most compiled packages, since one may have been updated alone, or left behind. */
export function findUsualLimit(project: Project): WheelLimit | undefined {
  const limits = listLimits(readLock(project));
  return limits[Math.floor(limits.length / 2)];
}

/** The lowest limit, of a package that is no backport. */
export function findLowestLimit(project: Project): WheelLimit | undefined {
  const lock = readLock(project);
  return listLimits(lock).find((limit) => !isForSomePythons(limit.package, lock));
}
