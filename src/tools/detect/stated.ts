// What a project already says about running a tool: in one of its tasks, or in a local pre-commit hook.
import { posix } from "node:path";
import { groupBy } from "../../base/group.ts";
import type { Requirement } from "../../base/requirement.ts";
import { commandsOnLine } from "../../project/stated/line.ts";
import { hasUnknown, type Task } from "../../project/stated/task.ts";
import type { DependencySetName, Hook, Project, StatedCommand } from "../../project/types.ts";
import { type Call, hasOption, optionValues, parseCall } from "../command/call.ts";
import { unwrap } from "../command/unwrap.ts";
import type { ToolTarget } from "../tool.ts";

export interface StatedCall extends Call {
  source: string;
  /** From `uvx TOOL@VERSION`, `--with`, and the packages of its task. */
  requirements: Requirement[];
  /** The groups and extras that its task or its `uv run` asks for. */
  sets: DependencySetName[];
  /** Its literal variables, without those that only describe the task runner's own environment. */
  variables: Record<string, string>;
  /** Absent for a hook. */
  task?: Task;
  /** Whether it may run in another folder, or only under some condition. */
  mayBeElsewhere: boolean;
  /** Whether pre-commit adds the files to it. */
  takesFiles: boolean;
  /** The whole command, and whether its words are a guess. */
  words: string[];
  unsure: boolean;
}

/** A call with one of these options is not copied: it never ends, checks nothing, or writes. */
const UNFIT = [
  "--watch",
  "-w",
  "--version",
  "--add-ignore",
  "--writebaseline",
  "--createstub",
  "--suppress-errors",
  "--remove-unused-ignores",
  "--update-baseline",
];
/** A cell has its own environment, folders and coverage data. */
const RUNNERS_VARIABLE =
  /^((UV|PIP|TOX|NOX|PDM|POETRY|HATCH|VIRTUALENV|COVERAGE)_.*|PATH|HOME|PYTHONHOME|VIRTUAL_ENV|TMPDIR|.*_CACHE_DIR)$/;

export function callsOfHook({ repo, entry = "", args = [], passFilenames }: Hook, project: Project): StatedCall[] {
  const source = `a local hook in ${project.hooksFile}`;
  return (repo === "local" ? commandsOnLine(entry) : []).map(({ words, unsure }) =>
    parseStated({ words: [...words, ...args], unsure, source }, passFilenames),
  );
}

/** The words without `poetry run` or the path of a virtual environment. */
function withoutLauncher(words: string[]): string[] {
  const [program = "", ...args] = /^(poetry|pdm|pipenv) run /.test(words.join(" ")) ? words.slice(2) : words;
  return [program.replace(/^(\.\/)?\.?venv\/bin\//, ""), ...args];
}

/** The words that name the project's files, folders and import packages. */
export function findPathArgs({ member: { paths, imports } }: ToolTarget, args: string[]): string[] {
  return args
    .map((word) => posix.normalize(word).replace(/\/$/, ""))
    .filter(
      (path) => path === "." || paths.has(path) || paths.has(`${path}/`) || imports.some(({ name }) => name === path),
    );
}

export function parseStated({ words, unsure = false, source, task }: StatedCommand, takesFiles: boolean): StatedCall {
  // Variables that are set for the command, or that stand for its launcher, come before the program.
  const start = words.findIndex((word) => !/^(\w+=|[${]|env$)/.test(word));
  const before = words.slice(0, Math.max(start, 0));
  const { command, requirements, sets } = unwrap(withoutLauncher(words.slice(start)));
  const assigned = before.flatMap((word) => (/^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []));
  const variables = [...Object.entries(task?.variables ?? {}), ...assigned].filter(
    ([name = "", value = ""]) => !RUNNERS_VARIABLE.test(name) && !hasUnknown(value) && !/\.[nt]ox\b|\0/.test(value),
  );
  const named = (kind: DependencySetName["kind"]): DependencySetName[] =>
    (task?.[`${kind}s`] ?? []).map((name) => ({ kind, name }));
  const hasDirectory = task?.directory !== undefined || hasOption(words, "--directory");
  return {
    ...parseCall(command),
    source,
    task,
    takesFiles,
    words,
    unsure: unsure || start < 0 || before.some(hasUnknown) || hasDirectory,
    // Where no word is unknown, the doubt is about what surrounds the command.
    mayBeElsewhere: hasDirectory || (unsure && !words.some(hasUnknown)),
    requirements: [...requirements, ...(task?.requirements ?? [])],
    sets: [...sets, ...named("group"), ...named("extra")],
    variables: Object.fromEntries(variables),
  };
}

/** Nearly every tool asks for the calls of a member's tasks, so each list of commands is parsed once. */
const parsedCalls = new WeakMap<StatedCommand[], StatedCall[]>();

/** Every command that a member states: tox's, then its local hooks', then the others. */
export function everyStatedCall({ project, member }: ToolTarget): StatedCall[] {
  const own = parsedCalls.get(member.stated) ?? member.stated.map((command) => parseStated(command, false));
  parsedCalls.set(member.stated, own);
  const hooks =
    project.hooksDirectory === member.directory ? project.hooks.flatMap((hook) => callsOfHook(hook, project)) : [];
  const isTox = ({ task }: StatedCall): boolean => task?.runner === "tox";
  return [...own.filter(isTox), ...hooks, ...own.filter((call) => !isTox(call))];
}

function asksAQuestion({ args }: Call): boolean {
  return args.includes("--install-types") && !args.includes("--non-interactive");
}

/** The calls of a program, or of one of its subcommands, in the first source that has any. */
export function statedCalls(target: ToolTarget, program: string, subcommand?: string): StatedCall[] {
  const calls = everyStatedCall(target)
    .filter(({ unsure }) => !unsure)
    .filter((call) => call.program === program && !hasOption(call.args, ...UNFIT) && !asksAQuestion(call))
    .filter(({ args }) => subcommand === undefined || args[0] === subcommand);
  const first = calls.filter(({ source }) => source === calls[0]?.source);
  // Calls on the same code are variations, for a report or for another Python, and the first stands for them.
  return groupBy(first, ({ args }) => findPathArgs(target, args)).map(([call]) => call);
}

export function findStatedEvidence(target: ToolTarget, program: string, subcommand?: string): string | undefined {
  const [call] = statedCalls(target, program, subcommand);
  return call && `${call.source} runs it`;
}

/** The paths that the project gives a linter or a formatter. None where it runs on everything. */
export function statedPaths(target: ToolTarget, program: string, subcommand?: string): string[] {
  const { paths } = target.member;
  const lists = statedCalls(target, program, subcommand).map(({ args }) =>
    args.filter((word, at) => {
      const isValue = /^--.*(exclude|config|ignore)$/.test(args[at - 1] ?? "") && args[at - 1] !== "--force-exclude";
      return at >= (subcommand ? 1 : 0) && !isValue && (paths.has(word) || paths.has(`${word}/`));
    }),
  );
  return lists.some((list) => list.length === 0) ? [] : [...new Set(lists.flat())];
}

/** Of these options with a value, the ones that every stated call has. Without them the tool would find more. */
export function statedOptions(target: ToolTarget, names: string[], program: string, subcommand?: string): string[] {
  const [first = [], ...others] = everyStatedCall(target)
    .filter((call) => call.program === program && (subcommand === undefined || call.args[0] === subcommand))
    .map(({ args, unsure }) =>
      names.flatMap((name) =>
        (unsure ? [] : optionValues(args, name)).map((value) => `${name}${name.startsWith("--") ? "=" : ""}${value}`),
      ),
    );
  return first.filter((option) => others.every((list) => list.includes(option)));
}
