import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { valueAt } from "../../../src/base/data.ts";
import { FROM_SOURCE, REPOSITORY } from "../repository.ts";

export type Inputs = Record<string, string | number | boolean | undefined>;

export interface ActionMetadata {
  inputs: Record<string, { default?: string | number | boolean }>;
  outputs: Record<string, unknown>;
  runs: { main: string; post: string };
}

export function readAction(folder: string = REPOSITORY): ActionMetadata {
  return parse(readFileSync(join(folder, "action.yml"), "utf8"));
}

export function entryOf(folder: string, stage: "main" | "post"): string {
  const fromSource = FROM_SOURCE && folder === REPOSITORY;
  return join(folder, fromSource ? `src/action/${stage}.ts` : readAction(folder).runs[stage]);
}

/** The part of GitHub's expression language that input defaults use. Anything else throws. */
function evaluate(expression: string, contexts: Record<string, unknown>): unknown {
  const text = expression.trim();
  const operator = ["||", "&&", "=="].find((candidate) => text.includes(candidate));
  if (operator) {
    const at = text.indexOf(operator);
    const [left, right] = [text.slice(0, at), text.slice(at + 2)].map((side) => evaluate(side, contexts));
    if (operator === "==") return left === right;
    return operator === "||" ? left || right : left && right;
  }
  if (/^'[^']*'$/.test(text)) return text.slice(1, -1);
  const inner = /^toJSON\((.*)\)$/i.exec(text)?.[1];
  if (inner) return JSON.stringify(evaluate(inner, contexts) ?? null, null, 2);
  const path = text.split(".");
  if (/^[\w.-]+$/.test(text) && (path[0] ?? "") in contexts) return valueAt(contexts, ...path);
  throw new Error(`The stand-in runner cannot evaluate "${text}".`);
}

/** A default fills only an input that is missing: an empty one stays empty. */
export function inputVariables(
  folder: string,
  given: Inputs,
  contexts: Record<string, unknown>,
): Record<string, string> {
  const declared = readAction(folder).inputs;
  const defaultOf = (name: string): string =>
    String(declared[name]?.default ?? "").replace(
      /\$\{\{(.*?)\}\}/g,
      (_, inner) => `${evaluate(inner, contexts) ?? ""}`,
    );
  return Object.fromEntries(
    Object.keys({ ...declared, ...given }).map((name) => [
      `INPUT_${name.replaceAll(" ", "_").toUpperCase()}`,
      String(given[name] ?? defaultOf(name)),
    ]),
  );
}
