// The inputs of a check that come with its environment: Python, the packages and the build backends.

import { digestOf } from "../../base/digest.ts";
import { canonicalPath } from "../../base/paths.ts";
import { usesUvLock } from "../../model/plan.ts";
import type { Member } from "../../project/types.ts";
import { type Distribution, recordedFiles } from "../../run/install/installed.ts";
import type { CheckEnvironments } from "../../run/step/check-run.ts";
import { areBackendsPredictable } from "./backends.ts";
import type { CellCheck, Inputs, Sources } from "./common.ts";

/** What links an editable install to the checkout holds the checkout's path. */
const EDITABLE_LINK = /\.pth$|^(__editable__|_editable_impl_)/;

function describeDistribution(distribution: Distribution): string {
  const files = recordedFiles(distribution).filter(({ path }) => !distribution.isEditable || !EDITABLE_LINK.test(path));
  return `${distribution.version} ${digestOf(files, 32)}`;
}

export function describeInstalled({ environment, tools }: CheckEnvironments): Inputs {
  const describe = (kind: string, installed: Distribution[]): [string, string][] =>
    installed.map((one): [string, string] => [`the ${kind} ${one.name}`, describeDistribution(one)]).sort();
  return new Map([...describe("package", environment.installed), ...describe("tool", tools?.installed ?? [])]);
}

/** Where uv could not tell them, what the build made stands in. */
export function describeBackends(lines: string[] = []): Inputs {
  return new Map(lines.map((line) => [`the build requirement ${/^[\w.-]*/.exec(line)?.[0]}`, line]));
}

/** Whether uv.lock and the build requirements say all that the check's environment will hold. */
export function arePackagesPredictable(
  { cell, steps }: CellCheck,
  members: Member[],
  { project, plan, settings, variables }: Sources,
): boolean {
  return (
    usesUvLock(cell) &&
    !plan.updatesLock &&
    cell.pins.length === 0 &&
    steps.every(({ tools = [], standaloneTools = [] }) => tools.length + standaloneTools.length === 0) &&
    (settings["sync-args"] ?? []).every((word) => /^--(no-editable|frozen|locked)$/.test(word)) &&
    areBackendsPredictable(project, members, variables)
  );
}

/** The first package that was built from a folder which is none of these members'. */
export function findOtherBuild(installed: Distribution[], members: Member[]): Distribution | undefined {
  const folders = members.map(({ directory }) => canonicalPath(directory));
  return installed.find(({ sourceFolder }) => sourceFolder && !folders.includes(canonicalPath(sourceFolder)));
}
