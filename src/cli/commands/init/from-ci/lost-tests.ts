// The old test runs that the new CI cannot repeat.
import { groupBy } from "../../../../base/group.ts";
import { CHANGES_ENVIRONMENT } from "./findings.ts";
import type { OldCi, OldCommand } from "./old-ci.ts";
import { groupRuns, WITH_TESTS } from "./test-runs.ts";

/** Whether a command tested an environment after a change that has no translation. */
function testsLostInstall({ kind, leg, step }: OldCommand, { account }: OldCi): boolean {
  const earlier = kind === "test" ? leg.steps.slice(0, leg.steps.indexOf(step) + 1) : [];
  return earlier.some((one) =>
    account.some(({ origin, reason }) => origin === one.origin && reason.endsWith(CHANGES_ENVIRONMENT)),
  );
}

/** Whether something else than the main tests was measured, or tests ran after a change that has no translation. */
export function losesTestRuns(old: OldCi, main: OldCommand[]): boolean {
  return old.commands.some(
    (command) =>
      (!main.includes(command) && command.words.join(" ").includes("coverage run ")) || testsLostInstall(command, old),
  );
}

/** The lines of a job that tests what only its own install gave, such as nightly wheels, beside as large a job that does not. */
export function findLostSideTests(old: OldCi): OldCommand[] {
  const jobs = groupBy(old.commands, ({ leg }) => leg.origin.place).map((commands) => {
    const tests = commands.filter(({ kind }) => kind === "test");
    return { commands, runs: groupRuns(tests).length, isLost: tests.every((test) => testsLostInstall(test, old)) };
  });
  return jobs
    .filter(({ isLost, runs }) => isLost && runs > 0 && jobs.some((other) => !other.isLost && other.runs >= runs))
    .flatMap(({ commands }) => commands.filter(({ kind }) => WITH_TESTS.includes(kind)));
}
