// Whether uv.lock is stale in nothing but its members' own versions. uv is the judge, and the lock is never written.
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { parse, stringify } from "smol-toml";
import { stringsAt, tableAt } from "../../base/data.ts";
import { readText } from "../../base/text-file.ts";
import { listed } from "../../base/words.ts";
import type { ChangedVersion } from "../../model/plan.ts";
import { parseUvArguments } from "../../tools/command/uv-arguments.ts";
import { RESOLVES_ANEW } from "../nested-uv/lock-guard.ts";
import type { InstallTarget } from "./target.ts";
import { readUvOutput } from "./uv-output.ts";

/** Makes `copy` look like `folder`, by links. Only the files of `replaced`, and the folders above them, are its own. */
function mirror(folder: string, copy: string, replaced: Map<string, string | Buffer>): void {
  mkdirSync(copy, { recursive: true });
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [from, to] = [join(folder, entry.name), join(copy, entry.name)];
    const content = replaced.get(from);
    if (content !== undefined) writeFileSync(to, content);
    else if ([...replaced.keys()].some((path) => path.startsWith(from + sep))) mirror(from, to, replaced);
    // Linking files takes a privilege on Windows.
    else if (process.platform === "win32" && entry.isFile()) copyFileSync(from, to);
    else symlinkSync(from, to, "junction");
  }
}

/** Returns the root of a private view of the workspace, in which the members have their locked versions again. */
function putVersionsBack(root: string, changed: ChangedVersion[], folder: string): string {
  const lock = readFileSync(join(root, "uv.lock"));
  const replaced = new Map<string, string | Buffer>([[join(root, "uv.lock"), lock]]);
  for (const { directory, locked } of changed) {
    const file = resolve(root, directory, "pyproject.toml");
    const pyproject = parse(readText(file) ?? "", { integersAsBigInt: "asNeeded" });
    const dynamic = stringsAt(pyproject, "project", "dynamic").filter((key) => key !== "version");
    const project = { ...tableAt(pyproject, "project"), version: locked, dynamic };
    replaced.set(file, stringify({ ...pyproject, project }));
  }
  // The view reaches as far up as the lock's relative paths do.
  const ways = lock.toString().match(/(?<=")\.\.(\/\.\.)*(?=[/"])/g) ?? [];
  const top = resolve(root, ways.toSorted().at(-1) ?? ".");
  mirror(top, folder, replaced);
  return join(folder, relative(top, root));
}

function lockArguments({ context, base }: InstallTarget): string[] {
  const { options } = parseUvArguments(["sync", ...(context.settings["sync-args"] ?? [])]);
  const resolving = options.filter(({ name }) => RESOLVES_ANEW.test(name) || /^--(offline|(no-)?config.*)$/.test(name));
  return ["lock", `--python=${base.path}`, ...resolving.flatMap(({ name, value }) => (value ? [name, value] : name))];
}

async function wasCurrentBefore(target: InstallTarget, changed: ChangedVersion[]): Promise<boolean> {
  const { context, launch } = target;
  const folder = mkdtempSync(join(context.folders.work, "lock-"));
  try {
    const cwd = putVersionsBack(context.plan.root, changed, folder);
    const failed = await context.uv.run([...lockArguments(target), "--locked"], "use-cache", { ...launch, cwd });
    failed?.forget();
    return failed === undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A dependency may itself require a member, and rule its new version out. */
async function keepsOtherVersions(target: InstallTarget, changed: ChangedVersion[]): Promise<boolean> {
  const { context, launch } = target;
  // Where nothing requires one, a new resolution would only show what has changed in the index, such as a release that was withdrawn.
  const lock = readFileSync(join(context.plan.root, "uv.lock"), "utf8");
  if (!changed.some(({ name }) => lock.includes(`{ name = "${name}"`))) return true;
  const logFile = join(dirname(launch.logFile), "uv-lock-dry-run.log");
  const failed = await context.uv.run([...lockArguments(target), "--dry-run"], "use-cache", { ...launch, logFile });
  const moved = [...readUvOutput(logFile, 0).matchAll(/\b(?:Update|Add|Remove)d? ([\w.-]+) (?:v\d|\()/g)];
  rmSync(logFile);
  return failed === undefined && moved.every(([, name]) => changed.some((member) => member.name === name));
}

/** One for a run, so that uv is asked once and the warning is given once. */
export class ChangedVersions {
  #answer: Promise<boolean> | undefined;

  /** Whether the lock is stale, and only in its members' versions. */
  areAllThatIsStale(target: InstallTarget): Promise<boolean> {
    // A check that was stopped says nothing about the lock, so the next cell makes its own.
    this.#answer ??= this.#judge(target).catch((error: unknown) => {
      this.#answer = undefined;
      throw error;
    });
    return this.#answer;
  }

  async #judge(target: InstallTarget): Promise<boolean> {
    const { plan, settings, log } = target.context;
    const changed = plan.changedVersions ?? [];
    if (changed.length === 0 || settings["sync-args"]?.includes("--frozen")) return false;
    if (!(await wasCurrentBefore(target, changed)) || !(await keepsOtherVersions(target, changed))) return false;
    const versions = changed.map(({ name, locked, version }) => `${name} ${locked} in place of ${version}`);
    log.warn(
      `uv.lock has ${listed(versions)}. Nothing else is stale, so it is used. Run "uv lock" and commit the result.`,
    );
    return true;
  }
}
