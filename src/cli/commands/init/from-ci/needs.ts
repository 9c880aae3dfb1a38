// What an old command had installed, as its install lines and its `uv run` say.
import type { Command } from "../../../../base/command.ts";
import { unique, valueAt } from "../../../../base/data.ts";
import { takesValueInInstall } from "../../../../base/installer-options.ts";
import { normalizeName } from "../../../../base/names.ts";
import { parseRequirement } from "../../../../base/requirement.ts";
import type { Project } from "../../../../project/types.ts";
import { RESOLUTIONS, type Resolution } from "../../../../settings/types.ts";
import { hasOption, optionValue, optionValues, parseCall, withoutOption } from "../../../../tools/command/call.ts";
import { parseUvArguments } from "../../../../tools/command/uv-arguments.ts";

export interface Needs {
  python?: string;
  resolution?: Resolution;
  extras: string[];
  groups: string[];
  requirements: string[];
  /** Those of the requirements that `uv pip install` put into the project's environment. */
  pipInstalled: string[];
  requirementFiles: string[];
  syncArgs: string[];
  /** The default groups that no `uv sync`, `uv run` or `poetry install` so far has installed. Absent before the first of them. */
  groupsLeftOut?: string[];
  /** Whether the first of them was free to rewrite the lock, so that a later `--frozen` got a fresh one. */
  relocks?: boolean;
  /** Whether an install that cannot be read may have brought extras. */
  hidesExtras?: boolean;
}

type ListName = "extras" | "groups" | "requirements" | "pipInstalled" | "requirementFiles" | "syncArgs";

export const NO_NEEDS: Needs = {
  extras: [],
  groups: [],
  requirements: [],
  pipInstalled: [],
  requirementFiles: [],
  syncArgs: [],
};

const SYNC_FLAGS = ["--locked", "--frozen", "--no-editable"];

export function addNeeds(needs: Needs, more: Partial<Needs>): Needs {
  const join = (key: ListName): string[] => unique([...needs[key], ...(more[key] ?? [])]);
  // Of two requirements on one package, the later one was installed last.
  const byName = new Map(join("requirements").map((text) => [parseRequirement(text)?.name, text]));
  return {
    python: more.python || needs.python,
    resolution: more.resolution ?? needs.resolution,
    extras: join("extras"),
    groups: join("groups"),
    requirements: [...byName.values()],
    pipInstalled: join("pipInstalled"),
    requirementFiles: join("requirementFiles"),
    syncArgs: join("syncArgs"),
    hidesExtras: needs.hidesExtras || more.hidesExtras,
    relocks: needs.relocks ?? (more.relocks && !needs.syncArgs.includes("--frozen")),
    groupsLeftOut: (needs.groupsLeftOut ?? more.groupsLeftOut)?.filter(
      (name) => more.groupsLeftOut?.includes(name) ?? true,
    ),
  };
}

export function listSets({ members }: Project, kind: "extras" | "groups"): string[] {
  return unique(members.flatMap((member) => [...member[kind].keys()]));
}

/** The groups that a manager knows. A requirements file or tox's `deps` is a group only to uv-ci. */
function listManagedGroups({ members }: Project): string[] {
  const groups = members.flatMap((member) => [...member.groups]);
  return unique(groups.filter(([, { file = "pyproject.toml" }]) => file === "pyproject.toml").map(([name]) => name));
}

function namesIn(args: string[], ...options: string[]): string[] {
  return optionValues(args, ...options).flatMap((value) => value.split(/[, ]+/).map(normalizeName));
}

function parseResolution(text: string | undefined): Resolution | undefined {
  return RESOLUTIONS.find((name) => name === text);
}

/** To uv, `highest` is the default and keeps the lock's versions, unless the lock was made in another mode. */
export function toResolution(text: string | undefined, { uvLock }: Project): Resolution | undefined {
  if (text === "highest" && uvLock && !uvLock.options.includes("resolution-mode")) return "locked";
  return parseResolution(text);
}

/** What the options of `uv sync`, `uv run` or `uv pip install` ask for. */
export function readUvOptions(args: string[], project: Project): Needs {
  const chosen = (kind: "extra" | "group"): string[] => {
    const known = kind === "extra" ? listSets(project, "extras") : listManagedGroups(project);
    const all = hasOption(args, `--all-${kind}s`) ? known : [];
    const unwanted = namesIn(args, `--no-${kind}`);
    return [...all, ...namesIn(args, `--${kind}`, `--only-${kind}`)].filter((name) => !unwanted.includes(name));
  };
  const asked = toResolution(optionValue(args, "--resolution"), project);
  const upgrades = hasOption(args, "-U", "--upgrade") ? "highest" : undefined;
  return {
    python: optionValue(args, "-p", "--python")?.match(/^(?:python)?((?:pypy|cpython|graalpy)?[-@]?\d.*)/)?.[1],
    resolution: upgrades && asked === "locked" ? upgrades : (asked ?? upgrades),
    extras: chosen("extra"),
    groups: chosen("group"),
    requirements: optionValues(args, "-w", "--with"),
    pipInstalled: [],
    requirementFiles: optionValues(args, "--with-requirements"),
    syncArgs: SYNC_FLAGS.filter((flag) => args.includes(flag)),
  };
}

/** What uv's variables ask for. */
export function readUvVariables(variables: Record<string, string>, project: Project): Partial<Needs> {
  const { UV_PYTHON, UV_RESOLUTION, UV_FROZEN, UV_LOCKED } = variables;
  const syncArgs = Object.entries({ "--frozen": UV_FROZEN, "--locked": UV_LOCKED }).flatMap(([flag, value]) =>
    /^(1|true)$/i.test(value ?? "") ? flag : [],
  );
  return { python: UV_PYTHON, resolution: toResolution(UV_RESOLUTION, project), syncArgs };
}

/** What the options of a call that syncs ask for. It installs the default groups unless it is told not to. */
export function readSyncOptions(args: string[], project: Project): Needs {
  const needs = readUvOptions(args, project);
  const takesNone = hasOption(args, "--no-default-groups", "--only-group", "--only-dev");
  const unwanted = [...namesIn(args, "--no-group"), ...(hasOption(args, "--no-dev") ? ["dev"] : [])];
  const asked = [...needs.groups, ...(hasOption(args, "--dev", "--only-dev") ? ["dev"] : [])];
  const groupsLeftOut = project.main.defaultGroups.filter(
    (name) => project.main.groups.has(name) && !asked.includes(name) && (takesNone || unwanted.includes(name)),
  );
  return { ...needs, groupsLeftOut, relocks: !hasOption(args, "--frozen", "--locked") };
}

/** Undefined where something is installed that is neither the project nor a package of the index. */
function readPipInstall(args: string[], project: Project): Partial<Needs> | undefined {
  if (hasOption(args, "-i", "--index-url", "--extra-index-url", "--index", "-f", "--find-links")) return undefined;
  const needs = { ...readUvOptions(args, project), syncArgs: [] };
  needs.resolution = parseResolution(optionValue(args, "--resolution"));
  needs.requirementFiles = optionValues(args, "-r", "--requirement").filter((file) => file !== "pyproject.toml");
  for (const word of args.filter((word, at) => !word.startsWith("-") && !takesValueInInstall(args[at - 1] ?? ""))) {
    const own = /^(?:\.\/?|dist\/.*?)(?:\[(.*)\])?$/.exec(word);
    if (own) needs.extras.push(...(own[1]?.split(",").map(normalizeName) ?? []));
    else if (parseRequirement(word)) needs.requirements.push(word);
    else return undefined;
  }
  return needs;
}

function readPoetryInstall(args: string[], project: Project): Partial<Needs> {
  const settings = valueAt(project.main.tables["pyproject.toml"], "tool", "poetry", "group");
  const usual = listManagedGroups(project).filter((name) => valueAt(settings, name, "optional") !== true);
  const groups = hasOption(args, "--only") ? namesIn(args, "--only") : [...usual, ...namesIn(args, "--with")];
  const { extras, groups: all } = readUvOptions(args, project);
  const installed = [...all, ...groups].filter((name) => name !== "main" && !namesIn(args, "--without").includes(name));
  return {
    extras: [...extras, ...namesIn(args, "-E", "--extras")],
    groups: installed,
    groupsLeftOut: usual.filter((name) => project.main.defaultGroups.includes(name) && !installed.includes(name)),
  };
}

function readPdmInstall(written: string[], project: Project): Partial<Needs> {
  const args = written.map((word) => word.replace(/^-d?G(?=.)/, "-G=").replace(/^-dG$/, "-G"));
  const named = namesIn(args, "-G", "--group", "--with");
  const extras = listSets(project, "extras").filter((name) => named.includes(name) || named.includes(":all"));
  const groups = listManagedGroups(project);
  const asked = groups.filter((name) => named.includes(name));
  return { extras, groups: asked.length > 0 || hasOption(args, "--prod", "--production") ? asked : groups };
}

/** `poetry add` and `pdm add`. Poetry also takes a version after `@`. */
function readAdd(args: string[], project: Project): Partial<Needs> | undefined {
  const spelt = withoutOption(args, "-G", "--group").map((word) =>
    word.replace(/@(?=[\d.*]+$)/, "==").replace(/@(?=[<>=!]|~=)/, ""),
  );
  const isPlain = !hasOption(args, "--lock", "--source", "-E", "--extras") && !spelt.some((word) => /[@^]/.test(word));
  return isPlain ? readPipInstall(spelt, project) : undefined;
}

/** What a line installs. `unclear` for an install that cannot be repeated, and undefined for any other line. */
export function readInstall(words: Command, project: Project): Partial<Needs> | "unclear" | undefined {
  const { program, args } = parseCall(words);
  const [verb = "", ...rest] = args;
  // Nothing can be installed beside such a lock.
  if (/^(pip[\d.]*|uv)$/.test(program) && /\b(install|sync) .*\bpylock\.\S*toml/.test(args.join(" "))) return "unclear";
  if (/^pip[\d.]*$/.test(program)) {
    if (verb === "install") return readPipInstall(rest, project) ?? "unclear";
    return verb === "uninstall" ? "unclear" : undefined;
  }
  if (program === "pipx" && /^(install|inject)$/.test(verb)) return readPipInstall(rest, project) ?? "unclear";
  if (program === "pipx") return /^(ensurepath|upgrade|list)$/.test(verb) ? {} : undefined;
  if (program === "venv" || program === "virtualenv" || program === "ensurepip") return {};
  if (program === "hatch") return /^(env (?!run)|python |config |dep )/.test(args.join(" ")) ? {} : undefined;
  if (program === "poetry" || program === "pdm") {
    if (/^(install|sync)$/.test(verb)) return (program === "pdm" ? readPdmInstall : readPoetryInstall)(rest, project);
    if (verb === "add") return readAdd(rest, project) ?? "unclear";
    if (/^(remove|update)$/.test(verb)) return "unclear";
    return /^(config|env|self|use|venv|info|show|list)$/.test(verb) ? {} : undefined;
  }
  if (program !== "uv") return undefined;
  const { subcommand, operands, optionsStart } = parseUvArguments(args);
  const [first = "", second] = operands;
  if (subcommand === "sync") return readSyncOptions(args, project);
  if (subcommand === "venv") return readUvOptions(args, project);
  if (subcommand === "lock") {
    return readUvOptions(
      args.map((word) => word.replace(/^--check$/, "--locked")),
      project,
    );
  }
  if (subcommand === "python") return /^(install|pin)$/.test(first) && operands.length === 2 ? { python: second } : {};
  if (subcommand === "tool install")
    return { requirements: [first.replace("@", "=="), ...optionValues(args, "-w", "--with")].filter(parseRequirement) };
  if (subcommand === "add") return readPipInstall(args.slice(optionsStart), project) ?? "unclear";
  if (subcommand === "pip" && first === "sync") return { requirementFiles: operands.slice(1) };
  if (subcommand === "pip") {
    const install = readInstall(args.slice(optionsStart - 1), project);
    return typeof install === "object" ? { ...install, pipInstalled: install.requirements } : install;
  }
  return subcommand === "cache" ? {} : undefined;
}
