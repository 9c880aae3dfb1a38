// The environments that hatch makes of one that has a `matrix` or `overrides`.
import { arrayAt, stringAt, stringsAt, type Table, tableAt } from "../../base/data.ts";
import { MOST } from "./task.ts";

export interface MatrixEntry {
  /** As hatch names it, such as `test.py3.12-5.2`. */
  name: string;
  /** By variable. The Python's is `python`. */
  values: Record<string, string>;
  settings: Table;
  /** Why the settings are not all that it has. */
  opaque?: string;
}

const LISTS = ["dependencies", "extra-dependencies", "features", "dependency-groups"];
/** What an override may change without changing what a script does. */
const HARMLESS = /^(installer|description|python-sources|uv-path)$/;

function multiply(matrix: Table): Record<string, string>[] {
  let all: Record<string, string>[] = [{}];
  for (const written of Object.keys(matrix)) {
    const variable = written === "py" ? "python" : written;
    const values = stringsAt(matrix, written);
    all = all.flatMap((one) => values.map((value) => ({ ...one, [variable]: value }))).slice(0, MOST.tasks);
  }
  return all;
}

function nameEntry(environment: string, { python, ...others }: Record<string, string>, format: string): string {
  const parts = Object.entries(others).map(([variable, value]) =>
    format.replace("{variable}", () => variable).replace("{value}", () => value),
  );
  const label = [...(python ? [python.startsWith("py") ? python : `py${python}`] : []), ...parts].join("-");
  return environment === "default" ? label : `${environment}.${label}`;
}

/** What an override adds to a list where its variable has this value. Undefined where it asks about the machine. */
function listAdded(items: unknown[], value: string): string[] | undefined {
  if (
    items.some((item) => typeof item !== "string" && Object.keys(item ?? {}).some((key) => !/^(value|if)$/.test(key)))
  )
    return undefined;
  return items.flatMap((item) => {
    if (typeof item === "string") return item;
    const only = stringsAt(item, "if");
    return only.length === 0 || only.includes(value) ? (stringAt(item, "value") ?? []) : [];
  });
}

function applyOverrides(base: Table, values: Record<string, string>): Pick<MatrixEntry, "settings" | "opaque"> {
  const settings: Table = { ...base, ...(values.python && { python: values.python }) };
  const overrides = tableAt(base, "overrides") ?? {};
  let isWhole = true;
  for (const source of Object.keys(overrides)) {
    for (const variable of Object.keys(tableAt(overrides, source) ?? {})) {
      const value = source === "matrix" ? values[variable === "py" ? "python" : variable] : "";
      if (value === undefined) continue;
      for (const key of Object.keys(tableAt(overrides, source, variable) ?? {}).filter((one) => !HARMLESS.test(one))) {
        const isList = source === "matrix" && LISTS.includes(key);
        const added = isList ? listAdded(arrayAt(overrides, source, variable, key), value) : undefined;
        if (added) settings[key] = [...stringsAt(settings, key), ...added];
        else isWhole = false;
      }
    }
  }
  return { settings, opaque: isWhole ? undefined : "it has overrides that cannot be read" };
}

/** An environment without a matrix is its only entry. hatch does not inherit a matrix, so `own` is asked for it. */
export function listMatrix(environment: string, own: Table | undefined, settings: Table): MatrixEntry[] {
  const all = arrayAt(own, "matrix").flatMap((matrix) => multiply(tableAt(matrix) ?? {}));
  if (all.length === 0) return [{ name: environment, values: {}, ...applyOverrides(settings, {}) }];
  const format = stringAt(settings, "matrix-name-format") ?? "{value}";
  return all
    .slice(0, MOST.tasks)
    .map((values) => ({ name: nameEntry(environment, values, format), values, ...applyOverrides(settings, values) }));
}
