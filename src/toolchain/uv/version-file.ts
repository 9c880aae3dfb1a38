import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { arrayAt, stringAt, stringsAt, type Table, tableAt } from "../../base/data.ts";
import { UsageError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Log } from "../../base/log.ts";
import { parseRequirement } from "../../base/requirement.ts";
import { contentLines, readText } from "../../base/text-file.ts";
import { readToml } from "../../base/toml-file.ts";
import { toolVersions } from "../tool-versions.ts";
import { unlessBroken } from "./config.ts";
import type { WrittenVersion } from "./request.ts";

/** The first requirement on uv that bounds its version; `latest` when uv is listed without a bound. */
function inRequirements(lines: string[]): string | undefined {
  const onUv = lines.map(parseRequirement).filter((requirement) => requirement?.name === "uv" && !requirement.url);
  return onUv.find((requirement) => requirement?.specifier)?.specifier ?? (onUv.length > 0 ? "latest" : undefined);
}

function inPyproject(table: Table | undefined): string | undefined {
  const lists = (...keys: string[]): string[] =>
    Object.keys(tableAt(table, ...keys) ?? {}).flatMap((name) => stringsAt(table, ...keys, name));
  return (
    stringAt(table, "tool", "uv", "required-version") ??
    inRequirements([
      ...stringsAt(table, "project", "dependencies"),
      ...lists("project", "optional-dependencies"),
      ...lists("dependency-groups"),
      ...stringsAt(table, "tool", "uv", "dev-dependencies"),
    ])
  );
}

function versionIn(path: string): string | undefined {
  const name = basename(path);
  if (name.endsWith("pyproject.toml")) return inPyproject(readToml(path));
  if (name.endsWith(".toml")) return stringAt(readToml(path), "required-version");
  if (name.endsWith(".lock")) {
    const packages = arrayAt(readToml(path, LIMITS.lockBytes), "package");
    return stringAt(
      packages.findLast((entry) => stringAt(entry, "name") === "uv"),
      "version",
    );
  }
  const text = readText(path) ?? "";
  if (name.endsWith(".tool-versions")) return toolVersions(text, "uv").released[0];
  return inRequirements(contentLines(text.replace(/\\\n/g, " ")).map((line) => line.replace(/\s--.*/, "")));
}

function writtenIn(path: string): WrittenVersion | undefined {
  const text = versionIn(path);
  const grammar = path.endsWith(".tool-versions") ? "either" : "pep440";
  return text === undefined ? undefined : { text, origin: path, grammar };
}

/** The uv that a file of the user's choice names. */
export function versionFromFile(path: string): WrittenVersion {
  const written = writtenIn(path);
  if (written) return written;
  const problem = existsSync(path) ? "names no released version of uv" : "does not exist";
  throw new UsageError(`version-file: ${path} ${problem}. Correct it, or set the version input.`);
}

/** What setup-uv takes from a folder: its own `required-version`, else a dependency on uv. */
export function versionFromFolder(directory: string, log: Log): WrittenVersion | undefined {
  const from = (name: string): WrittenVersion | undefined =>
    unlessBroken(() => writtenIn(join(directory, name)), log.debug);
  return from("uv.toml") ?? from("pyproject.toml");
}
