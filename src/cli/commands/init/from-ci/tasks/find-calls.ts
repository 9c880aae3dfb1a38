// Which of the project's tasks a command starts.
import type { Command } from "../../../../../base/command.ts";
import type { Task } from "../../../../../project/stated/task.ts";
import { endOfOptions, hasOption, parseCall } from "../../../../../tools/command/call.ts";
import { type Caller, type TaskCall, wordsAfter } from "./call.ts";
import { callHatch } from "./hatch-calls.ts";
import { callTox } from "./tox-calls.ts";

function joinShortValues(args: string[]): string[] {
  return args.map((word) => word.replace(/^-([esf])(?=[^=])/, "-$1="));
}

/** `--` and the words after it, unless they only change what is reported. */
function passedOn(args: string[]): string[] {
  const words = args.slice(endOfOptions(args));
  return words.every((word) => /^(--|-[vq]+|--(cov-report|durations|color|junit-?xml)=.*)$/.test(word)) ? [] : words;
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
  const find = (name: string): Task | undefined => own.find((task) => task.name === name);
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
