// The fields in braces that tox fills in, and the task that an environment's filled-in settings make.
import { normalizeName } from "../../base/names.ts";
import {
  hasUnknown,
  listDefaulted,
  literalVariables,
  MOST,
  makeTask,
  parseInstall,
  type Task,
  type TaskLine,
} from "./task.ts";
import { pythonOfFactor } from "./tox-factors.ts";

const OWN_FOLDER = /\{(tox_?work_?dir|work_dir|temp_dir|env_?(tmp_?|log_?|site_?packages_?|bin_?)?dir)\}/;

export function fillFields(text: string, name: string, variables: Record<string, string> = {}): string {
  const fill = (field: string, inner: string): string => {
    const [kind = "", first = "", ...rest] = inner.split(":");
    if (inner === "/" || inner === ":") return inner;
    if (kind === "posargs") return [first, ...rest].join(":");
    if (kind === "tty") return rest.join(":");
    if (kind === "env" && Object.hasOwn(variables, first)) return variables[first] ?? "";
    if (kind === "env" && rest.length > 0) return rest.join(":");
    if (/^tox_?(ini_?dir|root)$/.test(inner)) return ".";
    if (/^env_?python$/.test(inner)) return "python";
    return /^env_?name$/.test(inner) ? name : field;
  };
  let filled = text;
  // Fields nest, and the innermost are filled in first.
  for (let depth = 0; depth < MOST.depth && filled.includes("{"); depth++) {
    filled = filled.replace(/\{([^{}]*)\}/g, fill).slice(0, MOST.characters);
  }
  return filled.replace(/\{env_?bin_?dir\}\//g, "");
}

export interface ToxEnvironment extends Pick<Task, "name" | "source" | "isDefault" | "variables" | "directory"> {
  lines: TaskLine[];
  deps: string[];
  groups: string[];
  extras: string[];
  basePython?: string;
  /** Its commands and variables, and its `deps`, with their fields. */
  written: string;
  writtenDeps: string;
  /** The value of any other key, in lower case. Empty where it is not set. */
  setting: (key: string) => string;
}

export function makeToxTask(environment: ToxEnvironment): Task {
  const { deps, groups, extras, basePython = "", variables, setting, written, writtenDeps, ...rest } = environment;
  // This runner of tox-uv installs with `uv sync --locked`.
  const usesLock = setting("runner") === "uv-venv-lock-runner";
  const isLocked = usesLock && setting("uv_sync_locked") !== "false";
  const skipsBuild = ["usedevelop", "use_develop", "skip_install"].some((key) => setting(key) === "true");
  const packageKind = setting("package") || (usesLock || skipsBuild ? "editable" : "sdist");
  // A requirement may be followed by options for its build.
  const words = deps.flatMap((line) => (line.startsWith("-") ? line.split(/\s+/) : line.replace(/\s--.*/, "")));
  const packages = parseInstall(words);
  const unknown = Object.entries(variables).find(([, value]) => hasUnknown(value) && !OWN_FOLDER.test(value));
  // The project's folder is filled in as `.`, which it is not after a change of folder.
  const isMisled = !/^\.?\/?$/.test(rest.directory ?? "") && /\{tox_?(ini_?dir|root)\}/.test(written);
  const elsewhere = isMisled ? "it names the project's folder from another" : undefined;
  return makeTask({
    runner: "tox",
    ...rest,
    ...packages,
    python: [...rest.name.split("-"), basePython].map(pythonOfFactor).find(Boolean),
    variables: literalVariables(isLocked ? { UV_LOCKED: "1", ...variables } : variables),
    groups: [...packages.groups, ...groups.map(normalizeName)],
    extras: [...packages.extras, ...extras.map(normalizeName)],
    defaulted: listDefaulted(written + writtenDeps),
    buildsProject: /^(sdist|wheel)/.test(packageKind),
    opaque: unknown ? `the value of ${unknown[0]} is not known` : elsewhere,
  });
}
