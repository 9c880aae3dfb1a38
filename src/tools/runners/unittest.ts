import { posix } from "node:path";
import type { Command } from "../../base/command.ts";
import { unique } from "../../base/data.ts";
import { listed } from "../../base/words.ts";
import type { Member } from "../../project/types.ts";
import { withOptions } from "../command/call.ts";
import { displayPath, evidence } from "../detect/evidence.ts";
import type { StatedCall } from "../detect/stated.ts";
import { findOnlyTestCall, findPythonOptions, findTestCalls } from "../detect/test-task.ts";
import type { Tool, ToolTarget } from "../tool.ts";
import { wrapInCoverage } from "./coverage.ts";
import { readUnittest } from "./unittest-findings.ts";

const USUAL_NAME = /\/test[^/]*\.py$/;
const OTHER_NAME = /\/(?!test)[^/]*_test\.py$/;

function listFiles({ paths }: Member, folder: string, name: RegExp): string[] {
  return [...paths].filter((path) => path.startsWith(`${folder}/`) && name.test(path));
}

/** Discovery takes one pattern. These are the files that its usual one passes over, where it finds others. */
function listPassedOver(member: Member, folder: string): string[] {
  return listFiles(member, folder, USUAL_NAME).length > 0 ? listFiles(member, folder, OTHER_NAME) : [];
}

/** Discovery starts at the folder above the outermost package, so that relative imports work. */
function discover(member: Member, folder: string): Command {
  const isPackage = (path: string): boolean => member.paths.has(`${path}/__init__.py`);
  let top = folder;
  while (isPackage(top)) top = posix.dirname(top);
  const has = (name: RegExp): boolean => listFiles(member, folder, name).length > 0;
  const pattern = has(OTHER_NAME) && !has(USUAL_NAME) ? ["-p", "*_test.py"] : [];
  return ["python", "-m", "unittest", "discover", "-s", folder, ...(top === folder ? [] : ["-t", top]), ...pattern];
}

/** The folders with test files that discovery does not enter, because they or one above them are no package. */
function undiscovered({ paths, tests }: Member): string[] {
  const isReached = (folder: string): boolean =>
    tests.includes(folder) || (paths.has(`${folder}/__init__.py`) && isReached(posix.dirname(folder)));
  const files = [...paths].filter(
    (path) => /\/test[^/]*\.py$/.test(path) && tests.some((folder) => path.startsWith(`${folder}/`)),
  );
  return unique(files.map((path) => posix.dirname(path))).filter((folder) => !isReached(folder));
}

function statedCall(target: ToolTarget): StatedCall | undefined {
  return findOnlyTestCall(findTestCalls(target, ({ program }) => program === "unittest"));
}

export const unittest: Tool = {
  name: "unittest",
  uses: {
    test: {
      evidence: ({ project, member }) => {
        const place = member.tests[0] && displayPath(project, member, member.tests[0]);
        return evidence(place && `${place} holds tests, and nothing names pytest`, { weak: true });
      },
      commands: (target) => {
        const { member } = target;
        const call = statedCall(target);
        if (call) return [["python", ...findPythonOptions([call]), "-m", "unittest", ...call.args]];
        const files = member.tests.filter((path) => path.endsWith(".py"));
        const folders = member.tests.filter((path) => !files.includes(path)).map((path) => discover(member, path));
        const named = files.length > 0 ? [["python", "-m", "unittest", ...files]] : [];
        return member.tests.length > 0 ? [...folders, ...named] : [["python", "-m", "unittest"]];
      },
      warnings: (target) => {
        const { project, member } = target;
        const places = statedCall(target) ? [] : member.tests;
        const files = places
          .flatMap((folder) => listPassedOver(member, folder))
          .map((file) => displayPath(project, member, file));
        const folders = undiscovered(member).map((folder) => displayPath(project, member, folder));
        const warn = (paths: string[], fix: string): string[] =>
          paths.length > 0 ? [`unittest does not run the tests in ${listed(paths)}. ${fix}`] : [];
        return [
          ...warn(folders, "Add an __init__.py to each folder on the way."),
          ...warn(files, "Start each name with test_, or give test a command."),
        ];
      },
    },
  },
  adjust: (call, { coverage }, target) => (coverage ? wrapInCoverage(call, target) : { command: withOptions(call) }),
  invoke: (_, { directory }, { tool }) => ({ read: async (exit) => readUnittest(exit, directory, tool) }),
};
