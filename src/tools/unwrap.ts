import { normalizeName } from "../base/names.ts";
import { parseRequirement, type Requirement } from "../base/requirement.ts";
import type { Part } from "../project/types.ts";
import type { Command } from "../settings/types.ts";

/** A command without the `uv run` or `uvx` in front of it, and what those asked for. */
export interface Unwrapped {
  command: Command;
  parts: Part[];
  /** The kinds of which it asked for every one. */
  allOf: Part["kind"][];
  requirements: Requirement[];
  /** The first option that would make it run outside the cell's environment. */
  foreign?: string;
}

/** Options that change nothing once the cell's environment is there. */
const HARMLESS =
  /^(--(locked|frozen|no-sync|active|(no-)?dev|no-default-groups|offline|quiet|no-progress|all-packages|exact)|-q)$/;
const TAKES_VALUE = /^(-[pw]|--(group|only-group|no-group|extra|with|from|python|package|env-file|directory|project))$/;

function takeOption(found: Unwrapped, name: string, value: string): void {
  const requirement = parseRequirement(value);
  if (name === "--group" || name === "--only-group") found.parts.push({ kind: "group", name: normalizeName(value) });
  else if (name === "--extra") found.parts.push({ kind: "extra", name: normalizeName(value) });
  else if (name === "--all-extras") found.allOf.push("extra");
  else if (name === "--all-groups") found.allOf.push("group");
  else if (/^(-w|--with|--from)$/.test(name) && requirement) found.requirements.push(requirement);
  else if (!HARMLESS.test(name)) found.foreign ??= name;
}

export function unwrap(command: Command): Unwrapped {
  const wrapper = /^(uv run|uvx|uv tool run) /.exec(`${command.slice(0, 3).join(" ")} `)?.[1];
  const found: Unwrapped = { command, parts: [], allOf: [], requirements: [] };
  if (wrapper === undefined) return found;
  const words = command.slice(wrapper.split(" ").length);
  while (words[0]?.startsWith("-") && words[0] !== "-m" && words[0] !== "--module") {
    const [name = "", joined] = (words.shift() ?? "").split(/=(.*)/s);
    if (name === "--") break;
    takeOption(found, name, joined ?? (TAKES_VALUE.test(name) ? words.shift() : undefined) ?? "");
  }
  const [first, ...rest] = words;
  if (first === undefined) return { ...found, foreign: "no command" };
  if (first === "-m" || first === "--module") return { ...found, command: ["python", "-m", ...rest] };
  if (wrapper === "uv run") return { ...found, command: first.endsWith(".py") ? ["python", ...words] : words };
  const own = parseRequirement(first.replace(/@latest$/, "").replace("@", "=="));
  if (own && !command.some((word) => word.startsWith("--from"))) found.requirements.push(own);
  return { ...found, command: [/^[\w.-]*/.exec(first)?.[0] || first, ...rest] };
}
