import { closeSync, existsSync, fstatSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { explain, Failure } from "../base/errors.ts";

const EXCERPT_BYTES = 4096;
/** More than a file system keeps inside a file's own entry. */
const TRIAL_BYTES = 8192;

/** A command cannot say that its log's disk is full, and may not even notice. What it printed is then incomplete. */
export function requireRoom(logFile: string): void {
  const trial = `${logFile}.room`;
  try {
    writeFileSync(trial, Buffer.alloc(TRIAL_BYTES, 1));
  } catch (error) {
    throw new Failure(`${logFile} is incomplete. ${explain(error)}`);
  } finally {
    rmSync(trial, { force: true });
  }
}

/** The last lines of a log, as plain text. */
export function excerptOf(logFile: string): string {
  if (!existsSync(logFile)) return "";
  const file = openSync(logFile, "r");
  try {
    const start = Math.max(0, fstatSync(file).size - EXCERPT_BYTES);
    const bytes = Buffer.alloc(EXCERPT_BYTES);
    const text = bytes.toString("utf8", 0, readSync(file, bytes, 0, EXCERPT_BYTES, start));
    return stripVTControlCharacters(start > 0 ? text.replace(/^.*\n(?=[\s\S])/, "") : text).trimEnd();
  } finally {
    closeSync(file);
  }
}
