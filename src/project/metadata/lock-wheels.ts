// Which Pythons a lock has wheels for.
import { LIMITS } from "../../base/limits.ts";
import { normalizeName } from "../../base/names.ts";
import { readTextFile } from "../../base/text-file.ts";

/** A wheel's package, and its tags for Python, the ABI and the system. */
const WHEEL = /[/"]([\w.]+)-[\w.!+%-]+?-([\w.]+)-(\w+)-([\w.]+)\.whl"/g;

export interface WheelLimit {
  /** The N of the newest Python 3.N that any wheel is built for. */
  minor: number;
  /** A package whose every wheel is for one version of Python. */
  package: string;
}

/** Undefined where the lock has wheels for Python 3.`newest`, or every package has one that suits any Python. */
export function findWheelLimit(path: string, newest: number): WheelLimit | undefined {
  const text = readTextFile(path, LIMITS.lockBytes)?.text ?? "";
  if (text.includes(`-cp3${newest}-`)) return undefined;
  const suitsAny = new Map<string, boolean>();
  let minor = 0;
  for (const [, written = "", python = "", abi = "", system = ""] of text.matchAll(WHEEL)) {
    // A package without a wheel for Linux is mostly installed only on another system.
    if (!/linux|^any$/.test(system)) continue;
    const name = normalizeName(written);
    suitsAny.set(name, suitsAny.get(name) || abi === "none" || abi === "abi3");
    if (abi.startsWith("cp3")) minor = Math.max(minor, Number(python.slice(3)) || 0);
  }
  const [name] = [...suitsAny].find(([, suits]) => !suits) ?? [];
  return name && minor > 0 ? { minor, package: name } : undefined;
}
