import { appendFileSync } from "node:fs";
import { messageOf } from "../base/errors.ts";
import type { Log } from "../base/log.ts";

/** A summary that cannot be written changes no result. Some runners have none. */
export function writeSummary(markdown: string, log: Log): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  try {
    appendFileSync(file, markdown);
  } catch (error) {
    log.warn(`The job summary could not be written: ${messageOf(error)}`);
  }
}
