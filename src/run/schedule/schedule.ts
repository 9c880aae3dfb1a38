import { resolve } from "node:path";
import { messageOf } from "../../base/errors.ts";
import { type Cell, type FileSeconds, type Step, VENV_FOLDER } from "../../model/plan.ts";
import type { StepResult } from "../../model/results.ts";
import { checkShares } from "../../report/shards/check-shares.ts";
import { writeFileSeconds } from "../../report/shards/write-durations.ts";
import { runsAnything } from "../../tools/registry.ts";
import { watchMadeVenvs } from "../checkout/made-venvs.ts";
import { changesSince, takeSnapshot } from "../checkout/snapshot.ts";
import { linkVenv } from "../checkout/venv-link.ts";
import type { RunContext } from "../context.ts";
import type { Synced, Syncs } from "../install/cell-sync.ts";
import { type CheckEnvironments, type CheckRun, forkCheckRun, withCheckRun } from "../step/check-run.ts";
import { runStep } from "../step/step.ts";
import { type Chain, groupIntoChains, groupIntoLines } from "./chains.ts";
import { CheckoutTurns } from "./checkout-turns.ts";
import type { Journal } from "./journal.ts";
import type { Replay } from "./reuser.ts";
import { Slots } from "./slots.ts";
import { runTimed, skippedResult } from "./step-result.ts";

export interface CellRun {
  cell: Cell;
  synced: Synced;
}

/** Runs every step as soon as its environment, the steps that it waits for, the checkout and a slot allow. */
export class Schedule {
  readonly results = new Map<Step, StepResult>();
  readonly #context: RunContext;
  readonly #journal: Journal;
  readonly #testSlot = new Slots(1);
  readonly #checkoutTurns = new CheckoutTurns();
  readonly #cells = new Map<string, Promise<CellRun>>();
  readonly #timed: FileSeconds[] = [];

  constructor(context: RunContext, journal: Journal) {
    this.#context = context;
    this.#journal = journal;
  }

  async run(syncs: Syncs, fix: boolean): Promise<CellRun[]> {
    const { plan, cancellation, folders, reuser } = this.#context;
    for (const cell of plan.cells) {
      const all = plan.steps.filter((step) => step.cell === cell.id);
      const steps = all.filter((step) => !reuser?.findEarly(step));
      const isReused = all.length > 0 && steps.length === 0;
      const sync = isReused ? Promise.resolve({ byCheck: new Map() }) : syncs.syncCell(cell, steps);
      this.#cells.set(
        cell.id,
        sync.then((synced) => ({ cell, synced })),
      );
    }
    const running = new Map<Chain, Promise<void>>();
    const start = (chain: Chain): Promise<void> => {
      const run = running.get(chain) ?? Promise.all(chain.waitsFor.map(start)).then(() => this.#runChain(chain));
      running.set(chain, run);
      return run;
    };
    const everything = [...this.#cells.values(), ...groupIntoChains(plan.steps, fix).map(start)];
    try {
      await Promise.all(everything);
    } catch (error) {
      // A fault of uv-ci's own, such as a full disk. No child may outlive it.
      cancellation.cancel(messageOf(error));
      await Promise.allSettled(everything);
      throw error;
    }
    writeFileSeconds(this.#timed, folders.reports);
    return Promise.all(this.#cells.values());
  }

  async #runChain(chain: Chain): Promise<void> {
    const { plan, localBuilds, lockGuard, slots, durations, reuser } = this.#context;
    const early = reuser?.findEarly(chain.steps[0]);
    if (early) return this.#replay(chain, early);
    const run = await this.#cells.get(chain.cell);
    if (run === undefined) throw new Error(`The plan has a step for ${chain.cell}, but no such cell.`);
    const { cell, synced } = run;
    if (synced.dropped !== undefined) return;
    const environments = synced.byCheck.get(chain.check);
    if (environments === undefined) {
      const stopped = synced.result?.status === "skipped" && synced.result.message;
      for (const step of chain.steps) this.#skip(step, stopped || "Its environment could not be made.");
      return;
    }
    const isAlone = chain.check === "build" || chain.steps.some(({ fixedFolders }) => fixedFolders);
    // A script may rewrite the lock, which another cell's sync has yet to read.
    const mayDisturbSyncs = isAlone || (lockGuard.state !== "none" && chain.steps.some(runsAnything));
    if (mayDisturbSyncs || localBuilds.mayWriteInCheckout) await Promise.all(this.#cells.values());
    const replay = await reuser?.findInstalled(chain.steps[0], environments, this.#context);
    if (replay) return this.#replay(chain, replay);
    localBuilds.stepsStart();
    const state = isAlone ? chain : localBuilds.outputs.digestFor(environments.environment.builder);
    const priority = Math.max(...chain.steps.map((step) => durations.priority(step)));
    const runWhenFree = (): Promise<void> =>
      this.#checkoutTurns.use(state, () => slots.use(() => this.#runInCheckout(chain, cell, environments), priority));
    await (chain.check === "test" && plan.testsTakeTurns ? this.#testSlot.use(runWhenFree) : runWhenFree());
  }

  #replay({ steps }: Chain, replay: Replay): void {
    for (const step of steps) {
      const result = replay(step, this.#journal.open(step).logFile);
      if (result.share) this.#timed.push(result.share.ran);
      this.results.set(step, this.#journal.close(result, false));
    }
  }

  /** Puts the checkout into the state that the cell's own `uv sync` would leave, and runs the lines. */
  async #runInCheckout({ check, steps }: Chain, cell: Cell, environments: CheckEnvironments): Promise<void> {
    const context = this.#context;
    const { root, directory } = context.plan;
    context.localBuilds.outputs.switchTo(environments.environment.builder);
    const namesVenv = steps.some(({ fixedFolders }) => fixedFolders?.includes(VENV_FOLDER));
    const venvs = steps.flatMap(
      (step) => step.madeVenvs?.map((name) => resolve(directory, step.directory, name)) ?? [],
    );
    const beforeBuild = check === "build" ? takeSnapshot(root) : undefined;
    await withCheckRun(context, { ...environments, cell, runsAnything: steps.some(runsAnything) }, async (run) => {
      const unlinkVenv = namesVenv ? linkVenv(run.uvCaller, context.log) : undefined;
      const removeVenvs = venvs.length > 0 ? watchMadeVenvs(venvs, run.uvCaller, context.log) : undefined;
      const endWatch = context.reuser?.watch(steps[0], run);
      await this.#runLines(steps, run).finally(unlinkVenv).finally(removeVenvs);
      endWatch?.();
    });
    if (beforeBuild) await context.leftovers.addBuildCheck(changesSince(beforeBuild, root).created);
  }

  async #runLines(steps: Step[], check: CheckRun): Promise<void> {
    const { plan, slots, durations } = this.#context;
    let allPassed = true;
    for (const line of groupIntoLines(steps)) {
      const [first] = line;
      const run = (step: Step): Promise<void> => this.#runStep(step, line, check);
      if (!allPassed && first.after === "passed") {
        for (const step of line) this.#skip(step, "An earlier line of this check failed.");
      } else if (plan.testsTakeTurns) for (const step of line) await run(step);
      else await slots.spread(line, run, durations.priority(first));
      allPassed &&= line.every((step) => this.results.get(step)?.status === "passed");
    }
  }

  #skip(step: Step, why: string): void {
    this.results.set(step, this.#journal.close(skippedResult(step, why), false));
  }

  async #runStep(step: Step, line: Step[], shared: CheckRun): Promise<void> {
    const context = this.#context;
    const { cancellation, settings } = context;
    if (cancellation.signal.aborted) return this.#skip(step, messageOf(cancellation.signal.reason));
    const check = step.shard ? forkCheckRun(context, shared) : shared;
    const files = this.#journal.open(step);
    const outcome = await runTimed(step, files.logFile, async () => {
      const { fileSeconds, ...report } = await cancellation.limit(settings.timeout, (stop) =>
        runStep(context, { step, check, ...files }, stop),
      );
      const timed = report.share?.ran ?? fileSeconds;
      if (timed) this.#timed.push(timed);
      return report;
    });
    const others = line.flatMap((other) => this.results.get(other) ?? []);
    this.results.set(step, this.#journal.close(withProof(outcome, others), check.cell.allowFailure));
  }
}

/** In a job that has all the shards of a line, the last to end answers for them all. Otherwise the merge does. */
function withProof(last: StepResult, others: StepResult[]): StepResult {
  const shards = [...others, last];
  if (shards.length !== last.shard?.count || shards.some(({ status }) => status !== "passed")) return last;
  const problems = checkShares(shards);
  return problems.length === 0 ? last : { ...last, status: "failed", message: problems.join(" ") };
}
