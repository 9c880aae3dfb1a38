import { availableParallelism } from "node:os";
import { messageOf } from "../base/errors.ts";
import type { Log } from "../base/log.ts";
import type { Variables } from "../base/probe.ts";
import type { Plan } from "../model/plan.ts";
import { syncsVerifyLock, usesUvLock } from "../model/plan.ts";
import type { SettingValues } from "../settings/types.ts";
import type { Toolchain } from "../toolchain/types.ts";
import { RunCache } from "./caches/run-cache.ts";
import { Leftovers } from "./checkout/leftovers.ts";
import { OwnBytecode } from "./checkout/own-bytecode.ts";
import { ChangedVersions } from "./install/changed-versions.ts";
import { LocalBuilds } from "./install/local-builds.ts";
import { UvCalls } from "./install/uv-calls.ts";
import { LockGuard } from "./nested-uv/lock-guard.ts";
import { Processes } from "./process/process.ts";
import { Cancellation } from "./schedule/cancellation.ts";
import { Durations } from "./schedule/durations.ts";
import type { Reuser } from "./schedule/reuser.ts";
import { Slots } from "./schedule/slots.ts";
import { runVariables } from "./variables.ts";

/** Where a run writes. None of it is in the checkout. */
export interface RunFolders {
  /** Environments. On the same file system as `runCache`, and ideally as uv's cache, so that links work. */
  work: string;
  /** Short, because the path of a Unix socket in it is limited to about 100 bytes. */
  temp: string;
  reports: string;
  runCache: string;
}

export interface RunOptions {
  plan: Plan;
  /** Set when `plan` is one job's share of it. */
  wholePlan?: Plan;
  /** The variables that steps inherit. */
  inherited: Variables;
  settings: SettingValues;
  toolchain: Toolchain;
  folders: RunFolders;
  log: Log;
  color: boolean;
  /** Set with the `reuse` setting. */
  reuser?: Reuser;
}

/** What all the cells and steps of one run share. */
export interface RunContext extends RunOptions {
  cancellation: Cancellation;
  slots: Slots;
  processes: Processes;
  uv: UvCalls;
  localBuilds: LocalBuilds;
  runCache: RunCache;
  durations: Durations;
  ownBytecode: OwnBytecode;
  leftovers: Leftovers;
  lockGuard: LockGuard;
  changedVersions: ChangedVersions;
  /** The environment variables that every command starts with. */
  variables: Variables;
}

function createContext(options: RunOptions): RunContext {
  const { plan, settings, toolchain, folders, log, inherited } = options;
  const processes = new Processes();
  const resolutions = plan.cells.filter(usesUvLock).map(({ resolution }) => resolution);
  // A step's uv writes the new versions into a lock that lacks them.
  const isLockCurrent = syncsVerifyLock(resolutions, settings) && !plan.changedVersions && !plan.updatesLock;
  return {
    ...options,
    cancellation: new Cancellation(),
    slots: new Slots(settings.parallel ?? availableParallelism()),
    processes,
    uv: new UvCalls(toolchain.uv, processes, log),
    localBuilds: new LocalBuilds(plan, folders.work),
    runCache: new RunCache(folders.runCache),
    durations: new Durations(),
    ownBytecode: new OwnBytecode(log),
    leftovers: new Leftovers(plan, folders),
    lockGuard: new LockGuard(plan.root, folders, isLockCurrent, log),
    changedVersions: new ChangedVersions(),
    variables: runVariables(inherited, settings.env),
  };
}

/** Does a run's work in a checkout without the leftovers of earlier runs, and clears up after it. */
export async function withRunContext<T>(options: RunOptions, work: (context: RunContext) => Promise<T>): Promise<T> {
  const context = createContext(options);
  const { processes, ownBytecode, leftovers, localBuilds, cancellation, log } = context;
  try {
    await Promise.all([ownBytecode.removeOnce(options.plan.root), leftovers.clear()]);
    return await work(context);
  } finally {
    await processes.sweep();
    try {
      await leftovers.putBack(localBuilds.finish());
    } catch (error) {
      log.warn(`Not all that earlier builds left in the checkout could be put back: ${messageOf(error)}`);
    }
    await ownBytecode.removeAgain();
    cancellation.release();
  }
}

/** Does work that only saves time, so that its failure is a warning and changes no result. */
export function warnOnFailure<T>(log: Log, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    log.warn(`Going on without part of what earlier runs kept: ${messageOf(error)}`);
    return undefined;
  }
}
