import type { Table } from "../base/data.ts";
import type { FileFilter } from "../base/file-filter.ts";
import type { Requirement } from "../base/requirement.ts";
import type { Task } from "./stated/task.ts";

/** The name of an extra or a dependency group. */
export interface DependencySetName {
  kind: "extra" | "group";
  name: string;
}

/** An extra or a dependency group, with includes and self-referencing extras already followed. */
export interface DependencySet {
  requirements: Requirement[];
  /** Those that it lists itself. */
  own: Requirement[];
  /** The file that lists it, where that is not the member's own. */
  file?: string;
  /** Specifier sets that a Python must meet to install it. */
  requiresPython: string[];
  /** The other extras and groups that it brings along. */
  includes: DependencySetName[];
  /** What a group has outside `[dependency-groups]`; files are relative to the member. `alone`: it has no entry there. */
  outside?: { requirements: string[]; files: string[]; alone: boolean };
}

/** An INI file: section, key, value. Keys are in lower case, with `_` for `-`. */
export type Ini = Record<string, Record<string, string>>;

/** A snapshot of the files in one folder that say how a project is built and checked. */
export interface Folder {
  /** Absolute. */
  directory: string;
  /** Relative paths with `/` of the files and folders near the top; a folder's ends in `/`. */
  paths: ReadonlySet<string>;
  /** By file name: `pyproject.toml`, and the TOML and JSON configuration files of the supported tools. */
  tables: Record<string, Table>;
  /** By file name: `setup.cfg`, `tox.ini`, and the INI configuration files of the supported tools. */
  inis: Record<string, Ini>;
}

/** One project of a workspace, or the only one. */
export interface Member extends Folder {
  /** Normalised. Absent for a workspace root without `[project]`, or a bare folder of scripts. */
  name?: string;
  /** Where its dependencies are declared. */
  kind: "pyproject" | "poetry" | "setuptools" | "requirements";
  /** The file that holds its metadata, or its dependencies where it has none. */
  file: string;
  /** False for a virtual project, which gets its dependencies and is not itself installed. */
  installable: boolean;
  requiresPython?: string;
  classifiers: string[];
  dependencies: Requirement[];
  /** What uv cannot read from its metadata: requirements, and files relative to the member. */
  outside: { requirements: string[]; files: string[] };
  /** Whether only its build backend knows all its extras. */
  hidesExtras: boolean;
  extras: Map<string, DependencySet>;
  groups: Map<string, DependencySet>;
  defaultGroups: string[];
  /** Its import packages and modules; `path` is relative to the member. */
  imports: { name: string; path: string }[];
  /** Its test folders and files, relative to it. */
  tests: string[];
  /** A test file that only pytest can run. Looked for only where pytest is not declared. */
  pytestStyle?: string;
  /** Its tox environments, nox sessions, make targets and the like. */
  tasks: Task[];
  /** The commands of those tasks. */
  stated: StatedCommand[];
}

export interface StatedCommand {
  words: string[];
  /** Set where the words are a guess: they hold a variable, need a shell, or run in another folder. */
  unsure?: boolean;
  /** The file that states it. */
  source: string;
  /** Absent for a hook. */
  task?: Task;
}

/** A hook of `.pre-commit-config.yaml`. */
export interface Hook {
  /** A URL, or `local`. */
  repo: string;
  id: string;
  /** From `rev`, or from the comment beside a commit hash; without a leading `v`. */
  version?: string;
  entry?: string;
  language?: string;
  /** The project's, else the defaults of a published hook that uv-ci knows. */
  args?: string[];
  additionalDependencies: string[];
  passFilenames: boolean;
  filter: FileFilter;
}

export interface ConflictItem extends DependencySetName {
  /** The member that it belongs to. */
  package?: string;
}

export interface UvLock {
  /** By package name. */
  versions: Map<string, string[]>;
  requiresPython?: string;
  /** By package name. A local package's lists what it required when the lock was made. */
  metadata: Map<string, Table>;
  /** The members that were no package when the lock was made. */
  virtual: string[];
  /** The names of the resolver's options that it was made with. */
  options: string[];
}

/** What the files on disk say. Everything after this point is decided without reading them again. */
export interface Project {
  /** The member in the folder that the user chose. */
  main: Member;
  /** The workspace root; `main` itself outside a workspace. */
  root: Member;
  /** Every member, the root first. */
  members: Member[];
  /** Locked versions by package name. Absent without a lock. A `uv.lock` counts only where uv manages the project. */
  lock?: Map<string, string[]>;
  uvLock?: UvLock;
  /** Set where those versions are from `poetry.lock` or `pdm.lock`: the file's name. */
  otherLock?: string;
  conflicts: ConflictItem[][];
  /** The markers of `tool.uv.environments`, of which one must hold. Empty where any environment will do. */
  environments: string[];
  /** From the nearest pre-commit configuration, up to the repository's root. */
  hooks: Hook[];
  /** Its hooks that run only on request. */
  manualHooks: Hook[];
  /** That file's folder, and its name. */
  hooksDirectory?: string;
  hooksFile?: string;
  /** The `run` steps of the workflows in the chosen folder, while none of them uses uv-ci. */
  workflowSteps: Task[];
  /** The project that the chosen folder lies in, where that folder is none itself. */
  enclosing?: string;
  /** The entries of `.python-version` and `.python-versions`. */
  pinnedPython: string[];
  pinnedPythons: string[];
  /** Minor versions that its other tooling names. */
  statedPythons?: { versions: string[]; source: string; isDeployed?: true };
}
