import { lt } from "@renovatebot/pep440";
import { saysFullDisk } from "../../base/errors.ts";
import type { Variables } from "../../base/probe.ts";
import { saysBackendFailed, saysNoSolution, saysRefused, saysUnreached } from "./uv-output.ts";

export interface FailureContext {
  env: Variables;
  uvVersion: string;
  hasSyncArgs: boolean;
  /** What to say when the requirements cannot all be met. */
  noSolution?: string;
}

const STALE_LOCK = 'uv.lock does not match pyproject.toml. Run "uv lock" and commit the result.';
const NO_SOLUTION =
  "uv could not install the requirements, because no set of available versions meets them all. Its log names the conflict.";
/** uv.lock records the values of these variables, so uv calls it stale when they differ. */
const RECORDED_IN_LOCK = ["UV_DEFAULT_INDEX", "UV_INDEX_URL", "UV_INDEX", "UV_EXCLUDE_NEWER", "UV_PRERELEASE"];

/** The options that uv-ci passes and uv 0.5.0 lacks, with the release that added each. */
const ADDED_IN: [RegExp, string][] = [
  [/unexpected argument '--no-default-groups/, "0.5.23"],
  [/unexpected argument '--group/, "0.6.7"],
  [/unexpected argument '--format/, "0.6.15"],
];

const CAUSES: [RegExp, string][] = [
  [
    /Timeout .{0,20}when waiting for lock/,
    "uv timed out while waiting for a file lock that another uv holds. Let that one finish, or raise UV_LOCK_TIMEOUT.",
  ],
  [
    /Required (uv )?version .* does not match the running version/,
    "The project's required-version rules out the chosen uv. Choose a uv that meets it, or change the setting.",
  ],
  [
    /incompatible with the project's Python requirement/,
    "The project's requires-python rules out this cell's Python. Widen it, or leave that Python out of python-version.",
  ],
  [
    /not compatible with the lockfile's supported environments/,
    "tool.uv.environments rules out this cell's Python or platform. Widen it, or leave the cell out.",
  ],
  [/uses an unsupported schema version/, "uv.lock is in a newer format than the chosen uv reads. Choose a newer uv."],
  [
    /Failed to parse `[^`]*uv\.lock`/,
    "uv.lock cannot be read. Look for a merge conflict in it, or restore it from git.",
  ],
  [
    /Hash mismatch for/,
    "A downloaded file does not have the hash that is recorded for it. Find out why the file changed before you trust it.",
  ],
  [
    /needs to be updated.*Python requirement changed/,
    'uv.lock was made for other Pythons. Set requires-python if pyproject.toml lacks it, run "uv lock" and commit the result.',
  ],
  [
    /needs to be updated.*exclude-newer cutoff removed/s,
    "uv.lock was made with an exclude-newer that the project does not set, such as one of a user's own uv.toml. Set it in [tool.uv], or put --no-locked in sync-args.",
  ],
];

/** The name is matched narrowly, so that nothing else of uv's output gets into a message. */
function packageAfter(words: RegExp, output: string): string | undefined {
  return new RegExp(`${words.source}:? \`(?<name>[A-Za-z0-9][\\w.-]{0,99})[ =@\`]`).exec(output)?.groups?.name;
}

function explainBuild(output: string): string {
  const name = packageAfter(/Failed to (download and )?build/, output) ?? "a package";
  if (/\bpoetry\.masonry\b/.test(output)) {
    return `${name} has Poetry's legacy build backend, which failed. In its [build-system], set requires = ["poetry-core"] and build-backend = "poetry.core.masonry.api".`;
  }
  return `The build backend of ${name} failed. Mend the error that its log shows.`;
}

function explainArguments(output: string, { uvVersion, hasSyncArgs }: FailureContext): string | undefined {
  const needed = ADDED_IN.find(([pattern, version]) => pattern.test(output) && lt(uvVersion, version))?.[1];
  if (needed) return `This cell needs uv ${needed} or later, and the chosen uv is ${uvVersion}. Choose a newer uv.`;
  return hasSyncArgs ? "uv refused its arguments. Check sync-args against its log." : undefined;
}

function explainStaleLock(env: Variables): string {
  const variable = RECORDED_IN_LOCK.find((name) => env[name]);
  if (variable === undefined) return STALE_LOCK;
  return `${STALE_LOCK} If it was made with another ${variable} than this one, set sync-args to --frozen.`;
}

/** The cause of a failed uv command and its fix, if the output tells. uv's wording changes, so callers need a default. */
export function explainFailure(output: string, context: FailureContext): string | undefined {
  if (saysFullDisk(output)) return "The disk is full. Free some space and run again.";
  if (saysBackendFailed(output)) return explainBuild(output);
  if (/Usage: uv|error: invalid value/.test(output)) return explainArguments(output, context);
  if (saysRefused(output)) return "The package index refused a request. Check its address and your credentials.";
  if (saysUnreached(output)) return "The package index could not be reached. Check its address and the network.";
  const cause = CAUSES.find(([pattern]) => pattern.test(output));
  if (cause) return cause[1];
  if (/needs to be updated/.test(output)) return explainStaleLock(context.env);
  if (/can't be installed because .*(current platform|no binary distribution)/.test(output)) {
    const name = packageAfter(/Distribution/, output) ?? "A locked package";
    return `${name} has no wheel for this cell's Python and platform. Use a release that has one, or leave the cell out.`;
  }
  if (/Failed to resolve requirements from `build-system/.test(output) && saysNoSolution(output)) {
    const name = packageAfter(/Failed to (download and )?build/, output) ?? "a package";
    return `No available versions meet the build requirements of ${name}. Check its build-system.requires.`;
  }
  if (/current Python version \S+ does not satisfy|no wheels with a matching/.test(output)) {
    return "A package does not support this cell's Python or platform. Use a release that does, or leave the cell out.";
  }
  if (saysNoSolution(output)) return context.noSolution ?? NO_SOLUTION;
  // uv's own backend runs inside uv, which then reports no backend's error.
  return /Failed to build `/.test(output) ? explainBuild(output) : undefined;
}
