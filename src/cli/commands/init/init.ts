import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../../../base/errors.ts";
import { relativePath } from "../../../base/paths.ts";
import { renameWithRetries } from "../../../base/rename.ts";
import { counted } from "../../../base/words.ts";
import { fanOut } from "../../../plan/jobs/fan-out.ts";
import type { Arguments } from "../../arguments.ts";
import { terminalLog } from "../../log.ts";
import { loadFromArguments } from "../load-plan.ts";
import { switchFromCi } from "./from-ci/from-ci.ts";
import { defaultBranch, findRepository, git } from "./git.ts";
import { hookPath, hookText } from "./hook.ts";
import { workflowText } from "./workflow.ts";

const DEFAULT_USES = "OWNER/uv-ci@v1";

interface NewFile {
  path: string;
  text: string;
  mode: number;
}

/** Whether something else is in the file's place. A link that leads nowhere counts. */
function isTaken({ path, text }: NewFile): boolean {
  if (!lstatSync(path, { throwIfNoEntry: false })) return false;
  return !existsSync(path) || readFileSync(path, "utf8").replaceAll("\r\n", "\n") !== text;
}

/**
 * By renames, once every draft is there, so that a full disk leaves all the files as they were. A rename replaces a link
 * rather than the file behind it.
 */
function writeAll(files: NewFile[]): void {
  const draftOf = (path: string): string => `${path}.${process.pid}`;
  try {
    for (const { path, text, mode } of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draftOf(path), text, { mode });
    }
    for (const { path } of files) renameWithRetries(draftOf(path), path);
  } finally {
    for (const { path } of files) if (existsSync(draftOf(path))) rmSync(draftOf(path));
  }
}

/** An edited file keeps its permissions, and a link to it stays a link. */
function asEdit({ path, text }: Omit<NewFile, "mode">): NewFile {
  return existsSync(path) ? { path: realpathSync(path), text, mode: statSync(path).mode } : { path, text, mode: 0o666 };
}

export function initCommand(args: Arguments): number {
  const { given, options } = args;
  const uses = options.uses ?? DEFAULT_USES;
  if (!/^(\.\/\S*|[\w.-]+\/[\w./-]+@\S+)$/.test(uses)) {
    throw new UsageError(`--uses: "${uses}" names no action. Write OWNER/REPO@REF, or ./FOLDER.`);
  }
  const log = terminalLog(process.stdout);
  const root = findRepository(args.directory);
  const directory = relativePath(root, args.directory);
  const branch = defaultBranch(root);
  const force = options.force !== undefined;
  const switched = options["from-ci"] ? switchFromCi({ root, directory, branch, given, force }) : undefined;
  const loaded = switched?.loaded ?? loadFromArguments(args);
  // Settings that give no plan would give a workflow that fails.
  const { matrix, plans } = fanOut(loaded, directory, new Date());
  const { os, "max-jobs": maxJobs } = loaded.settings.values;
  const fansOut = os !== undefined || maxJobs !== undefined;
  const isLinted = Boolean(git(root, "grep", "-lI", "yamllint") ?? git(root, "ls-files", ".yamllint*"));
  const text = workflowText({ uses, branch, directory, given, fansOut, isLinted, around: switched?.surroundings });
  const workflow = { path: join(root, ".github", "workflows", "uv-ci.yml"), text, mode: 0o666 };
  const hook = options.hook ? [{ path: hookPath(root), text: hookText(directory, given), mode: 0o777 }] : [];
  // Whoever clones a repository that has its workflow wants only the hook.
  const keepsWorkflow = hook.length > 0 && !force && !switched && isTaken(workflow);
  const files = keepsWorkflow ? hook : [workflow, ...hook];
  const taken = force ? undefined : files.find(isTaken);
  if (taken) {
    throw new UsageError(`${taken.path} exists, so nothing was written. Move it away, or add --force to replace it.`);
  }
  if (switched?.pyproject) files.push(asEdit(switched.pyproject));
  writeAll(files);
  if (switched) log.info(`${switched.report}\n`);
  for (const { path } of files) log.info(`Wrote ${path}.`);
  if (keepsWorkflow) log.info(`Kept ${workflow.path} as it is.`);
  else if (fansOut)
    log.info(`It fans out into ${counted(matrix.include.length, "job")}. Make "gate" the required check.`);
  else log.info(`The plan has ${counted(plans[0]?.steps.length ?? 0, "step")}; "uv-ci plan" shows them.`);
  if (uses === DEFAULT_USES && !keepsWorkflow) {
    log.info("Replace OWNER in the workflow with the account that hosts uv-ci, or give --uses.");
  }
  // Their styles are configurable, so no text would suit them all.
  const formatter = ["yamlfix", "yamlfmt"].find((name) => !keepsWorkflow && git(root, "grep", "-lI", name));
  if (formatter) log.info(`The project formats YAML with ${formatter}. Run it on the workflow before you commit.`);
  return 0;
}
