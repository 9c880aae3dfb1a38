import type { Command } from "../base/command.ts";
import type { FileFilter } from "../base/file-filter.ts";
import type { Resolution, SettingValues } from "../settings/types.ts";

/** The cell of the checks that run once per plan. */
export const CHECKS_CELL = "checks";

/** GitHub's limit for one matrix. A shard can be a job, so it is their limit too. */
export const MOST_JOBS = 256;

/** Where `uv sync` puts the environment by hand. */
export const VENV_FOLDER = ".venv";

/** What one workspace member adds to a cell. */
export interface MemberInstall {
  name?: string;
  /** Relative to the workspace root, with `/`; `.` for the root. */
  directory: string;
  /** Whether the member itself is installed, and not only its dependencies. */
  installable: boolean;
  /** The cell's extras that this member has. */
  extras: string[];
  /** Those of `extras` that only carry development tools (`dev`, `test`), which a lowest resolution leaves alone. */
  toolExtras: string[];
  /** The cell's groups that are in this member's `[dependency-groups]`. */
  groups: string[];
}

/** What to put into a cell's environment. Paths are relative to the workspace root. */
export interface Install {
  members: MemberInstall[];
  /** Which members `uv sync` takes: all, or those named. Absent outside a workspace. */
  packages?: "all" | string[];
  /** Set where the cell takes its versions from `poetry.lock` or `pdm.lock`. `uv pip` then installs it. */
  lockFile?: string;
  /** The project's own dependencies, where uv cannot read them from a member's metadata. */
  dependencies: { requirements: string[]; files: string[] };
  /** Development dependencies that `uv pip install --group` cannot reach. Not used when the lock is. */
  development: { requirements: string[]; files: string[] };
  /** Tools that the steps need and the project does not declare. They are installed last. */
  tools: string[];
}

export interface Cell {
  id: string;
  /** A request as uv takes it. */
  python: string;
  /** What to ask for instead, where `requires-python` or a range rules out some of its patch releases. */
  narrowedPython?: string;
  /** An inferred Python that uv does not know is dropped; one that the user named fails. */
  pythonInferred: boolean;
  package?: string;
  /** Its entries on the extras and groups axes, as the settings spell them. Empty where there is no such axis. */
  variant: { extras: string; groups: string };
  /** What the variant and the hardware build add to the cell. A step that calls uv must not remove it. */
  variantContents?: { extras: string[]; groups: string[]; packages: string[] };
  extras: string[];
  /** Every enabled group, the default ones included. */
  groups: string[];
  pins: string[];
  resolution: Resolution;
  allowFailure: boolean;
  install: Install;
}

/** A command to run against an installed distribution, and the other packages that the command needs. */
export interface SmokeTest {
  command: Command;
  requirements: string[];
}

/** One of the parts that a pytest step is split into. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** How long each test file takes, by its path from the project's folder, with `/`. */
export type FileSeconds = Record<string, number>;

/** Holds `FileSeconds`. A run writes it into its reports, and a plan reads it from the project's folder. */
export const DURATIONS_FILE = "uv-ci-durations.json";

export interface Step {
  check: string;
  /** The tool's own name in lower case, else the command's first word. */
  tool: string;
  cell: string;
  command: Command;
  /** Where it runs, relative to the plan's `directory`, with `/`. */
  directory: string;
  /** How it depends on the step before it in the same check and cell. Absent: not at all. */
  after?: "finished" | "passed";
  /** Set on the inferred `build` step: what to build, and what each distribution must let one import. */
  distributions?: { name?: string; directory: string; imports: string[] }[];
  /** The smoke tests that the `build` step runs against each distribution, instead of importing it. */
  trials?: SmokeTest[];
  /** Variables from the task that states the command. None of them is in the `env` setting. */
  variables?: Record<string, string>;
  /** Arguments that the tool's configuration adds to `command`. */
  configuredArgs?: string[];
  /** Set where a workspace member's own pytest configuration has a coverage minimum, which is for this step alone. */
  hasOwnMinimum?: true;
  /** The cell's `install.tools` that this step needs in its environment. */
  tools?: string[];
  /** The tools that get an environment of their own, because they do not import the project. */
  standaloneTools?: string[];
  /** Whether the tool sees only `standaloneTools`, and none of the project's packages, as in its pre-commit hook. */
  isolated?: boolean;
  /** Chooses the files that `{files}` in `command` stands for. They are found when the step runs. */
  files?: FileFilter;
  /** With `--fix`: the hooks' file, which is absolute, and the locked versions that its pins get first. */
  hookPins?: { file: string; versions: Record<string, string> };
  /** Folders of the checkout that the command may use whichever cell it is in, so that it has to run alone. */
  fixedFolders?: string[];
  /** Those of them in which it makes a virtual environment. */
  madeVenvs?: string[];
  /** The shards of one command follow each other in the plan, and differ in nothing else. */
  shard?: Shard;
}

export interface Dropped {
  id: string;
  reason: string;
}

/** A check that the project's files state and no step covers. */
export interface NotRun {
  name: string;
  /** The file that states it. */
  source: string;
  /** What adds it to the plan. */
  setting: string;
}

/** Why something was chosen: `{ topic: "python", choice: "3.12, 3.13", because: "project.classifiers in pyproject.toml" }`. */
export interface Reason {
  topic: string;
  choice: string;
  because: string;
}

export interface PlannedCoverage {
  /** The percentage that the project configures or states. */
  minimum?: number;
  /** The configuration that the minimum is meant for, where a task names one, from the project's folder. */
  config?: string;
  /** Whether that minimum, and not the `coverage` setting, turned measuring on. */
  inferred: boolean;
  /** Why an inferred minimum is only reported: the plan tests less than it is meant for. */
  notJudged?: string;
  /** Whether measured code without a source file is passed over, as in pytest-cov's reports. */
  ignoresErrors?: true;
}

/** A workspace member whose version is not the one in uv.lock. */
export interface ChangedVersion {
  name: string;
  /** Relative to the workspace root. */
  directory: string;
  version: string;
  locked: string;
}

/** Every cell and step, with the reason for each choice. Plain data. */
export interface Plan {
  version: 1;
  /** Absolute: the folder that the user chose, and its workspace root. */
  directory: string;
  root: string;
  cells: Cell[];
  steps: Step[];
  dropped: Dropped[];
  notRun: NotRun[];
  reasons: Reason[];
  warnings: string[];
  /** Whether test steps run one at a time. */
  testsTakeTurns: boolean;
  /** Set whenever the tests are measured. */
  coverage?: PlannedCoverage;
  /** Set where uv.lock may be stale in these versions, and in nothing else, without failing a sync. */
  changedVersions?: ChangedVersion[];
  /** Set where each sync may update uv.lock for itself, as plain `uv sync` does. */
  updatesLock?: true;
  /** What the shards are balanced by, where the project has a durations file. */
  fileSeconds?: FileSeconds;
}

/** A package that a command needs in its cell. */
export interface ToolRequirement {
  /** Normalised. Taken from whichever group or extra declares it. */
  name: string;
  /** What to install when none does: a pre-commit hook's pin with its additional dependencies, or the bare name. */
  otherwise: string[];
  /** The version that a pre-commit hook or a stated command pins, and where. */
  pin?: { version: string; source: string };
}

/** The cells that test. Where there are none, the cell of the checks. */
export function testedCells(cells: Cell[]): Cell[] {
  const tested = cells.filter(({ id }) => id !== CHECKS_CELL);
  return tested.length > 0 ? tested : cells;
}

/** Whether a cell tests versions other than the locked or the newest ones. */
export function choosesVersions({ pins, resolution }: Cell): boolean {
  return pins.length > 0 || resolution.startsWith("lowest");
}

/** Whether `uv sync` installs the cell from uv.lock. */
export function usesUvLock({ resolution, install }: Cell): boolean {
  return resolution === "locked" && install.lockFile === undefined;
}

/** Whether the sync of a cell with one of these resolutions fails on a stale lock. */
export function syncsVerifyLock(resolutions: Resolution[], settings: SettingValues): boolean {
  return resolutions.includes("locked") && !settings["sync-args"]?.some((word) => /^--(frozen|no-locked)$/.test(word));
}
