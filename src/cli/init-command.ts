import { chmodSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../base/errors.ts";
import { probe } from "../base/probe.ts";
import { fanOut } from "../plan/fan-out.ts";
import { wayTo } from "../project/workspace.ts";
import { counted } from "../report/words.ts";
import { quoteCommand } from "../settings/command.ts";
import type { Arguments } from "./arguments.ts";
import { workflowText } from "./init-workflow.ts";
import { terminalLog } from "./log.ts";
import { load } from "./planned.ts";
import { repositoryOf } from "./repository.ts";

const DEFAULT_USES = "OWNER/uv-ci@v1";

interface NewFile {
  path: string;
  text: string;
  isProgram?: true;
}

async function git(root: string, ...args: string[]): Promise<string | undefined> {
  const { ok, stdout } = await probe(["git", ...args], { cwd: root });
  return (ok && stdout.trim()) || undefined;
}

async function defaultBranch(root: string): Promise<string> {
  const remote = await git(root, "symbolic-ref", "--short", "refs/remotes/origin/HEAD");
  const local = await git(root, "branch", "--list", "--format=%(refname:short)", "main", "master");
  return remote?.replace(/^origin\//, "") ?? local?.split("\n")[0] ?? "main";
}

async function hookFile(root: string, directory: string, { given }: Arguments): Promise<NewFile> {
  const path = await git(root, "rev-parse", "--git-path", "hooks/pre-push");
  if (path === undefined)
    throw new UsageError(`--hook needs a git repository, and ${root} is none. Run "git init" first.`);
  const flags = Object.entries(given).filter(([name]) => name !== "os" && name !== "max-jobs");
  const args = quoteCommand([`--directory=${directory}`, ...flags.map(([name, value]) => `--${name}=${value}`)]);
  const lines = [
    "#!/bin/sh",
    '# Runs CI before a push. "git push --no-verify" skips it.',
    "# git's variables for hooks would lead tests that run git into this repository.",
    "unset $(git rev-parse --local-env-vars)",
    `command -v uv-ci >/dev/null && exec uv-ci ${args}`,
    `exec ${quoteCommand([process.execPath, realpathSync(process.argv[1] ?? "")])} ${args}`,
  ];
  return { path: resolve(root, path), text: `${lines.join("\n")}\n`, isProgram: true };
}

export async function initCommand(args: Arguments): Promise<number> {
  const { given, options } = args;
  const log = terminalLog(process.stdout);
  const root = repositoryOf(args.directory);
  const directory = wayTo(root, args.directory);
  const loaded = load(args);
  // Settings that give no plan would give a workflow that fails.
  const { plans } = fanOut(loaded, directory, new Date());
  const { os, "max-jobs": maxJobs } = loaded.settings.values;
  const uses = options.uses ?? DEFAULT_USES;
  const fansOut = os !== undefined || maxJobs !== undefined;
  const text = workflowText({ uses, branch: await defaultBranch(root), directory, given, fansOut });
  const workflow = { path: join(root, ".github", "workflows", "uv-ci.yml"), text };
  const files: NewFile[] = [workflow, ...(options.hook ? [await hookFile(root, directory, args)] : [])];
  const taken = files.find((file) => existsSync(file.path) && readFileSync(file.path, "utf8") !== file.text);
  if (taken && !options.force) {
    throw new UsageError(`${taken.path} exists, so nothing was written. Move it away, or add --force to replace it.`);
  }
  for (const file of files) {
    mkdirSync(dirname(file.path), { recursive: true });
    writeFileSync(file.path, file.text);
    if (file.isProgram) chmodSync(file.path, 0o755);
    log.info(`Wrote ${file.path}.`);
  }
  log.info(`The plan has ${counted(plans[0]?.steps.length ?? 0, "step")}; "uv-ci plan" shows them.`);
  if (uses === DEFAULT_USES)
    log.info("Replace OWNER in the workflow with the account that hosts uv-ci, or give --uses.");
  return 0;
}
