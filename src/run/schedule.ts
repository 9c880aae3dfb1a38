import { messageOf } from "../base/errors.ts";
import type { Cell, Step } from "../plan/types.ts";
import { type Chain, chainsOf } from "./chains.ts";
import type { RunContext } from "./context.ts";
import type { Journal } from "./journal.ts";
import { measure, skipped } from "./outcome.ts";
import type { StepResult } from "./results.ts";
import { Slots } from "./slots.ts";
import { runStep, type StepRun } from "./step.ts";
import type { Synced, Syncs } from "./sync.ts";

export interface CellRun {
  cell: Cell;
  synced: Synced;
}

/** Runs every step as soon as its environment, the steps that it waits for and a slot allow. */
export class Schedule {
  readonly results = new Map<Step, StepResult>();
  readonly #context: RunContext;
  readonly #journal: Journal;
  readonly #testTurn = new Slots(1);

  constructor(context: RunContext, journal: Journal) {
    this.#context = context;
    this.#journal = journal;
  }

  async run(syncs: Syncs, fix: boolean): Promise<CellRun[]> {
    const { plan, brake } = this.#context;
    const chains = chainsOf(plan.steps, fix);
    const cells = new Map<string, Promise<CellRun>>();
    for (const cell of plan.cells) {
      const steps = plan.steps.filter((step) => step.cell === cell.id);
      cells.set(
        cell.id,
        syncs.of(cell, steps).then((synced) => ({ cell, synced })),
      );
    }
    const running = new Map<Chain, Promise<void>>();
    const start = (chain: Chain): Promise<void> => {
      const ready = (): Promise<unknown> => Promise.all(chain.waitsFor.map(start));
      const run = running.get(chain) ?? ready().then(async () => this.#runChain(chain, await cells.get(chain.cell)));
      running.set(chain, run);
      return run;
    };
    const everything = [...cells.values(), ...chains.map(start)];
    try {
      await Promise.all(everything);
    } catch (error) {
      // A fault of uv-ci's own, such as a full disk. No child may outlive it.
      brake.pull(messageOf(error));
      await Promise.allSettled(everything);
      throw error;
    }
    return Promise.all(cells.values());
  }

  async #runChain(chain: Chain, run: CellRun | undefined): Promise<void> {
    if (run === undefined) throw new Error(`The plan has a step for ${chain.cell}, but no such cell.`);
    const { cell, synced } = run;
    if (synced.kind === "dropped") return;
    if (synced.kind === "failed") {
      const stopped = synced.result.status === "skipped" && synced.result.message;
      for (const step of chain.steps) this.#skip(step, stopped || "Its environment could not be made.");
      return;
    }
    const runAll = async (): Promise<void> => {
      const place = { cell, environment: synced.environment, shared: {} };
      let allPassed = true;
      for (const step of chain.steps) {
        if (!allPassed && step.after === "passed") this.#skip(step, "An earlier line of this check failed.");
        else await this.#runStep(step, place);
        allPassed &&= this.results.get(step)?.status === "passed";
      }
    };
    await (chain.check === "test" && this.#context.plan.testsTakeTurns ? this.#testTurn.use(runAll) : runAll());
  }

  #skip(step: Step, why: string): void {
    this.results.set(step, this.#journal.close(skipped(step, why), false));
  }

  #runStep(step: Step, place: Pick<StepRun, "cell" | "environment" | "shared">): Promise<void> {
    const context = this.#context;
    const { brake, settings } = context;
    return context.slots.use(async () => {
      if (brake.signal.aborted) return this.#skip(step, messageOf(brake.signal.reason));
      const files = this.#journal.open(step);
      const outcome = await measure(step, files.logFile, () =>
        brake.limit(settings.timeout, (stop) => runStep(context, { step, ...place, ...files }, stop)),
      );
      this.results.set(step, this.#journal.close(outcome, place.cell.allowFailure));
    }, context.durations.priority(step));
  }
}
