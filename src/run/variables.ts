import { delimiter } from "node:path";
import type { Environment } from "../base/probe.ts";
import { venvBin } from "../base/venv.ts";
import type { Interpreter, Uv } from "../toolchain/types.ts";
import { uvFolders } from "./uv-folder.ts";

/** The action's inputs and state, and the runner's service addresses and tokens, which `run:` steps do not get. */
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_(RUNTIME|CACHE|RESULTS|ID_TOKEN)_)/;

/** Variables that would make uv or Python use something other than what the cell says. */
const OVERRULED =
  /^(UV_(FROZEN|LOCKED|NO_SYNC|RESOLUTION|ISOLATED|PYTHON|SYSTEM_PYTHON|PROJECT|PROJECT_ENVIRONMENT|WORKING_DIR(ECTORY)?|(NO_)?DEV|NO_GROUP|NO_DEFAULT_GROUPS)|VIRTUAL_ENV|PYTHONHOME)$/;

/** Lays variables over others. Names have no case on Windows, where `Path` and `PATH` must not both be passed. */
export function withVariables(...layers: Environment[]): Environment {
  const entries = layers.flatMap((layer) => Object.entries(layer));
  const fold = (name: string): string => (process.platform === "win32" ? name.toUpperCase() : name);
  return Object.fromEntries(entries.map(([name, value]) => [fold(name), value]));
}

/** What uv gets while it makes a cell's environment. `own` is the project's `env` table. */
export function syncVariables(venv: string, own: Environment): Environment {
  const inherited = Object.entries(withVariables(process.env)).filter(([name]) => !PRIVATE.test(name));
  const all = Object.entries(withVariables(Object.fromEntries(inherited), own));
  return { ...Object.fromEntries(all.filter(([name]) => !OVERRULED.test(name))), UV_PROJECT_ENVIRONMENT: venv };
}

/** What a command in the cell gets: the environment is active, for nested `uv run` calls too. */
export function cellVariables(cell: { venv: string; interpreter: Interpreter; uv: Uv }, own: Environment): Environment {
  const variables = syncVariables(cell.venv, own);
  const { implementation, version, freeThreaded } = cell.interpreter;
  const path = (variables.PATH ?? "").split(delimiter).filter(Boolean);
  return {
    ...variables,
    PATH: [venvBin(cell.venv), ...uvFolders(cell.uv, path, cell.venv), ...path].join(delimiter),
    VIRTUAL_ENV: cell.venv,
    // As `uv run` sets it. nox asks it before PATH.
    UV: cell.uv.path,
    // A version and not a path: with a path, a nested `uv pip install` would ignore the environment that nox made.
    UV_PYTHON: `${implementation}@${version}${freeThreaded ? "t" : ""}`,
    UV_NO_SYNC: "1",
  };
}
