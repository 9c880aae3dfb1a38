import type { Command } from "../../base/command.ts";
import { BIN } from "./console-script.ts";

/** A command, seen past its launchers: `coverage run -m pytest -q` is a call of `pytest`. */
export interface Call {
  /** The words up to and including the program. */
  head: string[];
  program: string;
  args: string[];
}

const TAKES_VALUE = /^(-[WX]|--(source|rcfile|include|omit|context|concurrency|data-file))$/;

export function isPython(program: string): boolean {
  return /^(python|pypy)[\d.]*$/.test(program);
}

/** The index of the word that the launcher at `at` starts. */
function launched(command: Command, at: number): number | undefined {
  const isCoverage = command[at]?.replace(BIN, "") === "coverage" && command[at + 1] === "run";
  if (!isCoverage && !isPython(command[at] ?? "")) return undefined;
  for (let next = at + (isCoverage ? 2 : 1); next < command.length; next++) {
    const word = command[next] ?? "";
    if (/^-[a-zA-VYZ]*m$/.test(word)) return next + 1 < command.length ? next + 1 : undefined;
    if (word === "-c" || !word.startsWith("-"))
      return word.endsWith("manage.py") || word.startsWith(BIN) ? next : undefined;
    if (TAKES_VALUE.test(word)) next++;
  }
  return undefined;
}

export function parseCall(command: Command, at = 0): Call {
  const next = launched(command, at);
  if (next !== undefined) return parseCall(command, next);
  // uvx takes a version after the name, as in `ruff@0.14`.
  const program = (command[at] ?? "").replace(BIN, "").replace(/^([\w.-]+)(@|[=<>~]=|\[).*/, "$1");
  return { head: command.slice(0, at + 1), program, args: command.slice(at + 1) };
}

/** Whether one of the options is there, alone or with `=VALUE`. */
export function hasOption(args: string[], ...names: string[]): boolean {
  return args.some((word) => names.some((name) => word === name || word.startsWith(`${name}=`)));
}

/** Where `--` stands, else the end. */
export function endOfOptions(args: string[]): number {
  return args.includes("--") ? args.indexOf("--") : args.length;
}

/** Every value given to an option. */
export function optionValues(args: string[], ...names: string[]): string[] {
  return args.flatMap((word, at) =>
    hasOption([word], ...names) ? (/=(.*)/s.exec(word)?.[1] ?? args[at + 1] ?? []) : [],
  );
}

/** The last value given to an option. */
export function optionValue(args: string[], ...names: string[]): string | undefined {
  return optionValues(args, ...names).at(-1);
}

/** The arguments without an option that takes a value. */
export function withoutOption(args: string[], ...names: string[]): string[] {
  return args.filter((word, at) => !hasOption([word], ...names) && !names.includes(args[at - 1] ?? ""));
}

/** The command with more options, which go before any `--`. */
export function withOptions({ head, args }: Call, ...options: string[]): Command {
  const end = endOfOptions(args);
  return [...head, ...args.slice(0, end), ...options, ...args.slice(end)];
}
