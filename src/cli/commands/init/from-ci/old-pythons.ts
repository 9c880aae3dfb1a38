// The Pythons of the old jobs, as requests that a cell can have.
import { UsageError } from "../../../../base/errors.ts";
import { newestStable, parsePythonChoice } from "../../../../plan/matrix/python-choice.ts";

/** setup-python takes the newest Python of a range, where a range in the table would stand for all of them. */
export function spellPython(written: string): string {
  if (!/^[\^~<>]| - /.test(written) || !/3\.\d/.test(written)) return written;
  const [, sign = "", minor] = /(<=?|~|~=|- ) *3\.(\d+)(?!.*<)/.exec(written) ?? [];
  const isOpen = minor === undefined || (sign === "~=" && !/3\.\d+\./.test(written));
  return `3.${isOpen ? newestStable(new Date()) : Number(minor) - Number(sign === "<")}`;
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
