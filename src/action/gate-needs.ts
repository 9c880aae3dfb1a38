import { isTable, stringAt } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import type { JobResult } from "../report/gate.ts";

// biome-ignore lint/suspicious/noTemplateCurlyInString: this is a workflow expression.
const HOW = "Give the gate job a needs: list, and this step the input needs: ${{ toJSON(needs) }}.";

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
