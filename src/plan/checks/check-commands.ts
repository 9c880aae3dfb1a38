// The commands of one check.

import type { Command } from "../../base/command.ts";
import { quoteCommand } from "../../base/command.ts";
import { isOn } from "../../base/switch.ts";
import { syncsVerifyLock } from "../../model/plan.ts";
import type { BuiltInCheck } from "../../settings/types.ts";
import { unwrap } from "../../tools/command/unwrap.ts";
import { runsAnything, TOOLS } from "../../tools/registry.ts";
import type { ToolTarget } from "../../tools/tool.ts";
import { docsSets } from "../packages/default-sets.ts";
import type { CheckCommand, Planning } from "../planning.ts";
import { areSmokeTests, planBuildCheck } from "./build-check.ts";
import { splitVariables } from "./env-prefix.ts";
import { planInferredCommand } from "./from-task.ts";
import { type CheckRequest, inferTools } from "./infer-tools.ts";
import { type CheckContext, planCommand } from "./plan-command.ts";
import { planHookCommands, withCellNeeds } from "./rule-commands.ts";
import { testArgsIn } from "./test-args.ts";

/** Their lines do not build on each other, so one that fails must not hide the next. */
const INDEPENDENT = ["lint", "format", "typecheck"];
const PASS_ON_AFTER_DASHES = ["tox", "nox"];

function lockStateOf({ project, settings: { values } }: Planning): CheckContext["lock"] {
  if (!project.lock || project.otherLock) return "none";
  // The lock counts as verified only if the sync of every cell checks that it is up to date.
  const isVerified = (values.resolution ?? ["locked"]).every((resolution) => syncsVerifyLock([resolution], values));
  return isVerified ? "verified" : "unverified";
}

function makeCheckContext(planning: Planning, check: string, eachCell: boolean, target: ToolTarget): CheckContext {
  const { settings, context } = planning;
  const testArgs = check === "test" ? (context.testArgs ?? []) : [];
  const fix = context.fix === true && ["lint", "format", "pre-commit"].includes(check);
  const variables = { ...context.variables, ...settings.values.env };
  const nonEditable = settings.values["sync-args"]?.includes("--no-editable") || isOn(variables.UV_NO_EDITABLE);
  const keepsOwnCoverage = planning.infersCoverage === true;
  const coverage = settings.values.coverage === true || keepsOwnCoverage;
  const options = { fix, coverage, keepsOwnCoverage, testArgs, nonEditable, variables };
  return { check, eachCell, target, options, lock: lockStateOf(planning) };
}

function withTestArgs(command: Command, { options }: CheckContext): Command {
  const isWrapper =
    PASS_ON_AFTER_DASHES.includes(unwrap(splitVariables(command).command).command[0] ?? "") && !command.includes("--");
  return [...command, ...(isWrapper && options.testArgs.length > 0 ? ["--"] : []), ...options.testArgs];
}

function planInferredCommands(
  planning: Planning,
  check: BuiltInCheck,
  whole: CheckContext,
  request: CheckRequest,
): CheckCommand[] {
  const { notes } = planning;
  const chosen = inferTools(whole.target, check, request);
  return chosen.flatMap(({ tool, rule, target, evidence }) => {
    const isAlone = chosen.length === 1 && target.member === target.project.main;
    const testArgs = isAlone ? whole.options.testArgs : testArgsIn(target, whole.options.testArgs);
    if (testArgs === undefined) return [];
    const checkContext = { ...whole, target, options: { ...whole.options, testArgs } };
    notes.reasons.push({ topic: check, choice: tool.name, because: request.named?.origin ?? evidence.because });
    notes.warnings.push(...(rule.warnings?.(target, checkContext.options) ?? []));
    const commands = rule
      .commands(target, checkContext.options)
      .map((command) =>
        planInferredCommand(
          planning,
          { tool, command: withTestArgs(command, checkContext), directory: rule.directory?.(target) },
          checkContext,
        ),
      );
    return [...planHookCommands(rule, checkContext, notes), ...commands].map((one) =>
      withCellNeeds(one, rule, checkContext),
    );
  });
}

/** Lines run in order. The arguments after `--` go to the test runners among them, or else to the last. */
function planWrittenCommands(
  planning: Planning,
  lines: Command[],
  checkContext: CheckContext,
  builtIn?: BuiltInCheck,
): CheckCommand[] {
  const origin = planning.settings.origins[builtIn ?? "custom"] ?? checkContext.check;
  const isRunner = (line: Command): boolean => {
    const { tool } = planCommand(line, checkContext);
    return TOOLS.some(({ name, uses }) => name === tool && uses?.test);
  };
  const takers = lines.some(isRunner) ? lines.filter(isRunner) : lines.slice(-1);
  const firstScript = lines.findIndex((line) => runsAnything(planCommand(line, checkContext)));
  const commands = lines.flatMap((line, at) => {
    const followsScript = firstScript >= 0 && at > firstScript;
    const plain = planCommand(takers.includes(line) ? withTestArgs(line, checkContext) : line, {
      ...checkContext,
      followsScript,
    });
    const tool = builtIn && TOOLS.find(({ name, uses }) => name === line.join(" ") && uses?.[builtIn]);
    if (!tool) {
      planning.notes.reasons.push({ topic: checkContext.check, choice: quoteCommand(line), because: origin });
      const checker = TOOLS.find(({ name }) => name === plain.tool)?.uses?.typecheck;
      return [{ ...plain, pythonMinor: checker?.needs?.(checkContext.target, plain).pythonMinor }];
    }
    return planInferredCommands(planning, builtIn, checkContext, { asked: true, named: { tool, origin } });
  });
  const after = INDEPENDENT.includes(checkContext.check) || lines.length === 1 ? "finished" : "passed";
  return commands.map((command, at) => (at === 0 ? command : { ...command, after }));
}

/** `asked` is whether the user turned the check on. */
export function planBuiltInCheck(
  planning: Planning,
  check: BuiltInCheck,
  target: ToolTarget,
  asked: boolean,
): CheckCommand[] {
  const setting = planning.settings.values[check];
  const lines = Array.isArray(setting) ? setting : undefined;
  if (check === "build" && (lines === undefined || areSmokeTests(lines))) {
    const because = planning.settings.origins.build ?? `${planning.settings.origins.checks}`;
    planning.notes.reasons.push({ topic: check, choice: "the sdist and the wheel, each tried alone", because });
    return planBuildCheck(target, lines);
  }
  const checkContext = makeCheckContext(planning, check, check === "test", target);
  const commands = lines
    ? planWrittenCommands(planning, lines, checkContext, check)
    : planInferredCommands(planning, check, checkContext, { asked });
  const docs = check === "docs" ? docsSets(planning.whole).map(({ kind, name }) => ({ kind, name })) : [];
  return commands.map((command) => ({ ...command, sets: [...command.sets, ...docs] }));
}

export function planCustomCheck(planning: Planning, check: string, target: ToolTarget): CheckCommand[] {
  const { run = [], groups = [], eachCell = false } = planning.settings.values.custom?.[check] ?? {};
  const sets = groups.map((name) => ({ kind: "group", name }) as const);
  const commands = planWrittenCommands(planning, run, makeCheckContext(planning, check, eachCell, target));
  return commands.map((command) => ({ ...command, sets: [...command.sets, ...sets] }));
}
