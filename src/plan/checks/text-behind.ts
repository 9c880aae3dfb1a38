// The text of the tasks and scripts that a command leads to.
import { posix, resolve } from "node:path";
import { stringify } from "smol-toml";
import { tableAt } from "../../base/data.ts";
import { readText } from "../../base/text-file.ts";
import { recipesUsedBy } from "../../project/stated/recipes.ts";
import type { Member } from "../../project/types.ts";

/** The files that a task runner reads without being told to. */
const TASK_FILES: [runner: RegExp, file: RegExp][] = [
  [/\bg?make\b/i, /^(gnu)?makefile$/i],
  [/\bjust\b/, /^\.?justfile$/i],
  [/\bnox\b/, /^noxfile\.py$/],
  [/\btox\b/, /^tox\.(ini|toml)$/],
  [/\b(pre-commit|prek)\b/, /^\.pre-commit-config\.yaml$/],
];
/** The programs whose tasks stand in a table under `tool` in pyproject.toml. */
const TASK_TABLES = { poe: "poe", task: "taskipy", pdm: "pdm", hatch: "hatch", tox: "tox" };
const RECIPES = /(^|\/)((gnu)?makefile|\.?justfile)$/i;
const MOST_TEXTS = 50;
const SCRIPT = /\.(sh|bash|mk|py)$|^(scripts|bin)\/[^.]*[^./]$/;

/** The command's own text, and each that it leads to, with the folder of the member in which that one starts. */
export function readTextsBehind(command: string[], { directory, paths, tables }: Member): Map<string, string> {
  const texts = new Map([[command.join(" "), "."]]);
  for (const [text, start] of texts) {
    const taskFiles = TASK_FILES.filter(([runner]) => runner.test(text)).map(([, file]) => file);
    const words = text.split(/[\s"';=()]+/).map((word) => word.replace(/^(-C)?(\.\/)?|\/$/g, ""));
    const named = new Set(words.flatMap((word) => [word, posix.join(start, word)]));
    for (const path of paths) {
      const folder = posix.dirname(path);
      // `make -C docs` reads the Makefile of that folder.
      const isTaskFile =
        taskFiles.some((file) => file.test(posix.basename(path))) && (folder === "." || named.has(folder));
      if (!isTaskFile && !(named.has(path) && (SCRIPT.test(path) || RECIPES.test(path)))) continue;
      const content = (readText(resolve(directory, path)) ?? "").replace(/^\s*#.*/gm, "");
      texts.set(RECIPES.test(path) ? recipesUsedBy(text, content) : content, isTaskFile ? folder : start);
    }
    for (const [program, table] of Object.entries(TASK_TABLES)) {
      if (words.includes(program)) texts.set(stringify(tableAt(tables["pyproject.toml"], "tool", table) ?? {}), ".");
    }
    if (texts.size > MOST_TEXTS) break;
  }
  return texts;
}
