import { dirname, resolve, sep } from "node:path";
import { addPath, exportVariable } from "@actions/core";
import { gte } from "@renovatebot/pep440";
import { unique } from "../base/data.ts";
import { Failure, messageOf } from "../base/errors.ts";
import type { Log } from "../base/log.ts";
import { probe } from "../base/probe.ts";
import { parsePythonRequest } from "../base/python-request.ts";
import { searchPath } from "../host/folders.ts";
import { askInterpreter, describeInterpreter, meetsSpecifier } from "../toolchain/interpreter.ts";
import type { Interpreter, Toolchain, Uv } from "../toolchain/types.ts";
import { mayModifyPath, pythonInstallDir } from "./toolchain-exports.ts";

/** uv looks in its own folder and on PATH, so it would download again what the tool cache or pyenv holds. */
function isHiddenFromUv({ path }: Interpreter): boolean {
  return !path.startsWith(pythonInstallDir() + sep) && !searchPath().includes(dirname(path));
}

/** From 3.14 on, uv takes a free-threaded build for a plain request, unless it says `+gil`. */
function requestForUv(written: string, chosen: Interpreter, all: Interpreter[], uv: Uv): string {
  const { text } = parsePythonRequest(written);
  const hasTwin = all.some(
    ({ freeThreaded, version }) => freeThreaded && meetsSpecifier(version, `>=3.14,==${text}.*`),
  );
  return /^[\d.]+$/.test(text) && !chosen.freeThreaded && hasTwin && gte(uv.version, "0.9.8") ? `${text}+gil` : text;
}

/** Finds or installs every Python, and makes the last one uv's default in later steps. Undefined for an empty list. */
export async function providePythons(
  requests: string[],
  toolchain: Toolchain,
  log: Log,
): Promise<Interpreter | undefined> {
  const provided = await Promise.all(requests.map((request) => toolchain.python(request)));
  const problems = provided.flatMap((answer) => (answer.kind === "found" ? [] : [answer.message]));
  if (problems.length > 0) throw new Failure(unique(problems).join("\n"));
  const all = provided.flatMap((answer) => (answer.kind === "found" ? [answer.interpreter] : []));
  for (const [index, found] of all.entries())
    log.info(`Python ${requests[index]} is ${describeInterpreter(found)} at ${found.path}.`);
  const [written, chosen] = [requests.at(-1), all.at(-1)];
  if (written === undefined || chosen === undefined) return undefined;
  const hidden = all.filter(isHiddenFromUv);
  const byPath = hidden.includes(chosen) && !mayModifyPath();
  exportVariable("UV_PYTHON", byPath ? chosen.path : requestForUv(written, chosen, all, toolchain.uv));
  if (hidden.length === 0 || !mayModifyPath()) return chosen;
  // The default goes in front, so that `python` is not one of the others, and uv before it, since pip may have put one there.
  const folders = [...hidden, chosen, toolchain.uv].map(({ path }) => dirname(path));
  for (const folder of unique(folders.toReversed()).toReversed()) addPath(folder);
  return chosen;
}

/** The Python that uv would use in a folder, if the machine has it. Nothing is installed. */
export async function defaultPython(uv: Uv, directory: string, log: Log): Promise<Interpreter | undefined> {
  const { ok, stdout, stderr } = await probe([uv.path, "--no-cache", "python", "find"], { cwd: directory });
  const none = (reason: unknown): undefined => void log.debug(`uv found no default Python: ${messageOf(reason)}`);
  return ok ? askInterpreter(resolve(directory, stdout.trim())).catch(none) : none(stderr);
}
