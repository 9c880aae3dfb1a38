// Which Pythons a lock has wheels for.
import { LIMITS } from "../../base/limits.ts";
import { normalizeName } from "../../base/names.ts";
import { readTextFile } from "../../base/text-file.ts";

/** A wheel's package, and its tags for Python, the ABI and the system. */
const WHEEL = /[/"]([\w.]+)-[\w.!+%-]+?-([\w.]+)-(\w+)-([\w.]+)\.whl"/g;

export interface WheelLimit {
  /** The N of the newest Python 3.N that most of the compiled packages have a wheel for. */
  minor: number;
  /** One that has none for a newer Python. */
  package: string;
}

/**
 * Only packages whose every wheel is for one version of Python count. Most of them, because one may be a backport that
 * only old Pythons get, and another may have been updated alone. Undefined where there are none.
 */
export function findWheelLimit(path: string): WheelLimit | undefined {
  const text = readTextFile(path, LIMITS.lockBytes)?.text ?? "";
  const newest = new Map<string, number>();
  for (const [, written = "", python = "", abi = "", system = ""] of text.matchAll(WHEEL)) {
    // A package without a wheel for Linux is mostly installed only on another system.
    if (!/linux|^any$/.test(system)) continue;
    const name = normalizeName(written);
    const forOne = abi.startsWith("cp3") ? Number(python.slice(3)) || 0 : 0;
    const minor = abi === "none" || abi === "abi3" ? Number.POSITIVE_INFINITY : forOne;
    newest.set(name, Math.max(newest.get(name) ?? 0, minor));
  }
  const limits = [...newest].filter(([, minor]) => minor > 0 && Number.isFinite(minor)).sort((a, b) => a[1] - b[1]);
  const middle = limits[Math.floor(limits.length / 2)];
  return middle && { package: middle[0], minor: middle[1] };
}
