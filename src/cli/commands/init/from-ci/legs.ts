// The workflows' jobs, one for each leg of a matrix, with reusable workflows and composite actions spelt out.
import { posix } from "node:path";
import { arrayAt, isTable, stringAt, type Table, tableAt, valueAt } from "../../../../base/data.ts";
import { BUILT_IN_CHECKS } from "../../../../settings/types.ts";
import type { Entry, Origin } from "./account.ts";
import {
  type Contexts,
  detachCondition,
  fillIn,
  fillInTable,
  hasExpression,
  holds,
  resolveField,
} from "./expressions.ts";
import { expandMatrix, readKnownOutputs } from "./matrix.ts";
import { withCallersSecrets } from "./secrets.ts";
import { spellDirectory } from "./spelling.ts";
import { listChangeEvents, readYamlFile, type YamlFile } from "./workflow-files.ts";

export interface OldStep {
  origin: Origin;
  written: Table;
  contexts: Contexts;
  /** Whether its `if:` holds for a push or a pull request. Undefined where only a run knows. */
  runs: boolean | undefined;
  /** Whether its `if:` leaves it out of the pull requests that start its workflow. */
  skipsPullRequests: boolean;
  /** The conditions of the steps that call its composite actions. */
  conditions: string[];
  /** The action's name in lower case, without its version. */
  action?: string;
  inputs: Record<string, string>;
  script?: string;
  shell?: string;
  variables: Record<string, string>;
  /** Relative to the repository. */
  directory: string;
  mayFail: boolean;
}

export interface Leg {
  origin: Origin;
  name: string;
  job: Table;
  /** The job's, else its workflow's, else those of the job that calls that. */
  permissions: Table | undefined;
  contexts: Contexts;
  /** The conditions of the job, and of the jobs that call its workflow. */
  conditions: string[];
  os: string;
  /** Whether the job has other legs. */
  hasSiblings: boolean;
  mayFail: boolean;
  steps: OldStep[];
}

export interface Reading {
  root: string;
  branch: string;
  /** The project's, from which some workflows compute their matrix. */
  classifiers: string[];
  account: Entry[];
}

/** Where a job or a step stands. */
interface Scope {
  files: string[];
  /** The `github` context of each event. */
  events: Table[];
  contexts: Contexts;
  /** Those of the jobs around a job, or of the steps around a step. */
  conditions: string[];
  /** Those of the job that calls a workflow. */
  permissions?: Table;
}

export function systemOf(label: string): string {
  if (/windows/i.test(label)) return "Windows";
  return /macos/i.test(label) ? "macOS" : "Linux";
}

function runsOnChange(condition: unknown, { events, contexts }: Scope): boolean | undefined {
  const answers = events.map((github) => holds(condition, { ...contexts, github }));
  if (answers.includes(true)) return true;
  return answers.includes(undefined) ? undefined : false;
}

function withInputs(declared: Table | undefined, given: unknown, contexts: Contexts): Table {
  const defaults = Object.entries(declared ?? {}).map(([name, input]) => [name, valueAt(input, "default")]);
  const values = Object.entries(isTable(given) ? given : {}).map(([name, field]) => [
    name,
    typeof field === "string" ? (resolveField(field, contexts) ?? field) : field,
  ]);
  return Object.fromEntries([...defaults, ...values]);
}

/** The outputs of the cache steps in a first run, which is what a fresh clone is. */
function listCacheMisses(steps: unknown[]): Table {
  const caches = steps.filter((step) => stringAt(step, "uses")?.startsWith("actions/cache"));
  // The output is empty where nothing was restored, and "false" after an entry with another key.
  const miss = steps.some((step) => /cache-hit *== *'false'/.test(stringAt(step, "if") ?? "")) ? "false" : "";
  return Object.fromEntries(caches.map((step) => [stringAt(step, "id"), { outputs: { "cache-hit": miss } }]));
}

function readSteps(reading: Reading, file: YamlFile, keys: string[], scope: Scope, defaults: Table): OldStep[] {
  const pullRequests = scope.events.filter(({ event_name }) => event_name === "pull_request");
  const steps = listCacheMisses(arrayAt(file.content, ...keys));
  return arrayAt(file.content, ...keys).flatMap((written, at): OldStep[] => {
    if (!isTable(written)) return [];
    const variables = { ...fillInTable(scope.contexts.env, {}), ...fillInTable(written.env, scope.contexts) };
    const contexts = { ...scope.contexts, env: variables, steps };
    const runs = runsOnChange(written.if, { ...scope, contexts });
    const uses = stringAt(written, "uses");
    const paths = uses?.startsWith("./") ? ["yml", "yaml"].map((end) => posix.join(uses, `action.${end}`)) : [];
    const [local] = paths.flatMap((path) =>
      scope.files.includes(path) ? [] : (readYamlFile(reading.root, path) ?? []),
    );
    if (runs !== false && local && stringAt(local.content, "runs", "using") === "composite") {
      const inputs = withInputs(tableAt(local.content, "inputs"), written.with, contexts);
      const conditions = [...scope.conditions, detachCondition(written.if, contexts)];
      const inner = { ...scope, files: [...scope.files, local.path], contexts: { ...contexts, inputs }, conditions };
      return readSteps(reading, local, ["runs", "steps"], inner, {});
    }
    const label = String(written.name ?? uses?.split("@")[0] ?? written.run ?? "").trim();
    const field = (key: string): string => fillIn(written[key] ?? defaults[key], contexts);
    const step: OldStep = {
      origin: { place: file.placeOf(...keys, at), label: label.split("\n")[0] ?? "", files: scope.files },
      written,
      contexts,
      runs,
      skipsPullRequests: pullRequests.some((github) => holds(written.if, { ...contexts, github }) === false),
      conditions: scope.conditions,
      action: uses?.split("@")[0]?.toLowerCase(),
      inputs: fillInTable(written.with, contexts),
      script: uses === undefined ? field("run") : undefined,
      shell: field("shell") || undefined,
      variables,
      directory: posix.join(spellDirectory(field("working-directory")), "."),
      mayFail: holds(written["continue-on-error"] ?? false, contexts) === true,
    };
    return [step];
  });
}

function readJob(reading: Reading, file: YamlFile, name: string, outer: Scope): Leg[] {
  const job = tableAt(file.content, "jobs", name) ?? {};
  const origin = { place: file.placeOf("jobs", name), label: `job ${name}`, files: outer.files };
  const leave = (fate: Entry["fate"], reason: string, mayRun?: readonly string[]): Leg[] => {
    reading.account.push({ origin, fate, reason, mayRun });
    return [];
  };
  if (runsOnChange(job.if, outer) === false) return leave("left alone", "a push or a pull request does not start it");
  const conditions = [...outer.conditions, detachCondition(job.if, outer.contexts)];
  const permissions = tableAt({ ...file.content, ...job }, "permissions") ?? outer.permissions;
  const needs = readKnownOutputs(tableAt(file.content, "jobs") ?? {}, reading.classifiers);
  const known = expandMatrix(valueAt(job, "strategy", "matrix"), { ...outer.contexts, needs });
  if (known === undefined) leave("left for you", "its matrix is computed in the run, so its axes are inferred");
  return (known ?? [undefined]).flatMap((matrix, _, all) => {
    const own = { ...outer.contexts, matrix };
    const uses = stringAt(job, "uses");
    if (uses !== undefined) {
      const called = uses.startsWith("./") ? readYamlFile(reading.root, posix.normalize(uses)) : undefined;
      if (!called || outer.files.includes(called.path))
        return leave("left for you", `${uses} cannot be read here`, BUILT_IN_CHECKS);
      const inputs = withInputs(tableAt(called.content, "on", "workflow_call", "inputs"), job.with, own);
      return readJobs(reading, withCallersSecrets(called, job.secrets), {
        ...outer,
        contexts: { ...outer.contexts, inputs },
        conditions,
        permissions,
      });
    }
    const label = fillIn([job["runs-on"]].flat().at(-1), own);
    const os = hasExpression(label) || !/^[\w.-]+$/.test(label) ? "ubuntu-latest" : label;
    if (job["runs-on"] !== undefined && os !== label) leave("left for you", `its runner is unclear, so ${os} is taken`);
    const shared = fillInTable(file.content.env, own);
    const env = { ...shared, ...fillInTable(job.env, { ...own, env: shared }) };
    const contexts = { ...own, env, runner: { os: systemOf(os) } };
    const defaults = { ...tableAt(file.content, "defaults", "run"), ...tableAt(job, "defaults", "run") };
    const steps = readSteps(reading, file, ["jobs", name, "steps"], { ...outer, contexts, conditions: [] }, defaults);
    const mayFail = holds(job["continue-on-error"] ?? false, contexts) === true;
    return { origin, name, job, permissions, contexts, conditions, os, hasSiblings: all.length > 1, mayFail, steps };
  });
}

function readJobs(reading: Reading, file: YamlFile, outer: Scope): Leg[] {
  const scope = { ...outer, files: [...outer.files, file.path] };
  return Object.keys(tableAt(file.content, "jobs") ?? {}).flatMap((name) => readJob(reading, file, name, scope));
}

/** The legs that a push to the default branch, or a pull request, starts. */
export function readLegs(reading: Reading, file: YamlFile): Leg[] {
  const events = listChangeEvents(file).map((name) => ({
    event_name: name,
    ref: name === "push" ? `refs/heads/${reading.branch}` : "refs/pull/1/merge",
    ref_type: "branch",
    actor: "a-person",
    event: { pull_request: { draft: false, merged: false, user: { login: "a-person" } } },
  }));
  return events.length > 0
    ? readJobs(reading, file, { files: [], events, contexts: { inputs: {} }, conditions: [] })
    : [];
}
