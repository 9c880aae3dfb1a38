// What a command may go on to run, where its lines cannot be followed.
import { join } from "node:path";
import type { Command } from "../../../../base/command.ts";
import { UsageError } from "../../../../base/errors.ts";
import { readText } from "../../../../base/text-file.ts";
import type { Member } from "../../../../project/types.ts";
import { parseCall } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";

const STARTS_SCRIPT = /^[ \t]*(?:(?:ba)?sh )?(?:\.\/)?([\w./-]+)/gm;

/** Empty for a compiled program, or a large file that a script is given. */
function readScript(path: string): string {
  try {
    return readText(path)?.replace(/(^|\s)#.*/g, "") ?? "";
  } catch (error) {
    if (error instanceof UsageError) return "";
    throw error;
  }
}

/** The text of the shell scripts, or else of the task file, that a command starts, without its comments. */
export function readCalledText(words: Command, isTaskCall: boolean, { tasks, paths, directory }: Member): string {
  const { program } = parseCall(unwrap(words).command);
  const taskFile = isTaskCall ? tasks.find(({ runner }) => runner === program)?.source : undefined;
  const scripts = /^((ba)?sh$|\.\/|[\w.]+\/)/.test(program) ? words.slice(0, 2) : [];
  const isOwn = (file: string): boolean => paths.has(file) && file !== "pyproject.toml";
  const files = new Set([taskFile ?? "", ...scripts].map((file) => file.replace(/^\.\//, "")).filter(isOwn));
  const texts: string[] = [];
  for (const file of files) {
    texts.push(readScript(join(directory, file)));
    if (file === taskFile) continue;
    for (const [, next = ""] of texts.at(-1)?.matchAll(STARTS_SCRIPT) ?? []) if (isOwn(next)) files.add(next);
  }
  return texts.join("\n");
}
