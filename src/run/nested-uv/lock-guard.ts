// By hand, a step's uv may write uv.lock. It may here too, so that the verdict is the same. But no other check gets to
// read what it wrote, and the lock is put back as it was when the check ends.

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "../../base/errors.ts";
import type { Log } from "../../base/log.ts";
import type { Variables } from "../../base/probe.ts";
import { isOn } from "../../base/switch.ts";
import { hasUvOption, type UvArguments } from "../../tools/command/uv-arguments.ts";

/** One check's access to uv.lock. Its calls of uv run in other processes, so they coordinate through these files. */
export interface LockAccess {
  state: "none" | "unverified" | "verified";
  /** Holds the `usedFile` of the check that may be rewriting the lock. */
  writerFile: string;
  /** Exists once this check has called uv on the project. */
  usedFile: string;
  /** Exists while a call of this check may be reading the lock. Every check's is in the same folder. */
  readerFile: string;
}

const POLL_MS = 50;
export const RESOLVES_ANEW =
  /^(-[UPif]$|--(upgrade|resolution|prerelease|fork|exclude-newer|no-sources|.*index|find-links))/;
const RESOLVING_VARIABLES = ["UV_RESOLUTION", "UV_UPGRADE", "UV_NO_SOURCES"];

export function mayRewriteLock(uv: UvArguments, env: Variables, { state }: LockAccess): boolean {
  const onlyReads = hasUvOption(uv, "--locked", "--frozen", "--check", "--check-exists", "--dry-run");
  if (onlyReads || isOn(env.UV_LOCKED) || isOn(env.UV_FROZEN) || /^(venv|format)$/.test(uv.subcommand)) return false;
  if (uv.subcommand === "version") return uv.operands.length > 0 || hasUvOption(uv, "--bump");
  return (
    state !== "verified" ||
    /^(add|remove)$/.test(uv.subcommand) ||
    uv.options.some(({ name }) => RESOLVES_ANEW.test(name)) ||
    RESOLVING_VARIABLES.some((name) => env[name])
  );
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

function becomeWriter({ writerFile, usedFile }: LockAccess): boolean {
  try {
    writeFileSync(writerFile, usedFile, { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

/** A reader leaves its mark before it looks for a writer, and a writer does the reverse, so one always sees the other. */
function takeTurn(access: LockAccess, toWrite: boolean): boolean {
  const { readerFile, writerFile, usedFile } = access;
  if (!toWrite) writeFileSync(readerFile, "");
  const writer = readIfThere(writerFile)?.toString();
  if (!toWrite && writer === undefined) return true;
  // A check that waits must not be waited for. Its earlier calls have read the lock by now.
  rmSync(readerFile, { force: true });
  const isWriter = writer === usedFile || (writer === undefined && becomeWriter(access));
  return isWriter && readdirSync(dirname(readerFile)).length === 0;
}

/**
 * Waits until no other check is the lock's writer. With `toWrite`, this check is then the writer until it ends. It first
 * waits for the checks that read the lock, each until it ends or calls uv again, since uv does not say when it has read.
 */
export async function waitForLock(access: LockAccess, toWrite: boolean, stop?: AbortSignal): Promise<void> {
  writeFileSync(access.usedFile, "");
  // Checks that find no lock all make the same one, and need not wait for each other.
  while (access.state !== "none" && !takeTurn(access, toWrite)) {
    await sleep(POLL_MS);
    stop?.throwIfAborted();
  }
}

export class LockGuard {
  readonly state: LockAccess["state"];
  readonly #root: string;
  readonly #path: string;
  readonly #writerFile: string;
  readonly #readers: string;
  readonly #log: Log;
  readonly #reports: string;
  #original: { bytes: Buffer; stats: Stats } | undefined;
  #pyproject: string | undefined;
  #running = 0;
  /** Who may have written the lock: a step's uv, a script with a uv that uv-ci does not see, or only the user. */
  #suspect: "uv" | "script" | undefined;

  /** `isVerified` is whether a sync with `--locked` has to pass before any step starts. */
  constructor(root: string, { work, reports }: { work: string; reports: string }, isVerified: boolean, log: Log) {
    this.#root = root;
    this.#path = join(root, "uv.lock");
    this.#writerFile = join(work, "lock-writer");
    this.#readers = join(work, "lock-readers");
    mkdirSync(this.#readers, { recursive: true });
    this.#reports = reports;
    this.#log = log;
    this.state = "none";
    if (existsSync(this.#path)) this.state = isVerified ? "verified" : "unverified";
  }

  /** Runs one check. `folder` is its own; `runsAnything` is whether it can reach a uv that uv-ci does not see. */
  async during<T>(folder: string, runsAnything: boolean, check: (access: LockAccess) => Promise<T>): Promise<T> {
    const access: LockAccess = {
      state: this.state,
      writerFile: this.#writerFile,
      usedFile: join(folder, "used-uv"),
      readerFile: join(this.#readers, basename(folder)),
    };
    if (this.#running++ === 0) this.#remember();
    try {
      return await check(access);
    } finally {
      rmSync(access.readerFile, { force: true });
      const writer = readIfThere(this.#writerFile)?.toString();
      const isWriter = writer === access.usedFile;
      const isLast = --this.#running === 0;
      if (existsSync(access.usedFile)) this.#suspect = "uv";
      else if (runsAnything) this.#suspect ??= "script";
      if (isWriter || (isLast && this.#isStepsChange())) this.#putBack(isWriter);
      if (isWriter) rmSync(this.#writerFile);
    }
  }

  /** Runs a sync that may rewrite the lock, which is put back afterwards. */
  asWriter<T>(sync: () => Promise<T>): Promise<T> {
    return this.during(mkdtempSync(join(dirname(this.#writerFile), "sync-")), false, async (access) => {
      await waitForLock(access, true);
      return sync();
    });
  }

  #readPyproject(): string | undefined {
    return readIfThere(join(this.#root, "pyproject.toml"))?.toString();
  }

  #remember(): void {
    const bytes = readIfThere(this.#path);
    this.#original = bytes && { bytes, stats: statSync(this.#path) };
    this.#pyproject = this.#readPyproject();
    this.#suspect = undefined;
  }

  /** A lock that changed together with pyproject.toml is taken for the user's `uv add`, made beside the run. */
  #isStepsChange(): boolean {
    return this.#suspect === "uv" || (this.#suspect === "script" && this.#readPyproject() === this.#pyproject);
  }

  #putBack(isSure: boolean): void {
    const [original, now] = [this.#original, readIfThere(this.#path)];
    if (original === undefined) rmSync(this.#path, { force: true });
    if (original === undefined || now?.equals(original.bytes)) return;
    if (now && !isSure) {
      const copy = join(this.#reports, "changed-uv.lock");
      writeFileSync(copy, now);
      this.#log.warn(`uv.lock changed while a step ran, and has been put back. The changed one is ${copy}.`);
    }
    writeFileSync(this.#path, original.bytes);
    utimesSync(this.#path, original.stats.atime, original.stats.mtime);
  }
}
