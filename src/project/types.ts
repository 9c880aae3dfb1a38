import type { Table } from "../base/data.ts";
import type { Requirement } from "../base/requirement.ts";

/** An extra or a dependency group, with includes and self-referencing extras already followed. */
export interface Bundle {
  requirements: Requirement[];
  /** Specifier sets that a Python must meet to install it. */
  requiresPython: string[];
  /** The other extras and groups that it brings along. */
  includes: { kind: "extra" | "group"; name: string }[];
  /** Set for a group that stands for a requirements file, relative to the member. */
  file?: string;
}

/** An INI file: section, key, value. Keys are in lower case. */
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
  /** False for a virtual project, which gets its dependencies and is not itself installed. */
  installable: boolean;
  requiresPython?: string;
  classifiers: string[];
  dependencies: Requirement[];
  extras: Map<string, Bundle>;
  groups: Map<string, Bundle>;
  defaultGroups: string[];
  /** Its import packages and modules; `path` is relative to the member. */
  imports: { name: string; path: string }[];
}

/** A hook of `.pre-commit-config.yaml`. */
export interface Hook {
  /** A URL, or `local`. */
  repo: string;
  id: string;
  /** From `rev`, or from the comment beside a commit hash; without a leading `v`. */
  version?: string;
  entry?: string;
  args: string[];
  additionalDependencies: string[];
  files?: string;
  exclude?: string;
  passFilenames: boolean;
  stages: string[];
}

export interface ConflictItem {
  kind: "extra" | "group";
  name: string;
  /** The member that it belongs to. */
  package?: string;
}

/** What the files on disk say. Everything after this point is decided without reading them again. */
export interface Project {
  /** The member in the folder that the user chose. */
  main: Member;
  /** The workspace root; `main` itself outside a workspace. */
  root: Member;
  /** Every member, the root first. */
  members: Member[];
  /** Locked versions by package name. Absent without a `uv.lock`. */
  lock?: Map<string, string[]>;
  conflicts: ConflictItem[][];
  /** From the nearest pre-commit configuration, up to the repository's root. */
  hooks: Hook[];
  /** The entries of `.python-version` and `.python-versions`. */
  pinnedPython: string[];
  pinnedPythons: string[];
}
