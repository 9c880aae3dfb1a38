// The tables with which the plugins tox-gh and tox-gh-actions choose the environments of a job.
import { isTable, stringAt, stringsAt, tableAt, valueAt } from "../../base/data.ts";
import { parseIni } from "../ini.ts";
import type { Folder } from "../types.ts";
import { expandNames } from "./tox-factors.ts";

function listConfigurations({ inis, tables }: Folder): unknown[] {
  const table = tableAt(tables["pyproject.toml"], "tool", "tox");
  const legacy = parseIni(stringAt(table, "legacy_tox_ini") ?? "", "pyproject.toml");
  return [inis["tox.ini"], inis["setup.cfg"], tables["tox.toml"], table, legacy];
}

/** What tox installs beside itself, as written. */
export function listToxRequires(folder: Folder): string[] {
  return listConfigurations(folder)
    .flatMap((tox) => valueAt(tox, "requires") ?? valueAt(tox, "tox", "requires") ?? [])
    .flatMap((text) => String(text).split("\n"));
}

/** Each Python, as written, with its environments for tox-gh, or with their factors for tox-gh-actions. */
export function readPythonTable(folder: Folder, section: "gh" | "gh-actions"): [string, string[]][] {
  const [rows = ""] = listConfigurations(folder).flatMap((tox) => valueAt(tox, section, "python") ?? []);
  if (isTable(rows)) return Object.keys(rows).map((python) => [python, stringsAt(rows, python)]);
  return String(rows)
    .split("\n")
    .map((row) => row.split(/\s*[:=]\s*/))
    .map(([python = "", list = ""]) => [python, expandNames(list).flatMap((name) => name.split(/\s+/))]);
}
