// `env NAME=VALUE` in front of a tool that uv-ci knows.
import type { Command } from "../../base/command.ts";
import { parseCall } from "../../tools/command/call.ts";
import { unwrap } from "../../tools/command/unwrap.ts";
import { findTool } from "../../tools/registry.ts";

/** uv-ci sets these for a step or fills them in, or they would steer a `uv run` in front of `env`. */
const STAYS_WITH_ENV = /^(UV_\w+|PATH|VIRTUAL_ENV|COVERAGE_FILE)=|\{scratch\}/;

/** The command without `env`, and the variables that it set. Behind `env`, a tool would be neither measured nor read. */
export function splitVariables(written: Command): { command: Command; variables?: Record<string, string> } {
  const { launcher, command, uv } = unwrap(written);
  const start = command.findIndex((word, at) => at > 0 && !/^\w+=/.test(word));
  const [assignments, rest] = [command.slice(1, start), command.slice(start)];
  const canMove =
    command[0] === "env" &&
    start > 1 &&
    uv?.subcommand !== "tool run" &&
    !assignments.some((word) => STAYS_WITH_ENV.test(word)) &&
    findTool(parseCall(rest)) !== undefined;
  if (!canMove) return { command: written };
  return {
    command: [...launcher, ...rest],
    variables: Object.fromEntries(assignments.map((word) => word.split(/=(.*)/s, 2))),
  };
}
