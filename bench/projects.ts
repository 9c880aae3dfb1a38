import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, unignoredFiles } from "../__tests__/support/files.ts";

export interface Project {
  name: string;
  /** Oldest first. */
  pythons: string[];
  /** How many tests pass on each Python. */
  tests: number;
  /** The module that the source edit changes. Others import it. */
  edited: string;
  /** The package that changes in the lock. */
  upgraded: string;
}

export const PYTHONS = ["3.10", "3.11", "3.12", "3.13"];
/** Where every contender runs ruff and mypy. */
export const CHECKS_PYTHON = "3.13";

export const LIBRARY: Project = {
  name: "library",
  pythons: PYTHONS,
  tests: 48,
  edited: "src/timespans/span.py",
  upgraded: "more-itertools",
};

export const APPLICATION: Project = {
  name: "application",
  pythons: [CHECKS_PYTHON],
  tests: 18,
  edited: "src/ledger/orders.py",
  upgraded: "sqlalchemy",
};

export const PROJECTS = [LIBRARY, APPLICATION];

const FOLDER = join(import.meta.dirname, "projects");

export function sourcesOf(project: Project): Files {
  const conftest = readFileSync(join(FOLDER, "conftest.py"));
  return { ...unignoredFiles(join(FOLDER, project.name)), "tests/conftest.py": conftest };
}

let edits = 0;

/** The edited module, with a function that no cache has seen. */
export function sourceEdit(project: Project): Files {
  const before = readFileSync(join(FOLDER, project.name, project.edited), "utf8");
  return { [project.edited]: `${before}\n\ndef revision_${++edits}() -> int:\n    return ${edits}\n` };
}
