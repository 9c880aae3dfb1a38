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

/** `given` are the variables of make's command line, which overrule the file's and are exported. */
export function readAssignments(text: string, given = new Map<string, string>()): Assignments {
  const values = new Map(given);
  const exported = new Set([...given.keys(), ...[...text.matchAll(/^export (\w+)/gm)].map(([, name]) => name)]);
  for (const [line, name = "", sign, written = ""] of text.matchAll(
    /^(?:export |override )*(\w+) *([:?+]?)= *(.{0,500})$/gm,
  )) {
    const isOverruled = given.has(name) && !/^(export )?override /.test(line);
    if (isOverruled || (sign === "?" && values.has(name))) continue;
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
