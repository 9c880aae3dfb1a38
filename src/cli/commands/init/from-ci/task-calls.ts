// Which of the project's tasks a command starts.
import type { Command } from "../../../../base/command.ts";
import { parseRequirement } from "../../../../base/requirement.ts";
import type { Task } from "../../../../project/stated/task.ts";
import { listToxRequires, readPythonTable } from "../../../../project/stated/tox-gh.ts";
import type { Folder } from "../../../../project/types.ts";
import { endOfOptions, hasOption, optionValues, parseCall } from "../../../../tools/command/call.ts";

export interface TaskCall {
  name: string;
  /** Absent where no task of that name can be read, or the call changes what it does. */
  task?: Task;
  /** The task as it is without the call's arguments. */
  plain?: Task;
  /** The tasks that it may call, where the call changes them. */
  siblings?: Task[];
  python?: string;
  /** The command that starts this task alone, in any cell. */
  alone: Command;
  /** How that command does more than the old one. */
  caveat?: string;
}

export interface Caller {
  folder: Folder;
  tasks: Task[];
  variables: Record<string, string>;
  /** The requirements that the job may have installed. */
  installed: string[];
  /** The Python of a leg that shares the tasks with other legs. */
  legPython?: string;
}

const PYTHON_FACTOR = /^(?:py|(pypy))?-?(?:(3)\.?(\d*)(t?))?$/;

/** `py312`, `3.12` and `pypy3.11` as a request for a Python. */
function pythonOf(factor: string): string | undefined {
  const [, pypy = "", major, minor, threads] = PYTHON_FACTOR.exec(factor) ?? [];
  return major && minor ? `${pypy}3.${minor}${threads}` : pypy || undefined;
}

function joinShortValues(args: string[]): string[] {
  return args.map((word) => word.replace(/^-([esf])(?=[^=])/, "-$1="));
}

/** The words after an option that takes several. */
function wordsAfter(args: string[], ...options: string[]): string[][] {
  return args.flatMap((word, at) => {
    if (!hasOption([word], ...options)) return [];
    const end = args.findIndex((next, index) => index > at && next.startsWith("-"));
    return [word.includes("=") ? optionValues([word], ...options) : args.slice(at + 1, end < 0 ? undefined : end)];
  });
}

/** `--` and the words after it, unless they only change what is reported. */
function passedOn(args: string[]): string[] {
  const words = args.slice(endOfOptions(args));
  return words.every((word) => /^(--|-[vq]+|--(cov-report|durations|color|junit-?xml)=.*)$/.test(word)) ? [] : words;
}

function hasFactors(name: string, factors: string[]): boolean {
  return factors.flatMap((factor) => factor.split("-")).every((factor) => name.split("-").includes(factor));
}

/** The default environments for one leg: by the table of tox-gh or tox-gh-actions, else by their Python. */
function chooseDefaults(defaults: Task[], { folder, legPython, installed }: Caller): string[] {
  if (legPython === undefined) return defaults.map(({ name }) => name);
  const isLegs = (request = ""): boolean => pythonOf(request.trim()) === (pythonOf(legPython) ?? legPython);
  const plugins = [...installed, ...listToxRequires(folder)].map((text) => parseRequirement(text.trim())?.name);
  const [names, factors] = (["gh", "gh-actions"] as const).map((section) =>
    plugins.includes(`tox-${section}`)
      ? readPythonTable(folder, section).find(([python]) => isLegs(python))?.[1]
      : undefined,
  );
  const isChosen = ({ name, python }: Task): boolean =>
    factors ? factors.some((factor) => hasFactors(name, [factor])) : python === undefined || isLegs(python);
  return names ?? defaults.filter(isChosen).map(({ name }) => name);
}

function callTox(args: string[], passed: string[], own: Task[], caller: Caller): TaskCall[] | undefined {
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

function callNox(args: string[], passed: string[], own: Task[]): TaskCall[] | undefined {
  if (hasOption(args, "-k", "--keywords", "-t", "--tags", "-f", "--noxfile")) return undefined;
  const named = wordsAfter(args, "-s", "-e", "--session", "--sessions").flat();
  const names = named.length > 0 ? named : own.filter(({ isDefault }) => isDefault).map(({ name }) => name);
  const asked = wordsAfter(args, "-p", "--python", "--pythons", "--force-python").flat();
  return names.map((written) => {
    const [, name = written, python = asked.length === 1 ? asked[0] : undefined] =
      /^(.*?)-((?:pypy-?)?3\.\d+t?)$/.exec(written) ?? [];
    const plain = own.find((one) => one.name === written) ?? own.find((one) => one.name === name);
    return { name, task: passed.length > 1 ? undefined : plain, plain, python, alone: ["nox", "-s", name, ...passed] };
  });
}

/** Whether an environment of hatch's matrix passes `+VARIABLE=A,B` and `-VARIABLE=A`. */
function passesFilters({ matrix = {} }: Task, filters: string[]): boolean {
  return filters.every((filter) => {
    const [variable = "", values] = filter.slice(1).split("=");
    const value = matrix[variable === "py" ? "python" : variable];
    const isNamed = value !== undefined && (values?.split(",").includes(value) ?? true);
    return filter.startsWith("+") === isNamed;
  });
}

function callHatch(args: string[], own: Task[]): TaskCall[] {
  const start = args.findIndex((word) => !/^(\+|-\w+=)/.test(word));
  const [filters, [written = "", ...rest]] = [args.slice(0, Math.max(start, 0)), args.slice(start)];
  const full = written.includes(":") ? written : `default:${written}`;
  const runs = own
    .filter(({ name }) => name.endsWith(full.slice(full.indexOf(":"))))
    .flatMap((task) => task.inMatrix?.(rest).filter(({ name }) => full === task.name || full === name) ?? []);
  // hatch names each environment of a matrix after its Python.
  const [, environment, ofName, script] =
    /^(?:(.*)\.)?(?:py(?=\d)|(?=pypy))((?:pypy)?3\.\d+t?):(.*)/.exec(written) ?? [];
  const name = script ? `${environment ?? "default"}:${script}` : written;
  const ofPython = filters.filter((word) => /^\+py(thon)?=/.test(word));
  const alone = ["hatch", "run", ...filters.filter((word) => !ofPython.includes(word)), name, ...rest];
  const chosen = runs.filter((task) => passesFilters(task, filters));
  const plain = own.find((task) => [name, `default:${name}`].includes(task.name));
  if (chosen.length === 0) return [{ name, plain, python: ofPython[0]?.split("=")[1] ?? ofName, alone }];
  return chosen.map((task) => ({
    name: chosen.length > 1 ? task.name : name,
    task,
    python: task.python && pythonOf(task.python),
    alone,
    caveat:
      chosen.length < runs.length && ofPython.length > 0
        ? "now runs on every Python of hatch's matrix, in each cell"
        : undefined,
  }));
}

/** A call such as `make test PYTHON=python3`, or one in a step that has variables. */
function callWithVariables(args: string[], own: Task[], environment: Record<string, string>): TaskCall[] | undefined {
  const assignments = args.filter((word) => /^\w+=/.test(word));
  const named = args.filter((word) => !assignments.includes(word));
  const names = named.length > 0 ? named : own.filter(({ isDefault }) => isDefault).map(({ name }) => name);
  if (assignments.length + Object.keys(environment).length === 0 || names.length === 0) return undefined;
  const given = assignments.map((word): [string, string] => [word.replace(/=.*/s, ""), word.replace(/^\w+=/, "")]);
  const siblings = own[0]?.withVariables?.({ commandLine: new Map(given), environment }) ?? [];
  const calls = names.map((name) => ({
    name,
    task: siblings.find((task) => task.name === name),
    siblings,
    alone: ["make", name, ...assignments],
  }));
  return calls.every(({ task }) => task) ? calls : undefined;
}

/** The tasks that a command starts. Undefined where it calls no task runner, and empty where they cannot be told. */
export function findTaskCalls(words: Command, caller: Caller): TaskCall[] | undefined {
  const call = parseCall(words);
  const runner = call.program.replace(/^(\.\/)?noxfile\.py$/, "nox");
  const own = caller.tasks.filter((task) => task.runner.toLowerCase() === runner);
  const find = (name: string): Task | undefined => own.find((task) => [name, `default:${name}`].includes(task.name));
  const options = joinShortValues(call.args.slice(0, endOfOptions(call.args)));
  if (runner === "tox") return callTox(options, passedOn(call.args), own, caller) ?? [];
  if (runner === "nox") return callNox(options, passedOn(call.args), own) ?? [];
  if (runner === "make" || runner === "just" || runner === "poe") {
    const withVariables = callWithVariables(call.args, own, caller.variables);
    if (withVariables) return withVariables;
    const [first = "", ...given] = call.args;
    const filled = given.length > 0 ? find(first)?.withArguments?.(given) : undefined;
    if (filled) return [{ name: first, task: filled, alone: [runner, ...call.args] }];
    const names = call.args.length > 0 ? call.args : own.filter(({ isDefault }) => isDefault).map(({ name }) => name);
    const areTasks = names.every(find) && (runner !== "poe" || names.length === 1);
    return areTasks ? names.map((name) => ({ name, task: find(name), alone: [runner, name] })) : [];
  }
  const args = call.args.slice(call.args[0] === "run" ? 1 : 0).filter((word) => !/^(-v$|--color=)/.test(word));
  if (runner === "hatch") return call.args[0] === "run" ? callHatch(args, own) : undefined;
  const [name = "", ...rest] = args;
  const plain = runner === "pdm" ? find(name) : undefined;
  return plain && [{ name, task: rest.length > 0 ? undefined : plain, plain, alone: [runner, "run", name, ...rest] }];
}
