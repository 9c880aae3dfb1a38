import type { Command } from "../../base/command.ts";
import { type Call, hasOption, optionValues, withOptions, withoutOption } from "../command/call.ts";
import {
  type ConfigLocation,
  evidence,
  findConfiguration,
  findDeclaration,
  findHook,
  findHookEvidence,
  rankEvidence,
} from "../detect/evidence.ts";
import { type HookedTool, listLinterHooks, runsOnlyInHooks } from "../detect/hook-commands.ts";
import { findStatedEvidence, statedOptions, statedPaths } from "../detect/stated.ts";
import { parseJson, readSecondRun } from "../findings/json.ts";
import type { Invocation, StepContext } from "../invocation.ts";
import type { Evidence, Tool, ToolTarget } from "../tool.ts";

const PLACES: ConfigLocation[] = [[".ruff.toml"], ["ruff.toml"], ["pyproject.toml", "tool.ruff"]];
const FORMAT_PLACES = PLACES.map(([file, table]): ConfigLocation => [file, table ? `${table}.format` : "format"]);
const RULE_OPTIONS = [
  "--config",
  "--line-length",
  "--target-version",
  "--extend-select",
  "--ignore",
  "--extend-ignore",
];
const STATED_OPTIONS = ["--config", "--exclude", "--extend-exclude", "--ignore", "--extend-ignore", "--line-length"];
/** A hook's options for fixing. Whether ruff writes is for `--fix` to say. */
const FIX_OPTION = /^--((no-)?fix(-only)?|unsafe-fixes|show-fixes|exit-non-zero-on-\w+|diff|check)$/;
const FIELDS = {
  title: "code",
  message: "message",
  file: "filename",
  line: "location.row",
  column: "location.column",
  endLine: "end_location.row",
  endColumn: "end_location.column",
};

function findLintEvidence(target: ToolTarget): Evidence | undefined {
  return rankEvidence({
    stated: findHookEvidence(target, "ruff", "ruff-check") ?? findStatedEvidence(target, "ruff", "check"),
    declared: findDeclaration(target, "ruff"),
    configured: findConfiguration(target, PLACES)?.because,
  });
}

function findFormatEvidence(target: ToolTarget, asked: boolean): Evidence | undefined {
  const stated = findHookEvidence(target, "ruff-format") ?? findStatedEvidence(target, "ruff", "format");
  if (stated) return evidence(stated);
  const used = findLintEvidence(target);
  const implied = asked && !findDeclaration(target, "black") ? used?.because : undefined;
  // Where tasks say how ruff is run, and neither they nor a workflow format with it, the table is only an editor's.
  const isInWorkflow = target.project.workflowSteps.some(({ lines }) =>
    lines.some(({ text }) => /\bruff\b/.test(text)),
  );
  if (!asked && !isInWorkflow && findStatedEvidence(target, "ruff", "check")) return undefined;
  const because = findConfiguration(target, FORMAT_PLACES)?.because ?? implied;
  return evidence(because, { weak: true, rank: used?.rank === "configured" ? "configured" : "declared" });
}

/** Beside a configuration, a hook's `--select` is left out where it only sorts imports: that is a part of formatting. */
function keepArgs(args: string[], target: ToolTarget): string[] {
  const onlySorts = optionValues(args, "--select").every((rules) => /^I\d*$/.test(rules));
  const select = onlySorts && findConfiguration(target, PLACES) ? ["--select"] : [];
  return withoutOption(args, "--output-format", ...select).filter((word) => !FIX_OPTION.test(word));
}

function hooked(subcommand: string): HookedTool {
  return { program: "ruff", subcommand, keepArgs };
}

/** The hook's options that configure rules. `--select` is left out: it is mostly a second pass that sorts imports. */
function hookOptions({ project, member }: ToolTarget, ...ids: string[]): string[] {
  const args = (project.hooksDirectory === member.directory && findHook(project, ids)?.args) || [];
  const valued = RULE_OPTIONS.flatMap((name) => optionValues(args, name).map((value) => `${name}=${value}`));
  return [...valued, ...args.filter((word) => word === "--preview")];
}

function commands(target: ToolTarget, subcommand: string, ...hookIds: string[]): Command[] {
  if (runsOnlyInHooks(target, hooked(subcommand))) return [];
  const ofHook = hookOptions(target, ...hookIds);
  const options = ofHook.length > 0 ? ofHook : statedOptions(target, STATED_OPTIONS, "ruff", subcommand);
  return [["ruff", subcommand, ...options, ...statedPaths(target, "ruff", subcommand)]];
}

/** `check` or `format`, which may follow options that hold for both. */
function subcommandOf({ args }: Call): string | undefined {
  return withoutOption(args, "--config", "--color").find((word) => !word.startsWith("-"));
}

/** A long list of files takes several runs, and each prints a list of its own. */
function readEntries(output: string): unknown[] {
  return output.match(/\[\r?\n[\s\S]*?^\]/gm)?.flatMap(parseJson) ?? [];
}

function invoke(call: Call, { directory, color }: StepContext): Partial<Invocation> {
  const env = { ...(color && { CLICOLOR_FORCE: "1" }) };
  const lints = subcommandOf(call) === "check";
  if (!lints && !(subcommandOf(call) === "format" && hasOption(call.args, "--check", "--diff"))) return { env };
  // `fix-only = true` in the configuration would exit with 0 although errors remain.
  const strict = lints && !hasOption(call.args, "--fix-only", "--no-fix-only", "--diff") ? ["--no-fix-only"] : [];
  const args = withoutOption(call.args, "--output-format", "--output-file", "-o").filter(
    (word) => !/^--(diff|check|(no-)?fix(-only)?)$/.test(word),
  );
  const writesNothing = lints ? ["--no-fix", "--no-fix-only"] : ["--check"];
  const command = withOptions({ ...call, args }, ...writesNothing, "--output-format=json");
  const read = readSecondRun({ tool: "ruff", directory, command, entries: readEntries, fields: FIELDS });
  return { command: withOptions(call, ...strict), env, read };
}

export const ruff: Tool = {
  name: "ruff",
  package: "ruff",
  hooks: ["ruff", "ruff-check", "ruff-format"],
  isStandalone: () => true,
  uses: {
    lint: {
      evidence: findLintEvidence,
      hookCommands: (target) => listLinterHooks(target, hooked("check")),
      commands: (target) => commands(target, "check", "ruff", "ruff-check"),
    },
    format: {
      evidence: findFormatEvidence,
      hookCommands: (target) => listLinterHooks(target, hooked("format")),
      commands: (target) => commands(target, "format", "ruff-format"),
    },
  },
  // With `fix = true` in its configuration, or without `--check`, ruff would fix the files and pass.
  adjust: (call, { fix }) => {
    const args = call.args.filter((word) => !fix || !["--no-fix", "--check", "--diff"].includes(word));
    const isOpen = !hasOption(args, "--fix", "--no-fix", "--fix-only", "--check", "--diff");
    const mode = { check: [fix ? "--fix" : "--no-fix"], format: fix ? [] : ["--check"] }[subcommandOf(call) ?? ""];
    return { command: withOptions({ ...call, args }, ...(isOpen && mode ? mode : [])) };
  },
  invoke,
};
