import { Failure } from "../base/errors.ts";
import { parsePythonRequest } from "../base/python-request.ts";
import { type Cell, CHECKS_CELL, type Plan } from "../plan/types.ts";
import type { Interpreter, PythonProvider } from "../toolchain/types.ts";

export type FoundPython = { cell: Cell; base: Interpreter };
export type CellPython = FoundPython | { dropped: string };

const OLDEST_DOWNLOAD = 8;

function minorOf(python: string): number {
  const request = parsePythonRequest(python);
  return (request.kind === "version" && request.minor) || 0;
}

/** The Python that is never dropped, so that an old uv cannot leave a green run with no tests: the plan's oldest. */
export function anchorOf({ cells }: Plan): string | undefined {
  const tested = cells.filter(({ id }) => id !== CHECKS_CELL);
  const pythons = (tested.length > 0 ? tested : cells)
    .map(({ python }) => python)
    .sort((a, b) => minorOf(a) - minorOf(b));
  return pythons.find((python) => minorOf(python) >= OLDEST_DOWNLOAD) ?? pythons.at(-1);
}

/** A cell whose inferred Python this uv does not know is dropped, but the `checks` cell moves to the anchor. */
export async function pythonFor(cell: Cell, anchor: string | undefined, provide: PythonProvider): Promise<CellPython> {
  const provided = await provide(cell.python);
  if (provided.kind === "found") return { cell, base: provided.interpreter };
  if (provided.kind === "failed" || !cell.pythonInferred || anchor === undefined || cell.python === anchor) {
    throw new Failure(provided.message);
  }
  return cell.id === CHECKS_CELL
    ? pythonFor({ ...cell, python: anchor }, anchor, provide)
    : { dropped: provided.message };
}
