#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" };
import { codeOf, explain, UsageError } from "../base/errors.ts";
import { printable, withoutCommands } from "../report/safe-text.ts";
import { type Arguments, parseArguments } from "./arguments.ts";
import { helpText } from "./help.ts";
import type { CommandName } from "./options.ts";

// Each command loads its own code, so that planning does not wait for what running needs.
const COMMANDS: Record<CommandName, () => Promise<(args: Arguments) => number | Promise<number>>> = {
  run: async () => (await import("./run-command.ts")).runCommand,
  exec: async () => (await import("./exec-command.ts")).execCommand,
  plan: async () => (await import("./plan-command.ts")).planCommand,
  matrix: async () => (await import("./plan-command.ts")).matrixCommand,
  init: async () => (await import("./init-command.ts")).initCommand,
  clean: async () => (await import("./clean-command.ts")).cleanCommand,
};

// A reader that leaves (`uv-ci | head`, a closed terminal) must not crash the run and orphan its steps.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (codeOf(error) !== "EPIPE" && codeOf(error) !== "EIO") throw error;
  });
}

try {
  const args = parseArguments(process.argv.slice(2));
  if (args.options.help) process.stdout.write(`${helpText()}\n`);
  else if (args.options.version) process.stdout.write(`uv-ci ${manifest.version}\n`);
  else process.exitCode = await (await COMMANDS[args.command]())(args);
} catch (error) {
  process.stderr.write(`error: ${withoutCommands(printable(explain(error)))}\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
