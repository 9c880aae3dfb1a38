// Which of the old jobs are no part of the project's checks.
import { type Entry, mayHaveRun } from "./account.ts";
import { guessChecks, readAction } from "./actions.ts";
import { classifyCommand, publishes } from "./classify.ts";
import type { Leg, OldStep } from "./legs.ts";
import type { OldCommand } from "./old-ci.ts";

const COMMITS = /create-pull-request|auto-commit|add-and-commit|github-push|(^|&&|;)\s*git commit\b/m;
const OTHER_LANGUAGE =
  /(^|[\s;&|(])(npx|npm|pnpm|yarn|bunx?|node|docker|cargo|go|helm|kubectl) (?!.*py(right|test|thon))/;
const PULL_REQUEST = /github\.(event\.pull_request|(base|head)_ref)[\w.]* *\}\}|GITHUB_(BASE|HEAD)_REF/;
const NO_CHECK = "it runs no check of the Python project";
const RELEASE_NAME = /(^|[^a-z])(release|publish|deploy|preview|bench(marks?)?|codspeed|downstream)([^a-z]|$)/i;

function usesPython(legs: Leg[]): boolean {
  return legs
    .flatMap((leg) => leg.steps)
    .some(
      ({ runs, action, script }) =>
        runs && /\b(python3?|uvx?|pip[3x]?|poetry|pdm|hatch|tox|nox)\b/.test(action ?? script ?? ""),
    );
}

/** A job that builds the docs of a pull request checks them. What it does only for a push may deploy them. */
export function mayDeployDocs({ skipsPullRequests }: OldStep, commands: OldCommand[]): boolean {
  return (
    skipsPullRequests &&
    commands.some(({ kind, step }) => kind === "docs" && !step.skipsPullRequests) &&
    commands.every(({ kind }) => kind !== "test")
  );
}

function whyLeftAlone(legs: Leg[], commands: OldCommand[], mayTest: boolean): string | undefined {
  const steps = legs.flatMap((leg) => leg.steps).filter(({ runs }) => runs === true);
  const ships = steps
    .filter((step) => !mayDeployDocs(step, commands))
    .some((step) => publishes(step.script ?? "") || readAction(step).kind === "publish");
  const tests =
    commands.some(({ kind }) => kind === "test") && !steps.some(({ script }) => script?.includes("--codspeed"));
  const name = legs[0]?.name ?? "";
  // A job such as build-and-publish checks every change. An unknown line in it may be the one that deploys.
  const doesBoth =
    tests &&
    /(build|test|check|ci)[-_](and[-_])?(release|publish|deploy)/i.test(name) &&
    commands.every(({ words, kind }) => classifyCommand(words) === kind);
  if ((RELEASE_NAME.test(name) && !doesBoth) || (ships && !tests)) return "it releases, deploys or measures";
  const isPython = usesPython(legs);
  const checks = commands.filter(({ kind }) => kind !== "other" && kind !== "build");
  const files = legs[0]?.origin.files.join(" ") ?? "";
  if (checks.length === 0 && RELEASE_NAME.test(files)) return "it is part of a release";
  const commits = legs.some((leg) => leg.steps.some(({ action, script }) => COMMITS.test(action ?? script ?? "")));
  if (commits && /\/bench(marks?)?\.ya?ml/i.test(files)) return "it releases, deploys or measures";
  const writes = commits || legs.some(({ job }) => /"write"/.test(JSON.stringify(job.permissions ?? "")));
  const followsRelease = RELEASE_NAME.test(String(legs[0]?.job.needs));
  if (checks.length === 0 && followsRelease) return "it follows a release";
  if (checks.length === 0 && writes && !mayTest) return "it writes to the repository";
  const givesValues =
    !mayTest &&
    legs.every(({ job }) => job.outputs !== undefined) &&
    commands.every(({ kind, step }) => kind === "other" && step.written.id !== undefined);
  if (givesValues) return "it only works out values for other jobs";
  const isGate =
    legs.every(({ job }) => job.needs !== undefined) &&
    steps.every((step) => step.script !== undefined || readAction(step).kind === "covered");
  if (commands.length === 0 && isGate) return undefined;
  if (commands.length === 0 && steps.some((step) => readAction(step).kind === "upload") && legs[0]?.job.needs)
    return undefined;
  if (commands.length === 0 && isPython && steps.some(({ script }) => /\b(tox|nox|pytest)\b/.test(script ?? "")))
    return undefined;
  if (mayTest) return undefined;
  const areUnknown = commands.length > 0 && commands.every(({ words }) => classifyCommand(words) === undefined);
  const readsPullRequest = ({ kind, step }: OldCommand): boolean =>
    kind === "other" && PULL_REQUEST.test(JSON.stringify([step.script, step.written.env]));
  if (areUnknown && commands.every(readsPullRequest)) return "it checks the pull request, which a push does not have";
  if (areUnknown && commands.every(({ words }) => OTHER_LANGUAGE.test(words.join(" ")))) return NO_CHECK;
  const isKnown = commands.some(({ kind }) => kind !== "other");
  return isKnown || (isPython && commands.length > 0) ? undefined : NO_CHECK;
}

/** What the account says of a job that is not taken over. `notes` are what it says of the job's lines. */
export function judgeJob(legs: Leg[], commands: OldCommand[], notes: Entry[]): Omit<Entry, "origin"> | undefined {
  const reason = whyLeftAlone(legs, commands, mayHaveRun(notes, "test"));
  const unread = notes.filter(({ mayRun }) =>
    mayRun?.some((kind) => /^(lint|format|typecheck|pre-commit)$/.test(kind)),
  );
  if (reason === NO_CHECK && unread[0] && usesPython(legs)) {
    const why = `${unread[0].reason}, so its checks stay inferred`;
    return { fate: "left for you", reason: why, mayRun: unread.flatMap(({ mayRun = [] }) => mayRun) };
  }
  const mayRun = reason === NO_CHECK ? legs.flatMap((leg) => leg.steps).flatMap(guessChecks) : [];
  if (mayRun.length === 0) return reason === undefined ? undefined : { fate: "left alone", reason };
  const why = mayRun.every((kind) => kind === "other")
    ? "an action runs its check, so keep the job"
    : "an action runs its checks, which cannot be read, so they stay inferred";
  return { fate: "left for you", reason: why, mayRun };
}
