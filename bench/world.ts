// One project with its servers and its runner.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CacheEntry } from "../__tests__/support/cache/entries.ts";
import { startCache } from "../__tests__/support/cache-server.ts";
import type { Files } from "../__tests__/support/files.ts";
import { type PackageIndex, startIndex } from "../__tests__/support/index-server.ts";
import { parts } from "../__tests__/support/parts.ts";
import { startReleases } from "../__tests__/support/release-server.ts";
import type { Inputs } from "../__tests__/support/runner/action.ts";
import type { Job } from "../__tests__/support/runner/job.ts";
import type { Scope } from "../__tests__/support/scope.ts";
import type { Sample } from "./measure.ts";
import { olderRequirement, wheelsFor } from "./parts.ts";
import { type Project, sourcesOf } from "./projects.ts";
import { type JobChoices, type Meter, newMeter, newRunner, type Runner } from "./runner.ts";
import { withScope } from "./scope.ts";
import { Tally } from "./tally.ts";

/** One run of a workflow, whose jobs share a cache service. */
export interface Run {
  project: Project;
  meter: Meter;
  /** What uv-ci and setup-uv both get. */
  inputs: Inputs;
  job(files: Files, choices?: JobChoices): Job;
  /** Does something whose time and traffic are no part of the sample. */
  uncounted(work: () => Promise<unknown>): Promise<void>;
}

export interface Outcome {
  sample: Sample;
  /** What the cache service holds afterwards. */
  entries: CacheEntry[];
  /** The wheels that the index sent. */
  downloads: string[];
}

export interface World {
  project: Project;
  index: PackageIndex;
  runner: Runner;
  /** The project with its lock, before and after one package changes. */
  files: Files;
  upgraded: Files;
  /** Adds a lock to some files, or brings theirs up to date. */
  locked(files: Files, args?: string[]): Promise<Files>;
  /** Runs a workflow against a cache service that holds only these entries. */
  run(entries: CacheEntry[], workflow: (run: Run) => Promise<void>): Promise<Outcome>;
}

export async function newWorld(scope: Scope, project: Project, verbose: boolean): Promise<World> {
  const index = await startIndex(scope, wheelsFor(project));
  const releases = await startReleases(scope, { versions: { [parts.uvVersion]: parts.uv } });
  const runner = await newRunner(scope, index, verbose);
  const inputs = { version: parts.uvVersion, "manifest-file": releases.manifestUrl, "enable-cache": true };

  const locked: World["locked"] = async (files, args = []) => {
    const folder = runner.machine.project(files, "to-lock");
    await runner.machine.lock(folder, args);
    return { ...files, "uv.lock": readFileSync(join(folder, "uv.lock")) };
  };
  const run: World["run"] = (entries, workflow) =>
    withScope(async (own) => {
      const cache = await startCache(own, { version: 2 });
      cache.entries.push(...entries);
      index.downloads = [];
      const meter = newMeter();
      const tally = new Tally(meter, [index, releases, cache]);
      const env = { ...releases.env, ...cache.env };
      const job: Run["job"] = (files, choices) => runner.job(files, meter, { ...choices, env });
      await workflow({ project, meter, inputs, job, uncounted: (work) => tally.without(work) });
      return { sample: tally.sample(), entries: cache.entries, downloads: index.downloads };
    });

  const files = await locked(sourcesOf(project), ["--upgrade-package", olderRequirement(project)]);
  const upgraded = await locked(files, ["--upgrade-package", project.upgraded]);
  if (String(files["uv.lock"]) === String(upgraded["uv.lock"])) {
    throw new Error(`The index has no newer ${project.upgraded}. Pin one in bench/pins/${project.name}.txt.`);
  }
  return { project, index, runner, files, upgraded, locked, run };
}
