// One command, inferred or written, with its tool and what that needs.

import { UsageError } from "../base/errors.ts";
import { isValidName, normalizeName } from "../base/names.ts";
import { parseRequirement, type Requirement } from "../base/requirement.ts";
import type { Part } from "../project/types.ts";
import { wayTo } from "../project/workspace.ts";
import { quoteCommand } from "../settings/command.ts";
import type { Command } from "../settings/types.ts";
import { type Call, callOf } from "../tools/call.ts";
import { coverage } from "../tools/coverage.ts";
import { HOOKS_FILE, hookOf } from "../tools/evidence.ts";
import { toolOf } from "../tools/list.ts";
import { statedCalls } from "../tools/stated.ts";
import type { Scene, Tool, Wishes } from "../tools/tool.ts";
import { unwrap } from "../tools/unwrap.ts";
import type { CheckCommand, Need } from "./types.ts";

/** Where a check's commands go. */
export interface Site {
  check: string;
  eachCell: boolean;
  scene: Scene;
  wishes: Wishes;
}

function pinOf(tool: Tool, scene: Scene): Need["pin"] {
  const hook = hookOf(scene.project, tool.hooks ?? []);
  if (hook?.version) return { version: hook.version, source: HOOKS_FILE };
  const pins = statedCalls(scene, tool.name).flatMap(({ requirements, source }) =>
    requirements.flatMap(({ name, specifier }) =>
      name === tool.name && /^==[\w.]+$/.test(specifier) ? [{ version: specifier.slice(2), source }] : [],
    ),
  );
  return pins[0];
}

/** The plugins and stubs that the project installs where it runs the tool. */
function companionsOf(tool: Tool, scene: Scene): string[] {
  const isCompanion = ({ name }: Requirement): boolean =>
    name.startsWith(`${tool.name}-`) || (tool.uses?.typecheck !== undefined && /^types-|-stubs$/.test(name));
  return statedCalls(scene, tool.name).flatMap(({ requirements }) =>
    requirements.filter(isCompanion).map(({ text }) => text),
  );
}

function needOf(tool: Tool, scene: Scene): Need[] {
  const requirement = parseRequirement(tool.package ?? "");
  if (requirement === undefined) return [];
  const pin = pinOf(tool, scene);
  const additional = hookOf(scene.project, tool.hooks ?? [])?.additionalDependencies ?? companionsOf(tool, scene);
  const otherwise = [`${requirement.text}${pin ? `==${pin.version}` : ""}`, ...additional.filter(parseRequirement)];
  return [{ name: requirement.name, otherwise, ...(pin && { pin }) }];
}

/** Any other program is looked for in the project's groups, and never installed on a guess. */
function needsOf({ head, program }: Call, tool: Tool | undefined, scene: Scene): Need[] {
  const guess = isValidName(program) ? [{ name: normalizeName(program), otherwise: [] }] : [];
  return [...(head.includes("coverage") ? needOf(coverage, scene) : []), ...(tool ? needOf(tool, scene) : guess)];
}

/** A version that the command itself names wins over the project's. */
function withOwn(needs: Need[], own: Requirement[]): Need[] {
  const named = own.map(({ name, specifier, url, text }) => ({
    name: specifier || url ? text : name,
    otherwise: [text],
  }));
  return [...needs.filter((need) => !own.some(({ name, specifier }) => name === need.name && specifier)), ...named];
}

export function planCommand(
  written: Command,
  { check, eachCell, scene, wishes }: Site,
  directory?: string,
): CheckCommand {
  const { command, parts, allOf, requirements, foreign } = unwrap(written);
  if (foreign) {
    throw new UsageError(
      `The ${check} check: "${quoteCommand(written)}" has ${foreign} after uv, but a command runs in its cell's environment. Write the command alone, and choose what the cell holds with python-version, extras and groups.`,
    );
  }
  const call = callOf(command[0]?.endsWith("manage.py") ? ["python", ...command] : command);
  const tool = toolOf(call);
  const own = { ...wishes, coverage: wishes.coverage && check === "test" };
  const { needs = [], ...adjusted } = tool?.adjust?.(call, own, scene) ?? { command: [...call.head, ...call.args] };
  const everyPart = (kind: Part["kind"]): Part[] =>
    scene.covered.flatMap((member) => [...member[`${kind}s`].keys()].map((name) => ({ kind, name })));
  return {
    check,
    tool: tool?.name ?? command[0] ?? "",
    ...adjusted,
    directory: wayTo(scene.project.main.directory, directory ?? scene.member.directory),
    eachCell,
    needs: withOwn([...needsOf(call, tool, scene), ...needs], requirements),
    parts: [...parts, ...allOf.flatMap(everyPart)],
  };
}
