import { digestOf } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import type { Cell, Step } from "../plan/types.ts";
import { type CellPython, type FoundPython, pythonFor } from "./cell-python.ts";
import type { RunContext } from "./context.ts";
import { type CellEnvironment, makeEnvironment } from "./environment.ts";
import type { Journal } from "./journal.ts";
import { measure } from "./outcome.ts";
import { type StepResult, SYNC_CHECK } from "./results.ts";

export type Synced =
  | { kind: "ready"; environment: CellEnvironment; seconds: number }
  | { kind: "failed"; result: StepResult }
  | { kind: "dropped"; reason: string };

/** Makes the environments of a run's cells. Cells that would install the same things share one. */
export class Syncs {
  readonly #context: RunContext;
  readonly #journal: Journal;
  readonly #anchor: Cell | undefined;
  readonly #byContent = new Map<string, Promise<Synced>>();

  constructor(context: RunContext, journal: Journal, anchor: Cell | undefined) {
    this.#context = context;
    this.#journal = journal;
    this.#anchor = anchor;
  }

  async of(cell: Cell, steps: Step[]): Promise<Synced> {
    // Outside any slot: it may be a download, which needs no core.
    const python = await this.#python(cell);
    if ("dropped" in python) {
      this.#context.log.warn(`Dropped ${cell.id}. ${python.dropped}`);
      return { kind: "dropped", reason: python.dropped };
    }
    const priority = Math.max(...steps.map((step) => this.#context.durations.expected(step)));
    const sync = (): Promise<Synced> => this.#sync(cell, python, priority);
    if (python instanceof Failure) return sync();
    // By the Python that it got, which for the `checks` cell need not be the one that it asked for.
    const { id, ...content } = python.cell;
    const key = digestOf(content, 32);
    const shared = this.#byContent.get(key);
    if (shared) return shared.then((synced) => (synced.kind === "ready" ? { ...synced, seconds: 0 } : sync()));
    const own = sync();
    this.#byContent.set(key, own);
    return own;
  }

  async #python(cell: Cell): Promise<CellPython | Failure> {
    try {
      return await this.#context.brake.race(pythonFor(cell, this.#anchor, this.#context.toolchain.python));
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }

  async #sync(cell: Cell, python: FoundPython | Failure, priority: number): Promise<Synced> {
    const context = this.#context;
    const subject = { check: SYNC_CHECK, tool: "uv", cell: cell.id, command: ["uv", "sync"] };
    // Just below its longest step, which then starts ahead of the next cell's sync.
    return context.slots.use(async () => {
      const { logFile } = this.#journal.open(subject);
      let environment: CellEnvironment | undefined;
      const outcome = await measure(subject, logFile, async () => {
        if (python instanceof Failure) throw python;
        environment = await makeEnvironment(context, { ...python, logFile });
        return { findings: [] };
      });
      const result = this.#journal.close(outcome, cell.allowFailure);
      return environment ? { kind: "ready", environment, seconds: result.seconds } : { kind: "failed", result };
    }, priority - 0.001);
  }
}
