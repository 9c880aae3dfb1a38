// The table with which tox-gh and tox-gh-actions choose the environments of a job.
import { isTable, stringAt, stringsAt, tableAt, valueAt } from "../../base/data.ts";
import { parseIni } from "../ini.ts";
import type { Folder } from "../types.ts";
import { expandNames } from "./tox-factors.ts";

/** Each Python, as written, with its factors. */
export function listFactorsByPython({ inis, tables }: Folder): [string, string[]][] {
  const table = tableAt(tables["pyproject.toml"], "tool", "tox");
  const configurations = [
    inis["tox.ini"],
    inis["setup.cfg"],
    tables["tox.toml"],
    table,
    parseIni(stringAt(table, "legacy_tox_ini") ?? "", "pyproject.toml"),
  ];
  const [rows = ""] = configurations.flatMap(
    (tox) => valueAt(tox, "gh-actions", "python") ?? valueAt(tox, "gh", "python") ?? [],
  );
  if (isTable(rows)) return Object.keys(rows).map((python) => [python, stringsAt(rows, python)]);
  return String(rows)
    .split("\n")
    .map((row) => row.split(/\s*[:=]\s*/))
    .map(([python = "", list = ""]) => [python, expandNames(list).flatMap((name) => name.split(/\s+/))]);
}
