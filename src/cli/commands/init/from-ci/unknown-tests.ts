import { unique } from "../../../../base/data.ts";
import { groupBy } from "../../../../base/group.ts";
import { mayHaveRun } from "./account.ts";
import { onlyPrepares } from "./classify.ts";
import type { OldCi, OldCommand } from "./old-ci.ts";

/** Where no command is known to test, the last unknown one of a job that has several Pythons does. */
export function findUnknownTests({ commands, account }: OldCi): OldCommand[] {
  if (commands.some(({ kind }) => kind === "test") || mayHaveRun(account, "test")) return [];
  const unknown = commands.filter(({ kind, words }) => kind === "other" && !onlyPrepares(words));
  return groupBy(unknown, ({ leg }) => leg.origin.place).flatMap((inJob) => {
    const last = inJob.filter((one) => inJob.findLast(({ leg }) => leg === one.leg) === one);
    return unique(last.map(({ needs }) => needs.python)).length > 1 ? last : [];
  });
}
