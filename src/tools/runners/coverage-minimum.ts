// The least coverage that a project asks for.
import { resolve } from "node:path";
import { valueAt } from "../../base/data.ts";
import { pathInside } from "../../base/paths.ts";
import { readText } from "../../base/text-file.ts";
import { hasOption, optionValue } from "../command/call.ts";
import { displayPath, findDeclaration } from "../detect/evidence.ts";
import { everyStatedCall, type StatedCall } from "../detect/stated.ts";
import { findPytestConfig, readAddopts } from "../pytest/config.ts";
import type { ToolTarget } from "../tool.ts";
import { findCoverageConfig, REPORTS } from "./coverage.ts";
import { findStatedMeasure } from "./stated-measure.ts";

export interface Minimum {
  percent: number;
  because: string;
}

const MEASURES = /^(coverage|pytest-cov|covdefaults)$/;

export function minimumsOf(calls: StatedCall[]): Minimum[] {
  return calls.flatMap(({ program, args, source }) => {
    // A report of some files has a minimum for those alone.
    const isReport = program === "coverage" && REPORTS.test(args[0] ?? "") && !hasOption(args, "--include", "--omit");
    if (!isReport && program !== "pytest") return [];
    const option = isReport ? "--fail-under" : "--cov-fail-under";
    return [{ percent: Number(optionValue(args, option)), because: `${option} in ${source}` }];
  });
}

function configuredMinimums(target: ToolTarget): Minimum[] {
  const { main, root } = target.project;
  const pytest = findPytestConfig({ ...target, around: [main, root] });
  const inAddopts = Number(optionValue(readAddopts(pytest), "--cov-fail-under"));
  const fromPytest = { percent: inAddopts, because: `--cov-fail-under in the addopts of ${pytest?.because}` };
  const named = findStatedMeasure(target).config;
  if (named) {
    const written = /^\s*fail_under\s*[=:]\s*([\d.]+)/im.exec(readText(resolve(target.member.directory, named)) ?? "");
    return [fromPytest, { percent: Number(written?.[1]), because: `fail_under in ${named}` }];
  }
  const config = findCoverageConfig(target);
  const file = config && displayPath(target.project, config.member, config.name);
  return [
    fromPytest,
    { percent: Number(valueAt(config?.report, "fail_under")), because: `fail_under in ${file}` },
    { percent: config?.plugins.includes("covdefaults") ? 100 : 0, because: `the covdefaults plugin in ${file}` },
  ];
}

/** A stated one outranks a configured one, as an option outranks a file. */
export function findMinimum(target: ToolTarget): Minimum | undefined {
  return [...minimumsOf(everyStatedCall(target)), ...configuredMinimums(target)].find(({ percent }) => percent > 0);
}

/** Whether a member's own pytest configuration has a minimum, or names a file of the member's that may have one. */
export function hasOwnMinimum(target: ToolTarget): boolean {
  const { project, member } = target;
  if (member === project.main) return false;
  const addopts = readAddopts(findPytestConfig({ ...target, around: [member] }));
  const config = optionValue(addopts, "--cov-config");
  const isOwnConfig = config !== undefined && pathInside(member.directory, resolve(member.directory, config));
  return Boolean(isOwnConfig) || hasOption(addopts, "--cov-fail-under");
}

/** Whether coverage.py, or a package that brings it, is in a group or in the environment of a stated command. */
export function declaresCoverage(target: ToolTarget): boolean {
  return (
    findDeclaration(target, MEASURES) !== undefined ||
    everyStatedCall(target).some(({ requirements }) => requirements.some(({ name }) => MEASURES.test(name)))
  );
}

/** Whether the project's reports are pytest-cov's alone. `testArgs` are those of its test commands. */
export function reportsWithPytestCov(target: ToolTarget, testArgs: string[]): boolean {
  const calls = everyStatedCall(target);
  const pytestArgs = calls.flatMap(({ program, args }) => (program === "pytest" ? args : []));
  const callsReport = calls.some(({ program, args }) => program === "coverage" && REPORTS.test(args[0] ?? ""));
  return hasOption([...testArgs, ...pytestArgs], "--cov") && !callsReport;
}
