import { saysFullDisk } from "../base/errors.ts";
import { excerptOf } from "./log-file.ts";
import type { Launch } from "./process.ts";

const STALE_LOCK = 'uv.lock does not match pyproject.toml. Run "uv lock" and commit the result.';
/** A lock records what these say, so uv calls it stale wherever they say something else. */
const RECORDED = ["UV_DEFAULT_INDEX", "UV_INDEX_URL", "UV_INDEX", "UV_EXCLUDE_NEWER", "UV_PRERELEASE"];

/** What to do about a failed uv command, if its log tells. uv's wording changes, so callers need a default. */
export function adviceOn({ logFile, env }: Launch, syncArgs: string[] | undefined): string | undefined {
  const said = excerptOf(logFile);
  if (saysFullDisk(said)) return "The disk is full. Free some space and run again.";
  if (syncArgs && /^Usage: uv/m.test(said)) return "uv refused its arguments. Check sync-args against its log.";
  if (!/needs to be updated/.test(said)) return undefined;
  const variable = RECORDED.find((name) => env[name]);
  return variable
    ? `${STALE_LOCK} If it was made with another ${variable} than this one, set sync-args to --frozen.`
    : STALE_LOCK;
}
