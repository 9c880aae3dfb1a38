// How the project's own commands measure coverage, since its minimum is meant for that.
import { hasOption, optionValue, optionValues } from "../command/call.ts";
import { everyStatedCall, type StatedCall } from "../detect/stated.ts";
import { findTestCalls } from "../detect/test-task.ts";
import type { ToolTarget } from "../tool.ts";

const FOUND_ANYWAY = /^(\.coveragerc|setup\.cfg|tox\.ini|pyproject\.toml)$/;

export interface Measure {
  /** None where the configuration names them. */
  sources: string[];
  /** A configuration that coverage.py would not find by itself, from the folder in which it starts. */
  config?: string;
  branch?: boolean;
}

function listSources({ head, args }: StatedCall): string[] {
  return [...optionValues(args, "--cov"), ...(head.includes("coverage") ? optionValues(head, "--source") : [])]
    .flatMap((value) => value.split(","))
    .filter((source) => /^[\w.][\w./-]*$/.test(source));
}

function measures({ head, args }: StatedCall): boolean {
  return head.includes("coverage") || hasOption(args, "--cov");
}

/** From the task that states a minimum, else from the test task. Any other does not give its configuration. */
export function findStatedMeasure(target: ToolTarget): Measure {
  const calls = everyStatedCall(target);
  const measuring = calls.filter(measures);
  const judging = calls.find(({ args }) => Number(optionValue(args, "--fail-under", "--cov-fail-under")) > 0);
  const main = measuring.find(({ task }) => judging && task === judging.task) ?? findTestCalls(target, measures)[0];
  const { head = [], args = [] } = main ?? measuring[0] ?? {};
  const named = optionValue([...head, ...args], "--cov-config", "--rcfile")?.replace(/^\.\//, "") ?? "";
  const isOwn = main && target.member.paths.has(named) && !FOUND_ANYWAY.test(named);
  const lists = (isOwn ? [main] : measuring).map(listSources);
  return {
    sources: lists.find((list) => list.length > 0) ?? [],
    ...(isOwn && { config: named }),
    branch: head.includes("--branch") || args.includes("--cov-branch"),
  };
}
