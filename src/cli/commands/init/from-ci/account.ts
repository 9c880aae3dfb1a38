// What became of each old step.
import { distinct } from "../../../../base/data.ts";

export type Fate = "covered" | "carried over" | "kept in the workflow" | "left for you" | "left alone";

/** A step, a job or a whole workflow. */
export interface Origin {
  /** `FILE:LINE`, or `FILE`. */
  place: string;
  label: string;
  /** The workflow that starts it, and the files through which it is reached. */
  files: string[];
}

export interface Entry {
  origin: Origin;
  fate: Fate;
  reason: string;
  /** The checks that may hide in what could not be read. They stay inferred, rather than being turned off. */
  mayRun?: readonly string[];
}

export function mayHaveRun(entries: Entry[], check: string): boolean {
  return entries.some(({ mayRun }) => mayRun?.includes(check));
}

/** A workflow's text must not move the cursor, or pass for a line of the account. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

export function accountText(entries: Entry[]): string {
  const sorted = entries.toSorted((a, b) => a.origin.place.localeCompare(b.origin.place, "en", { numeric: true }));
  const rows = distinct(sorted.map(({ origin: { place, label }, fate, reason }) => ({ place, label, fate, reason })));
  return rows
    .flatMap(({ place, label, fate, reason }, at) => [
      ...(rows[at - 1]?.place === place ? [] : [oneLine(`${place} ${label}`)]),
      `  ${fate}: ${oneLine(reason)}`,
    ])
    .join("\n");
}
