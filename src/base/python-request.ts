import { UsageError } from "./errors.ts";

/** A request for a Python, in any spelling that uv or actions/setup-python takes. */
export type PythonRequest =
  | {
      kind: "version";
      /** The request as uv takes it: `3.14t`, `pypy3.11`, `>=3.11,<3.13`. */
      text: string;
      /** `cpython` unless another is named. */
      implementation: string;
      /** The PEP 440 specifiers that the interpreter must meet; empty for any version. */
      specifier: string;
      /** The N of 3.N. Absent for a range, and when the request leaves it open. */
      minor?: number;
      isRange: boolean;
      freeThreaded: boolean;
      debug: boolean;
    }
  /** A file, a folder or an executable's name. */
  | { kind: "path"; text: string };

const IMPLEMENTATIONS: Record<string, string> = {
  "": "cpython",
  python: "cpython",
  cp: "cpython",
  pp: "pypy",
  gp: "graalpy",
};
const SHAPE = /^(cpython|python|pypy|graalpy|pyodide|cp|pp|gp)?[-@]?(.*)$/;
const VERSION =
  /^(\d)(?:\.?(\d+)(?:\.(\d+))?)?((?:a|b|rc)\d+)?(td|dt|t|d|(?:\+(?:freethreaded|debug|gil))+)?(-[a-z]+(?:-\w+){0,2})?$/;
const RANGE = /^(?:(?:===?|~=|!=|<=?|>=?)\d[\w.*]*,?)+$/;
const OLDEST_MINOR = 6;
/** uv has no download of a Python 3 before this minor version. */
export const OLDEST_DOWNLOAD = 8;

/** Rewrites the spellings that only setup-python knows: `3.15-dev`, `3.x`, `3.14.0-rc.1`, `pypy-3.10-v7.3.x`. */
function inUvSpelling(version: string): string {
  return version
    .replace(/-(dev|nightly|v\d[\w.]*)$/, "")
    .replace(/(\.[x*])+(t?)$/, "$2")
    .replace(/-(a)lpha\.?|-(b)eta\.?|-(rc)\.?/, "$1$2$3");
}

function checkSupported(written: string, major: string, minor: number | undefined): void {
  if (major === "3" && (minor === undefined || minor >= OLDEST_MINOR)) return;
  if (major === "3" && (minor === 1 || minor === 2)) {
    throw new UsageError(
      `Python ${written} is not supported. YAML and TOML read an unquoted 3.${minor}0 as 3.${minor}: quote it, as "3.${minor}0".`,
    );
  }
  throw new UsageError(`Python ${written} is not supported by uv. Ask for a current version, such as 3.13.`);
}

export function parsePythonRequest(written: string): PythonRequest {
  const lower = written
    .trim()
    .toLowerCase()
    // A blank between two digits stays, or `3.11 3.12` would be Python 3.113.12.
    .replace(/(?<!\d)\s+|\s+(?!\d)/g, "");
  const [, prefix = "", rest = ""] = SHAPE.exec(lower === "any" || lower === "default" ? "3" : lower) ?? [];
  const implementation = IMPLEMENTATIONS[prefix] ?? prefix;
  const name = implementation === "cpython" ? "" : implementation;
  const plain = { kind: "version", implementation, isRange: false, freeThreaded: false, debug: false } as const;
  if (written.trim().startsWith("-") || lower === "") {
    throw new UsageError(`"${written}" is not a Python version. Write one such as 3.13, pypy3.11 or a path.`);
  }
  if (rest === "") return { ...plain, text: name || "3", specifier: "" };
  if (RANGE.test(rest)) {
    const range = rest.replace(/,$/, "");
    const specifier = range.replace(/(?<=[\d*])t(?=,|$)/g, "");
    const freeThreaded = specifier !== range;
    return { ...plain, text: `${name}${specifier}${freeThreaded ? "t" : ""}`, specifier, isRange: true, freeThreaded };
  }
  const match = VERSION.exec(inUvSpelling(rest));
  if (!match) {
    if (/^[\d<>=~!^][^/\\]*$/.test(lower)) {
      throw new UsageError(`"${written}" is not a Python version. Write one such as 3.13, 3.14t or >=3.11,<3.14.`);
    }
    return { kind: "path", text: written.trim() };
  }
  const [, major = "", minorText, patch, pre = "", variant = "", platform] = match;
  const minor = minorText === undefined ? undefined : Number(minorText);
  checkSupported(written.trim(), major, minor);
  const freeThreaded = /^d?t|freethreaded/.test(variant);
  const debug = /^t?d|debug/.test(variant);
  const release = [major, minorText, patch].filter((part) => part !== undefined).join(".");
  return {
    ...plain,
    text: platform ? lower : `${name}${release}${pre}${freeThreaded ? "t" : ""}${debug ? "d" : ""}`,
    specifier: pre ? `==${release}${pre}` : `==${release}.*`,
    ...(minor !== undefined && { minor }),
    freeThreaded,
    debug,
  };
}
