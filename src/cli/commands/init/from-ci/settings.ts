// The table that spells out the whole old CI. `shrink.ts` then takes out what inference gives anyway.

import { type Table, unique } from "../../../../base/data.ts";
import { groupBy } from "../../../../base/group.ts";
import type { Project } from "../../../../project/types.ts";
import { BUILT_IN_CHECKS } from "../../../../settings/types.ts";
import { mayHaveRun } from "./account.ts";
import { findOtherVersions, keyOf, writeCheck } from "./check-lines.ts";
import { chooseChecksPython } from "./checks-python.ts";
import { callText } from "./classify.ts";
import {
  canBeMeasured,
  findLiteralMinimum,
  measures,
  readsLostReport,
  statesMinimum,
  usesReport,
  withMinimum,
} from "./coverage.ts";
import { makeCustomChecks } from "./custom-checks.ts";
import { systemOf } from "./legs.ts";
import { findLostSideTests, losesTestRuns } from "./lost-tests.ts";
import type { OldCi, OldCommand } from "./old-ci.ts";
import { chooseSyncArgs } from "./sync-args.ts";
import { excusesAll, groupRuns, makeAxes, makeCells, type OldCell, type Run, WITH_TESTS } from "./test-runs.ts";
import { accountForInstalls, sortVariables, type Variables } from "./variables.ts";

export interface Translation {
  table: Table;
  cells: OldCell[];
  variables: Variables;
  /** The check that stands for each old command. */
  placed: { command: OldCommand; check: string }[];
}

const MAY_READ_REPORTS = "it may read the coverage reports, which are now under the reports-dir output";

/** The runs of the commonest test command, and the lines that each of their cells runs. */
function findMainTests(runs: Run[], project: Project, variables: Variables): { cells: OldCell[]; lines: OldCommand[] } {
  const parts = runs.flatMap((run) => groupRuns(run.filter(({ kind }) => WITH_TESTS.includes(kind))));
  // A line of the job may prepare the tests that tox or nox then runs in an environment of its own, or those of a later round.
  const preparing = parts.flat().filter(({ kind, environment }) => kind === "other" && environment === "");
  const tested = parts
    .filter((run) => run.some(({ kind }) => kind === "test"))
    .map((run): Run => {
      const [{ leg, step, environment, round = 0 }] = run;
      const isEarlier = (line: OldCommand): boolean =>
        line.leg === leg &&
        (environment ? leg.steps.indexOf(line.step) < leg.steps.indexOf(step) : (line.round ?? 0) < round);
      const [first = run[0], ...more] = [...preparing.filter(isEarlier), ...run];
      return [first, ...more];
    });
  const cells = makeCells(tested, project).map((cell) => JSON.stringify(cell));
  const same = groupBy(tested.flat(), (command) => keyOf(command, variables)).map((commands) => {
    const own = tested.filter((run) => run.some((command) => commands.includes(command)));
    return { commands, runs: own, cells: unique(own.map((run) => cells[tested.indexOf(run)])) };
  });
  const rank = ({ commands, cells }: (typeof same)[number]): number =>
    cells.length + (canBeMeasured(commands[0]) ? 0.5 : 0) + (commands.some(measures) ? 0.25 : 0);
  const [main] = same.filter(({ commands }) => commands[0].kind === "test").sort((a, b) => rank(b) - rank(a));
  const everywhere = same.filter((line) => main?.cells.every((cell) => line.cells.includes(cell)));
  return { cells: makeCells(main?.runs ?? [], project), lines: everywhere.flatMap(({ commands }) => commands) };
}

/** Whether a command ran where the `checks` cell will: on plain CPython, and on Linux if the tests do. */
function isInUsualCell({ leg, needs }: OldCommand, cells: OldCell[]): boolean {
  const isOnOtherSystem = systemOf(leg.os) !== "Linux" && cells.some(({ os }) => systemOf(os) === "Linux");
  return !isOnOtherSystem && !/^(pypy|graal)|\dt$/.test(needs.python ?? "");
}

/** Those that ran there, and the linters that ran only elsewhere, which find the same on any system. */
function findUsual(commands: OldCommand[], cells: OldCell[]): OldCommand[] {
  const usual = commands.filter((command) => isInUsualCell(command, cells));
  const linterOf = ({ words }: OldCommand): string | undefined =>
    /^(ruff \w+|black|isort|flake8)\b/.exec(callText(words))?.[0];
  const ranThere = usual.map(linterOf);
  const ranOnlyElsewhere = (linter: string | undefined): boolean => linter !== undefined && !ranThere.includes(linter);
  return commands.filter((one) => usual.includes(one) || ranOnlyElsewhere(linterOf(one)));
}

/** Whether an unknown line ran before the main tests of its leg. */
function preparedTests(line: OldCommand, all: OldCommand[], tests: OldCommand[]): boolean {
  const later = all.slice(all.indexOf(line)).filter(({ leg, kind }) => leg === line.leg && kind === "test");
  return line.kind === "other" && later.some((test) => tests.includes(test));
}

/** Whether a job whose matrix only a run knows has tests that could not be read. */
function hidesTests({ legs, account }: OldCi): boolean {
  const steps = legs.filter(({ contexts }) => contexts.matrix === undefined).flatMap((leg) => leg.steps);
  return account.some(({ origin, mayRun }) => mayRun?.includes("test") && steps.some((step) => step.origin === origin));
}

export function translate(old: OldCi, project: Project): Translation {
  const { kept, account } = old;
  const leave = ({ step }: OldCommand, reason: string): number =>
    account.push({ origin: step.origin, fate: "left for you", reason });
  const lost = findLostSideTests(old);
  for (const command of lost) leave(command, "it ran after an install that is left, and would test something else");
  const all = old.commands.filter((command) => !lost.includes(command));
  const variables = sortVariables(all, account);
  account.push(...accountForInstalls(old, variables));
  const readable = findMainTests(groupRuns(all), project, variables);
  // Tests in one cell, such as those of the docs, must not take the place of a matrix that could not be read.
  const { cells, lines }: typeof readable =
    hidesTests(old) && readable.cells.length === 1 ? { cells: [], lines: [] } : readable;
  const [firstTest] = lines.filter(({ kind }) => kind === "test");
  if (firstTest && excusesAll(cells))
    leave(firstTest, "no failure of these tests counted, and now each does; allow-failure excuses a cell");
  const onReports = all.filter((command) => readsLostReport(command, all, lines));
  for (const command of onReports) leave(command, MAY_READ_REPORTS);
  const others = all.filter((command) => !lines.includes(command) && !onReports.includes(command));
  const mayFail = others.filter(({ leg, step }) => leg.mayFail || step.mayFail);
  for (const command of mayFail)
    leave(command, "its failure did not count, and only a test cell can be allowed to fail");
  const usual = findUsual(others, cells).map((command) => keyOf(command, variables));
  const unusual = others.filter((command) => !usual.includes(keyOf(command, variables)));
  for (const command of unusual)
    leave(command, "it ran only on another system or kind of Python than the checks that run once");
  const rest = others.filter((command) => !mayFail.includes(command) && !unusual.includes(command));

  // A report on tests that become a check of their own stays with them.
  const ownReports = groupRuns(rest)
    .filter((run) => run.some((command) => command.kind === "test" && measures(command)))
    .flatMap((run) => run.filter(({ kind }) => kind === "coverage"));
  const runners = lines.filter(canBeMeasured);
  const isReachable = !losesTestRuns(old, lines);
  // A minimum that each leg judged by itself stays in each cell, where no option can hand it to the combined figure.
  const canHandOver = isReachable && runners.some((command) => withMinimum(command, "0"));
  const judges = canHandOver
    ? []
    : lines.filter((line) => line.kind === "coverage" && findLiteralMinimum([line], project));
  const reports = all.filter((command) => command.kind === "coverage" && ![...ownReports, ...judges].includes(command));
  const isPartly = runners.some(measures) && !runners.every(measures);
  const isUploaded = kept.some(({ step, lines = [] }) => /codecov|coveralls/.test(step.action ?? lines.join()));
  const combines = runners.length > 0 && (isPartly || isUploaded || reports.some((line) => !lines.includes(line)));
  const placed = (combines ? reports : []).map((command) => ({ command, check: "coverage" }));
  for (const command of combines ? lines.filter(usesReport) : []) leave(command, MAY_READ_REPORTS);
  let tests = lines.filter((line) => !combines || (!reports.includes(line) && !usesReport(line)));
  placed.push(...tests.map((command) => ({ command, check: "test" })));
  const minimum = combines ? findLiteralMinimum(reports, project) : undefined;
  if (minimum && isReachable) tests = tests.map((command) => withMinimum(command, minimum) ?? command);
  if (minimum && reports[0] && !isReachable) {
    leave(
      reports[0],
      `its minimum of ${minimum}% counted test runs that are not carried; set a fail_under that the others reach`,
    );
  } else if (minimum && reports[0] && !runners.some((command) => withMinimum(command, minimum))) {
    leave(reports[0], `set fail_under = ${minimum} in coverage's configuration`);
  }
  for (const command of combines ? [] : rest.filter((line) => reports.includes(line))) {
    leave(command, "it reads coverage that the carried test command keeps to itself");
  }

  const once = rest.filter((command) => !reports.includes(command));
  const [python] = makeCells(groupRuns(once), project).flatMap((cell) => cell.python ?? []);
  // Tests that could not be read stay inferred, and the Python of another check must not narrow them.
  const axes =
    cells.length > 0 || !python || mayHaveRun(account, "test") ? makeAxes(cells) : { "python-version": [python] };
  if (axes.os && combines && reports[0] && (minimum || statesMinimum(project))) {
    leave(
      reports[0],
      "no job of a fan-out has every cell, so none judges the minimum; a run of uv-ci on one machine does",
    );
  }
  const writing = { project, variables, cells };
  const checksPython = chooseChecksPython(once, axes["python-version"] ?? [], project);
  const plain = axes["python-version"]?.filter((one) => /^3\.\d+$/.test(one)) ?? [];
  const usualPython = plain.find((one) => one === project.pinnedPython[0]) ?? plain.at(-1);
  const table: Table = { ...axes, ...(checksPython && { "checks-python": checksPython }) };
  const syncArgs = chooseSyncArgs(all, tests, project, account);
  if (syncArgs.length > 0) table["sync-args"] = syncArgs.join(" ");
  for (const check of BUILT_IN_CHECKS) {
    const own = check === "test" ? tests : once.filter(({ kind }) => kind === check);
    if (own.length > 0 || !mayHaveRun(account, check)) table[check] = own.length > 0 && writeCheck(check, own, writing);
    if (check === "test") continue;
    placed.push(...own.map((command) => ({ command, check })));
    for (const command of findOtherVersions(own, writing))
      leave(command, "it also ran with other versions of a package, and now runs with the first");
  }
  if (combines || (statesMinimum(project) && "test" in table)) table.coverage = combines;
  if (Object.keys(variables.table).length > 0) table.env = variables.table;

  const loose = once.filter(({ kind }) => kind === "apart" || WITH_TESTS.includes(kind));
  for (const line of loose.filter((one) => preparedTests(one, all, tests)))
    leave(line, "it came before the tests in only some legs, and now runs apart from them");
  const { custom, placed: inCustom } = makeCustomChecks(loose, writing, checksPython ?? usualPython, leave);
  if (Object.keys(custom).length > 0) table.custom = custom;
  return { table, cells, variables, placed: [...placed, ...inCustom] };
}
