// The commands that a project's pre-commit hooks run, each with the files that it gets.
import { posix } from "node:path";
import type { Command } from "../../base/command.ts";
import { distinct } from "../../base/data.ts";
import { FILES_WORD, type FileFilter, filterFiles, findUnreadable } from "../../base/file-filter.ts";
import { pathInside } from "../../base/paths.ts";
import { parseRequirement } from "../../base/requirement.ts";
import type { Hook } from "../../project/types.ts";
import type { HookCommand, ToolTarget } from "../tool.ts";
import { type StatedCall, statedCalls, statedPaths } from "./stated.ts";

export interface HookedTool {
  program: string;
  subcommand?: string;
  /** The arguments to keep of those that a hook gives it. All by default. */
  keepArgs?(args: string[], target: ToolTarget): string[];
  /** What it checks where a hook's filter cannot be applied. The whole folder by default. */
  fallbackPaths?(target: ToolTarget): string[];
  /** What its published hook installs, for a tool whose verdict depends on the packages beside it. */
  isolate?(hook: Hook, target: ToolTarget): string[] | undefined;
}

/** The calls that tox, make and their like state, unless a local hook comes before them. */
export function taskCalls(target: ToolTarget, program: string, subcommand?: string): StatedCall[] {
  const calls = statedCalls({ ...target, project: { ...target.project, hooks: [] } }, program, subcommand);
  return calls[0]?.source === statedCalls(target, program, subcommand)[0]?.source ? calls : [];
}

/** Reads a hook as if it were the project's only command. A published one is a local one with its defaults filled in. */
function readCall({ project, member }: ToolTarget, hook: Hook, tool: HookedTool): StatedCall | undefined {
  // A hook's stubs are those of its additional dependencies.
  const args = hook.args?.filter((word) => word !== "--install-types" && word !== "--non-interactive");
  const alone = { ...project, hooks: [{ ...hook, repo: "local", args }], hooksDirectory: member.directory };
  const bare = { ...member, stated: [] };
  return statedCalls(
    { project: alone, member: bare, around: [bare], covered: [bare] },
    tool.program,
    tool.subcommand,
  )[0];
}

/** Whether a hook of the repository around the project is for this project too. */
function reachesInto(folder: string, { member }: ToolTarget, { repo, passFilenames, filter }: Hook): boolean {
  if (repo === "local" || !passFilenames) return false;
  const paths = [...member.paths].map((path) => posix.join(folder, path));
  return findUnreadable(filter) !== undefined || filterFiles(paths, filter).length > 0;
}

function addFiles(
  words: Command,
  filter: FileFilter,
  fallback: string[],
): Pick<HookCommand, "command" | "files" | "unreadable"> {
  const unreadable = findUnreadable(filter);
  if (unreadable === undefined) return { command: [...words, FILES_WORD], files: filter };
  return { command: [...words, ...fallback.map((path) => posix.join(filter.folder ?? ".", path))], unreadable };
}

export function listHookCommands(target: ToolTarget, tool: HookedTool): HookCommand[] {
  const { hooks, hooksDirectory: directory } = target.project;
  const folder = directory && pathInside(directory, target.member.directory);
  if (directory === undefined || folder === undefined) return [];
  const commands = hooks.flatMap((hook): HookCommand[] => {
    const call = readCall(target, hook, tool);
    if (call === undefined || (folder !== "" && !reachesInto(folder, target, hook))) return [];
    const words = [tool.program, ...(tool.keepArgs?.(call.args, target) ?? call.args)];
    const filter = { ...hook.filter, folder: folder || undefined };
    const fallback = tool.fallbackPaths?.(target) ?? ["."];
    const scoped = call.takesFiles ? addFiles(words, filter, fallback) : { command: words };
    return [{ ...scoped, directory, isolated: tool.isolate?.(hook, target) }];
  });
  return distinct(commands);
}

/** A published hook installs its own revision, whose findings and formatting may differ from those of the locked one. */
function listOwnPackages(hook: Hook, { project }: ToolTarget, program: string): string[] | undefined {
  const { repo, version, language = "python", additionalDependencies } = hook;
  const locked = project.lock?.get(program);
  const canRepeat = repo.includes(program) && language === "python" && additionalDependencies.every(parseRequirement);
  if (!canRepeat || !version || !locked || locked.includes(version)) return undefined;
  return [`${program}==${version}`, ...additionalDependencies];
}

/** A linter's hooks. A task that runs it on everything leaves them nothing to add. */
export function listLinterHooks(target: ToolTarget, tool: HookedTool): HookCommand[] {
  const hasTask = taskCalls(target, tool.program, tool.subcommand).length > 0;
  const isCovered = hasTask && statedPaths(target, tool.program, tool.subcommand).length === 0;
  if (isCovered) return [];
  return listHookCommands(target, { ...tool, isolate: (hook) => listOwnPackages(hook, target, tool.program) });
}

/** Whether nothing but hooks says how to run the tool. */
export function runsOnlyInHooks(target: ToolTarget, tool: HookedTool): boolean {
  return taskCalls(target, tool.program, tool.subcommand).length === 0 && listHookCommands(target, tool).length > 0;
}
