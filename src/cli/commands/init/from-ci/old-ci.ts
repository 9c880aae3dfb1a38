// The old CI as a whole: the commands of the jobs that check the project, and the steps that have to stay.
import { posix } from "node:path";
import { unique } from "../../../../base/data.ts";
import { groupBy } from "../../../../base/group.ts";
import type { Project } from "../../../../project/types.ts";
import type { Entry, Origin } from "./account.ts";
import { type Meaning, readAction } from "./actions.ts";
import { hasExpression } from "./expressions.ts";
import { EDITS, type Findings, type FoundCommand } from "./findings.ts";
import { followScript } from "./follow.ts";
import { type KeptLines, type KeptStep, placeLines } from "./kept-lines.ts";
import { judgeJob, mayDeployDocs } from "./left-alone.ts";
import { type Leg, type OldStep, type Reading, readLegs, systemOf } from "./legs.ts";
import { keepManagers } from "./managers.ts";
import { addNeeds, NO_NEEDS } from "./needs.ts";
import { findAwaited } from "./old-files.ts";
import { spellPython, whyUnusable } from "./old-pythons.ts";
import { withRounds } from "./rounds.ts";
import { spellVariables } from "./spelling.ts";
import { findUnknownTests } from "./unknown-tests.ts";
import { ignoresCode, listChangeEvents, listEvents, readWorkflows, type YamlFile } from "./workflow-files.ts";

export interface OldCommand extends FoundCommand {
  leg: Leg;
  step: OldStep;
}

export interface OldCi {
  legs: Leg[];
  commands: OldCommand[];
  kept: KeptStep[];
  account: Entry[];
  installs: { leg: Leg; step: OldStep; variables: Record<string, string> }[];
  files: YamlFile[];
  /** Whether a workflow also checked a merge queue. */
  hasMergeQueue: boolean;
}

type LegContents = Pick<OldCi, "commands" | "kept" | "account" | "installs">;

function needsOtherShell({ shell, script = "" }: OldStep, { os }: Leg): boolean {
  return shell ? !/^(ba)?sh\b/.test(shell) : systemOf(os) === "Windows" && /\w\\\w|\$env:/.test(script);
}

/** `directory` is the project's folder in the repository. */
function readLeg(leg: Leg, project: Project, directory: string): LegContents {
  const found: LegContents = { commands: [], kept: [], account: [], installs: [] };
  const { tasks } = project.main;
  const exported: Record<string, string> = {};
  const hidden: Record<string, string> = {};
  const keptLines: KeptLines[] = [];
  const looksForChanges = leg.steps.some(({ script = "" }) => /\bgit diff .*--(exit-code|quiet)/.test(script));
  let needs = NO_NEEDS;
  for (const step of leg.steps.filter(({ runs }) => runs !== false)) {
    const note = (fate: Entry["fate"], reason: string): number =>
      found.account.push({ origin: step.origin, fate, reason });
    const meaning: Meaning = step.script === undefined ? readAction(step) : { kind: "script", script: step.script };
    if (meaning.kind === "covered") {
      needs = addNeeds(needs, { python: spellPython(meaning.python, project) });
      if (meaning.python && step.action?.endsWith("/setup-uv")) exported.UV_PYTHON = meaning.python;
      note("covered", meaning.reason);
    } else if (meaning.kind !== "script") {
      found.kept.push({
        leg,
        step,
        isAfter: meaning.kind === "upload" || found.commands.some(({ kind }) => kind === "test"),
      });
    } else if (needsOtherShell(step, leg)) {
      note("left for you", `it is written for ${step.shell ?? "PowerShell"}`);
    } else {
      const legPython = leg.hasSiblings ? needs.python : undefined;
      const isInRoot = directory === ".";
      const hasBuilt =
        found.commands.some(({ kind }) => kind === "build") ||
        leg.steps.some(({ action }) => action === "actions/download-artifact");
      const findings: Findings = {
        project,
        tasks,
        legPython,
        isInRoot,
        hasBuilt,
        looksForChanges,
        commands: [],
        notes: [],
        kept: [],
        installs: [],
        exported,
        hidden,
      };
      const folder = posix.relative(`/${directory}`, `/${step.directory}`) || ".";
      const variables = {
        ...exported,
        ...(isInRoot && folder === "." ? spellVariables(step.variables) : step.variables),
      };
      // GitHub gives `shell: bash` this option, but not the default shell.
      const pipefail = step.shell === "bash" || /o pipefail/.test(`${step.shell} ${meaning.script}`);
      const shell = { needs, variables, directory: folder, callers: [], environment: "", pipefail };
      followScript(findings, meaning.script, shell);
      needs = shell.needs;
      const { commands, notes, kept } = findings;
      found.account.push(...notes.map((entry) => ({ ...entry, origin: step.origin })));
      found.installs.push(...findings.installs.map((own) => ({ leg, step, variables: own })));
      if (meaning.lost && commands.length > 0) note("left for you", meaning.lost);
      const lines = kept.map((one) => ({ ...one, at: one.at + found.commands.length }));
      keptLines.push({ step, lines, isAll: commands.length + notes.length === 0 });
      if (step.mayFail && commands.every(({ kind }) => kind !== "test")) {
        if (commands.length > 0) note("left for you", "its failure did not count, so it is no check");
      } else found.commands.push(...commands.map((command) => ({ ...command, leg, step })));
      if (commands.length + notes.length + kept.length === 0)
        note("covered", "it only prints, or prepares the old job");
    }
  }
  found.kept.push(...keptLines.flatMap((one) => placeLines(one, leg, found.commands)));
  found.kept.sort((a, b) => leg.steps.indexOf(a.step) - leg.steps.indexOf(b.step));
  const deploying = leg.steps.filter((step) => step.runs !== false && mayDeployDocs(step, found.commands));
  for (const { origin } of deploying)
    found.account.push({ origin, fate: "left for you", reason: "only a push ran it, and it may deploy the docs" });
  found.commands = found.commands.filter(({ step }) => !deploying.includes(step));
  found.kept = found.kept.filter(({ step }) => !deploying.includes(step));
  // Without the line that edits, a look for changes would always pass.
  if (found.account.some(({ reason }) => reason.endsWith(EDITS))) {
    const looks = found.commands.filter(({ words }) => /\bgit (diff|status)\b/.test(words.join(" ")));
    for (const { step } of looks)
      found.account.push({
        origin: step.origin,
        fate: "left for you",
        reason: "it checks the edits of a line that is left",
      });
    found.commands = found.commands.filter((command) => !looks.includes(command));
  }
  // A job that only builds the docs has its other lines for their sake.
  const kinds = unique(found.commands.map(({ kind }) => kind).filter((kind) => kind !== "other"));
  if (kinds.join() === "docs") for (const command of found.commands) command.kind = "docs";
  // A job that only checks the lock has no other command to stand for it.
  const lockStep = leg.steps.find(({ runs, script = "" }) => runs && /\buv lock --(check|locked)(\s|$)/.test(script));
  if (lockStep && found.commands.length === 0) {
    const shell = { needs, variables: {}, directory: ".", callers: [], environment: "", pipefail: false };
    found.commands.push({ ...shell, kind: "apart", words: ["uv", "lock", "--check"], leg, step: lockStep });
  }
  // A check of the lock counts even where no command follows it.
  if (needs.syncArgs.includes("--locked"))
    for (const command of found.commands) command.needs = addNeeds(command.needs, { syncArgs: ["--locked"] });
  return { ...found, commands: withRounds(found.commands, project) };
}

export function readOldCi(root: string, branch: string, directory: string, project: Project): OldCi {
  const files = readWorkflows(root);
  const hasMergeQueue = files.some((file) => listEvents(file).includes("merge_group"));
  const old: OldCi = { legs: [], commands: [], kept: [], account: [], installs: [], files, hasMergeQueue };
  const reading: Reading = { root, branch, classifiers: project.main.classifiers, account: old.account };
  const leave = (origin: Origin, reason: string): number => old.account.push({ origin, fate: "left alone", reason });
  const legs = files.flatMap((file) => readLegs(reading, file));
  for (const file of files.filter((one) => listChangeEvents(one).length === 0)) {
    if (legs.some(({ origin }) => origin.files.includes(file.path))) continue;
    const origin = { place: file.path, label: "", files: [file.path] };
    const events = listEvents(file).map((name) => (ignoresCode(file, name) ? `${name}, with paths of no code` : name));
    leave(origin, `it does not check each change (on: ${events.join(", ")})`);
  }
  for (const job of groupBy(legs, ({ origin }) => origin)) {
    const parts = job.map((leg) => readLeg(leg, project, directory));
    const commands = parts.flatMap((part) => part.commands);
    const left = judgeJob(
      job,
      commands,
      parts.flatMap(({ account }) => account),
    );
    if (left) {
      old.account.push({ origin: job[0].origin, ...left });
      continue;
    }
    old.legs.push(...job);
    for (const part of parts) {
      old.commands.push(...part.commands);
      old.kept.push(...part.kept);
      old.installs.push(...part.installs);
      old.account.push(...part.account);
    }
    const steps = job.flatMap((leg) => leg.steps);
    for (const same of groupBy(steps, ({ origin }) => origin.place)) {
      if (same.every(({ runs }) => runs === false))
        leave(same[0].origin, "a passing push or pull request does not run it");
    }
  }
  old.account.push(...files.flatMap((file) => findAwaited(file, old)));
  for (const { needs } of old.commands) if (hasExpression(needs.python ?? "")) needs.python = undefined;
  old.commands = old.commands.filter(({ needs, step }) => {
    const reason = whyUnusable(needs.python);
    if (reason) old.account.push({ origin: step.origin, fate: "left for you", reason });
    return !reason;
  });
  for (const command of findUnknownTests(old)) command.kind = "test";
  old.kept.push(...keepManagers(old.commands, project));
  return old;
}
