// `only`, `exclude` and `allow-failure`.
import picomatch from "picomatch/posix.js";
import { UsageError } from "../base/errors.ts";
import { suggest } from "../base/names.ts";
import type { Settings } from "../settings/types.ts";
import { CHECKS_CELL, type Notes } from "./types.ts";

export interface Filters {
  /** Why the user does not want a cell. */
  whyNot(id: string): string | undefined;
  allowsFailure(id: string): boolean;
}

type Name = "only" | "exclude" | "allow-failure";

function matcher(glob: string): (text: string) => boolean {
  // In an id, + is only a character.
  return picomatch(glob.replaceAll("+", "[+]") || "/", { dot: true, nonegate: true });
}

function partsOf(glob: string): { label?: string; id: string } {
  const slash = glob.indexOf("/");
  return slash < 0 ? { id: glob } : { label: glob.slice(0, slash), id: glob.slice(slash + 1) };
}

/** A typing mistake in `only` would leave a green run that tested less, so there it is an error. */
function checkUsed({ values, origins }: Settings, name: Name, ids: string[], notes: Notes): void {
  for (const glob of values[name] ?? []) {
    const { label, id } = partsOf(glob);
    const labels = values.os?.map((text) => text.toLowerCase());
    const lacksLabel = label !== undefined && labels !== undefined && !labels.some((text) => matcher(label)(text));
    const matches = matcher(id);
    if (!lacksLabel && ids.some((text) => matches(text))) continue;
    const advice = lacksLabel ? suggest(label, labels) : suggest(id, ids);
    const problem = `${origins[name]}: "${glob}" matches no ${lacksLabel ? "runner label" : "cell"}. ${advice}`;
    if (name === "only") throw new UsageError(problem);
    notes.warnings.push(problem);
  }
}

/** `ids` are all the cells there could be. Outside a fan-out a glob with a label removes and excuses nothing. */
export function filtersOf(settings: Settings, ids: string[], runnerLabel: string | undefined, notes: Notes): Filters {
  const finder = (name: Name): ((id: string) => string | undefined) => {
    checkUsed(settings, name, ids, notes);
    const applies = (label: string): boolean =>
      runnerLabel ? matcher(label)(runnerLabel.toLowerCase()) : name === "only";
    const globs = (settings.values[name] ?? []).flatMap((glob) => {
      const { label, id } = partsOf(glob);
      return label === undefined || applies(label) ? [{ glob, matches: matcher(id) }] : [];
    });
    return (id) => globs.find(({ matches }) => matches(id))?.glob;
  };
  const [kept, excluded, excused] = [finder("only"), finder("exclude"), finder("allow-failure")];
  return {
    whyNot: (id) => {
      const glob = excluded(id);
      if (glob !== undefined) return `It matches "${glob}" in ${settings.origins.exclude}.`;
      const isKept = settings.values.only === undefined || id === CHECKS_CELL || kept(id) !== undefined;
      return isKept ? undefined : `It matches nothing in ${settings.origins.only}.`;
    },
    allowsFailure: (id) => excused(id) !== undefined,
  };
}
