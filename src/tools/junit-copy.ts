import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, resolve } from "node:path";
import { Failure, messageOf } from "../base/errors.ts";
import type { StepContext } from "./invocation.ts";

/**
 * Cells run side by side, so each writes a report of its own. This puts it where the user's `--junitxml` wanted it, with
 * `~` and variables expanded as pytest does.
 */
export function copyJunit(wanted: string, { junitFile, directory, env }: StepContext): void {
  if (!existsSync(junitFile)) return;
  const expanded = wanted.replace(/\$(\w+)|\$\{(\w+)\}/g, (written, bare, braced) => env[bare ?? braced] ?? written);
  const path = resolve(directory, expanded.replace(/^~(?=[/\\])/, homedir));
  try {
    mkdirSync(dirname(path), { recursive: true });
    copyFileSync(junitFile, path);
  } catch (error) {
    throw new Failure(`The report of --junitxml could not be written: ${messageOf(error)}. Name another file.`);
  }
}
