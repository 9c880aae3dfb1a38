import { join } from "node:path";
import { pathInside } from "../base/paths.ts";
import type { Environment as Variables } from "../base/probe.ts";
import type { Cell } from "../plan/types.ts";
import type { Interpreter } from "../toolchain/types.ts";
import { linkBytecode } from "./bytecode.ts";
import type { Checked } from "./checker-cache.ts";
import { forSpeed, type RunContext } from "./context.ts";
import { install } from "./install.ts";
import { type Distribution, listTopLevels } from "./installed.ts";
import { cellVariables, syncVariables, withVariables } from "./variables.ts";

/** A cell's virtual environment, ready for steps. */
export interface CellEnvironment {
  venv: string;
  interpreter: Interpreter;
  installed: Distribution[];
  checked: Checked;
  variables: Variables;
  /** Called after its last step. */
  keepBytecode(): void;
}

// Downloads take what they take, however short the limit that suits a test run.
const LEAST_SYNC_SECONDS = 300;

export async function makeEnvironment(
  context: RunContext,
  { cell, base, logFile }: { cell: Cell; base: Interpreter; logFile: string },
): Promise<CellEnvironment> {
  const { plan, settings, folders, log, filters } = context;
  const venv = join(folders.work, cell.id);
  const own = settings.env ?? {};
  const limit = settings.timeout && Math.max(settings.timeout, LEAST_SYNC_SECONDS);
  const { interpreter, installed } = await context.brake.limit(limit, (stop) =>
    install({ context, cell, venv, base, launch: { cwd: plan.root, env: syncVariables(venv, own), logFile, stop } }),
  );
  const topLevels = listTopLevels(installed);
  const prefix = join(folders.temp, "pyc");
  const keep = forSpeed(log, () => linkBytecode(prefix, context.kept, { interpreter, topLevels, filters }));
  const elsewhere = installed.flatMap(({ sourceFolder }) =>
    sourceFolder && pathInside(plan.root, sourceFolder) === undefined ? [sourceFolder] : [],
  );
  const bytecode = withVariables({ PYTHONPYCACHEPREFIX: prefix, PYTHONDONTWRITEBYTECODE: undefined }, own);
  return {
    venv,
    interpreter,
    installed,
    checked: { sourceFolders: [plan.root, ...elsewhere], sitePackages: interpreter.sitePackages, topLevels },
    variables: cellVariables({ venv, interpreter, uv: context.toolchain.uv }, bytecode),
    keepBytecode: () => keep && forSpeed(log, keep),
  };
}
