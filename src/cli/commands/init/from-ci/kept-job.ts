// What the new job keeps of the old jobs' own keys: services, a container and permissions.
import { distinct, isTable, type Table, tableAt, valueAt } from "../../../../base/data.ts";
import type { Entry } from "./account.ts";
import { detach, toOperand } from "./expressions.ts";
import type { Leg } from "./legs.ts";

/** The new workflow only reads the contents. A job gets more where a kept action had it, and never loses a `write`. */
export function addPermissions(job: Table, wanted: Table = {}): void {
  const held = { contents: "read", ...tableAt(job, "permissions") };
  const more = Object.entries(wanted).filter(
    ([name, level]) => level !== "none" && ![level, "write"].includes(valueAt(held, name)),
  );
  if (more.length > 0) job.permissions = { ...held, ...Object.fromEntries(more) };
}

/** What a job's secrets depend on, and the one job of all checks cannot have. */
function whySecretsDiffer({ job, conditions, steps }: Leg): string | undefined {
  if (job.environment !== undefined)
    return "its environment, whose secrets, variables and rules the new job does not have";
  const isGuarded = conditions.some((condition) => /\bhead\.repo\./.test(condition));
  return isGuarded && steps.some(({ script, variables }) => script && /\bsecrets\./.test(JSON.stringify(variables)))
    ? "its checks now run for a fork's pull request too, which gets no secrets"
    : undefined;
}

export function keepJobKeys(legs: Leg[], systems: string[], account: Entry[]): Table {
  const job: Table = {};
  for (const leg of legs) {
    const note = (fate: Entry["fate"], reason: string): number => account.push({ origin: leg.origin, fate, reason });
    const services = tableAt(job, "services") ?? {};
    for (const [name, written] of Object.entries(tableAt(leg.job, "services") ?? {})) {
      const service = detach(isTable(written) ? written : { image: written }, leg.contexts);
      // Only Linux runs services, and an empty image turns one off.
      if (systems.length > 1)
        service.image = `\${{ startsWith(matrix.os, 'ubuntu') && ${toOperand(String(service.image))} || '' }}`;
      services[name] ??= service;
      job.services = services;
      if (distinct([services[name], service]).length === 1) note("kept in the workflow", `the service ${name}`);
      else note("left for you", `the service ${name} differs between jobs or legs, and the first is kept`);
    }
    const lost = whySecretsDiffer(leg);
    if (lost) note("left for you", lost);
    if (leg.job.container === undefined) continue;
    if (legs.every((other) => other.job.container !== undefined))
      job.container ??= detach(leg.job.container, leg.contexts);
    note(job.container ? "kept in the workflow" : "left for you", "its container");
  }
  return job;
}
