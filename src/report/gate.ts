import { isTable, stringAt } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import { code, link, prose, table } from "./markdown.ts";
import { LOOKS } from "./outcome.ts";
import { duration, listed } from "./words.ts";

/** A needed job, or one job of the run. */
export interface JobResult {
  name: string;
  /** GitHub's word: `success`, `failure`, `cancelled`, `skipped` and others. */
  conclusion: string;
  url?: string;
  seconds?: number;
}

// biome-ignore lint/suspicious/noTemplateCurlyInString: this is a workflow expression.
const HOW = "Give the gate job a needs: list, and this step the input needs: ${{ toJSON(needs) }}.";

const WORDS = new Map([
  ["success", "passed"],
  ["failure", "failed"],
  ["timed_out", "timed out"],
]);

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UsageError(`The needs input is ${text.trim() === "" ? "empty" : "not JSON"}. ${HOW}`);
  }
}

/** A gate that waits for nothing would always pass, so that is an error too. */
export function parseNeeds(text: string): JobResult[] {
  const needs = parsed(text);
  const jobs = isTable(needs) ? Object.entries(needs) : [];
  if (jobs.length === 0) throw new UsageError(`The needs input names no job. ${HOW}`);
  return jobs.map(([name, job]) => {
    const conclusion = stringAt(job, "result");
    if (!conclusion) throw new UsageError(`The needs input has no result for "${name}". ${HOW}`);
    return { name, conclusion };
  });
}

function succeeded({ conclusion }: JobResult): boolean {
  return conclusion === "success";
}

export function conclusionText({ conclusion }: JobResult): string {
  return WORDS.get(conclusion) ?? conclusion;
}

/** `test (failed) and docs (skipped)`. Empty when the gate passes. */
export function unmetNeeds(needs: JobResult[], show: (text: string) => string = String): string {
  return listed(
    needs.filter((job) => !succeeded(job)).map((job) => `${show(job.name)} (${show(conclusionText(job))})`),
  );
}

function jobEntries(job: JobResult): string[] {
  const look = succeeded(job) ? LOOKS.passed : job.conclusion === "skipped" ? LOOKS.skipped : LOOKS.failed;
  const time = job.seconds === undefined ? "" : ` · ${duration(job.seconds)}`;
  return [link(code(job.name), job.url), `${look.emoji} ${prose(conclusionText(job))}${time}`];
}

/** The verdict, and a table of the run's jobs with those that did not succeed first. Without `jobs`, of the needs. */
export function gateOverview(needs: JobResult[], jobs: JobResult[], bytes: number): string[] {
  const unmet = unmetNeeds(needs, prose);
  const rows = (jobs.length > 0 ? jobs : needs)
    .toSorted((a, b) => Number(succeeded(a)) - Number(succeeded(b)))
    .map((job) => ({ entries: jobEntries(job), urgent: !succeeded(job) }));
  const verdict = unmet ? `${LOOKS.failed.emoji} uv-ci failed: ${unmet}` : `${LOOKS.passed.emoji} uv-ci passed`;
  return [`## ${verdict}`, ...table(["Job", "Result"], rows, bytes)];
}
