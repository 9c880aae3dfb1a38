import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** Every process of a command inherits this variable, so one that has left its parent and group is still found. */
export const MARK_VARIABLE = "UV_CI_PROCESS";

export interface ProcessEntry {
  pid: number;
  parent: number;
  group: number;
  /** Whether its mark starts with the one asked for. Only Linux can tell. */
  marked: boolean;
}

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    // It has ended meanwhile, or is another user's.
    return "";
  }
}

function fromProc(mark: string | undefined): ProcessEntry[] {
  return readdirSync("/proc").flatMap((pid) => {
    const stat = /^\d+$/.test(pid) ? readProc(pid, "stat") : "";
    const [state, parent, group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (!state || state === "Z") return [];
    const marked = mark !== undefined && readProc(pid, "environ").includes(`${MARK_VARIABLE}=${mark}`);
    return [{ pid: Number(pid), parent: Number(parent), group: Number(group), marked }];
  });
}

function fromPs(): ProcessEntry[] {
  const ps = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid=", "-o", "stat="], { encoding: "utf8" });
  return [...(ps.stdout ?? "").matchAll(/(\d+) +(\d+) +(\d+) +[^Z\s]/g)]
    .map(([, pid, parent, group]) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      marked: false,
    }))
    .filter(({ pid }) => pid !== ps.pid);
}

/** The machine's live processes. Not for Windows. */
export function listProcesses(mark?: string): ProcessEntry[] {
  return process.platform === "linux" ? fromProc(mark) : fromPs();
}
