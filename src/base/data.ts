/** Parsed TOML, JSON or YAML, whose shape is unknown until checked. */
export type Table = Record<string, unknown>;

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** The value under a path of keys, or undefined where the path ends early. */
export function valueAt(root: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), root);
}

export function tableAt(root: unknown, ...keys: string[]): Table | undefined {
  const value = valueAt(root, ...keys);
  return isTable(value) ? value : undefined;
}

export function stringAt(root: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(root, ...keys);
  return typeof value === "string" ? value : undefined;
}

export function arrayAt(root: unknown, ...keys: string[]): unknown[] {
  const value = valueAt(root, ...keys);
  return Array.isArray(value) ? value : [];
}

export function stringsAt(root: unknown, ...keys: string[]): string[] {
  return arrayAt(root, ...keys).filter((item) => typeof item === "string");
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Like `unique`, for items that are compared as JSON. */
export function distinct<T>(items: T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
