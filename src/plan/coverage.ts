// Whether the tests are measured, and whether the figure can be held to the project's minimum.
import { CHECKS_CELL, type Plan, type PlannedCoverage } from "../model/plan.ts";
import { hasOption } from "../tools/command/call.ts";
import { TOOLS } from "../tools/registry.ts";
import { coverageOptions, requirePlugins } from "../tools/runners/coverage.ts";
import { declaresCoverage, findMinimum, reportsWithPytestCov } from "../tools/runners/coverage-minimum.ts";
import { findStatedMeasure } from "../tools/runners/stated-measure.ts";
import { chooseChecks } from "./checks/choose-checks.ts";
import { mainTarget } from "./checks/infer-tools.ts";
import type { PythonChoice } from "./matrix/python-choice.ts";
import { findLeftOutPythons } from "./matrix/pythons.ts";
import type { Scope } from "./packages/scope.ts";
import type { CheckCommand, Planning } from "./planning.ts";

function measures({ command, configuredArgs = [] }: CheckCommand): boolean {
  const words = [...configuredArgs, ...command];
  const runs = command.some((word, at) => word.endsWith("coverage") && command[at + 1] === "run");
  return runs || (hasOption(words, "--cov") && !hasOption(words, "--no-cov"));
}

function isRunner({ tool }: CheckCommand): boolean {
  return TOOLS.some(({ name, uses }) => name === tool && uses?.test);
}

function measuresAllTests(commands: CheckCommand[]): boolean {
  const tests = commands.filter(({ check }) => check === "test");
  return tests.some(measures) && tests.filter(isRunner).every(measures);
}

function withPlugins({ project }: Planning, commands: CheckCommand[]): CheckCommand[] {
  const plugins = requirePlugins(mainTarget(project));
  return commands.map((command) =>
    measures(command) ? { ...command, needs: [...command.needs, ...plugins] } : command,
  );
}

/** The commands of every check, with the tests measured where the setting or a minimum asks for it. */
export function chooseCommands(
  planning: Planning,
  packages: Scope[] | undefined,
): { commands: CheckCommand[]; coverage?: PlannedCoverage } {
  const { project, settings, notes } = planning;
  const { coverage } = settings.values;
  const target = mainTarget(project);
  const minimum = coverage === false ? undefined : findMinimum(target);
  const inferred = coverage === undefined && minimum !== undefined && declaresCoverage(target);
  const commands = chooseChecks({ ...planning, infersCoverage: inferred }, packages);
  // Some of the tests would give too low a figure, so a minimum has all of them measured or none.
  if (inferred && !measuresAllTests(commands))
    return { commands: withPlugins(planning, chooseChecks(planning, packages)) };
  if (!inferred && !coverage) return { commands: withPlugins(planning, commands) };
  if (inferred)
    notes.reasons.push({ topic: "coverage", choice: `at least ${minimum.percent}%`, because: minimum.because });
  const testArgs = commands.flatMap(({ command, configuredArgs = [] }) => [...configuredArgs, ...command]);
  const ignoresErrors = reportsWithPytestCov(target, testArgs) || undefined;
  return {
    commands: withPlugins(planning, commands),
    coverage: { minimum: minimum?.percent, config: findStatedMeasure(target).config, ignoresErrors, inferred },
  };
}

/** Why the plan tests less than the project's minimum is meant for. Ask once the cells are made. */
export function whyNotJudged(planning: Planning, pythons: PythonChoice[]): string | undefined {
  const { project, settings, context, whole, notes } = planning;
  const { values, origins } = settings;
  const dropped = notes.dropped.find(({ id }) => id !== CHECKS_CELL && !context.fanOutCells?.includes(id));
  const [leftOut] = values["python-version"] ? findLeftOutPythons(project, pythons, context.now) : [];
  if (leftOut) return `${origins["python-version"]} leaves out Python ${leftOut.request}`;
  if (dropped) return `the cell ${dropped.id} is left out`;
  if (values.extras && !values.extras.flat().includes("all")) return `${origins.extras} chooses among the extras`;
  if (values.groups && whole.conflicts.length > 0 && !values.groups.flat().includes("all")) {
    return `${origins.groups} chooses among the groups`;
  }
  if (values.package) return `${origins.package} tests the members apart`;
  return context.testArgs?.length ? "the tests were given arguments" : undefined;
}

/** The minimum that a merge of the plan's jobs must apply, if their tests pass. */
export function minimumToJudge(plan: Plan): number | undefined {
  const { coverage, steps } = plan;
  if (!coverage || coverage.notJudged || !steps.some(({ check }) => check === "test")) return undefined;
  return (coverageOptions(plan).failUnder ?? coverage.minimum) || undefined;
}
