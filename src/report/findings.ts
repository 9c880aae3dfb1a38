import { isAbsolute, relative, sep } from "node:path";
import { unique } from "../base/data.ts";
import { type Group, groupBy } from "../base/group.ts";
import type { StepResult } from "../run/results.ts";
import type { Finding } from "../tools/invocation.ts";

/** One finding, with every step that made it. */
export interface MergedFinding {
  finding: Finding;
  steps: Group<StepResult>;
}

export const SEVERITIES = ["error", "warning", "notice"] as const;

export function cellsOf(steps: StepResult[]): string[] {
  return unique(steps.map(({ cell }) => cell));
}

/** The message does not count: one failing test words it differently on each Python. */
export function identityOf({ file, line, column, title }: Finding): unknown[] {
  return [file, line, column, title];
}

/** Merges over steps, the gravest first. Like findings of a single step stay apart. */
export function mergeFindings(steps: StepResult[]): MergedFinding[] {
  const sightings = steps.flatMap((step) =>
    groupBy(step.findings, identityOf).flatMap((alike) => alike.map((finding, nth) => ({ step, finding, nth }))),
  );
  const rank = ({ finding }: MergedFinding): number => SEVERITIES.indexOf(finding.severity);
  return groupBy(sightings, ({ step, finding, nth }) => [step.check, step.tool, identityOf(finding), nth])
    .map(([first, ...rest]): MergedFinding => {
      return { finding: first.finding, steps: [first.step, ...rest.map(({ step }) => step)] };
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** With `/`, and empty for the folder itself. Undefined for a path outside it. */
export function pathInside(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return isAbsolute(way) || way.split(sep)[0] === ".." ? undefined : way.replaceAll(sep, "/");
}

/** `src/app.py:12`, or empty for a finding without a file. */
export function placeOf({ file, line }: Finding, root: string): string {
  return file === undefined ? "" : `${pathInside(root, file) ?? file}${line ? `:${line}` : ""}`;
}
