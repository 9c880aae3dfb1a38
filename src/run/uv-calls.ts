import { appendFileSync, existsSync, statSync, truncateSync } from "node:fs";
import type { Log } from "../base/log.ts";
import { quoteCommand } from "../settings/command.ts";
import type { Uv } from "../toolchain/types.ts";
import { excerptOf } from "./log-file.ts";
import type { Launch, Processes } from "./process.ts";

/**
 * - `store-first`: every version is fixed, so the store gives the same answer as the index, sooner.
 * - `index-first`: the index decides, and the store stands in while it cannot be reached.
 * - `index`: only the index knows.
 */
export type Supply = "store-first" | "index-first" | "index";

const BACKEND_FAILED = /build backend (returned an error|failed)/i;
const UNREACHED = /Failed to (fetch|download)|error sending request|Request failed|HTTP status/i;

/** Runs the uv that uv-ci chose, whatever other uv an environment holds. */
export class UvCalls {
  readonly #uv: Uv;
  readonly #processes: Processes;
  readonly #log: Log;
  #indexIsDown = false;

  constructor(uv: Uv, processes: Processes, log: Log) {
    this.#uv = uv;
    this.#processes = processes;
    this.#log = log;
  }

  /** Whether it worked. Of two attempts, the log keeps the one that decided. */
  async run(args: string[], supply: Supply, launch: Launch): Promise<boolean> {
    if (supply === "index") return this.#attempt(args, launch);
    if (supply === "store-first" || this.#indexIsDown) {
      const said = await this.#failureOf(["--offline", ...args], launch);
      if (said === undefined) return true;
      // The store's release of a build backend may be too old, so the index gets a say. An unsteady build passes then too.
      const worked = await this.#attempt(args, launch);
      if (worked && BACKEND_FAILED.test(said)) {
        this.#log.warn(`A build failed with the backend in uv's store, and passed with the index's:\n${said}`);
      }
      return worked;
    }
    if (await this.#attempt(args, launch)) return true;
    // Any other failure stands: a build that fails once must not pass at a second try.
    if (!UNREACHED.test(excerptOf(launch.logFile)) || !(await this.attemptQuietly(["--offline", ...args], launch)))
      return false;
    if (!this.#indexIsDown) {
      this.#log.warn("The package index failed, so tools and pins that the lock does not fix come from uv's store.");
    }
    this.#indexIsDown = true;
    return true;
  }

  async #attempt(args: string[], launch: Launch): Promise<boolean> {
    appendFileSync(launch.logFile, `$ ${quoteCommand(["uv", ...args])}\n`);
    return (await this.#processes.run([this.#uv.path, ...args], launch)) === 0;
  }

  /** Whether it worked. A failure leaves nothing in the log. */
  async attemptQuietly(args: string[], launch: Launch): Promise<boolean> {
    return (await this.#failureOf(args, launch)) === undefined;
  }

  /** The end of what a failed attempt printed, which is taken out of the log. */
  async #failureOf(args: string[], launch: Launch): Promise<string | undefined> {
    const logged = existsSync(launch.logFile) ? statSync(launch.logFile).size : 0;
    if (await this.#attempt(args, launch)) return undefined;
    const said = excerptOf(launch.logFile);
    truncateSync(launch.logFile, logged);
    return said;
  }
}
