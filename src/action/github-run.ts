import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathInside } from "../base/paths.ts";

/** Tools name a file by either spelling of a path that leads through a link. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : path;
}

/** The outermost checkout on the way from the workspace to the project, since actions/checkout takes a `path`. */
export function repositoryRoot(directory: string): string {
  const workspace = realPath(process.env.GITHUB_WORKSPACE || process.cwd());
  const parts = (pathInside(workspace, realPath(directory)) ?? "").split("/");
  const folders = parts.map((_, index) => join(workspace, ...parts.slice(0, index + 1)));
  return [workspace, ...folders].find((folder) => existsSync(join(folder, ".git"))) ?? workspace;
}

function repositoryUrl(kind: string, name: string | undefined): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  return server && repository && name ? `${server}/${repository}/${kind}/${name}` : undefined;
}

export function runUrl(): string | undefined {
  return repositoryUrl("actions/runs", process.env.GITHUB_RUN_ID);
}

export function filesUrl(): string | undefined {
  return repositoryUrl("blob", process.env.GITHUB_SHA);
}

/** The running release of this action, as npm names it. Undefined for an action in the workflow's own checkout. */
export function ownSource(): string | undefined {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref, GITHUB_SERVER_URL: server } = process.env;
  return repository && ref && server === "https://github.com" ? `github:${repository}#${ref}` : undefined;
}
