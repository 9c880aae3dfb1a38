import type { Command } from "../base/command.ts";
import type { Variables } from "../base/probe.ts";
import type { Step, ToolRequirement } from "../model/plan.ts";
import type { Member, Project } from "../project/types.ts";
import type { BuiltInCheck } from "../settings/types.ts";
import type { Call } from "./command/call.ts";
import type { ConfigLocation } from "./detect/evidence.ts";
import type { Invocation, StepContext } from "./invocation.ts";

/** A place where a tool might run. */
export interface ToolTarget {
  project: Project;
  /** The member in whose folder it would run. */
  member: Member;
  /** The members whose files may declare or configure it, `member` first. */
  around: Member[];
  /** The members whose code it would check. */
  covered: Member[];
}

export interface Evidence {
  /** The file and key that show it. */
  because: string;
  /** How the project shows it. A tool gives way to one of a higher rank. Absent counts as `stated`, the highest. */
  rank?: "stated" | "declared" | "configured";
  /** Gives way to any other tool's evidence for the same check. */
  weak?: boolean;
  /** At a workspace's root: one run there stands for every member. */
  coversMembers?: boolean;
}

/** What a pre-commit hook runs. */
export interface HookCommand extends Pick<Step, "command" | "files"> {
  /** Absolute. */
  directory: string;
  /** All that its environment holds, where the tool must not see the project's packages. */
  isolated?: string[];
  /** A pattern or a file type that kept the hook's filter from being applied. */
  unreadable?: string;
}

/** What a command needs of its cell, beside its tool. */
export interface CellNeeds {
  /** The N of the Python 3.N that it is configured for. */
  pythonMinor?: number;
  packages: ToolRequirement[];
}

/** How a tool does one check. */
export interface CheckRule {
  /** `asked` is set when the user turned the check on. */
  evidence(target: ToolTarget, asked: boolean): Evidence | undefined;
  commands(target: ToolTarget, checkOptions: CheckOptions): Command[];
  /** They run before `commands`. */
  hookCommands?(target: ToolTarget): HookCommand[];
  needs?(target: ToolTarget, step: Pick<Step, "command" | "files">): CellNeeds;
  /** What the user should know about those commands. */
  warnings?(target: ToolTarget, checkOptions: CheckOptions): string[];
  /** Where it runs, if that is not the member's folder. Absolute. */
  directory?(target: ToolTarget): string | undefined;
}

/** What the user asked of this run. */
export interface CheckOptions {
  fix: boolean;
  coverage: boolean;
  /** Set where a minimum turned coverage on. A command that measures or reports by itself then stays as it is. */
  keepsOwnCoverage?: boolean;
  testArgs: string[];
  /** Whether the project is installed from its wheel, and not as a link to the checkout. */
  nonEditable?: boolean;
  /** Those that the steps will have. */
  variables: Variables;
}

export interface AdjustedCommand extends Pick<Step, "command" | "configuredArgs" | "hasOwnMinimum" | "hookPins"> {
  needs?: ToolRequirement[];
}

export interface Tool {
  name: string;
  /** The requirement that provides it. Absent for what comes with Python or with the project. */
  package?: string;
  /** The ids of its pre-commit hooks, whose `rev` is its version. */
  hooks?: string[];
  /** By the N of Python 3.N, the first release that works on it. For mypy, the first that is compiled for it. */
  firstReleases?: Record<number, string>;
  /** Where a type checker's configuration may name an environment. */
  places?: ConfigLocation[];
  /** Whether it works from an environment of its own, because it imports nothing of the project's. */
  isStandalone?(target: ToolTarget, args: string[]): boolean;
  /** Set for a tool that starts the project's own commands, which may do anything. */
  runsOtherCommands?: true;
  /** Whether a call adds packages to its environment, which it then cannot share. */
  installs?(call: Call): boolean;
  /** Whether a command starts it. By default its name does. */
  matches?(call: Call): boolean;
  uses?: Partial<Record<BuiltInCheck, CheckRule>>;
  /** Completes a command at planning time, whether it was inferred or written. */
  adjust?(call: Call, checkOptions: CheckOptions, target: ToolTarget): AdjustedCommand;
  /** Prepares a step to run. By default the command is unchanged, and its output is read as text. */
  invoke?(call: Call, context: StepContext, step: Step): Partial<Invocation>;
}
