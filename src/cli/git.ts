import { probe } from "../base/probe.ts";

/** What git printed. Undefined when that is nothing, or it failed. */
export async function git(root: string, ...args: string[]): Promise<string | undefined> {
  const { ok, stdout } = await probe(["git", ...args], { cwd: root });
  return (ok && stdout.trim()) || undefined;
}

export async function defaultBranch(root: string): Promise<string> {
  const remote = await git(root, "symbolic-ref", "--short", "refs/remotes/origin/HEAD");
  const usual = await git(root, "branch", "--list", "--format=%(refname:short)", "main", "master");
  const current = await git(root, "symbolic-ref", "--short", "HEAD");
  return remote?.replace(/^origin\//, "") ?? usual?.split("\n")[0] ?? current ?? "main";
}
