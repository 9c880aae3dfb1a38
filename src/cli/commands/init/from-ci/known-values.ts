// The parts of a shell script that can be worked out without running it.
import { join } from "node:path";
import { readText } from "../../../../base/text-file.ts";
import type { Folder } from "../../../../project/types.ts";

const IF = /^if (\[[^;\n]*\])\s*[;\n]\s*then\s(.*)[;\n]\s*fi$/s;
const COMPARISON = /^(?:\[\[? )?(["']?)([\w.-]+)\1 (==?|!=) (?:(["'])([\w.-]*)\4|([\w.*-]+))(?: \]\]?)?$/;

/** Fills in `$(cat FILE)` where a file of the project holds one plain word, as a file with a Python version does. */
export function fillInFiles(statement: string, { directory, paths }: Folder): string {
  return statement.replace(/'[^']*'|\$\(cat ([\w./-]+)\)/g, (whole, file = "") => {
    const text = paths.has(file) ? readText(join(directory, file))?.trim() : undefined;
    return text !== undefined && /^[\w.-]{1,40}$/.test(text) ? text : whole;
  });
}

function compare(text: string): boolean | undefined {
  const [, , value, sign, , quoted, glob] = COMPARISON.exec(text.trim()) ?? [];
  const pattern = (quoted ?? glob ?? "").replaceAll(".", "\\.").replace(/\*+/g, ".*");
  return value === undefined ? undefined : new RegExp(`^${pattern}$`).test(value) === (sign !== "!=");
}

/** Undefined unless every part compares two literals, and one operator joins them. */
function decide(condition: string): boolean | undefined {
  const needsAll = condition.includes("&&");
  const answers = condition.split(needsAll ? "&&" : "||").map(compare);
  if (answers.includes(undefined)) return undefined;
  return needsAll ? answers.every(Boolean) : answers.some(Boolean);
}

/** The lines that an `if` runs, where it compares literals, as it does once a matrix value is filled in. */
export function chooseBranch(statement: string): string | undefined {
  const [, condition = "", body = ""] = IF.exec(statement) ?? [];
  const holds = /\bif\b/.test(body) ? undefined : decide(condition);
  if (holds === undefined) return undefined;
  const [, then = body, keyword, rest = ""] = /^(.*?)[;\n]\s*(elif|else)\s(.*)$/s.exec(body) ?? [];
  if (holds) return then;
  return keyword === "elif" ? `if ${rest}\nfi` : rest;
}
