// The functions of make whose value the Makefile's own text decides.
import { hasUnknown, MOST } from "./task.ts";

const INNERMOST = /\$\((or|if|strip|filter|filter-out|shell) +([^()]*)\)/g;
/** A look for a program on PATH, where a command would find it too. */
const FINDS_PROGRAM = /^(?:command -v|which) ([\w.-]+)(?: 2> ?\/dev\/null)?$/;

function matchesAny(word: string, patterns: string): boolean {
  return patterns.split(/\s+/).some((pattern) => {
    const [start = "", end] = pattern.split("%");
    return end === undefined ? word === start : word.startsWith(start) && word.slice(start.length).endsWith(end);
  });
}

function call(name: string, written: string): string | undefined {
  const args = written.split(",").map((text) => text.trim());
  const [first = "", second = "", third = ""] = args;
  if (name === "shell") return FINDS_PROGRAM.exec(written)?.[1];
  if (name === "or") return args.find(Boolean) ?? "";
  if (name === "if") return first ? second : third;
  if (name === "strip") return written.trim();
  const words = second.split(/\s+/).filter(Boolean);
  return words.filter((word) => matchesAny(word, first) === (name === "filter")).join(" ");
}

export function callFunctions(line: string): string {
  let text = line;
  for (let depth = 0; depth < MOST.depth && text.includes("$("); depth++) {
    text = text.replace(INNERMOST, (whole, name, args) => (hasUnknown(args) ? whole : (call(name, args) ?? whole)));
  }
  return text;
}
