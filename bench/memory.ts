import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";

const INTERVAL_MS = 10;

/**
 * Reports a process's own peak memory until it exits. `maxRSS` will not do: a child inherits its parent's figure, and a
 * parent's figure for its children includes theirs.
 */
export function watchPeak(child: ChildProcess, report: (bytes: number) => void): void {
  // Node reaps a child and emits `exit` in one turn, so the file is there whenever this runs.
  const timer = setInterval(() => {
    const kibibytes = /^VmHWM:\s*(\d+) kB/m.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1];
    if (kibibytes) report(Number(kibibytes) * 1024);
  }, INTERVAL_MS);
  child.on("exit", () => clearInterval(timer));
}
