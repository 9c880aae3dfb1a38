// The targets of a Makefile.
import { join } from "node:path";
import { readText } from "../../base/text-file.ts";
import { MakeVariables } from "./make-variables.ts";
import { literalVariables, type MakeInput, MOST, makeTask, shellLines, type Task } from "./task.ts";

const RULE = /^([^\s:=#][^:=#]*)::?(?!=)([^;#]*)(?:;(.*))?/;
const CONDITIONAL = /^(ifn?(eq|def)|else|endif)\b/;
/** Not `-include`, whose file a fresh clone may lack, nor a file of variables such as `.env`. */
const INCLUDE = /^include +((?:\.\/)?(?:\.?\w[\w.-]*\/)*(?:[\w.-]+\.(?:mk|make|inc)|Makefile[\w.-]*)) *$/gm;
const EXPORT = /^\s*export +(\w+) *[:?]*= *(.*?)\s*$/;

/** The text with the Makefiles that it includes by a literal name in their places, each at most once. */
export function withIncludes(text: string, directory: string, read = new Set<string>()): string {
  return text.replace(INCLUDE, (line, name: string) => {
    const path = join(directory, name);
    const included = read.has(path) || read.size >= MOST.tasks ? undefined : readText(path);
    return included === undefined ? line : withIncludes(included, directory, read.add(path));
  });
}

export function readMakeTasks(file: string, source: string, given?: MakeInput): Task[] {
  const joined = file.replace(/\\\n\s*/g, " ");
  const text = joined.replace(/^define\s[\s\S]*?^endef/gm, "");
  const variables = new MakeVariables(joined, given);
  const exported = variables.listExported();
  const rules = new Map<
    string,
    { calls: string[]; recipe: string[]; assigned: Record<string, string>; opaque?: string }
  >();
  let open: string[] = [];
  for (const line of text.split("\n").filter((one) => !/^\s*(#|$)/.test(one))) {
    const isRecipe = /^\s/.test(line);
    const [, targets = "", prerequisites = "", inline = ""] = RULE.exec(isRecipe ? "" : variables.fill(line)) ?? [];
    if (!isRecipe && !CONDITIONAL.test(line))
      open = targets.split(/\s+/).filter((name) => /^\w[^%$]*$|^\.[a-z]/.test(name));
    for (const name of open.slice(0, MOST.depth)) {
      const rule = rules.get(name) ?? { calls: [], recipe: [], assigned: {} };
      rules.set(name, rule);
      const [, variable, value = ""] = EXPORT.exec(prerequisites) ?? [];
      if (variable) rule.assigned[variable] = value;
      if (CONDITIONAL.test(line)) rule.opaque = "it has a conditional";
      else if (prerequisites.includes("=")) rule.opaque = "it has variables of its own";
      else rule.calls.push(...prerequisites.split(/[\s|]+/));
      rule.recipe.push((isRecipe ? line : inline).trim().replace(/^[@+]+/, ""));
    }
  }
  const goal = /^\.DEFAULT_GOAL\s*:?=\s*(\S+)/m.exec(text)?.[1] ?? [...rules.keys()].find((name) => name[0] !== ".");
  return [...rules].slice(0, MOST.tasks).map(([name, { calls, recipe, assigned, opaque }]) => {
    const all = recipe.flatMap((line) => shellLines(variables.fill(line).replace(/(?<!\$)\$@/g, name)));
    const own = all.filter(({ words = [] }) => words[0] === "make" && words.slice(1).every((word) => rules.has(word)));
    return makeTask({
      runner: "make",
      name,
      source,
      isDefault: name === goal,
      lines: all.filter((line) => !own.includes(line)),
      variables: { ...exported, ...literalVariables(assigned) },
      calls: [...calls, ...own.flatMap(({ words = [] }) => words.slice(1))].filter((call) => rules.has(call)),
      opaque,
      withVariables: (input) => readMakeTasks(file, source, input),
    });
  });
}
