import { parse, TomlError } from "smol-toml";
import type { Table } from "./data.ts";
import { UsageError } from "./errors.ts";
import { readTextFile } from "./text-file.ts";

/**
 * Reads a TOML file. Undefined when there is none; a broken one is an error with file, line and cause.
 * `thin` can blank out lines that are not worth parsing.
 */
export function readToml(path: string, maxBytes?: number, thin: (text: string) => string = String): Table | undefined {
  const file = readTextFile(path, maxBytes);
  if (file === undefined) return undefined;
  if (file.encoding !== "utf-8") {
    throw new UsageError(`${path} is saved as UTF-16, and uv reads TOML only as UTF-8. Save it as UTF-8.`);
  }
  try {
    return parse(thin(file.text), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    throw new UsageError(`${path}:${error.line}:${error.column}: not valid TOML: ${cause}.`);
  }
}
