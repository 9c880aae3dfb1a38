// What the new workflow keeps of the old jobs' steps: system packages, other actions and uploads.
import { distinct, isTable, stringAt, type Table, tableAt, unique } from "../../../../base/data.ts";
import { type Group, groupBy } from "../../../../base/group.ts";
import { CHECKS_CELL } from "../../../../model/plan.ts";
import type { Surroundings } from "../workflow.ts";
import type { Entry } from "./account.ts";
import { readAction } from "./actions.ts";
import { detach, detachCondition, hasExpression, leansOnOldJob } from "./expressions.ts";
import { addPermissions, keepJobKeys } from "./kept-job.ts";
import type { KeptStep } from "./kept-lines.ts";
import { type Leg, systemOf } from "./legs.ts";
import type { OldCi } from "./old-ci.ts";
import type { Translation } from "./settings.ts";
import { isPlumbing } from "./variables.ts";

const REPORTS = `\${{ steps.uv-ci.outputs.reports-dir }}`;
const READS_TEST_REPORTS = /codecov|coveralls|coverage|junit|test-re(port|sult)/;
const CHECKOUT_INPUTS = ["fetch-depth", "fetch-tags", "submodules", "lfs"];

function withoutEntries(table: unknown, isUnwanted: (key: string, value: unknown) => boolean): Table {
  return Object.fromEntries(Object.entries(isTable(table) ? table : {}).filter((entry) => !isUnwanted(...entry)));
}

/** The condition for a step that ran on only some of the new workflow's systems. */
function limitToSystems(legs: Leg[], systems: string[]): string | undefined {
  const own = unique(legs.map(({ os }) => systemOf(os)));
  return systems.every((system) => own.includes(system))
    ? undefined
    : own.map((name) => `runner.os == '${name}'`).join(" || ");
}

/** The job's checks now always run, so what prepares them must too, unless it needs a secret. */
function findJobConditions({ leg, step, isAfter }: KeptStep): string[] {
  const needsSecret = /\bsecrets\./.test(JSON.stringify(step.written));
  // In a job's condition, these functions ask about the jobs before it, which are gone.
  const isAboutOtherJobs = (condition: string): boolean =>
    /^(always\(\)|!\s*cancelled\(\)|success\(\))$/.test(condition);
  return isAfter || needsSecret ? leg.conditions.filter((condition) => !isAboutOtherJobs(condition)) : [];
}

/** The text without its references to the steps with these ids. */
function withoutSteps(text: string, ids: string[]): string {
  return text.replace(/\bsteps\.([\w-]+)/g, (whole, id: string) => (ids.includes(id) ? "" : whole));
}

/** `ids` are those of the old job's steps that the new job runs before this one. */
function rewriteStep(same: Group<KeptStep>, { table }: Translation, systems: string[], ids: string[]): Table {
  const { step, lines, isAfter } = same[0];
  const { if: condition, with: inputs, env: _, ...rest } = step.written;
  const conditions = unique([
    ...findJobConditions(same[0]),
    ...step.conditions,
    detachCondition(condition, step.contexts),
    limitToSystems(
      same.map(({ leg }) => leg),
      systems,
    ),
  ]).filter(Boolean);
  const isLost = (value: unknown): boolean => leansOnOldJob(withoutSteps(String(value), ids));
  const given = withoutEntries(inputs, (_, value) => isAfter && !step.action?.includes("artifact") && isLost(value));
  if (step.action?.startsWith("codecov/") && table.coverage === true && given.report_type === undefined) {
    delete given.file;
    given.files = `${REPORTS}/coverage.xml`;
  }
  if (step.action?.startsWith("coverallsapp/") && table.coverage === true && !given["parallel-finished"]) {
    for (const key of ["files", "path-to-lcov"]) delete given[key];
    Object.assign(given, { file: `${REPORTS}/coverage.xml`, format: "cobertura" });
  }
  // Each job of a fan-out needs a name of its own for its artifact.
  if (step.action === "actions/upload-artifact" && table.os)
    given.name = `${given.name ?? "artifact"}-\${{ strategy.job-index }}`;
  const isNeeded = (name: string, value: string): boolean =>
    name in (tableAt(step.written, "env") ?? {}) ||
    hasExpression(value) ||
    (step.script !== undefined && !isPlumbing(name));
  const env = withoutEntries(step.variables, (name, value) => !isNeeded(name, String(value)) || isLost(value));
  const kept: Table = { ...rest };
  if (conditions.length > 0) kept.if = conditions.length > 1 ? `(${conditions.join(") && (")})` : conditions[0];
  if (step.script !== undefined && step.directory !== ".") kept["working-directory"] = step.directory;
  if (lines) {
    kept.run = lines.join("\n");
    delete kept.uses;
  } else if (Object.keys(given).length > 0) kept.with = given;
  if (Object.keys(env).length > 0) kept.env = env;
  return detach(kept, step.contexts);
}

/** In a fan-out, the job of the checks cell has no reports of tests. */
function onlyAfterTests(step: Table): Table {
  const hasTests = `matrix.cells != '${CHECKS_CELL}'`;
  return { ...step, if: step.if ? `(${step.if}) && ${hasTests}` : hasTests };
}

function whyNotKept(
  { step, isUpload }: KeptStep,
  rewritten: Table,
  ids: string[],
  fansOut: boolean,
): string | undefined {
  if (fansOut && readAction(step).kind === "publish" && !step.action?.includes("login"))
    return "it publishes, and would do so in each job of the fan-out. Give it a job that needs the gate";
  if (fansOut && step.inputs["parallel-finished"] === "true")
    return "it must follow every job of the fan-out. Give it a job that needs the gate";
  const references = withoutSteps(String(rewritten.if ?? "").replace(/'[^']*'/g, ""), ids).match(
    /(?<![\w.])(matrix|inputs|env|steps|needs)(\.[\w-]+|\[)/g,
  );
  const variables = Object.keys(tableAt(rewritten, "env") ?? {}).map((name) => `env.${name}`);
  const lost = references?.find((reference) => !variables.includes(reference));
  if (lost) return `its condition refers to ${lost}, which the new job does not have`;
  if (leansOnOldJob(withoutSteps(JSON.stringify(rewritten).replace(REPORTS, ""), ids)))
    return "it uses a value that only the old job has";
  if (isUpload) return `it needs the coverage data, which is now under the reports-dir output`;
  const isOutput = step.action?.includes("upload") && /dist|htmlcov|site|build/.test(step.inputs.path ?? "");
  return isOutput ? "uv-ci does not leave these files in the checkout" : undefined;
}

export function keepSurroundings({ legs, kept, account }: OldCi, translation: Translation): Surroundings {
  const labels = unique(translation.cells.map(({ os }) => os));
  const systems = unique((labels.length > 0 ? labels : ["ubuntu-latest"]).map(systemOf));
  const job = keepJobKeys(legs, systems, account);
  const steps: { step: Table; isAfter: boolean; scope: string; isWhole: boolean }[] = [];
  for (const same of groupBy(kept, ({ step, isAfter, isUpload = false }) => [step.origin.place, isAfter, isUpload])) {
    const [{ step, leg, lines, isAfter }] = same;
    const note = (fate: Entry["fate"], reason: string): number => account.push({ origin: step.origin, fate, reason });
    // An id means something only in its own job or composite action.
    const scope = [leg.origin.place, ...step.origin.files].join();
    const ids = steps
      .filter((earlier) => earlier.scope === scope && earlier.isWhole && (isAfter || !earlier.isAfter))
      .flatMap((earlier) => stringAt(earlier.step, "id") ?? []);
    const rewritten = rewriteStep(same, translation, systems, ids);
    const lacksContainer = same.every((one) => one.leg.job.container) && !job.container && step.script !== undefined;
    const reason = lacksContainer
      ? "it ran in a container that the new job does not have"
      : whyNotKept(same[0], rewritten, ids, translation.table.os !== undefined);
    if (reason) {
      note("left for you", reason);
      continue;
    }
    const after = readAction(step).kind === "upload" ? "which uploads nothing" : "as it followed the tests";
    note("kept in the workflow", isAfter ? `after uv-ci, ${after}` : "before uv-ci, which provides only uv and Python");
    if (!isAfter && distinct(same.map((one) => [one.step.inputs, one.step.script])).length > 1) {
      note("left for you", "it differs between legs, and the first is kept");
    }
    // Steps of several jobs now share one, where an id may stand only once.
    const isRival = (other: (typeof steps)[number]): boolean =>
      other.step.id === rewritten.id && (other.isAfter !== isAfter || distinct([other.step, rewritten]).length > 1);
    if (rewritten.id === "uv-ci" || steps.some(isRival)) delete rewritten.id;
    const needsTests = isAfter && translation.table.os !== undefined && READS_TEST_REPORTS.test(step.action ?? "");
    steps.push({
      step: needsTests ? onlyAfterTests(rewritten) : rewritten,
      isAfter,
      scope,
      isWhole: lines === undefined,
    });
    if (step.action) addPermissions(job, leg.permissions);
  }
  const all = legs.flatMap((leg) => leg.steps);
  const checkouts = all
    .filter(({ action }) => action === "actions/checkout")
    .flatMap(({ inputs }) => Object.entries(inputs));
  const versions = unique(
    all.flatMap(({ action, inputs }) => (action === "astral-sh/setup-uv" && stringAt(inputs, "version")) || []),
  );
  return {
    runner: labels.length === 1 ? labels[0] : undefined,
    job,
    checkout: Object.fromEntries(
      checkouts.filter(([key, value]) => CHECKOUT_INPUTS.includes(key) && !leansOnOldJob(value)),
    ),
    uvVersion: versions.length === 1 ? versions.find((version) => /^[\d<>=~^]/.test(version)) : undefined,
    env: translation.variables.workflow,
    before: distinct(steps.filter(({ isAfter }) => !isAfter).map(({ step }) => step)),
    after: distinct(steps.filter(({ isAfter }) => isAfter).map(({ step }) => step)),
  };
}
