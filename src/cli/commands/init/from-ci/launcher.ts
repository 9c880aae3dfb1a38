import { posix } from "node:path";
import type { Command } from "../../../../base/command.ts";
import { parseRequirement } from "../../../../base/requirement.ts";
import { isOn } from "../../../../base/switch.ts";
import { hasOption, optionValue, withoutOption } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { listDeclared } from "./command-text.ts";
import type { Findings, Shell } from "./findings.ts";
import { addNeeds, readSyncOptions, readUvOptions } from "./needs.ts";

/** The options of `uv run` that `readUvOptions` has turned into needs, or that change nothing in a cell. */
const UNDERSTOOD =
  /^(-[pwqvmU]|--((all-|no-|only-)?(extra|group|dev)s?|no-default-groups|all-packages|locked|frozen|no-sync|no-editable|active|exact|isolated|quiet|python.*|(no-)?managed-python|with(-requirements)?|resolution|upgrade|module))$/;

/** A sync puts back the project's own version of a package, whichever `uv pip install` had put in its place. */
export function undoInstalls({ project, notes }: Findings, shell: Shell): void {
  const declared = listDeclared(shell.needs, project).map(({ name }) => name);
  const undone = shell.needs.pipInstalled.filter((text) => {
    const requirement = parseRequirement(text);
    return requirement?.specifier && declared.includes(requirement.name);
  });
  for (const text of undone)
    notes.push({
      fate: "covered",
      reason: `"uv run" undid the install of ${text}, so that gets no cell; "pins" adds one`,
    });
  shell.needs = { ...shell.needs, requirements: shell.needs.requirements.filter((text) => !undone.includes(text)) };
}

/** The command without `uv run`, `poetry run` and their like, whose options become needs. */
export function stripLauncher(findings: Findings, written: Command, shell: Shell): Command {
  const { project } = findings;
  if (written[0] === "pipx" && written[1] === "run")
    return ["uvx", ...written.slice(2)].map((word) => word.replace(/^--spec\b/, "--from"));
  if (/^(poetry|pdm|pipenv)$/.test(written[0] ?? "") && written[1] === "run") {
    return written.slice(written.findIndex((word, at) => at > 1 && !word.startsWith("-")));
  }
  const { uv, launcher, command } = unwrap(written);
  if (uv === undefined) return written;
  const asked = readUvOptions(launcher, project);
  if (uv.subcommand !== "run") {
    shell.needs = addNeeds(shell.needs, {
      python: asked.python,
      requirements: asked.requirements.filter((text) => /^(tox|nox)/.test(text)),
    });
    return [...withoutOption(launcher, "-p", "--python"), ...command];
  }
  const syncs = !hasOption(launcher, "--no-sync", "--no-project") && !isOn(shell.variables.UV_NO_SYNC);
  shell.needs = addNeeds(shell.needs, syncs ? readSyncOptions(launcher, project) : asked);
  if (syncs && shell.environment === "") undoInstalls(findings, shell);
  const { UV_WORKING_DIR = ".", ...variables } = shell.variables;
  shell.directory = posix.join(shell.directory, optionValue(launcher, "--directory") ?? UV_WORKING_DIR);
  shell.variables = variables;
  const others = uv.options.filter(({ name }) => !UNDERSTOOD.test(name) && name !== "--directory");
  const options = others.map(({ name, value }) => (value ? `${name}=${value}` : name));
  return options.length > 0 || command[0]?.endsWith(".py") ? ["uv", "run", ...options, ...command] : command;
}
