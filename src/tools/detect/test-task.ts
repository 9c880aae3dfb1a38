// Which of a project's tasks is its ordinary test run.
import type { Task } from "../../project/stated/task.ts";
import { withoutPython } from "../../project/stated/tox-factors.ts";
import { hasOption } from "../command/call.ts";
import type { ToolTarget } from "../tool.ts";
import { everyStatedCall, parseStated, type StatedCall } from "./stated.ts";

/** A task with one of these words in its name is for a person at a terminal, or measures speed. */
const FOR_A_PERSON = /(^|[\W_])(watch|debug|pdb|update|record|profile|bench(marks?)?|codspeed)($|[\W_])/i;
const FOR_A_PERSON_OPTIONS = [
  ...["--pdb", "--trace", "--looponfail", "--lf", "--last-failed", "--sw", "--stepwise", "--testmon"],
  ...["--snapshot-update", "--force-regen", "--regen-all", "--benchmark-only", "--codspeed", "--collect-only", "--co"],
];
const WRITES_SNAPSHOTS = /--inline-snapshot[= ]\S*(fix|create|update|review|trim)|--record-mode[= ](?!none)/;
const PART_OF_THE_TESTS =
  /(^|[\W_])(live|integration|e2e|functional|acceptance|slow|stress|fuzz|docs?|doctests?)($|[\W_])/i;
const PLAIN_NAME = /^((default|tests?):)?(tests?|pytest)$|^(hatch-test|tests?):run$/;
const NEXT_BEST_NAME = /^(default:)?(tests?[-_:])?(unit|cov|coverage|ci)([-_]?tests?)?$/;

/** Whether a call is no way to judge the code: it waits for a person, rewrites what is expected, or only measures. */
export function isForAPerson({ task, args }: StatedCall): boolean {
  return (
    FOR_A_PERSON.test(task?.name ?? "") ||
    hasOption(args, ...FOR_A_PERSON_OPTIONS) ||
    WRITES_SNAPSHOTS.test(args.join(" "))
  );
}

/** From the best sign of an ordinary test run to the least. */
const SIGNS: ((task: Task, all: Task[]) => boolean)[] = [
  ({ runner, name, isDefault }) => runner === "tox" && isDefault && /^(tests?)?$/.test(withoutPython(name)),
  ({ runner, name, isDefault }) => runner === "tox" && isDefault && withoutPython(name) !== name,
  ({ name }) => PLAIN_NAME.test(name),
  ({ runner, name }, all) =>
    all.some((one) => one.runner === runner && PLAIN_NAME.test(one.name) && one.calls.includes(name)),
  ({ runner, isDefault }) => isDefault && (runner === "tox" || runner === "nox"),
  ({ name }) => name === "py" || NEXT_BEST_NAME.test(name),
];

/** make hands a target's variables on to its prerequisites. */
function withCallersVariables(call: StatedCall, tasks: Task[]): StatedCall {
  const { words, source, task: own } = call;
  const task = tasks.find(
    ({ runner, name, calls }) =>
      runner === "make" && own?.runner === runner && PLAIN_NAME.test(name) && calls.includes(own.name),
  );
  return task
    ? { ...call, variables: { ...parseStated({ words, source, task }, false).variables, ...call.variables } }
    : call;
}

/**
 * The calls of a test runner in the project's ordinary test run. There are several where tox has an environment for
 * each Python, or a task runs the tests in parts. Only what all of them have in common can be relied on.
 */
export function findTestCalls(target: ToolTarget, isRunner: (call: StatedCall) => boolean): StatedCall[] {
  const calls = everyStatedCall(target).filter(
    (call) => isRunner(call) && !isForAPerson(call) && !PART_OF_THE_TESTS.test(call.task?.name ?? ""),
  );
  for (const sign of SIGNS) {
    const found = calls.filter(({ task }) => task && sign(task, target.member.tasks));
    if (found.length > 0)
      return found
        .filter(({ source }) => source === found[0]?.source)
        .map((call) => withCallersVariables(call, target.member.tasks));
  }
  return [];
}

/** The items that every list has. They are compared as JSON. */
export function inCommon<T>([first = [], ...others]: T[][]): T[] {
  const sets = others.map((list) => new Set(list.map((item) => JSON.stringify(item))));
  return first.filter((item) => sets.every((set) => set.has(JSON.stringify(item))));
}

/** The options that the calls give to Python itself, such as `-W error` and `-X dev`. */
export function findPythonOptions(calls: StatedCall[]): string[] {
  const lists = calls.map(({ head }) =>
    head.flatMap((word, at) => {
      if (/^-[WX]$/.test(word)) return [[word, head[at + 1] ?? ""]];
      return /^-([WX].+|bb?|OO?)$/.test(word) ? [[word]] : [];
    }),
  );
  return inCommon(lists)
    .filter((option) => !/[{$"']/.test(option.join()))
    .flat();
}

/** The arguments of the project's ordinary test run, where it has just one form and every word is certain. */
export function findOnlyTestCall(calls: StatedCall[]): StatedCall | undefined {
  const [first] = calls;
  return calls.every(({ unsure, args }) => !unsure && args.join() === first?.args.join()) ? first : undefined;
}
