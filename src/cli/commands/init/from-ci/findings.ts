// What the lines of one step amount to.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "../../../../base/command.ts";
import type { Task } from "../../../../project/stated/task.ts";
import type { Project } from "../../../../project/types.ts";
import type { Entry } from "./account.ts";
import * as lines from "./classify.ts";
import type { Needs } from "./needs.ts";

/** What holds for the next line. Lines change it as they would the shell and the environment. */
export interface Shell {
  needs: Needs;
  variables: Record<string, string>;
  /** Relative to the project. */
  directory: string;
  /** The tasks that led here. */
  callers: Task[];
  /** The tox environment or the like that the line runs in. Empty for the job's own. */
  environment: string;
  /** Whether a pipe fails when any of its commands does. */
  pipefail: boolean;
}

export interface FoundCommand extends Shell {
  kind: lines.Kind;
  words: Command;
  /** Whether it is the call of a task that was not followed. */
  isTaskCall?: boolean;
  /** How often its leg had begun the tests again, with other packages or another Python. */
  round?: number;
}

export interface Findings {
  project: Project;
  tasks: Task[];
  legPython?: string;
  /** Whether the project is the repository's root. */
  isInRoot: boolean;
  /** Whether an earlier step of the job built or downloaded the distributions. */
  hasBuilt: boolean;
  /** Whether the job fails where a line has changed a file. */
  looksForChanges: boolean;
  commands: FoundCommand[];
  notes: Omit<Entry, "origin">[];
  /** The lines that stay in the workflow. `at` counts the step's commands before each. */
  kept: { line: string; isUpload: boolean; at: number }[];
  /** The variables of each line that installs. */
  installs: Record<string, string>[];
  /** The variables that the step sets for later steps. */
  exported: Record<string, string>;
  /** Those whose values only a run knows, each as `$NAME`. */
  hidden: Record<string, string>;
}

export const CANNOT_FAIL = "passes whatever it finds, so it is no check";

export const CHANGES_ENVIRONMENT = "changes the environment in a way that no setting does";

export const EDITS = "edits files, which uv-ci would also do in your own checkout";

export const INSTALLS = "installs or runs in a way that only a shell can tell";

export const NEEDS_BUILD = "needs the files that the old job built";

export const PUBLISHES = "publishes, which uv-ci would do in every run, on your own machine too";

export const REMOVES = "removes files, which uv-ci would also do in your own checkout";

export function isBuildOutput(text: string): boolean {
  return /\bdist\/|(^|['"])dist(['"]|$)/.test(text);
}

/** Whether the job has built the distributions by now. */
export function hasBuilt(findings: Findings): boolean {
  return findings.hasBuilt || findings.commands.some(({ kind }) => kind === "build");
}

/** Whether a line runs in a folder that only the old job's build made. */
export function runsInBuildOutput(findings: Findings, { directory }: Shell): boolean {
  const isMissing = !existsSync(resolve(findings.project.main.directory, directory));
  return isBuildOutput(directory) || (isMissing && hasBuilt(findings));
}

/** An install that is left. Where its `text` names extras, the cells keep the inferred ones. */
export function leaveInstall(findings: Findings, shell: Shell, line: string, why: string, text = line): void {
  leave(findings, line, why);
  if (/\b(all-)?extras?\b|\[[\w,-]+\]| -E\b/.test(text)) shell.needs = { ...shell.needs, hidesExtras: true };
}

export function keep({ kept, commands }: Findings, line: string, isUpload: boolean): void {
  kept.push({ line, isUpload, at: commands.length });
}

export function leave(findings: Findings, line: string, why: string): void {
  // The shell's own `test` only compares.
  const named = line
    .replace(/^test /, "")
    .split(/\s+/)
    .map(lines.classifyName);
  const mayRun = /\b(tox|nox)\b/.test(line) ? ["test", ...named] : named;
  findings.notes.push({ fate: "left for you", reason: `"${line.slice(0, 120)}" ${why}`, mayRun });
}
