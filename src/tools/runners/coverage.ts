import { dirname, join, resolve } from "node:path";
import { unique, valueAt } from "../../base/data.ts";
import { normalizeName } from "../../base/names.ts";
import { relativePath } from "../../base/paths.ts";
import type { Plan, ToolRequirement } from "../../model/plan.ts";
import type { Member } from "../../project/types.ts";
import { type Call, hasOption, optionValue, withOptions } from "../command/call.ts";
import { BIN } from "../command/console-script.ts";
import { type ConfigLocation, findConfiguration } from "../detect/evidence.ts";
import type { AdjustedCommand, Tool, ToolTarget } from "../tool.ts";
import { findStatedMeasure, type Measure } from "./stated-measure.ts";

const PLACES: [file: string, run: string][] = [
  [".coveragerc", "run"],
  [".coveragerc", "coverage:run"],
  [".coveragerc.toml", "run"],
  [".coveragerc.toml", "tool.coverage.run"],
  ["setup.cfg", "coverage:run"],
  ["tox.ini", "coverage:run"],
  ["pyproject.toml", "tool.coverage.run"],
];

/** The subcommands that apply a minimum. */
export const REPORTS = /^(report|xml|html|json|lcov)$/;

/** Stops pytest-cov from applying `fail_under` to a single cell. */
export const NO_MINIMUM = "--cov-fail-under=0";

export const coverage: Tool = {
  name: "coverage",
  package: "coverage[toml]",
  adjust: (call, checkOptions, target) => {
    const judges = REPORTS.test(call.args[0] ?? "") && !hasOption(call.args, "--fail-under");
    const waits = checkOptions.coverage && !checkOptions.keepsOwnCoverage && judges && isJudgedCombined(target);
    return { command: withOptions(call, ...(waits ? ["--fail-under=0"] : [])) };
  },
};

interface CoverageConfig {
  member: Member;
  name: string;
  /** Absolute. */
  file: string;
  run: unknown;
  report: unknown;
  plugins: string[];
}

/** The nearest coverage configuration. */
export function findCoverageConfig(target: ToolTarget): CoverageConfig | undefined {
  for (const member of target.around) {
    const valuesAt = (place: ConfigLocation): unknown =>
      findConfiguration({ ...target, around: [member] }, [place])?.values;
    const place = PLACES.find(([file, run]) => valuesAt([file, run]) ?? valuesAt([file, run.replace("run", "report")]));
    if (place === undefined) continue;
    const [name, section] = place;
    const [run, report] = [valuesAt(place), valuesAt([name, section.replace("run", "report")])];
    const plugins = String(valueAt(run, "plugins") ?? "").match(/[\w.]+/g) ?? [];
    return { member, name, file: join(member.directory, name), run, report, plugins };
  }
  return undefined;
}

/** coverage does not start without its plugins. Only covdefaults is known by name; others must be declared. */
export function requirePlugins(target: ToolTarget): ToolRequirement[] {
  return (findCoverageConfig(target)?.plugins ?? []).map((plugin) => {
    const name = normalizeName(plugin.replace(/\..*/, ""));
    return { name, otherwise: name === "covdefaults" ? [name] : [] };
  });
}

/** Whether `fail_under` here applies to the combined coverage. One in a member's own configuration applies to it alone. */
export function isJudgedCombined(target: ToolTarget): boolean {
  const file = findCoverageConfig(target)?.file;
  return file === undefined || dirname(file) === target.project.main.directory;
}

/**
 * What to measure: no sources if the configuration names them. coverage looks for a configuration only in the folder
 * where it starts, so one in a folder above is passed to it. That file's sources are for another folder, and are ignored.
 */
function chooseMeasure(target: ToolTarget, folder: string): Measure {
  const stated = findStatedMeasure(target);
  const { branch } = stated;
  const isInMember = folder === target.member.directory;
  if (isInMember && stated.config) return stated;
  const config = findCoverageConfig(target);
  const way = config && relativePath(folder, config.file);
  const above = way?.startsWith("../") ? way : undefined;
  const keys = ["source", "source_pkgs", "source_dirs", "include"];
  if (!above && keys.some((key) => valueAt(config?.run, key) !== undefined)) return { sources: [], branch };
  if (isInMember && stated.sources.length > 0) return { ...stated, config: above };
  // covdefaults measures the whole folder, the tests included.
  if (!above && config?.plugins.includes("covdefaults")) return { sources: [], branch };
  const names = unique(target.covered.flatMap(({ imports }) => imports.map(({ name }) => name)));
  // Without any source, coverage overlooks files that nothing imports, and counts those in temporary folders.
  return { sources: names.length > 0 ? names : ["."], config: above, branch };
}

/** The options that make pytest-cov measure, and print nothing. */
export function covOptions(target: ToolTarget): string[] {
  const { sources, config, branch } = chooseMeasure(target, target.member.directory);
  const measure = sources.length > 0 ? sources.map((name) => `--cov=${name}`) : ["--cov"];
  return [
    ...measure,
    ...(branch ? ["--cov-branch"] : []),
    ...(config ? [`--cov-config=${config}`] : []),
    "--cov-report=",
  ];
}

/**
 * The words before and after `run` and its options. coverage is started as the program would be, as a module or as a
 * script, because only then does it leave the program the `sys.path` that it has without coverage.
 */
function wordsAroundRun({ head, program }: Call): [before: string[], after: string[]] {
  const python = head.slice(0, -1);
  if (program.endsWith(".py")) return [[...(python.length > 0 ? python : ["python"]), `${BIN}coverage`], [program]];
  if (python.length === 0) return [["coverage"], [BIN + program]];
  return [
    [...python, "coverage"],
    ["-m", program],
  ];
}

/** A test runner's command, started by coverage unless it already is. */
export function wrapInCoverage(call: Call, target: ToolTarget): AdjustedCommand {
  const { head, program, args } = call;
  const needs = [{ name: "coverage", otherwise: ["coverage[toml]"] }];
  if (head.includes("coverage")) return { command: [...head, ...args], needs };
  // A manage.py that the member's own folder lacks is one level down, and runs there. The folder is only used to make
  // a relative path up to the configuration, so its depth matters and its name does not.
  const isNested = program === "manage.py" && !target.member.paths.has(program);
  const { sources, config, branch } = chooseMeasure(
    target,
    join(target.member.directory, isNested ? "any-subfolder" : ""),
  );
  const options = [
    sources.length > 0 && `--source=${sources.join(",")}`,
    branch && "--branch",
    config && `--rcfile=${config}`,
  ];
  const [before, after] = wordsAroundRun(call);
  return { command: [...before, "run", ...options.flatMap((option) => option || []), ...after, ...args], needs };
}

/** What the test commands and the plan say about the combined report. It outranks coverage's configuration. */
export function coverageOptions({ directory, steps, coverage }: Plan): { config?: string; failUnder?: number } {
  const options = steps
    .filter(({ check, hasOwnMinimum }) => check === "test" && !hasOwnMinimum)
    .map(({ command, configuredArgs = [], directory: folder }) => {
      const added = command.lastIndexOf(NO_MINIMUM);
      const words = [...configuredArgs, ...command.filter((_, at) => at !== added)];
      // To coverage.py this name means no choice: it looks in all its usual places, and the file need not exist.
      const config = optionValue(words, "--cov-config", "--rcfile")?.replace(/^\.coveragerc$/, "") || undefined;
      const least = Number(optionValue(words, "--cov-fail-under"));
      return { config: config && resolve(directory, folder, config), least };
    });
  const config = options.find((one) => one.config)?.config;
  // A configuration that a command names is not the one that the plan has read, unless the minimum was stated with it.
  const isOther = config !== undefined && config !== resolve(directory, coverage?.config ?? "");
  return {
    config,
    failUnder: options.find(({ least }) => least >= 0)?.least ?? (isOther ? undefined : coverage?.minimum),
  };
}
