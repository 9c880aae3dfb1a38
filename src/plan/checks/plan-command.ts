// One command, inferred or written, with its tool and what that needs.

import type { Command } from "../../base/command.ts";
import { isValidName, normalizeName } from "../../base/names.ts";
import { relativePath } from "../../base/paths.ts";
import { parseRequirement, type Requirement } from "../../base/requirement.ts";
import type { ToolRequirement } from "../../model/plan.ts";
import type { DependencySetName } from "../../project/types.ts";
import { configuredVenvOptions } from "../../tools/checkers/venv-options.ts";
import { type Call, parseCall } from "../../tools/command/call.ts";
import { hasUvOption } from "../../tools/command/uv-arguments.ts";
import { findHook, HOOKS_FILE } from "../../tools/detect/evidence.ts";
import { statedCalls } from "../../tools/detect/stated.ts";
import { findTool } from "../../tools/registry.ts";
import { coverage } from "../../tools/runners/coverage.ts";
import type { CheckOptions, Tool, ToolTarget } from "../../tools/tool.ts";
import type { CheckCommand } from "../planning.ts";
import { splitVariables } from "./env-prefix.ts";
import { splitLauncher } from "./uv-run.ts";

/** The check that a command belongs to, with its target and its options. */
export interface CheckContext {
  check: string;
  eachCell: boolean;
  target: ToolTarget;
  options: CheckOptions;
  /** Whether there is a uv.lock, and whether every cell's sync proves it to be current. */
  lock?: "none" | "unverified" | "verified";
  /** Whether an earlier line of the check may have changed the environment. */
  followsScript?: boolean;
}

function findPin(tool: Tool, target: ToolTarget): ToolRequirement["pin"] {
  const hook = findHook(target.project, tool.hooks ?? []);
  if (hook?.version) return { version: hook.version, source: target.project.hooksFile ?? HOOKS_FILE };
  const pins = statedCalls(target, tool.name).flatMap(({ requirements, source }) =>
    requirements.flatMap(({ name, specifier }) =>
      name === tool.name && /^==[\w.]+$/.test(specifier) ? [{ version: specifier.slice(2), source }] : [],
    ),
  );
  return pins[0];
}

/** The plugins and stubs that the project installs where it runs the tool. */
function findCompanions(tool: Tool, target: ToolTarget): string[] {
  const isCompanion = ({ name }: Requirement): boolean =>
    name.startsWith(`${tool.name}-`) || (tool.uses?.typecheck !== undefined && /^types-|-stubs$/.test(name));
  return statedCalls(target, tool.name).flatMap(({ requirements }) =>
    requirements.filter(isCompanion).map(({ text }) => text),
  );
}

function requireTool(tool: Tool, target: ToolTarget): ToolRequirement[] {
  const requirement = parseRequirement(tool.package ?? "");
  if (requirement === undefined) return [];
  const pin = findPin(tool, target);
  const additional = findHook(target.project, tool.hooks ?? [])?.additionalDependencies ?? findCompanions(tool, target);
  const otherwise = [`${requirement.text}${pin ? `==${pin.version}` : ""}`, ...additional.filter(parseRequirement)];
  return [{ name: requirement.name, otherwise, ...(pin && { pin }) }];
}

/** Any other program is looked for in the project's groups, and never installed on a guess. */
function listRequiredTools({ head, program }: Call, tool: Tool | undefined, target: ToolTarget): ToolRequirement[] {
  const guess = isValidName(program) ? [{ name: normalizeName(program), otherwise: [] }] : [];
  return [
    ...(head.includes("coverage") ? requireTool(coverage, target) : []),
    ...(tool ? requireTool(tool, target) : guess),
  ];
}

export function planCommand(written: Command, checkContext: CheckContext, directory?: string): CheckCommand {
  const { check, eachCell, target, options } = checkContext;
  const { command: plain, variables } = splitVariables(written);
  const { launcher, command, uv, sets, allOf, requirements } = splitLauncher(plain, checkContext);
  const isScript = launcher.length === 0 && command[0]?.endsWith("manage.py");
  const call = parseCall(isScript ? ["python", ...command] : command);
  const tool = findTool(call);
  // uvx makes an environment of its own, which needs nothing of the cell's and has no coverage.py.
  const isIsolated = uv?.subcommand === "tool run";
  const measures = options.coverage && check === "test" && !isIsolated;
  const own = { ...options, coverage: measures, variables: { ...options.variables, ...variables } };
  const { needs = [], ...adjusted } = tool?.adjust?.(call, own, target) ?? { command: [...call.head, ...call.args] };
  const venvOptions = tool ? configuredVenvOptions(tool, target) : [];
  const standalone = launcher.length === 0 && call.head.length === 1 && tool?.isStandalone?.(target, call.args);
  const isProvided = ({ name }: ToolRequirement): boolean =>
    isIsolated || (!own.coverage && requirements.some((requirement) => requirement.name === name));
  const everySet = (kind: DependencySetName["kind"]): DependencySetName[] =>
    target.covered.flatMap((member) => [...member[`${kind}s`].keys()].map((name) => ({ kind, name })));
  // `uv run --package` and its like look for extras and groups in another project than the cell's.
  const isElsewhere = uv !== undefined && hasUvOption(uv, "--package", "--project", "--directory", "--isolated");
  return {
    check,
    tool: tool?.name ?? (command[0]?.endsWith(".py") ? "python" : parseCall(command.slice(0, 1)).program),
    ...adjusted,
    command: [...launcher, ...adjusted.command],
    ...(variables && { variables }),
    ...(venvOptions.length > 0 && { configuredArgs: venvOptions }),
    directory: relativePath(target.project.main.directory, directory ?? target.member.directory),
    eachCell,
    needs: [...listRequiredTools(call, tool, target), ...needs].filter((need) => !isProvided(need)),
    sets: isElsewhere ? [] : [...sets, ...allOf.flatMap(everySet)],
    ...(standalone && { standalone: tool?.name }),
  };
}
