// How the project's own commands measure coverage, since its minimum is meant for that.
import { hasOption, optionValue, optionValues } from "../command/call.ts";
import { everyStatedCall, type StatedCall } from "../detect/stated.ts";
import type { ToolTarget } from "../tool.ts";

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

/** The task that states a minimum comes first. Another task's configuration is not taken, as no minimum is for it. */
export function findStatedMeasure(target: ToolTarget): Measure {
  const calls = everyStatedCall(target);
  const measuring = calls.filter(({ head, args }) => head.includes("coverage") || hasOption(args, "--cov"));
  const judging = calls.find(({ args }) => Number(optionValue(args, "--fail-under", "--cov-fail-under")) > 0);
  const judged = measuring.find(({ task }) => judging && task === judging.task);
  const { head = [], args = [] } = judged ?? measuring[0] ?? {};
  const named = optionValue([...head, ...args], "--cov-config", "--rcfile")?.replace(/^\.\//, "") ?? "";
  const isOwn =
    judged && target.member.paths.has(named) && !/^(\.coveragerc|setup\.cfg|tox\.ini|pyproject\.toml)$/.test(named);
  const lists = (isOwn ? [judged] : measuring).map(listSources);
  return {
    sources: lists.find((list) => list.length > 0) ?? [],
    ...(isOwn && { config: named }),
    branch: head.includes("--branch") || args.includes("--cov-branch"),
  };
}
