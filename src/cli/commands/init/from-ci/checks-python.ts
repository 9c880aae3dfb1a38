// The Python of the old commands that become checks that run once.
import { fitPython, parsePythonChoice } from "../../../../plan/matrix/python-choice.ts";
import type { Project } from "../../../../project/types.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { callText } from "./classify.ts";
import { findUndeclared, isPluginOf, listDeclared } from "./command-text.ts";
import type { OldCommand } from "./old-ci.ts";
import { groupRuns, makeCells, sortPythons } from "./test-runs.ts";

/** Only tox and nox can be given another Python than the cell's, because they make environments of their own. */
function canChoosePython({ words }: OldCommand): boolean {
  const { uv, command } = unwrap(words);
  return /^(tox|nox)$/.test(command[0] ?? "") && uv?.subcommand !== "run";
}

export function onPython(command: OldCommand, python: string, project: Project): OldCommand | undefined {
  if (!canChoosePython(command)) return undefined;
  const { launcher, uv, command: call } = unwrap(command.words);
  const [runner = ""] = call;
  const declared = listDeclared(command.needs, project).filter(({ name }) => isPluginOf(runner, name));
  const plugins = [...findUndeclared(command.needs, project, runner), ...declared].flatMap(({ text }) =>
    text === runner ? [] : ["--with", text],
  );
  return { ...command, words: [...(uv ? launcher : ["uvx", ...plugins]), "--python", python, ...call] };
}

/** The newest Python of the commands whose verdict depends on it most. Undefined where any tested one will do. */
export function chooseChecksPython(once: OldCommand[], tested: string[], project: Project): string | undefined {
  const others = once.filter(
    (command) =>
      !/^(pre-commit|build)$/.test(command.kind) &&
      !/^(ruff|black)( |@|$)/.test(callText(command.words)) &&
      !canChoosePython(command),
  );
  const candidates = [
    once.filter(({ kind }) => kind === "typecheck"),
    // The lowest versions seldom have wheels for a newer Python.
    others.filter(({ kind, needs }) => kind === "test" && needs.resolution?.startsWith("lowest")),
    others.filter(({ kind }) => kind === "test"),
    others,
  ];
  const range = project.main.requiresPython ?? ">=3";
  const isUsable = (python: string): boolean =>
    /^3\.\d+(\.\d+)?$/.test(python) && "request" in fitPython(parsePythonChoice(python), [{ range, owner: "" }]);
  // uv has no download of some patches, and no check of a project that tests a minor version depends on one.
  const withoutPatch = (python: string): string => tested.find((one) => python.startsWith(`${one}.`)) ?? python;
  return candidates
    .map((commands) => makeCells(groupRuns(commands), project).flatMap(({ python }) => python ?? []))
    .map((pythons) => sortPythons(pythons.filter(isUsable).map(withoutPatch)))
    .filter((pythons) => tested.length === 0 || !tested.filter(isUsable).every((python) => pythons.includes(python)))
    .find(({ length }) => length > 0)
    ?.at(-1);
}
