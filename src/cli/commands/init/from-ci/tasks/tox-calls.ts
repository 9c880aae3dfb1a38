// Which environments a call of tox starts.
import { parseRequirement } from "../../../../../base/requirement.ts";
import type { Task } from "../../../../../project/stated/task.ts";
import { listToxRequires, readPythonTable } from "../../../../../project/stated/tox-gh.ts";
import { hasOption, optionValues } from "../../../../../tools/command/call.ts";
import { type Caller, PYTHON_FACTOR, pythonOf, type TaskCall, wordsAfter } from "./call.ts";

function hasFactors(name: string, factors: string[]): boolean {
  return factors.flatMap((factor) => factor.split("-")).every((factor) => name.split("-").includes(factor));
}

/** The default environments for one leg: by the table of tox-gh or tox-gh-actions, else by their Python. */
function chooseDefaults(defaults: Task[], { folder, legPython, listInstalled }: Caller): string[] {
  if (legPython === undefined) return defaults.map(({ name }) => name);
  const isLegs = (request = ""): boolean => pythonOf(request.trim()) === (pythonOf(legPython) ?? legPython);
  const plugins = [...listInstalled(), ...listToxRequires(folder)].map((text) => parseRequirement(text.trim())?.name);
  const [names, factors] = (["gh", "gh-actions"] as const).map((section) =>
    plugins.includes(`tox-${section}`)
      ? readPythonTable(folder, section).find(([python]) => isLegs(python))?.[1]
      : undefined,
  );
  const isChosen = ({ name, python }: Task): boolean =>
    factors ? factors.some((factor) => hasFactors(name, [factor])) : python === undefined || isLegs(python);
  return names ?? defaults.filter(isChosen).map(({ name }) => name);
}

export function callTox(args: string[], passed: string[], own: Task[], caller: Caller): TaskCall[] | undefined {
  const named = (optionValues(args, "-e").join() || undefined)?.split(",");
  const factors = wordsAfter(args, "-f");
  if (hasOption(args, "-m", "-c", "--conf", "-x", "--override")) return undefined;
  const defaults = own.filter(({ isDefault }) => isDefault);
  const chosen =
    factors.length > 0
      ? own.map(({ name }) => name).filter((name) => factors.some((all) => hasFactors(name, all)))
      : chooseDefaults(defaults, caller);
  // With no environment chosen, tox runs `py`.
  const names = named ?? (chosen.length + factors.length > 0 ? chosen : ["py"]);
  return names.map((name) => {
    const isPython = (factor: string): boolean => PYTHON_FACTOR.test(factor);
    const general = (text: string): string =>
      text
        .split("-")
        .map((part) => (isPython(part) ? "py" : part))
        .join("-");
    // An environment that only names a Python needs no entry of its own.
    const task = own.find((one) => one.name === name) ?? own.findLast((one) => general(one.name) === general(name));
    const python = name.split("-").map(pythonOf).find(Boolean) ?? (task?.name === name ? task.python : undefined);
    return {
      name,
      task: passed.length > 1 ? undefined : task,
      plain: task,
      python,
      alone: ["tox", "-e", isPython(name.split("-")[0] ?? "") ? general(name) : name, ...passed],
    };
  });
}
