import { existsSync } from "node:fs";
import { choosesVersions } from "../plan/tested.ts";
import type { Cell, Step } from "../plan/types.ts";
import { callOf } from "../tools/call.ts";
import { toolOf } from "../tools/list.ts";
import { listInstalled } from "./installed.ts";

const MOST_NAMED = 3;

/**
 * A `uv sync` in a Makefile or a script puts the lock's packages back, and the cell would pass for versions that it
 * never tested. The function that this returns says so. A line that itself installs something means to.
 */
export function watchPackages(step: Step, cell: Cell, sitePackages: string): () => string | undefined {
  const call = callOf(step.command);
  const isMeant = call.program === "uv" ? call.args[0] !== "sync" : /^pip[\d.]*$/.test(call.program);
  const promises = choosesVersions(cell) || cell.variant.extras !== "" || cell.variant.groups !== "";
  const isWatched = promises && !toolOf(call) && !isMeant;
  const before = isWatched ? listInstalled(sitePackages).filter(({ fromIndex }) => fromIndex) : [];
  return () => {
    const lost = before.filter(({ info }) => !existsSync(info)).map(({ name, version }) => `${name} ${version}`);
    if (lost.length === 0) return undefined;
    const named = `${lost.slice(0, MOST_NAMED).join(", ")}${lost.length > MOST_NAMED ? " and more" : ""}`;
    return `The command replaced or removed ${named}, so it did not run with what the cell promises. Leave "uv sync" and other installs out of it.`;
  };
}
