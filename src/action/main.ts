import { setFailed } from "@actions/core";
import { explain } from "../base/errors.ts";
import type { Log } from "../base/log.ts";
import { type ActionInputs, readInputs } from "./inputs.ts";
import { actionLog } from "./log.ts";

type Mode = (inputs: ActionInputs, log: Log) => Promise<void>;

// Each mode loads its own code, so that none waits for another's libraries.
const MODES: Record<ActionInputs["mode"], () => Promise<Mode>> = {
  run: async () => (await import("./run-mode.ts")).runMode,
  setup: async () => (await import("./setup-mode.ts")).setupMode,
  matrix: async () => (await import("./matrix-mode.ts")).matrixMode,
  gate: async () => (await import("./gate-mode.ts")).gateMode,
};

try {
  const inputs = readInputs();
  const mode = await MODES[inputs.mode]();
  await mode(inputs, actionLog({ quiet: inputs.quiet }));
} catch (error) {
  setFailed(explain(error));
}
