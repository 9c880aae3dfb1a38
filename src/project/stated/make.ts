// The targets of a Makefile.
import { unique } from "../../base/data.ts";
import { fillVariables, readAssignments } from "./assignments.ts";
import { callFunctions } from "./make-functions.ts";
import { type MakeVariables, MOST, makeTask, shellLines, type Task } from "./task.ts";

const RULE = /^([^\s:=#][^:=#]*)::?(?!=)([^;#]*)(?:;(.*))?/;
const CONDITIONAL = /^(ifn?(eq|def)|else|endif)\b/;

/** The long way to write `NAME ?= VALUE`. */
const IF_UNSET = /^ifndef (\w+)\s+((?:export )?\1) *:?=(.*)\nendif/gm;
/** A variable through which a caller may add arguments. */
const FOR_ARGUMENTS = /\$[({](\w*(?:args?|opts|options|flags))[)}]/gi;

/** Those that nothing sets, and so are empty. An included file may set any. */
function listUnset(text: string): string[] {
  if (/^[-s]?include /m.test(text)) return [];
  const names = [...text.matchAll(FOR_ARGUMENTS)].map(([, name = ""]) => name);
  return unique(names).filter((name) => !new RegExp(`\\b${name} *[:?+!]*=`).test(text));
}

export function readMakeTasks(file: string, source: string, given?: MakeVariables): Task[] {
  const text = file
    .replace(/\\\n\s*/g, " ")
    .replace(/^define\s[\s\S]*?^endef/gm, "")
    .replace(IF_UNSET, "$2 ?=$3");
  const inherited = { ...Object.fromEntries(listUnset(text).map((name) => [name, ""])), ...given?.environment };
  const { values, exported } = readAssignments(text, given?.commandLine, inherited);
  values.set("MAKE", "make").set("CURDIR", ".");
  const rules = new Map<string, { calls: string[]; recipe: string[]; opaque?: string }>();
  let open: string[] = [];
  for (const line of text.split("\n").filter((one) => !/^\s*(#|$)/.test(one))) {
    const isRecipe = /^\s/.test(line);
    const [, targets = "", prerequisites = "", inline = ""] =
      RULE.exec(isRecipe ? "" : fillVariables(line, values)) ?? [];
    if (!isRecipe && !CONDITIONAL.test(line))
      open = targets.split(/\s+/).filter((name) => /^\w[^%$]*$|^\.[a-z]/.test(name));
    for (const name of open.slice(0, MOST.depth)) {
      const rule = rules.get(name) ?? { calls: [], recipe: [] };
      rules.set(name, rule);
      if (CONDITIONAL.test(line)) rule.opaque = "it has a conditional";
      else if (prerequisites.includes("=")) rule.opaque = "it has variables of its own";
      else rule.calls.push(...prerequisites.split(/[\s|]+/));
      rule.recipe.push((isRecipe ? line : inline).trim().replace(/^[@+]+/, ""));
    }
  }
  const goal = /^\.DEFAULT_GOAL\s*:?=\s*(\S+)/m.exec(text)?.[1] ?? [...rules.keys()].find((name) => name[0] !== ".");
  return [...rules].slice(0, MOST.tasks).map(([name, { calls, recipe, opaque }]) => {
    const fill = (line: string): string =>
      callFunctions(fillVariables(line, values).replace(/(?<!\$)\$(@|\(MAKECMDGOALS\))/g, name));
    const all = recipe.flatMap((line) => shellLines(fill(line)));
    const own = all.filter(({ words = [] }) => words[0] === "make" && words.slice(1).every((word) => rules.has(word)));
    return makeTask({
      runner: "make",
      name,
      source,
      isDefault: name === goal,
      lines: all.filter((line) => !own.includes(line)),
      variables: exported,
      calls: [...calls, ...own.flatMap(({ words = [] }) => words.slice(1))].filter((call) => rules.has(call)),
      opaque,
      withVariables: (variables) => readMakeTasks(file, source, variables),
    });
  });
}
