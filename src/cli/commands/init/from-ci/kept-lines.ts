// Where the lines of a script that stay in the workflow go: before uv-ci, or after it.
import { groupBy } from "../../../../base/group.ts";
import { tearsDown } from "./classify.ts";
import type { Findings, FoundCommand } from "./findings.ts";
import type { Leg, OldStep } from "./legs.ts";

export interface KeptStep {
  leg: Leg;
  step: OldStep;
  /** The lines of its script that stay. Absent where all of it does. */
  lines?: string[];
  isAfter: boolean;
  /** Whether those lines upload coverage. */
  isUpload?: boolean;
}

/** What stays of one step's script. Each `at` counts the commands of the whole leg. */
export interface KeptLines {
  step: OldStep;
  lines: Findings["kept"];
  /** Whether the script has nothing else. */
  isAll: boolean;
}

/** A line that followed the tests goes after uv-ci, unless a later check may need it. */
export function placeLines({ step, lines, isAll }: KeptLines, leg: Leg, commands: FoundCommand[]): KeptStep[] {
  const isLate = ({ line, at }: Findings["kept"][number]): boolean =>
    commands.slice(0, at).some(({ kind }) => kind === "test") &&
    (tearsDown(line) || commands.slice(at).every(({ kind }) => kind === "coverage"));
  return groupBy(lines, (one) => one.isUpload || Number(isLate(one))).map((group) => {
    const [{ isUpload }] = group;
    const own = isAll && !isUpload && group.length === lines.length ? undefined : group.map(({ line }) => line);
    return { leg, step, lines: own, isAfter: isUpload || isLate(group[0]), isUpload };
  });
}
