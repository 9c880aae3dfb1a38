// The plain variables of a Makefile, a justfile or a shell script.
import { literalVariables, MOST } from "./task.ts";

export interface Assignments {
  values: Map<string, string>;
  /** Those that commands find in their environment. */
  exported: Record<string, string>;
}

const LONGEST_VALUE = 500;

export function fillVariables(line: string, values: Map<string, string>): string {
  return line
    .slice(0, MOST.characters)
    .replace(
      /\$[({](\w+)[)}]|\{\{ *(\w+) *\}\}|\$(\w+)/g,
      (field, make, just, shell) => values.get(make ?? just ?? shell) ?? field,
    );
}

export function readAssignments(text: string): Assignments {
  const values = new Map<string, string>();
  const exported = new Set([...text.matchAll(/^export (\w+)/gm)].map(([, name]) => name));
  for (const [, name = "", sign, written = ""] of text.matchAll(
    /^(?:export |override )*(\w+) *([:?+]?)= *(.{0,500})$/gm,
  )) {
    if (sign === "?" && values.has(name)) continue;
    const before = sign === "+" ? `${values.get(name) ?? ""} ` : "";
    const value = written
      .replace(/\s#.*/, "")
      .trim()
      .replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");
    values.set(name, (before + fillVariables(value, values)).slice(0, LONGEST_VALUE));
  }
  // A call of one of just's functions, or of a shell, has no literal value.
  for (const [name, value] of values) if (/^(\w+\(|`|if )/.test(value)) values.delete(name);
  return { values, exported: literalVariables(Object.fromEntries([...values].filter(([name]) => exported.has(name)))) };
}
