// The scripts of hatch's environments, each named `ENV:SCRIPT`.
import { join } from "node:path";
import { quoteCommand } from "../../base/command.ts";
import { stringAt, stringsAt, type Table, tableAt } from "../../base/data.ts";
import { normalizeName } from "../../base/names.ts";
import { readToml } from "../../base/toml-file.ts";
import type { Folder } from "../types.ts";
import { listMatrix, type MatrixEntry } from "./hatch-matrix.ts";
import {
  hasUnknown,
  listDefaulted,
  literalVariables,
  MOST,
  makeTask,
  parseInstall,
  shellLines,
  type Task,
} from "./task.ts";

/** What `hatch test` and `hatch fmt --check` run unless they are told otherwise. */
function builtIn(name: string, own: Table | undefined): Table | undefined {
  if (name === "hatch-static-analysis") {
    return { scripts: { "lint-check": "ruff check .", "format-check": "ruff format --check --diff ." } };
  }
  if (name !== "hatch-test") return undefined;
  const paths = own?.["default-args"] ? stringsAt(own, "default-args") : ["tests"];
  const run = ["pytest", ...stringsAt(own, "extra-args"), ...paths].map((word) => word.replace(/.*\s.*/, "'$&'"));
  return { dependencies: ["pytest", "pytest-mock"], scripts: { run: run.join(" ") } };
}

/** An environment's settings, over those of the environments that it inherits from. */
function inherit(environments: Table, name: string, depth = 0): Table {
  const own = tableAt(environments, name);
  const template = own?.detached === true ? name : (stringAt(own, "template") ?? "default");
  const inherits = template !== name && depth < MOST.depth;
  const base = builtIn(name, own) ?? (inherits ? inherit(environments, template, depth + 1) : {});
  const merged = (key: string): Table => ({ ...tableAt(base, key), ...tableAt(own, key) });
  return { ...base, ...own, scripts: merged("scripts"), "env-vars": merged("env-vars") };
}

function fill(text: string, values: Record<string, string>): string {
  return text
    .replace(/\{root(:\w+)?\}/g, ".")
    .replace(/\{matrix:([\w-]+)(?::([^{}]*))?\}/g, (field, variable, otherwise) =>
      Object.hasOwn(values, variable) ? values[variable] : (otherwise ?? field),
    )
    .replace(/\{env:\w+:([^{}]*)\}|\{args(?::([^{}]*))?\}/g, "$1$2")
    .replace(/\{env:HATCH_TEST_ARGS\}/g, "");
}

/** A script may start with the name of another, which gets the rest as its arguments. */
function expand(entry: MatrixEntry, script: string, args: string, seen: string[]): string[] {
  const scripts = tableAt(entry.settings, "scripts") ?? {};
  return [scripts[script]]
    .flat()
    .slice(0, 20)
    .flatMap((line) => {
      const withArguments = args ? String(line).replace(/\{args(:[^{}]*)?\}/, () => args) : String(line);
      const text = fill(withArguments, entry.values).trim();
      const [first = "", ...rest] = text.split(" ");
      const isScript = Object.hasOwn(scripts, first) && !seen.includes(first) && seen.length < 3;
      return isScript ? expand(entry, first, rest.join(" "), [...seen, first]) : text;
    });
}

function listDependencies({ settings, values }: MatrixEntry): string[] {
  const written = [...stringsAt(settings, "dependencies"), ...stringsAt(settings, "extra-dependencies")];
  return written.map((text) => fill(text, values));
}

/** `before` are commands that run ahead of the script's own. */
function readScript(entry: MatrixEntry, script: string, source: string, args: string[], before: string[] = []): Task {
  const { name, settings, values, opaque } = entry;
  const variables = Object.entries(tableAt(settings, "env-vars") ?? {}).map(([key, value]) => [
    key,
    fill(String(value), values),
  ]);
  return makeTask({
    runner: "hatch",
    name: `${name}:${script}`,
    source,
    isDefault: `${name}:${script}` === "hatch-test:run",
    python: stringAt(settings, "python"),
    lines: [...before, ...expand(entry, script, quoteCommand(args), [script])].flatMap(shellLines),
    variables: literalVariables(Object.fromEntries(variables)),
    ...parseInstall(listDependencies(entry)),
    groups: stringsAt(settings, "dependency-groups").map(normalizeName),
    extras: stringsAt(settings, "features").map(normalizeName),
    opaque,
  });
}

/** The whole of a script's run in one environment, with the commands that make that environment ready. */
function readRun(entry: MatrixEntry, script: string, source: string, args: string[]): Task {
  const before = ["pre", "post"]
    .flatMap((when) => stringsAt(entry.settings, `${when}-install-commands`))
    .flatMap((line) => (/\b(pre-commit|prek) install\b/.test(line) ? [] : fill(line, entry.values)));
  const task = readScript(entry, script, source, args, before);
  const unread = listDependencies(entry).find(hasUnknown);
  const defaulted = listDefaulted(JSON.stringify(entry.settings));
  return {
    ...task,
    matrix: entry.values,
    defaulted,
    opaque: task.opaque ?? (unread && `${unread} has an unknown field`),
  };
}

function readEnvironment(environments: Table, name: string, source: string): Task[] {
  const settings = inherit(environments, name);
  const listEntries = (): MatrixEntry[] => listMatrix(name, tableAt(environments, name), settings);
  return Object.keys(tableAt(settings, "scripts") ?? {})
    .slice(0, 50)
    .map((script) => ({
      ...readScript({ name, values: {}, settings }, script, source, []),
      inMatrix: (args) => listEntries().map((entry) => readRun(entry, script, source, args)),
    }));
}

export function readHatchTasks({ directory, paths, tables }: Folder): Task[] {
  const inFile = paths.has("hatch.toml") ? tableAt(readToml(join(directory, "hatch.toml")), "envs") : undefined;
  const environments = inFile ?? tableAt(tables["pyproject.toml"], "tool", "hatch", "envs") ?? {};
  const source = inFile ? "hatch.toml" : "tool.hatch in pyproject.toml";
  return Object.keys(environments)
    .slice(0, 50)
    .flatMap((name) => readEnvironment(environments, name, source));
}
