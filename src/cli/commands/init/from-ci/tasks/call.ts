// A call of a task, and what its runners' command lines have in common.
import { resolve } from "node:path";
import type { Command } from "../../../../../base/command.ts";
import { readText } from "../../../../../base/text-file.ts";
import type { Task } from "../../../../../project/stated/task.ts";
import type { Folder, Member } from "../../../../../project/types.ts";
import { hasOption, optionValues } from "../../../../../tools/command/call.ts";
import type { Findings, Shell } from "../findings.ts";
import type { Needs } from "../needs.ts";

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
  /** The requirements that the job may have installed. It reads files, and only a call of tox asks. */
  listInstalled: () => string[];
  /** The Python of a leg that shares the tasks with other legs. */
  legPython?: string;
}

export const PYTHON_FACTOR = /^(?:py|(pypy))?-?(?:(3)\.?(\d*)(t?))?$/;

/** `py312`, `3.12` and `pypy3.11` as a request for a Python. */
export function pythonOf(factor: string): string | undefined {
  const [, pypy = "", major, minor, threads] = PYTHON_FACTOR.exec(factor) ?? [];
  return major && minor ? `${pypy}3.${minor}${threads}` : pypy || undefined;
}

/** The words after an option that takes several. */
export function wordsAfter(args: string[], ...options: string[]): string[][] {
  return args.flatMap((word, at) => {
    if (!hasOption([word], ...options)) return [];
    const end = args.findIndex((next, index) => index > at && next.startsWith("-"));
    return [word.includes("=") ? optionValues([word], ...options) : args.slice(at + 1, end < 0 ? undefined : end)];
  });
}

function listInstalled(main: Member, needs: Needs, words: Command): string[] {
  const declared = [...main.groups.values(), ...main.extras.values()].flatMap(({ own }) => own.map(({ text }) => text));
  const inFiles = needs.requirementFiles.flatMap((file) => readText(resolve(main.directory, file))?.split(/\s/) ?? []);
  return [...needs.requirements, ...declared, ...inFiles, ...words.map((word) => word.replace(/^--with=/, ""))];
}

export function describeCaller(findings: Findings, { variables, needs }: Shell, words: Command): Caller {
  const { main } = findings.project;
  return {
    ...findings,
    folder: main,
    variables: { ...findings.hidden, ...variables },
    listInstalled: () => listInstalled(main, needs, words),
  };
}
