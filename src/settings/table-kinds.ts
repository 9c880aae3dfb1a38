// The kinds of value that only `[tool.uv-ci]` can hold.
import { isTable, type Table } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import { normalizeName, suggest } from "../base/names.ts";
import { BOOLEAN, commands, type Kind, listOf, name, TEXTS, text, within } from "./kinds.ts";
import { BUILT_IN_CHECKS, COMMAND_NAMES, type CustomCheck } from "./types.ts";

const RESERVED: readonly string[] = [...BUILT_IN_CHECKS, ...COMMAND_NAMES, "sync", "coverage"];

function asTable(value: unknown): Table {
  if (isTable(value)) return value;
  throw new UsageError("this must be a table.");
}

/** A table whose keys may be written in any case and with `_`, under their proper names. */
export function withKnownKeys(value: unknown, known: readonly string[]): Table {
  const table: Table = {};
  for (const [written, entry] of Object.entries(asTable(value))) {
    const key = normalizeName(written);
    if (!known.includes(key)) throw new UsageError(`there is no setting "${written}". ${suggest(key, known)}`);
    if (key in table) throw new UsageError(`${key} is set twice, once as "${written}". Remove one.`);
    table[key] = entry;
  }
  return table;
}

function variable([key, value]: [string, unknown]): [string, string] {
  if (!/^[a-z_]\w*$/i.test(key)) throw new UsageError(`"${key}" cannot name a variable. Use letters, digits and _.`);
  const content = typeof value === "string" ? value : within(key, () => text(value));
  if (content.includes("\0")) throw new UsageError(`${key} holds a NUL character. Remove it.`);
  return [key, content];
}

export const VARIABLES: Kind<Record<string, string>> = {
  parse: (value) => Object.fromEntries(Object.entries(asTable(value)).map(variable)),
  schema: { type: "object", additionalProperties: { type: ["string", "number", "boolean"] } },
};

const CUSTOM_KEYS = { run: TEXTS, groups: TEXTS, "each-cell": BOOLEAN.schema };

function customCheck([check, value]: [string, unknown]): [string, CustomCheck] {
  if (RESERVED.includes(check)) throw new UsageError(`"${check}" is a name of uv-ci's own. Choose another.`);
  return within(check, () => {
    const { run, groups = [], "each-cell": eachCell = false } = withKnownKeys(value, Object.keys(CUSTOM_KEYS));
    if (run === undefined) throw new UsageError('it has no command. Add run = "...".');
    const names = listOf(name, "", { mayBeEmpty: true }).parse(groups);
    return [check, { run: commands(run), groups: names, eachCell: BOOLEAN.parse(eachCell) }];
  });
}

function customChecks(value: unknown): Record<string, CustomCheck> {
  const names = Object.keys(asTable(value)).map(name);
  return Object.fromEntries(Object.entries(withKnownKeys(value, names)).map(customCheck));
}

export const CUSTOM_CHECKS: Kind<Record<string, CustomCheck>> = {
  parse: customChecks,
  schema: {
    type: "object",
    propertyNames: { not: { enum: RESERVED } },
    additionalProperties: { type: "object", properties: CUSTOM_KEYS, required: ["run"], additionalProperties: false },
  },
};
