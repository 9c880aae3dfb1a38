// The recipes of a justfile.
import { fillVariables, readAssignments } from "./assignments.ts";
import { literalVariables, MOST, makeTask, scriptLines, shellLines, type Task } from "./task.ts";

const HEADER = /^@?([a-z_][\w-]*)((?: +[*+$]*[\w-]+(?:=(?:"[^"]*"|'[^']*'|[\w-]+))?)*) *:(?!=)([^#]*)/i;
const PARAMETER = /([*+$]*)([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|[\w-]+))?/g;

/** The values that a recipe's parameters have when it is given no arguments. */
function parameterDefaults(parameters: string): [string, string][] {
  return [...parameters.matchAll(PARAMETER)].flatMap(([, sign = "", name = "", double, single]): [string, string][] => {
    const value = double ?? single ?? (sign.includes("*") ? "" : undefined);
    return value === undefined ? [] : [[name, value]];
  });
}

/** The values that arguments give to plain parameters. Undefined where there are more arguments than those. */
function bindArguments(parameters: string, args: string[]): [string, string][] | undefined {
  const names = [...parameters.matchAll(PARAMETER)].flatMap(([, sign, name = ""]) => (sign ? [] : name));
  const fits = args.length <= names.length && !parameters.includes("$") && args.every((word) => /^[\w.-]+$/.test(word));
  return fits ? args.map((word, at) => [names[at] ?? "", word]) : undefined;
}

export function readJustTasks(file: string, source: string): Task[] {
  const text = file.replace(/\\\n\s*/g, " ");
  const { values, exported } = readAssignments(text);
  const exportsAll = /^set export( *:= *true)?\s*$/m.test(text);
  const blocks = text.split(/\n(?=\S)/);
  const recipes = blocks.flatMap((block, at) => {
    const [header = "", ...body] = block.split("\n");
    const [, name, parameters = "", needs = ""] = HEADER.exec(header) ?? [];
    const directory = /^\[working-directory\W+([^'"]+)/.exec(blocks[at - 1] ?? "")?.[1];
    return name ? [{ name, parameters, needs, directory, body: body.map((line) => line.trim()) }] : [];
  });
  const names = new Set(recipes.map(({ name }) => name));
  const readRecipe = (recipe: (typeof recipes)[number], given: [string, string][]): Task => {
    const { name, parameters, needs, directory, body } = recipe;
    const known = new Map([...values, ...parameterDefaults(parameters), ...given]);
    const marked = [...parameters.matchAll(PARAMETER)].flatMap(([, sign, own]) => (sign?.includes("$") ? own : []));
    const seen = [...known].filter(([own]) => exportsAll || marked.includes(own));
    const filled = body.map((line) => fillVariables(line.replace(/^@/, ""), known));
    const all = filled[0]?.startsWith("#!") ? scriptLines(filled.join("\n")) : filled.flatMap(shellLines);
    const own = all.filter(({ words = [] }) => words[0] === "just" && words.slice(1).every((word) => names.has(word)));
    const calls = [...needs.split(/[\s()&]+/), ...own.flatMap(({ words = [] }) => words.slice(1))];
    return makeTask({
      runner: "just",
      name,
      source,
      isDefault: recipe === recipes[0],
      lines: all.filter((line) => !own.includes(line)),
      variables: { ...exported, ...literalVariables(Object.fromEntries(seen)) },
      calls: calls.filter((call) => names.has(call)),
      directory,
      ...(/\(\s*[\w-]+\s+[^\s)]/.test(needs) && { opaque: "it passes arguments to a recipe that it depends on" }),
      withArguments: (args) => {
        const bound = bindArguments(parameters, args);
        return bound && readRecipe(recipe, bound);
      },
    });
  };
  return recipes.slice(0, MOST.tasks).map((recipe) => readRecipe(recipe, []));
}
