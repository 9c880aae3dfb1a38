// Whether the new CI measures coverage, so that a minimum is judged just where the old one judged it.
import { join } from "node:path";
import { readText } from "../../../../base/text-file.ts";
import type { Project } from "../../../../project/types.ts";
import { hasOption, optionValue, parseCall } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { findTool } from "../../../../tools/registry.ts";
import type { OldCommand } from "./old-ci.ts";

const CONFIGURATION = [".coveragerc", "setup.cfg", "tox.ini", "pyproject.toml", "pytest.ini"];

function readConfiguration({ main }: Project): string {
  return CONFIGURATION.map((file) => readText(join(main.directory, file)) ?? "").join("\n");
}

/** Whether inference could find a minimum to judge. */
export function statesMinimum(project: Project): boolean {
  const inTasks = project.main.stated.some(({ words }) => hasOption(words, "--fail-under", "--cov-fail-under"));
  return inTasks || /fail[-_]under|covdefaults/.test(readConfiguration(project));
}

/** The minimum that only a `coverage report` line states. */
export function findLiteralMinimum(lines: OldCommand[], project: Project): string | undefined {
  const [minimum] = lines
    .flatMap(({ words }) => optionValue(words, "--fail-under") ?? [])
    .filter((text) => Number(text) > 0);
  const configured = /^\s*fail_under\s*[=:]\s*([\d.]+)/m.exec(readConfiguration(project))?.[1];
  return Number(minimum) === Number(configured) ? undefined : minimum;
}

export function measures({ words }: OldCommand): boolean {
  return words.includes("coverage") || hasOption(words, "--cov");
}

/** Whether `coverage = true` can measure a command, as it cannot `make test`. */
export function canBeMeasured({ words }: OldCommand): boolean {
  const { uv, command } = unwrap(words);
  return uv?.subcommand !== "tool run" && findTool(parseCall(command))?.uses?.test !== undefined;
}

/** uv-ci takes a minimum from pytest-cov's option, and applies it to the combined figure. */
export function withMinimum(command: OldCommand, minimum: string): OldCommand | undefined {
  if (parseCall(unwrap(command.words).command).program !== "pytest") return undefined;
  return { ...command, words: [...command.words, `--cov-fail-under=${minimum}`] };
}

/** Whether a line is no known check, and makes a badge or the like of a coverage report. */
export function usesReport({ kind, words }: OldCommand): boolean {
  return kind === "other" && /\bcoverage\.(xml|json|lcov)\b|coverage.badge|genbadge|^coverage-/.test(words.join(" "));
}

/** Whether a line is no known check, and may read a report of coverage that no line beside it will write any more. */
export function readsLostReport(command: OldCommand, all: OldCommand[], mainTests: OldCommand[]): boolean {
  if (command.kind !== "other" || mainTests.includes(command)) return false;
  const inJob = all.filter(({ leg }) => leg === command.leg);
  const ownTests = inJob.filter((line) => line.kind === "test" && !mainTests.includes(line));
  if (usesReport(command)) return ownTests.length === 0;
  const isAfterReport = inJob.slice(0, inJob.indexOf(command)).some(({ kind }) => kind === "coverage");
  return isAfterReport && inJob.every(({ kind }) => kind !== "test");
}
