// A reusable workflow knows its secrets by names of its own, which mean nothing in the new workflow.
import { isTable } from "../../../../base/data.ts";
import { toOperand } from "./expressions.ts";
import type { YamlFile } from "./workflow-files.ts";

const SECRET = /(?<![\w.])secrets\.(?!GITHUB_TOKEN\b)([\w-]+)/gi;

/** The called workflow, with the caller's expression for each secret. `given` is the calling job's `secrets`. */
export function withCallersSecrets(called: YamlFile, given: unknown): YamlFile {
  if (given === "inherit") return called;
  const entries = Object.entries(isTable(given) ? given : {});
  const operandFor = (_: string, name: string): string => {
    const value = String(entries.find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1] ?? "");
    return /^\$\{\{\s*([\w.-]+)\s*\}\}$/.exec(value)?.[1] ?? toOperand(value);
  };
  const rewrite = (_: string, item: unknown): unknown =>
    typeof item === "string" ? item.replace(/\$\{\{.*?\}\}/gs, (part) => part.replace(SECRET, operandFor)) : item;
  return { ...called, content: JSON.parse(JSON.stringify(called.content), rewrite) };
}
