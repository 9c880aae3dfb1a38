import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { arrayAt, stringAt, tableAt, unique, valueAt } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import { normalizeName } from "../base/names.ts";
import { ancestorsOf } from "../base/paths.ts";
import { readToml } from "../base/toml-file.ts";
import { readMember } from "./member.ts";
import { type OtherLock, readOtherLock } from "./metadata/other-locks.ts";
import { readUvLock } from "./metadata/uv-lock.ts";
import { readHooks } from "./stated/hooks.ts";
import { readPinFile, readStatedPythons } from "./stated/pythons.ts";
import { readWorkflowSteps } from "./stated/workflows.ts";
import type { ConflictItem, Member, Project } from "./types.ts";
import { findWorkspaceRoot, isManaged, memberFolders } from "./workspace.ts";

function versionsIn({ packages }: OtherLock): Project["lock"] {
  const versions = new Map<string, string[]>();
  for (const { name, version } of packages) {
    if (version) versions.set(name, unique([...(versions.get(name) ?? []), version]));
  }
  return versions;
}

function readConflicts(member: Member): ConflictItem[][] {
  return arrayAt(member.tables["pyproject.toml"], "tool", "uv", "conflicts").map((set) => {
    if (!Array.isArray(set)) {
      throw new UsageError(
        `${join(member.directory, "pyproject.toml")}: tool.uv.conflicts must be a list of lists, as in [[{ extra = "a" }, { extra = "b" }]].`,
      );
    }
    return set.flatMap((item) =>
      (["extra", "group"] as const).flatMap((kind) => {
        const [name, owner] = [stringAt(item, kind), stringAt(item, "package")];
        return name ? [{ kind, name: normalizeName(name), package: owner ? normalizeName(owner) : member.name }] : [];
      }),
    );
  });
}

function readEnvironments({ directory, tables }: Member): string[] {
  const markers = [valueAt(tables["pyproject.toml"], "tool", "uv", "environments") ?? []].flat();
  if (markers.every((marker) => typeof marker === "string")) return markers;
  throw new UsageError(
    `${join(directory, "pyproject.toml")}: tool.uv.environments must be a marker or a list of them, as in ["sys_platform == 'linux'"].`,
  );
}

/** The folders from `directory` up to and including the first that `top` accepts. */
function foldersUpTo(directory: string, top: (folder: string) => boolean): string[] {
  const folders = ancestorsOf(directory);
  return folders.slice(0, folders.findIndex(top) + 1);
}

function inRepository(directory: string): string[] {
  return foldersUpTo(directory, (folder) => existsSync(join(folder, ".git")));
}

function findEnclosingProject({ directory, paths }: Member): string | undefined {
  if ([...paths].some((path) => /^(pyproject\.toml|setup\.(py|cfg)|[^/]*requirements.*)$/.test(path))) return undefined;
  return inRepository(directory).find((folder) => existsSync(join(folder, "pyproject.toml")));
}

function findHooks(
  directory: string,
  root: string,
): Pick<Project, "hooks" | "manualHooks" | "hooksDirectory" | "hooksFile"> {
  for (const hooksDirectory of [directory, root, ...inRepository(directory)]) {
    const hooksFile = ["prek.toml", ".pre-commit-config.yaml"].find((name) => existsSync(join(hooksDirectory, name)));
    if (hooksFile) return { ...readHooks(join(hooksDirectory, hooksFile)), hooksDirectory, hooksFile };
  }
  return { hooks: [], manualHooks: [] };
}

function readNearestPinFile(directory: string, root: string, name: string): string[] {
  const files = foldersUpTo(directory, (folder) => folder === root).map((folder) => join(folder, name));
  const file = files.find((path) => existsSync(path));
  return file === undefined ? [] : readPinFile(file);
}

/** Reads all that a plan depends on. `directory` is absolute. */
export function readProject(directory: string): Project {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${directory} is not a folder. Name the project's folder with working-directory, or -C.`);
  }
  const top = findWorkspaceRoot(directory);
  const managed = isManaged(readToml(join(directory, "pyproject.toml")));
  const lock = managed ? readUvLock(join(top, "uv.lock")) : undefined;
  const other = lock ? undefined : readOtherLock(top);
  const lockKind = (lock && "uv") ?? (other && "other");
  const root = readMember(top, lockKind);
  const workspace = tableAt(root.tables["pyproject.toml"], "tool", "uv", "workspace");
  const others = (workspace ? memberFolders(top, workspace) : []).map((folder) => readMember(folder, lockKind));
  const members = [root, ...others];
  const main = members.find((member) => member.directory === directory) ?? root;
  return {
    main,
    root,
    members,
    lock: other ? versionsIn(other) : lock?.versions,
    uvLock: lock,
    otherLock: other?.file,
    conflicts: members.flatMap(readConflicts),
    environments: managed ? readEnvironments(root) : [],
    ...findHooks(directory, top),
    workflowSteps: readWorkflowSteps(directory),
    enclosing: findEnclosingProject(main),
    pinnedPython: readNearestPinFile(directory, top, ".python-version"),
    pinnedPythons: readNearestPinFile(directory, top, ".python-versions"),
    statedPythons: readStatedPythons(main),
  };
}
