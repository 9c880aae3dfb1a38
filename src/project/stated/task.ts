// What every reader of tasks gives, and the helpers that they share.
import { quoteCommand, tryCommands } from "../../base/command.ts";
import { takesValueInInstall } from "../../base/installer-options.ts";
import { normalizeName } from "../../base/names.ts";
import { parseRequirement, type Requirement } from "../../base/requirement.ts";

/** A tox environment, a nox session, a make target, or the like. */
export interface Task {
  runner: "tox" | "nox" | "make" | "just" | "poe" | "pdm" | "hatch" | "invoke" | "script";
  name: string;
  /** The file that states it. */
  source: string;
  /** Whether the runner runs it when it is given no name. */
  isDefault: boolean;
  python?: string;
  lines: TaskLine[];
  variables: Record<string, string>;
  requirements: Requirement[];
  requirementFiles: string[];
  groups: string[];
  extras: string[];
  /** The value of `--resolution` in its install. */
  resolution?: string;
  /** Something that it installs and that has no name, such as a repository's URL. */
  unread?: string;
  /** Whether it installs the built project, and not an editable one. Known only for tox. */
  buildsProject?: boolean;
  /** The runner's other tasks that it runs first or refers to. */
  calls: string[];
  directory?: string;
  /** The task as it runs with these arguments. Undefined where it does not take them. Known only for just. */
  withArguments?: (args: string[]) => Task | undefined;
  /** A script of hatch's, with these arguments, in each environment of its matrix. */
  inMatrix?: (args: string[]) => Task[];
  /** The values of the matrix's variables, in one of those. */
  matrix?: Record<string, string>;
  /** All of the file's tasks, as they are with these variables. Known only for make. */
  withVariables?: (variables: MakeInput) => Task[];
  /** The variables whose defaults stand in its lines, as with `{env:NAME:default}`. */
  defaulted?: string[];
  /** Why a part of it could not be read literally. */
  opaque?: string;
}

/** The variables that make starts with. Those of the command line overrule the file's. */
export interface MakeInput {
  commandLine: Map<string, string>;
  environment: Record<string, string>;
}

export interface TaskLine {
  text: string;
  /** Absent where the line needs a shell or has unknown variables. */
  words?: string[];
}

export type Packages = Pick<Task, "requirements" | "requirementFiles" | "groups" | "extras" | "resolution" | "unread">;

/** Bounds on what a file can make of references that multiply. */
export const MOST = { tasks: 500, characters: 20_000, depth: 8 } as const;

export function makeTask(parts: Pick<Task, "runner" | "name" | "source"> & Partial<Task>): Task {
  const { directory, ...rest } = parts;
  const task: Task = { isDefault: false, lines: [], variables: {}, calls: [], ...parseInstall([]), ...rest };
  if (directory !== undefined && !/^\.?\/?$/.test(directory)) task.directory = directory;
  const unread = task.lines.find(({ words }) => words === undefined);
  if (unread) task.opaque ??= `${unread.text} needs a shell or has an unknown variable`;
  if (hasUnknown(task.directory ?? "")) task.opaque ??= `only a run knows its folder, ${task.directory}`;
  return task;
}

/** A field of tox, hatch or just, or a variable of make or the shell, that is not filled in. */
export function hasUnknown(text: string): boolean {
  return /[{$]/.test(text);
}

export function listDefaulted(written: string): string[] {
  return [...written.matchAll(/\{env:(\w+):/g)].map(([, name = ""]) => name);
}

export function lineOfWords(words: string[]): TaskLine {
  return { text: quoteCommand(words), ...(!words.some(hasUnknown) && { words }) };
}

/** A line that no shell reads. A leading `-` tells tox, hatch, make and just to ignore its failure. */
export function plainLine(written: string): TaskLine {
  const text = written.trim();
  const [words, ...more] = tryCommands(text) ?? [];
  const isLiteral = words && more.length === 0 && !words.some(hasUnknown) && !/^[-!]/.test(text);
  return isLiteral ? { text, words } : { text };
}

/** What a shell makes of a line. Commands that `&&` joins count as lines, unless one of them changes the shell's state. */
export function shellLines(written: string): TaskLine[] {
  const text = written
    .replace(/\s"?\$(@|\{@\})"?(?=\s|$)/g, "")
    .trim()
    .replace(/ \|\| exit [1-9]\d*$|(?<!\\);$/, "");
  if (text === "" || text.startsWith("#")) return [];
  const parts = text.split(" && ").map(plainLine);
  const hasGlob = text.replace(/"[^"]*"|'[^']*'/g, "").includes("*");
  const isPlain = parts.every(({ words }) => words && !/^(cd|pushd|export|source|\.)$/.test(words[0] ?? ""));
  return isPlain && !hasGlob ? parts : [{ text }];
}

/** The lines of one shell's script. Those after a `cd` run in an unknown folder. */
export function scriptLines(script: string): TaskLine[] {
  const lines = script.replace(/\\\n/g, " ").split("\n").flatMap(shellLines);
  const moves = lines.findIndex(({ text }) => /^(cd|pushd) (?!.*(dirname|rev-parse))/.test(text));
  return lines.map((line, at) => (moves >= 0 && at > moves ? { text: line.text } : line));
}

/** The entries of a table whose values are literal text or numbers. */
export function literalVariables(table: Record<string, unknown> | undefined): Record<string, string> {
  const entries = Object.entries(table ?? {}).flatMap(([name, value]) =>
    ["string", "number"].includes(typeof value) && !hasUnknown(String(value)) ? [[name, String(value)]] : [],
  );
  return Object.fromEntries(entries);
}

/** What the arguments of `pip install` ask for. */
export function parseInstall(args: string[]): Packages {
  const packages: Packages = { requirements: [], requirementFiles: [], groups: [], extras: [] };
  const words = args.flatMap((word) => /^(-[re]|--[\w-]+(?==))[=\s]*(.+)/.exec(word)?.slice(1) ?? word);
  for (const [at, word] of words.entries()) {
    const option = words[at - 1] ?? "";
    if (word.startsWith("-") || hasUnknown(word)) continue;
    const ownExtras = /^\.\/?\[(.*)\]$/.exec(word)?.[1];
    const requirement = parseRequirement(word);
    if (/^(-r|--requirements?)$/.test(option)) packages.requirementFiles.push(word.replace(/^\.\//, ""));
    else if (/^--(only-)?group$/.test(option)) packages.groups.push(normalizeName(word));
    else if (option === "--extra") packages.extras.push(normalizeName(word));
    else if (option === "--resolution") packages.resolution = word;
    else if (takesValueInInstall(option)) continue;
    else if (/^[\w+]+:\/\//.test(word)) packages.unread = word;
    else if (ownExtras) packages.extras.push(...ownExtras.split(",").map(normalizeName));
    else if (requirement && !/\.(whl|gz|txt)$/.test(requirement.name)) packages.requirements.push(requirement);
  }
  return packages;
}
