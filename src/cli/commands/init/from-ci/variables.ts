// Where each of the old commands' variables goes.
import { unique } from "../../../../base/data.ts";
import { groupBy } from "../../../../base/group.ts";
import { listed } from "../../../../base/words.ts";
import type { Entry } from "./account.ts";
import { essenceOfTests } from "./command-text.ts";
import { hasExpression, leansOnOldJob } from "./expressions.ts";
import type { OldCi, OldCommand } from "./old-ci.ts";

export interface Variables {
  table: Record<string, string>;
  /** Secrets, and other values that only a run has. */
  workflow: Record<string, string>;
  /** The names that only some commands may see. */
  own: string[];
}

/** They steer the old job's installs and output, which uv-ci does in its own way. */
const PLUMBING =
  /^(COVERAGE_FILE|(FORCE|NO|PY|CLI|PRE_COMMIT)_?COLORS?(_FORCE)?|(TOX|NOX|POETRY|PDM|HATCH|PIPX?)_\w+|TOXENV|NOX(SESSION|PYTHON)|VIRTUAL_ENV|PRE_COMMIT_HOME|PYTHON_?VERSION|UV_(PYTHON\w*|SYSTEM_PYTHON|FROZEN|LOCKED|NO_SYNC|RESOLUTION|CACHE_DIR|PROJECT_ENVIRONMENT|VERSION))$/;
/** A linter or an install would fail on warnings that are meant for the tests, or in another command's folder. */
const UPSETS_OTHERS = /^(PYTHON(WARNINGS|OPTIMIZE|SAFEPATH)|UV_WORKING_DIR)$/;
/** Meant for another command, these would change which tests run, or what they import. */
const UPSETS_TESTS = /^(PYTEST_|PYTHON|DJANGO_|COVERAGE_)/;
const STEERS_BUILD = /^HATCH_BUILD_|CYTHON|MYPYC|CMAKE|^(C|CXX|LD)FLAGS$|PURE_?PYTHON|NO_EXTENSIONS|SPEEDUPS/;

export function isPlumbing(name: string): boolean {
  return PLUMBING.test(name);
}

export function isCarried(name: string, { table, workflow, own }: Variables): boolean {
  return name in table || name in workflow || own.includes(name);
}

function countValues(commands: OldCommand[], name: string): number {
  return unique(commands.map(({ variables }) => variables[name])).length;
}

/** The variables that were meant for an install. Only those of the table and of the workflow reach a cell's sync. */
export function accountForInstalls({ installs, commands }: OldCi, { table, workflow }: Variables): Entry[] {
  return installs.flatMap(({ leg, step, variables }) => {
    const isForInstall = (name: string): boolean =>
      STEERS_BUILD.test(name) ||
      (!isPlumbing(name) && !commands.some((one) => one.leg === leg && name in one.variables));
    const lost = Object.keys(variables).filter((name) => isForInstall(name) && !(name in table || name in workflow));
    const reason = `this install had ${listed(lost)}, which no cell's sync gets`;
    return lost.length > 0 ? [{ origin: step.origin, fate: "left for you" as const, reason }] : [];
  });
}

export function sortVariables(commands: OldCommand[], account: Entry[]): Variables {
  const sorted: Variables = { table: {}, workflow: {}, own: [] };
  const repeats = groupBy(commands, ({ words }) => essenceOfTests(words));
  // A variable of one test run may make another skip its tests.
  const tests = commands.filter(({ kind }) => kind === "test");
  for (const name of unique(commands.flatMap(({ variables }) => Object.keys(variables)))) {
    if (isPlumbing(name)) continue;
    const users = commands.filter(({ variables }) => name in variables);
    const values = unique(users.map(({ variables }) => variables[name] ?? ""));
    const note = (fate: Entry["fate"], reason: string): void => {
      for (const { step } of users.slice(0, 1))
        account.push({ origin: step.origin, fate, reason: `${name} ${reason}` });
    };
    const [value = ""] = values;
    const varying = repeats.filter((same) => countValues(same, name) > 1);
    const followsCell = (same: OldCommand[]): boolean =>
      groupBy(same, ({ step }) => step.origin.place).some((inStep) => {
        const cells = groupBy(inStep, ({ needs, leg }) => [needs.python, leg.os]);
        return countValues(inStep, name) > 1 && cells.every((inCell) => countValues(inCell, name) === 1);
      });
    if (varying.some(followsCell))
      note("left for you", "differs by Python or runner, and a cell has no variables of its own");
    else if (!/^[a-z_]\w*$/i.test(name)) note("left for you", "is no name that a table can set");
    else if (values.some(hasExpression)) {
      if (values.length > 1 || leansOnOldJob(value)) note("left for you", "has a value that only the old job knows");
      else {
        sorted.workflow[name] = value;
        note("kept in the workflow", "has a value that only a run knows");
      }
    } else if (
      values.length > 1 ||
      varying.length > 0 ||
      countValues(tests, name) > 1 ||
      (UPSETS_TESTS.test(name) && tests.some(({ variables }) => !(name in variables))) ||
      (users.length < commands.length && UPSETS_OTHERS.test(name))
    ) {
      sorted.own.push(name);
    } else sorted.table[name] = value;
  }
  return sorted;
}
