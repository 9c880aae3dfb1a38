import { appendFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "../../base/command.ts";
import { venvPython } from "../../base/venv.ts";
import type { Step } from "../../model/plan.ts";
import { exitMessage } from "../../model/results.ts";
import { rewriteHookPins } from "../../project/stated/hook-pins.ts";
import { shortName } from "../../toolchain/interpreter.ts";
import { unwrap } from "../../tools/command/unwrap.ts";
import type { ToolReport } from "../../tools/invocation.ts";
import { invoke } from "../../tools/invoke.ts";
import { openHookCache } from "../caches/hooks/hook-cache.ts";
import { openToolCache } from "../caches/mypy-cache.ts";
import { bytecodeVariables } from "../caches/warning-filters.ts";
import { findHookFiles } from "../checkout/hook-files.ts";
import type { RunContext } from "../context.ts";
import { chooseOfflinePolicy } from "../install/target.ts";
import type { Launch } from "../process/process.ts";
import { syncVariables, withVariables } from "../variables.ts";
import { checkBuild } from "./build-check.ts";
import type { CheckRun } from "./check-run.ts";
import { fillInFiles } from "./file-arguments.ts";
import { runStepCommand } from "./start-command.ts";
import { watchEnvironment } from "./watch-environment.ts";

export interface StepRun {
  step: Step;
  check: CheckRun;
  /** Unique in the run, and safe as a file name. */
  name: string;
  logFile: string;
}

/** Where the steps of a run leave their coverage data. */
export function coverageFolder({ folders }: RunContext): string {
  return join(folders.work, "coverage-data");
}

/** `coverage report` reads what the line before it measured. A line that measures for uv-ci must not overwrite that. */
function chooseCoverageFile(context: RunContext, { step, name, check }: StepRun): string {
  const measuresAnew =
    context.plan.coverage && (step.tool !== "coverage" || unwrap(step.command).command.includes("run"));
  if (measuresAnew || check.coverageFile === undefined) {
    const folder = join(coverageFolder(context), name);
    mkdirSync(folder, { recursive: true });
    check.coverageFile = join(folder, ".coverage");
  }
  return check.coverageFile;
}

/** Why the wrapper refused a call of uv. It fails the step, even where a script went on without that call. */
function takeRefusal({ uvCaller: { refusalFile } }: CheckRun): string | undefined {
  const refusal = existsSync(refusalFile) ? readFileSync(refusalFile, "utf8") : undefined;
  rmSync(refusalFile, { force: true });
  return refusal;
}

async function runTool(context: RunContext, run: StepRun, launch: Launch, scratch: string): Promise<ToolReport> {
  const { step, check, logFile } = run;
  const { venv, interpreter } = check.environment;
  const files = step.files && (await findHookFiles(launch.cwd, step.files, launch.env));
  if (files?.length === 0) {
    appendFileSync(logFile, "The hook's filters let no file through, so there is nothing to check.\n");
    return { findings: [] };
  }
  for (const change of step.hookPins ? rewriteHookPins(step.hookPins.file, step.hookPins.versions) : [])
    appendFileSync(logFile, `Updated a hook's pin from uv.lock: ${change}\n`);
  const seen = (step.isolated && check.tools?.interpreter) || interpreter;
  const cache = openToolCache(context, step, {
    interpreter: seen,
    variables: withVariables(check.variables, step.variables ?? {}),
    folder: check.folder,
  });
  const invocation = invoke(step, {
    directory: launch.cwd,
    venv,
    python: venvPython(venv),
    pythonName: shortName(interpreter),
    sitePackages: interpreter.sitePackages,
    scratch,
    cacheDir: cache.cacheDir,
    junitFile: join(context.folders.reports, "junit", `${run.name}.xml`),
    plan: context.plan,
    color: context.color,
    env: launch.env,
  });
  const added = Object.entries(invocation.env).map(([name, value]) => [name, value || undefined]);
  const hooks = await openHookCache(context, step, check, launch);
  const env = withVariables(launch.env, Object.fromEntries(added), hooks.variables);
  const changed = watchEnvironment(step, check.uvCaller);
  const start = async (command: Command, output: string): Promise<number> => {
    let firstFailure = 0;
    for (const part of files ? fillInFiles(command, files, step.tool, scratch) : [command]) {
      const code = await runStepCommand(context, run, part, { ...launch, env, logFile: output });
      firstFailure ||= code;
    }
    return firstFailure;
  };
  const exitCode = await start(invocation.command, logFile);
  const rerun = async (command: Command): Promise<string> => {
    const second = join(scratch, "second.log");
    await start(command, second);
    return second;
  };
  const report = await invocation.read({ exitCode, logFile, rerun });
  cache.keep();
  await hooks.keep();
  const failure = takeRefusal(check) ?? report.failure ?? changed();
  return { ...report, failure: failure ?? (exitCode === 0 ? undefined : exitMessage(exitCode)) };
}

/** Runs one step in its cell, and reads what it found. */
export async function runStep(context: RunContext, run: StepRun, stop: AbortSignal): Promise<ToolReport> {
  const { step, check, logFile } = run;
  const { plan } = context;
  const scratch = mkdtempSync(join(check.folder, "s"));
  const variables = withVariables(check.variables, step.variables ?? {});
  const bytecode = bytecodeVariables(plan, step, variables);
  const env = withVariables(variables, bytecode, { COVERAGE_FILE: chooseCoverageFile(context, run) });
  if (step.distributions === undefined) {
    return runTool(context, run, { cwd: resolve(plan.directory, step.directory), env, logFile, stop }, scratch);
  }
  const { venv } = check.environment;
  const build = {
    context,
    python: venvPython(venv),
    toolPython: venvPython(check.tools?.venv ?? venv),
    scratch,
    whenOffline: chooseOfflinePolicy(check.cell),
    launch: { cwd: plan.root, env: syncVariables(env, venv), logFile, stop },
    smokeTests: step.trials,
  };
  await checkBuild(build, step.distributions);
  return { findings: [] };
}
