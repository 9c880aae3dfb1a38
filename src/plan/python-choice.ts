import { satisfies } from "@renovatebot/pep440";
import { parsePythonRequest } from "../base/python-request.ts";

/** An entry of the Python axis. */
export interface PythonChoice {
  /** As uv takes it. */
  request: string;
  /** The start of its cells' ids. */
  label: string;
  /** The N of 3.N, where the request names one. */
  minor?: number;
  /** The whole version, where it names a patch too. */
  exact?: string;
  /** CPython with the GIL. */
  isUsual: boolean;
}

/** A range of Pythons, and who asks for it. */
export interface PythonLimit {
  range: string;
  owner: string;
}

const HIGHEST_PATCH = 40;

/** Python has a release each October. Counting from November means that no new one needs a new uv-ci. */
export function newestStable(now: Date): number {
  return now.getUTCFullYear() - 2011 - (now.getUTCMonth() < 10 ? 1 : 0);
}

export function choiceOf(written: string): PythonChoice {
  const parsed = parsePythonRequest(written);
  if (parsed.kind === "path") {
    const name = /(?:python|pypy)[\d.]*t?(?=\.exe$|$)/i.exec(parsed.text)?.[0] ?? "python";
    return { request: parsed.text, label: name.toLowerCase().replace("python", "py"), isUsual: false };
  }
  const { text, minor, implementation, specifier, freeThreaded, debug } = parsed;
  return {
    request: text,
    label: /^\d/.test(text) ? `py${text}` : text.replace(/^cpython-?/, "py"),
    minor,
    exact: /^==(\d+\.\d+\.\d+)/.exec(specifier)?.[1],
    isUsual: implementation === "cpython" && !freeThreaded && !debug,
  };
}

/** The newest patch of a minor version that lies in every range. 99 stands for whatever is newest. */
export function newestPatch(minor: number, ranges: string[]): number | undefined {
  // Most ranges settle a minor version at its ends, and asking about every patch is slow.
  const namesPatch = ranges.some((range) => range.includes(`3.${minor}.`));
  const patches = namesPatch ? Array.from({ length: HIGHEST_PATCH }, (_, at) => HIGHEST_PATCH - at) : [];
  return [99, ...patches, 0].find((patch) => ranges.every((range) => satisfies(`3.${minor}.${patch}`, range)));
}

/** The request that meets the limits, or why none does. */
export function fit(
  { request, minor, exact }: PythonChoice,
  limits: PythonLimit[],
): { request: string } | { reason: string } {
  if (minor === undefined) return { request };
  const allows = ({ range }: PythonLimit): boolean =>
    exact ? satisfies(exact, range) : newestPatch(minor, [range]) !== undefined;
  const broken = limits.find((limit) => !allows(limit));
  if (broken) return { reason: `${broken.owner} needs Python ${broken.range}.` };
  const patch = exact
    ? 99
    : newestPatch(
        minor,
        limits.map(({ range }) => range),
      );
  // `<=3.14` ends at 3.14.0, and uv holds a project to that.
  return {
    request: patch === 99 || patch === undefined ? request : request.replace(`3.${minor}`, `3.${minor}.${patch}`),
  };
}
