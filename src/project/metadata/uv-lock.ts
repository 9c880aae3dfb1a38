// uv.lock: its versions, and its record of what the project asked for when it was made.
import { satisfies, validRange } from "@renovatebot/pep440";
import { arrayAt, stringAt, stringsAt, tableAt, unique } from "../../base/data.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Requirement } from "../../base/requirement.ts";
import { readToml } from "../../base/toml-file.ts";
import type { DependencySet, Member, UvLock } from "../types.ts";

const SOURCE_KEYS = ["git", "url", "path", "directory", "editable", "virtual"];
/** uv's settings, each with the name under which a lock records it. */
const RECORDED_AS = { "exclude-newer": "exclude-newer", resolution: "resolution-mode", prerelease: "prerelease-mode" };
const MINORS = Array.from({ length: 30 }, (_, minor) => `3.${minor}.99`);

export function readUvLock(path: string): UvLock | undefined {
  // The lists of wheels are nearly all of a lock and are not needed, so they are cut before it is parsed.
  const lock = readToml(path, LIMITS.lockBytes, (text) => text.replace(/^ +\{ url = "[^\n]*\},$/gm, ""));
  if (lock === undefined) return undefined;
  const read: UvLock = {
    versions: new Map(),
    requiresPython: stringAt(lock, "requires-python"),
    metadata: new Map(),
    virtual: [],
    options: Object.keys(tableAt(lock, "options") ?? {}),
  };
  for (const entry of arrayAt(lock, "package")) {
    const [name, version] = [stringAt(entry, "name"), stringAt(entry, "version")];
    if (name && version) read.versions.set(name, [...(read.versions.get(name) ?? []), version]);
    if (name) read.metadata.set(name, tableAt(entry, "metadata") ?? {});
    if (name && stringAt(entry, "source", "virtual") !== undefined) read.virtual.push(name);
  }
  return read;
}

/** uv respells a specifier: it sorts the clauses, and may write 1.0 for 1.0.0 and 23.1 for 23.01. */
function plainSpecifier(specifier: string): string {
  const clauses = specifier.split(",").map((clause) =>
    clause
      .trim()
      .replace(/(?<!\d)0+(?=\d)/g, "")
      .replace(/(\.0)+$/, ""),
  );
  return unique(clauses).sort().join();
}

function differ({ name: own }: Member, declared: Requirement[], recorded: unknown[]): boolean {
  const entries = recorded.map((entry) => ({
    name: stringAt(entry, "name") ?? "",
    specifier: stringAt(entry, "specifier") ?? "",
    hasSource: SOURCE_KEYS.some((key) => stringAt(entry, key) !== undefined),
  }));
  const describe = (list: Pick<Requirement, "name" | "specifier">[]): string => {
    const rows = list
      .filter(({ name }) => name !== own)
      .map(({ name, specifier }) =>
        entries.some((entry) => entry.name === name && entry.hasSource) ? name : name + plainSpecifier(specifier),
      );
    return unique(rows).sort().join(" ");
  };
  return describe(declared) !== describe(entries);
}

function listAll(sets: Map<string, DependencySet>): Requirement[] {
  return [...sets.values()].flatMap(({ own }) => own);
}

/**
 * Whether a member asks for other packages or versions than the lock records, or has become a package since. Only uv can
 * find every other difference.
 */
export function hasOtherRequirements(members: Member[], { metadata, virtual }: UvLock): boolean {
  return members.some((member) => {
    const recorded = metadata.get(member.name ?? "");
    if (recorded === undefined) return member.name !== undefined && metadata.size > 0;
    const isDynamic = stringsAt(member.tables["pyproject.toml"], "project", "dynamic").some((key) =>
      key.endsWith("dependencies"),
    );
    const inGroups = Object.values(tableAt(recorded, "requires-dev") ?? {}).flat();
    const declared = [...member.dependencies, ...listAll(member.extras)];
    return (
      (member.installable && virtual.includes(member.name ?? "")) ||
      (!isDynamic && differ(member, declared, arrayAt(recorded, "requires-dist"))) ||
      differ(member, listAll(member.groups), inGroups)
    );
  });
}

/** Without `requires-python`, uv locks for the Python that it runs with, and every other finds the lock stale. */
export function fitsOnePython(members: Member[], lock: UvLock): boolean {
  return lock.requiresPython !== undefined && members.every(({ requiresPython }) => requiresPython === undefined);
}

/** Whether the members allow other minor versions of Python than the lock was made for. */
export function hasOtherPythons(members: Member[], { requiresPython: locked }: UvLock): boolean {
  const ranges = members.flatMap(({ requiresPython }) => requiresPython ?? []);
  if (locked === undefined || ![locked, ...ranges].every((range) => validRange(range))) return false;
  return MINORS.some((minor) => satisfies(minor, locked) !== ranges.every((range) => satisfies(minor, range)));
}

/** Whether the lock was made with a setting that the project lacks, such as an `exclude-newer` of its author's own. */
export function hasOtherOptions({ tables }: Member, { options }: UvLock): boolean {
  const settings = tables["uv.toml"] ?? tableAt(tables["pyproject.toml"], "tool", "uv") ?? {};
  return Object.entries(RECORDED_AS).some(([name, recorded]) => options.includes(recorded) && !(name in settings));
}
