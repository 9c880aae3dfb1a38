import { setOutput } from "@actions/core";
import { Failure, messageOf } from "../base/errors.ts";
import type { Log } from "../base/log.ts";
import { conclusionText, gateOverview, type JobResult, unmetNeeds } from "../report/gate.ts";
import { page } from "../report/markdown.ts";
import { COMMENT_TABLE_BYTES, comment } from "./comment.ts";
import { parseNeeds } from "./gate-needs.ts";
import type { ActionInputs } from "./inputs.ts";
import { reportingErrors } from "./report-error.ts";
import { writeSummary } from "./summary.ts";

const SUMMARY_TABLE_BYTES = 500_000;

/** Only for the table: the verdict never rests on the API. */
async function jobsOfRun(token: string, log: Log): Promise<JobResult[]> {
  if (token === "") return [];
  try {
    return await (await import("./gate-jobs.ts")).endedJobs(token, log);
  } catch (error) {
    log.warn(`The run's jobs are not listed. ${messageOf(error)}`);
    return [];
  }
}

/** The one required check after a fan-out. */
export async function gateMode(inputs: ActionInputs, log: Log): Promise<void> {
  // The last value wins, so this one stands when the input is refused.
  setOutput("result", "failed");
  const needs = await reportingErrors(inputs, log, () => parseNeeds(inputs.needs));
  const unmet = unmetNeeds(needs);
  const passed = unmet === "";
  if (passed) setOutput("result", "passed");
  for (const job of needs) log.info(`${job.name}: ${conclusionText(job)}`);
  const jobs = await jobsOfRun(inputs["github-token"], log);
  writeSummary(page(gateOverview(needs, jobs, SUMMARY_TABLE_BYTES)), log);
  const conclusions = needs.map(({ conclusion }) => conclusion);
  const failed = !passed && (conclusions.includes("failure") || !conclusions.includes("cancelled"));
  await comment({ inputs, log, failed, blocks: gateOverview(needs, jobs, COMMENT_TABLE_BYTES) });
  if (!passed) throw new Failure(`Not every needed job succeeded: ${unmet}.`);
}
