// The Python axis: as the user set it, else as the project says.

import { resolve } from "node:path";
import { unique } from "../../base/data.ts";
import { UsageError } from "../../base/errors.ts";
import { OLDEST_DOWNLOAD, parsePythonRequest } from "../../base/python-request.ts";
import { findUsualLimit } from "../../project/metadata/lock-wheels.ts";
import type { Project } from "../../project/types.ts";
import type { Settings } from "../../settings/types.ts";
import type { Notes } from "../planning.ts";
import {
  fitPython,
  newestPatch,
  newestStable,
  type PythonChoice,
  type PythonLimit,
  parsePythonChoice,
} from "./python-choice.ts";
import { whyNotPython } from "./uv-environments.ts";

const FIRST_FREE_THREADED = 14;

interface PythonList {
  choices: PythonChoice[];
  because: string;
  /** Whether it ends at the newest stable Python only because nothing names an end. */
  isOpen?: boolean;
}

/** uv applies every member's `requires-python` to the whole workspace. Each distinct range is listed once. */
export function memberLimits({ members }: Project): PythonLimit[] {
  const limits = members.flatMap(({ name = "the project", requiresPython: range }) =>
    range ? [{ range, owner: `requires-python of ${name}` }] : [],
  );
  return [...new Map(limits.toReversed().map((limit) => [limit.range, limit])).values()].toReversed();
}

/** The minor versions in every range up to the newest stable one, or else the first beyond it. */
function minorsIn(ranges: string[], now: Date): number[] {
  const newest = newestStable(now);
  const all = Array.from({ length: newest + 3 - OLDEST_DOWNLOAD }, (_, at) => OLDEST_DOWNLOAD + at);
  const allowed = all.filter((minor) => newestPatch(minor, ranges) !== undefined);
  return allowed.filter((minor, at) => minor <= newest || at === 0);
}

function fromClassifiers({ main, root, members }: Project): string[] {
  const classifiers = (main === root ? members : [main]).flatMap((member) => member.classifiers);
  const minors = unique(classifiers.flatMap((text) => /Python *:: *3\.(\d+)\s*$/i.exec(text)?.[1] ?? []).map(Number));
  const isFree = classifiers.some((text) => /Python *:: *Free Threading/i.test(text));
  return minors
    .filter((minor) => minor >= OLDEST_DOWNLOAD)
    .flatMap((minor) => [`3.${minor}`, ...(isFree && minor >= FIRST_FREE_THREADED ? [`3.${minor}t`] : [])]);
}

/** Whether the project allows a Python on any system. The axis is the same for every runner label. */
function isAllowed(project: Project, choice: PythonChoice): boolean {
  return "request" in fitPython(choice, memberLimits(project)) && whyNotPython(project, choice) === undefined;
}

/** The one Python of `.python-version`, where that only says what a library is developed on. */
function findLibraryPin(project: Project, now: Date): PythonChoice | undefined {
  const ranges = memberLimits(project).map(({ range }) => range);
  const [pin, ...others] = project.pinnedPython.map(parsePythonChoice);
  const isLibrary = project.main.installable && ranges.length > 0 && minorsIn(ranges, now).length > 1;
  return isLibrary && pin && others.length === 0 && isAllowed(project, pin) ? pin : undefined;
}

/** A library is tested on what tox names, else on all that it allows, and always on its pinned Python. */
function widenPin(project: Project, pin: PythonChoice, fallback: PythonList): [string[], string] {
  const { versions = [], source = "", isDeployed } = project.statedPythons ?? {};
  const tested = isDeployed ? [] : versions.filter((text) => Number(text.slice(2)) >= OLDEST_DOWNLOAD);
  const requests = tested.length > 0 ? tested : fallback.choices.map(({ request }) => request);
  const because = tested.length > 0 ? source : fallback.because;
  if (pin.isPlainCpython && requests.includes(`3.${pin.minor}`)) return [requests, because];
  return [[...requests, pin.request], `${because}, and .python-version`];
}

function inferPythons(project: Project, now: Date): PythonList {
  const ranges = memberLimits(project).map(({ range }) => range);
  const { versions = [], source = "" } = project.statedPythons ?? {};
  const open = ranges.length > 0 ? minorsIn(ranges, now) : [newestStable(now)];
  const fallback = {
    choices: open.map((minor) => parsePythonChoice(`3.${minor}`)),
    isOpen: true,
    because:
      ranges.length > 0
        ? `requires-python in ${project.main.file} (${ranges.join("; ")}), up to the newest stable Python`
        : "the project names no Python, and this is the newest stable one",
  };
  const libraryPin = findLibraryPin(project, now);
  const sources: [string[], string][] = [
    [fromClassifiers(project), `the classifiers in ${project.main.file}`],
    [project.pinnedPythons, ".python-versions"],
    libraryPin ? widenPin(project, libraryPin, fallback) : [project.pinnedPython, ".python-version"],
    [versions.filter((text) => Number(text.slice(2)) >= OLDEST_DOWNLOAD), source],
  ];
  const limiter = project.environments.length > 0 ? "requires-python or tool.uv.environments" : "requires-python";
  let passedOver = "";
  for (const [requests, because] of sources) {
    const choices = requests.map(parsePythonChoice).sort((a, b) => (a.minor ?? 0) - (b.minor ?? 0));
    const isOpen = because.startsWith(fallback.because);
    if (choices.some((choice) => isAllowed(project, choice))) return { choices, because: because + passedOver, isOpen };
    if (requests.length > 0) passedOver += `; ${limiter} rules out ${requests.join(", ")} of ${because}`;
  }
  if (open.length > 0) return { ...fallback, because: fallback.because + passedOver };
  throw new UsageError(
    `No Python from 3.${OLDEST_DOWNLOAD} on meets requires-python (${ranges.join("; ")}). Widen it.`,
  );
}

/** The inferred Pythons that are not among the chosen ones. A patch release stands for its minor version. */
export function findLeftOutPythons(project: Project, chosen: PythonChoice[], now: Date): PythonChoice[] {
  const isSame = (a: PythonChoice, b: PythonChoice): boolean =>
    a.minor === b.minor && a.implementation === b.implementation && a.isPlainCpython === b.isPlainCpython;
  return inferPythons(project, now).choices.filter(
    (choice) => isAllowed(project, choice) && !chosen.some((other) => isSame(choice, other)),
  );
}

export function givenChoices(written: string, project: Project, now: Date): PythonChoice[] {
  if (written === "oldest" || written === "newest") {
    const { choices } = inferPythons(project, now);
    const allowed = choices.filter((choice) => isAllowed(project, choice));
    // Where none is allowed, the cell that is dropped says why.
    const usable = allowed.length > 0 ? allowed : choices;
    const plain = usable.filter(({ isPlainCpython }) => isPlainCpython);
    const preferred = plain.length > 0 ? plain : usable;
    return written === "oldest" ? preferred.slice(0, 1) : preferred.slice(-1);
  }
  const request = parsePythonRequest(written);
  if (request.kind === "path" && /[/\\]/.test(written))
    return [parsePythonChoice(resolve(project.main.directory, written))];
  if (request.kind === "path" || !request.isRange) return [parsePythonChoice(written)];
  const name = request.implementation === "cpython" ? "" : request.implementation;
  const limit = { range: request.specifier, owner: "python-version" };
  const choices = minorsIn([limit.range], now).map((minor) => ({
    ...parsePythonChoice(`${name}3.${minor}${request.freeThreaded ? "t" : ""}`),
    limit,
  }));
  if (choices.length > 0) return choices;
  throw new UsageError(`No Python from 3.${OLDEST_DOWNLOAD} on lies in the range ${written}. Widen it.`);
}

/** On a Python that is newer than the lock, compiled packages would be built from source, which mostly fails. */
function keepLockable(project: Project, choices: PythonChoice[], notes: Notes): PythonChoice[] {
  const file = project.otherLock ?? "uv.lock";
  const limit = findUsualLimit(project);
  const isPinned = ({ minor }: PythonChoice): boolean =>
    project.pinnedPython.some((pin) => parsePythonChoice(pin).minor === minor);
  const kept = choices.filter((choice) => !limit || (choice.minor ?? 0) <= limit.minor || isPinned(choice));
  if (kept.length === 0) return choices;
  for (const { label, request } of choices.filter((choice) => !kept.includes(choice))) {
    const reason = `${file} has no wheels for Python ${request}, and ${limit?.package} needs one. Update the lock, or name that Python in python-version.`;
    notes.dropped.push({ id: label, reason });
  }
  return kept;
}

export function choosePythons(
  project: Project,
  { values, origins }: Settings,
  now: Date,
  notes: Notes,
): PythonChoice[] {
  const given = values["python-version"]?.flatMap((written) => givenChoices(written, project, now));
  const list: PythonList = given
    ? { choices: given, because: `${origins["python-version"]}` }
    : inferPythons(project, now);
  const isLocked = project.lock !== undefined && (values.resolution ?? ["locked"]).every((mode) => mode === "locked");
  const choices = list.isOpen && isLocked ? keepLockable(project, list.choices, notes) : list.choices;
  const { because } = list;
  const distinct = [...new Map(choices.map((choice) => [choice.request, choice])).values()];
  notes.reasons.push({ topic: "python", choice: distinct.map(({ request }) => request).join(", "), because });
  return distinct;
}
