// The environments of tox's TOML format.
import { arrayAt, isTable, stringAt, stringsAt, type Table, tableAt, unique, valueAt } from "../../base/data.ts";
import { lineOfWords, MOST, type Task } from "./task.ts";
import { expandNames } from "./tox-factors.ts";
import { fillFields, makeToxTask } from "./tox-fields.ts";

const UNKNOWN = "{unknown}";

/** A value with its `replace` tables filled in. `budget` ends references that lead in a circle. */
function resolve(tox: Table, value: unknown, budget: { left: number }): unknown {
  if (budget.left-- < 0) return UNKNOWN;
  if (Array.isArray(value)) {
    return value.flatMap((item) => (isTable(item) ? resolve(tox, item, budget) : [resolve(tox, item, budget)]));
  }
  const kind = stringAt(value, "replace");
  if (kind === undefined) return value;
  if (kind === "posargs") return resolve(tox, valueAt(value, "default") ?? [], budget);
  if (kind === "env") return valueAt(value, "default") ?? UNKNOWN;
  if (kind !== "ref") return UNKNOWN;
  const [environment, key = ""] = [stringAt(value, "env"), stringAt(value, "key")];
  const path = stringsAt(value, "of").filter((part, at) => at > 1 || !["tool", "tox"].includes(part));
  const found = environment
    ? (valueAt(tox, "env", environment, key) ?? valueAt(tox, "env_run_base", key))
    : valueAt(tox, ...path);
  return resolve(tox, found ?? UNKNOWN, budget);
}

function textsOf(value: unknown): string[] {
  return [value].flat(MOST.depth).filter((item) => typeof item === "string");
}

/** An entry of `env_list`: a name, or a product of lists and ranges of factors. */
function namesOf(entry: unknown): string[] {
  if (typeof entry === "string") return expandNames(entry);
  const factors = arrayAt(entry, "product").map((part) =>
    isTable(part) ? `${part.prefix}{${part.start}-${part.stop}}` : `{${textsOf(part).join()}}`,
  );
  return expandNames(factors.join("-"));
}

export function readToxToml(tox: Table, source: string): Task[] {
  const listed = [...arrayAt(tox, "env_list"), ...arrayAt(tox, "envlist")].flatMap(namesOf);
  const usesBase = listed.some((name) => valueAt(tox, "env", name, "commands") === undefined);
  const base = tableAt(tox, "env_run_base") && !usesBase ? ["py"] : [];
  const names = unique([...listed, ...base, ...Object.keys(tableAt(tox, "env") ?? {})]);
  return names
    .filter((name) => !name.startsWith("."))
    .slice(0, MOST.tasks)
    .map((name) => {
      // tox also takes the older spellings, such as `changedir`.
      const readIn = (table: unknown, key: string): unknown =>
        valueAt(table, key) ?? valueAt(table, key.replace("_", ""));
      const read = (key: string): unknown =>
        resolve(tox, readIn(valueAt(tox, "env", name), key) ?? readIn(tox.env_run_base, key) ?? [], { left: 1000 });
      const variables = Object.fromEntries(
        [read("set_env")]
          .flat()
          .flatMap((table) => (isTable(table) ? Object.entries(table) : []))
          .map(([key, value]) => [key, fillFields(textsOf(resolve(tox, value, { left: 100 }))[0] ?? UNKNOWN, name)]),
      );
      const filled = (value: unknown): string[] =>
        textsOf(value).flatMap((text) => fillFields(text, name, variables) || []);
      const commands = ["commands_pre", "commands", "commands_post"].flatMap(read).map(filled);
      return makeToxTask({
        name,
        source,
        isDefault: listed.length > 0 ? listed.includes(name) : name === "py",
        lines: commands.filter((words) => words.length > 0).map(lineOfWords),
        variables,
        deps: filled(read("deps")),
        groups: filled(read("dependency_groups")),
        extras: filled(read("extras")),
        directory: filled(read("change_dir"))[0],
        basePython: filled(read("base_python"))[0],
        written: JSON.stringify([read("commands"), read("set_env")]),
        writtenDeps: JSON.stringify(read("deps")),
        setting: (key) => String(read(key)).toLowerCase(),
      });
    });
}
