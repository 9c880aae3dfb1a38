import type { Scope } from "../__tests__/support/scope.ts";
import { scale } from "./cases/scale.ts";
import { setup } from "./cases/setup.ts";
import { startup } from "./cases/startup.ts";
import { wholeCi } from "./cases/whole-ci.ts";
import { type Comparison, type Measured, measure } from "./measure.ts";
import type { Options } from "./options.ts";
import { LIBRARY, type Project } from "./projects.ts";
import { report } from "./report.ts";
import { withScope } from "./scope.ts";
import { newWorld, type World } from "./world.ts";

type Prepare = (world: World, options: Options, scope: Scope) => Comparison[] | Promise<Comparison[]>;

// The quickest come first: starting a process takes longer once this one holds the large cache entries of the others.
function stagesOf(project: Project): Prepare[] {
  return project === LIBRARY ? [startup, setup, scale, wholeCi] : [setup, wholeCi];
}

/** Measures what the options choose, and returns the report. */
export async function runBenchmark(options: Options): Promise<string> {
  const began = performance.now();
  const all: Measured[] = [];
  for (const project of options.projects) {
    await withScope(async (scope) => {
      const world = await newWorld(scope, project, options.verbose);
      for (const prepare of stagesOf(project)) {
        const comparisons = (await prepare(world, options, scope)).filter(({ subjects }) => subjects.length > 0);
        all.push(...(await measure(comparisons, options.rounds)));
      }
    });
  }
  if (all.length === 0) throw new Error("None of these cases is for these projects and contenders. See --help.");
  return report(all, options, (performance.now() - began) / 60_000);
}
