import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "../base/errors.ts";

/** Every process of a command inherits this variable, so one that has left its parent and group is still found. */
export const MARK_VARIABLE = "UV_CI_PROCESS";

// The runner allows ten seconds between its first signal and the kill, and the report needs some of them.
const GRACE_MS = 2000;
const POLL_MS = 25;

interface Entry {
  pid: number;
  parent: number;
  group: number;
  marked: boolean;
}

/** Sends a signal to a process, or to a group by its negated id. False when it is gone. */
export function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    // It has ended meanwhile, or is another user's.
    return "";
  }
}

function linuxProcesses(mark: string): Entry[] {
  return readdirSync("/proc").flatMap((pid) => {
    const stat = /^\d+$/.test(pid) ? readProc(pid, "stat") : "";
    const [state, parent, group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (!state || state === "Z") return [];
    const marked = readProc(pid, "environ").includes(`${MARK_VARIABLE}=${mark}\0`);
    return [{ pid: Number(pid), parent: Number(parent), group: Number(group), marked }];
  });
}

function otherProcesses(): Entry[] {
  const listing = spawnSync("ps", ["-A", "-o", "pid=,ppid=,pgid="], { encoding: "utf8" }).stdout ?? "";
  return [...listing.matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    marked: false,
  }));
}

/** The live processes of a command: its group, those with its mark, those already `known`, and their descendants. */
function treeOf(leader: number, mark: string, known: number[]): number[] {
  const all = process.platform === "linux" ? linuxProcesses(mark) : otherProcesses();
  const roots = all.filter((entry) => entry.group === leader || entry.marked || known.includes(entry.pid));
  const tree = new Set(roots.map((entry) => entry.pid));
  for (const pid of tree) {
    for (const entry of all) if (entry.parent === pid) tree.add(entry.pid);
  }
  return [...tree];
}

/** Ends a command and all that it started: politely first, then by force. */
export async function stopTree(leader: number, mark: string): Promise<void> {
  if (process.platform === "win32") {
    spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"], { windowsHide: true });
    return;
  }
  let tree = treeOf(leader, mark, []);
  for (const pid of tree) signal(pid, "SIGTERM");
  for (const end = Date.now() + GRACE_MS; tree.length > 0 && Date.now() < end; ) {
    await sleep(POLL_MS);
    tree = treeOf(leader, mark, tree);
  }
  for (const pid of [-leader, ...tree]) signal(pid, "SIGKILL");
}
