// Reads the lines of a step, and of the tasks that they call, into the commands that check something.
import { existsSync } from "node:fs";
import { posix, resolve } from "node:path";
import { type Command, quoteCommand } from "../../../../base/command.ts";
import { isOn } from "../../../../base/switch.ts";
import { MOST, type Task } from "../../../../project/stated/task.ts";
import { hasOption } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { readCalledText } from "./called-text.ts";
import { carry, classifyByNames, findScript, withUvx } from "./carry.ts";
import * as lines from "./classify.ts";
import { hasExpression } from "./expressions.ts";
import {
  CANNOT_FAIL,
  CHANGES_ENVIRONMENT,
  EDITS,
  type Findings,
  hasBuilt,
  INSTALLS,
  isBuildOutput,
  keep,
  leave,
  leaveInstall,
  NEEDS_BUILD,
  PUBLISHES,
  REMOVES,
  type Shell,
} from "./findings.ts";
import { chooseBranch, fillInFiles } from "./known-values.ts";
import { stripLauncher, undoInstalls } from "./launcher.ts";
import { addNeeds, NO_NEEDS, readInstall, readUvVariables, toResolution } from "./needs.ts";
import { withScratchFolder } from "./scratch-folder.ts";
import { expandVariables, splitStatements, toWords } from "./shell.ts";
import { followShellLine } from "./shell-line.ts";
import { spellChoices, spellStatement, spellWords } from "./spelling.ts";
import { describeCaller, type TaskCall } from "./tasks/call.ts";
import { findTaskCalls } from "./tasks/find-calls.ts";
import { isPlumbing } from "./variables.ts";
import { splitWrapper } from "./wrappers.ts";

const CHANGES_SHELL = /^(source|\.|shopt|trap|ulimit|umask)$/;
const FUNCTION = /^(?:function )?([\w-]+) ?\(\)\s*\{/;
const EXACT_SYNC = /^uv sync\b(?!.* --(inexact|check|dry-run|project|directory|package|script)\b)/;
const ASSIGNMENT = /^([a-z_]\w*)=(.*)$/is;

/** Whether a word of `rm` is an option, or names an earlier build's output, which a fresh clone lacks. */
function isDisposable(word: string, { project }: Findings): boolean {
  return /^(-|(\.\/)?(dist|build|htmlcov)\/?$)/.test(word) || !existsSync(resolve(project.main.directory, word));
}

/** A target that is a file, such as `.venv`, is touched so that make does not install twice. */
function isStamp(words: Command, { tasks }: Findings): boolean {
  const touches =
    words[0] === "touch" || (/^python/.test(words[0] ?? "") && words[1] === "-c" && /\btouch\b/.test(words[2] ?? ""));
  return touches && tasks.some(({ name }) => name === words.at(-1));
}

function preparesMachine(words: Command, findings: Findings): boolean {
  const isForDownload = words[0] === "chmod" && isDisposable(words.at(-1) ?? "", findings);
  return (
    isForDownload || lines.preparesMachine(quoteCommand(words)) || lines.fetchesForMachine(words, findings.project.main)
  );
}

function followTask(findings: Findings, task: Task, shell: Shell): void {
  const inner = { ...shell, callers: [...shell.callers, task], variables: { ...shell.variables, ...task.variables } };
  inner.needs = addNeeds(shell.needs, {
    ...task,
    python: undefined,
    resolution: toResolution(task.resolution, findings.project),
    requirements: task.requirements.map(({ text }) => text),
  });
  inner.directory = posix.join(shell.directory, task.directory ?? ".");
  const isInLines = (name: string): boolean =>
    task.lines.some(({ words }) => words?.[0] === task.runner && words.includes(name));
  for (const name of task.calls.filter((one) => !isInLines(one))) {
    const called = findings.tasks.find((other) => other.runner === task.runner && other.name === name);
    if (called && !inner.callers.includes(called) && inner.callers.length < MOST.depth)
      followTask(findings, called, inner);
    else leave(findings, name, "cannot be read");
  }
  if (Object.keys(task.variables).some((name) => /^(UV|PIP)_(CONSTRAINT|OVERRIDE)$/.test(name)))
    leave(findings, task.name, CHANGES_ENVIRONMENT);
  if (task.unread) leave(findings, task.name, `installs ${task.unread}`);
  const generated = task.requirementFiles.find((file) => !existsSync(resolve(findings.project.main.directory, file)));
  if (generated) leave(findings, task.name, `installs from ${generated}, which a fresh clone lacks`);
  const given = task.defaulted?.find((name) => name in shell.variables && !isPlumbing(name));
  if (given) leave(findings, task.name, `reads ${given}`);
  const literal = withScratchFolder(task);
  if (literal.opaque) leave(findings, task.name, literal.opaque);
  for (const { words } of literal.lines) if (words) followWords(findings, words, inner);
  shell.needs = inner.needs;
}

/** A task is followed whole or not at all, because a line that is left out may prepare the next. */
function followCall(findings: Findings, call: TaskCall, shell: Shell): void {
  const { name, task, plain = task, siblings = [], python, alone } = call;
  const isIsolated = /^(tox|nox|hatch)$/.test(alone[0] ?? "");
  const outer = { ...shell, needs: addNeeds(shell.needs, { python }) };
  const fresh = { ...NO_NEEDS, python: outer.needs.python, syncArgs: shell.needs.syncArgs };
  const inner = isIsolated ? { ...outer, needs: fresh, environment: name } : { ...outer };
  const tasks = [...siblings, ...findings.tasks];
  const trial: Findings = { ...findings, tasks, commands: [], notes: [], kept: [] };
  const isReadable = task !== undefined && !shell.callers.includes(task) && shell.callers.length < MOST.depth;
  if (isReadable) followTask(trial, task, inner);
  const isWhole = trial.notes.every(({ fate, reason }) => fate !== "left for you" || reason.endsWith(CANNOT_FAIL));
  const needsNoMachine = trial.kept.every(({ isUpload }) => isUpload);
  if (isReadable && needsNoMachine && isWhole) {
    findings.commands.push(...trial.commands);
    findings.notes.push(...trial.notes);
    findings.kept.push(...trial.kept);
    if (!isIsolated) shell.needs = inner.needs;
    return;
  }
  const needsBuild = isIsolated && hasBuilt(findings) && plain?.lines.some(({ text }) => isBuildOutput(text));
  if (needsBuild || trial.notes.some(({ reason }) => reason.endsWith(PUBLISHES))) {
    leave(findings, quoteCommand(alone), needsBuild ? NEEDS_BUILD : PUBLISHES);
    return;
  }
  // What is no script of hatch's is a command for its environment.
  const inHatch = alone[0] === "hatch" && !plain ? [name.replace(/^[\w.-]+:/, ""), ...alone.slice(3)] : [];
  if (readInstall(inHatch, findings.project)) {
    leave(findings, quoteCommand(alone), CHANGES_ENVIRONMENT);
    return;
  }
  const text = plain?.lines.map((line) => line.text).join("\n") ?? "";
  if (!isIsolated && lines.onlyInstalls(name, text)) {
    leaveInstall(findings, shell, quoteCommand(alone), INSTALLS, text);
    return;
  }
  const words = /^(hatch|pdm)$/.test(alone[0] ?? "") ? withUvx(alone, findings.project) : alone;
  const tests = trial.commands.some(({ kind }) => kind === "test") || /\b(pytest|unittest)\b/.test(text);
  const readsCoverage = /\bcoverage (combine|report)/.test(text);
  const byName = isIsolated && readsCoverage && /^cov/.test(name) ? "coverage" : classifyByNames(name, shell);
  const byLines = lines.classifyScript(text);
  const byTool = byName === "other" ? byLines.find((one) => /^(lint|format|typecheck)$/.test(one)) : undefined;
  const kind = tests ? "test" : (lines.classifyCommand(inHatch) ?? byTool ?? byName);
  if (call.caveat) findings.notes.push({ fate: "left for you", reason: `"${quoteCommand(alone)}" ${call.caveat}` });
  findings.commands.push({ ...outer, environment: inner.environment, kind, words, isTaskCall: true });
}

function followWords(findings: Findings, written: Command, outer: Shell): void {
  const start = written.findIndex((word) => !ASSIGNMENT.test(word) && word !== "env" && word !== "export");
  const assigned = written
    .slice(0, start < 0 ? undefined : start)
    .flatMap((word) => (ASSIGNMENT.test(word) ? [word.split(/=(.*)/s)] : []));
  const shell = start < 0 ? outer : { ...outer };
  shell.variables = { ...shell.variables, ...Object.fromEntries(assigned) };
  if (start < 0) return;
  shell.needs = addNeeds(shell.needs, readUvVariables(shell.variables, findings.project));
  const caller = describeCaller(findings, shell, written);
  const { wrapper, inner } = splitWrapper(written.slice(start));
  const spelt = spellWords(inner);
  const direct = findTaskCalls(spellChoices(spelt, shell.variables), caller);
  const plain = spellChoices(direct ? spelt : spellWords(stripLauncher(findings, spelt, shell)), shell.variables);
  const words = [...wrapper, ...plain];
  // What `uv run --extra` installs stays for the lines after it.
  if (
    shell.directory === "." &&
    !hasOption(unwrap(spelt).launcher, "--isolated", "--no-sync", "--project", "--package")
  )
    outer.needs = addNeeds(outer.needs, { extras: shell.needs.extras });
  const [line, { command }] = [quoteCommand(words), unwrap(plain)];
  const install = readInstall(command, findings.project);
  const calls = direct ?? findTaskCalls(command, caller);
  const called = readCalledText(command, false, findings.project.main);
  if (/^(cd|pushd)$/.test(words[0] ?? "")) outer.directory = posix.join(outer.directory, words[1] ?? ".");
  else if (words[0] === "unset")
    outer.variables = Object.fromEntries(Object.entries(outer.variables).filter(([name]) => !words.includes(name)));
  else if (install === "unclear") leaveInstall(findings, outer, line, CHANGES_ENVIRONMENT);
  else if (install || hasOption(command, "--notest", "--install-only")) {
    // Such a sync removes the extras that it does not name.
    const isExact = shell.directory === "." && EXACT_SYNC.test(line);
    findings.installs.push(shell.variables);
    outer.needs = addNeeds({ ...outer.needs, ...(isExact && { extras: [] }) }, install ?? {});
    findings.notes.push({ fate: "covered", reason: "uv-ci installs each cell" });
  } else if (lines.onlyPrints(line)) return;
  else if (lines.publishes(line)) findings.notes.push({ fate: "left for you", reason: `"${line}" ${PUBLISHES}` });
  else if (CHANGES_SHELL.test(words[0] ?? "")) leave(findings, line, "changes the shell for the lines after it");
  else if (lines.uploads(words)) keep(findings, `uvx ${lines.callText(words)}`, true);
  else if (preparesMachine(words, findings)) keep(findings, line, false);
  else if (findings.looksForChanges && lines.rewrites(words)) carry(findings, [...words, "--check"], shell, false, "");
  else if (lines.cannotFail(words)) findings.notes.push({ fate: "left for you", reason: `"${line}" ${CANNOT_FAIL}` });
  else if (isStamp(words, findings)) return;
  else if (words[0] === "rm" && words.slice(1).every((word) => isDisposable(word, findings))) return;
  else if (lines.removesFiles(line)) leave(findings, line, REMOVES);
  else if (lines.editsFiles(line, findings.project.main)) leave(findings, line, EDITS);
  else if (calls?.length && shell.directory === ".") {
    const before = findings.commands.length;
    for (const call of calls) followCall(findings, call, shell);
    for (const one of findings.commands.slice(before)) if (one.kind === "test") one.words = [...wrapper, ...one.words];
    if (direct) outer.needs = shell.needs;
  } else if (lines.onlyInstalls(posix.basename(findScript(command)), called)) {
    leaveInstall(findings, outer, line, INSTALLS, called);
  } else {
    const syncs = /\buv run\b(?!.*--no-(sync|project))/.test(called) && !isOn(shell.variables.UV_NO_SYNC);
    if (syncs && shell.environment === "") undoInstalls(findings, shell);
    carry(findings, words, shell, calls !== undefined, called);
  }
}

export function followScript(findings: Findings, script: string, shell: Shell): void {
  const statements = splitStatements(script);
  const functions = statements.flatMap((statement) => FUNCTION.exec(statement)?.[1] ?? []);
  const pushed: string[] = [];
  for (const [at, statement] of statements.entries()) {
    const filled = shell.directory === "." ? fillInFiles(statement, findings.project.main) : statement;
    const isInRoot = shell.directory === "." && findings.isInRoot;
    const line = spellStatement(expandVariables(filled, shell.variables), isInRoot);
    const [, file, guarded] = /^if \[ -f ([\w./-]+) \]; then ([^;]*); fi$/.exec(line) ?? [];
    const [, name, value] = /^echo ["']?(\w+)=([^$`"']*)["']? *>> *"?\$\{?GITHUB_ENV\}?"?$/.exec(line) ?? [];
    const words = hasExpression(line) ? undefined : toWords(line);
    const branch = chooseBranch(line);
    if (words === undefined && /^(cd|pushd) /.test(line)) {
      for (const rest of statements.slice(at)) leave(findings, rest, "runs in a folder that only a run knows");
      return;
    }
    const computed = name ? undefined : /(\w+)(?:=|<<).*GITHUB_ENV/s.exec(line)?.[1];
    if (computed) findings.hidden[computed] = `$${computed}`;
    if (words?.[0] === "pushd") pushed.push(shell.directory);
    if (/^popd\b/.test(line)) shell.directory = pushed.pop() ?? shell.directory;
    else if (FUNCTION.test(line) || functions.includes(line.split(" ")[0] ?? ""))
      leave(findings, line, "is a function of the old script");
    else if (branch !== undefined) followScript(findings, branch, shell);
    else if (name) findings.exported[name] = value?.trim() ?? "";
    else if (file && guarded) followScript(findings, findings.project.main.paths.has(file) ? guarded : "", shell);
    else if (/^echo \S*\.(local|poetry|venv)\/bin"? *>> *"?\$\{?GITHUB_PATH/.test(line)) continue;
    else if (/GITHUB_(ENV|PATH)/.test(line)) leave(findings, line, "gives later steps a value that only a run knows");
    else if (words) followWords(findings, words, shell);
    else followShellLine(findings, line, shell);
  }
}
