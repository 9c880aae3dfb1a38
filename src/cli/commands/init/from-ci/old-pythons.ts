// The Pythons of the old jobs, as requests that a cell can have.
import { intersects, validRange } from "semver";
import { UsageError } from "../../../../base/errors.ts";
import { newestPatch, newestStable, parsePythonChoice } from "../../../../plan/matrix/python-choice.ts";
import type { Project } from "../../../../project/types.ts";

/** setup-python takes the newest Python of a range, where a range in the table would stand for all of them. */
export function spellPython(written: string | undefined, { main }: Project): string | undefined {
  const isAllowed = (minor: number): boolean => newestPatch(minor, [main.requiresPython ?? ">=3"]) !== undefined;
  const named = /^3\.(\d+)$/.exec(written ?? "")?.[1];
  // uv passes over a Python that the project rules out.
  if (named && !isAllowed(Number(named))) return undefined;
  if (written === undefined || !/^[\^~<>]| - /.test(written)) return written;
  const range = written
    .replaceAll(",", " ")
    .replace(/~=(3\.\d+)(?![.\d])/, "^$1")
    .replace("~=", "~");
  const minors = Array.from({ length: newestStable(new Date()) + 2 }, (_, minor) => minor);
  const allowed = minors.filter((minor) => validRange(range) && intersects(range, `3.${minor}.x`) && isAllowed(minor));
  const minor = allowed.findLast((one) => one <= newestStable(new Date())) ?? allowed[0];
  return minor === undefined ? written : `3.${minor}`;
}

/** Why no cell can have this Python, as with 2.7. */
export function whyUnusable(python: string | undefined): string | undefined {
  try {
    if (python !== undefined) parsePythonChoice(python);
    return undefined;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}
