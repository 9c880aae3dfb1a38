import { posix } from "node:path";
import type { Member } from "../project/types.ts";
import type { Command } from "../settings/types.ts";
import { withOptions } from "./call.ts";
import { measured } from "./coverage.ts";
import { evidence, fileOf } from "./evidence.ts";
import type { Ending, Finding, Reading } from "./invocation.ts";
import { readingOf, readOutput } from "./output.ts";
import type { Tool } from "./tool.ts";
import { placeOfFailure } from "./traceback.ts";

const FAILURE = /^={70}\n(?:FAIL|ERROR): (.*)\n([\s\S]*?)(?=^={70}$|^-{70}\nRan )/gm;

/** Discovery starts at the folder above the outermost package, so that relative imports work. */
function discover({ paths }: Member, folder: string): Command {
  const isPackage = (path: string): boolean => paths.has(`${path}/__init__.py`);
  let top = folder.split("/").length > 2 ? posix.dirname(folder) : folder;
  while (isPackage(top)) top = posix.dirname(top);
  return ["python", "-m", "unittest", "discover", "-s", folder, ...(top === folder ? [] : ["-t", top])];
}

function read({ exitCode, logFile }: Ending, directory: string, tool: string): Reading {
  const output = readOutput(logFile);
  const findings = [...output.matchAll(FAILURE)].map(
    ([, heading = "", traceback = ""]): Finding => ({
      severity: "error",
      title: /\((\S+)\)/.exec(heading)?.[1] ?? heading,
      message:
        /^\w[\w.]*(?::[\s\S]*)?$/m.exec(traceback.slice(traceback.lastIndexOf('  File "')))?.[0].trim() ?? heading,
      ...placeOfFailure(traceback, directory, (file) => /test[^/\\]*\.py$/.test(file)),
    }),
  );
  const [, ran, verdict = ""] = [...output.matchAll(/^Ran (\d+) tests? in .*\n+(.*)/gm)].at(-1) ?? [];
  const count = (name: string): number => Number(new RegExp(`(?:\\(|, )${name}=(\\d+)`).exec(verdict)?.[1] ?? 0);
  const [failed, skipped] = [count("failures") + count("errors"), count("skipped")];
  const tests = { passed: Math.max(0, Number(ran) - failed - skipped), failed, skipped };
  // Before Python 3.12 a run without tests exits with 0.
  const ranNone = ran === undefined ? exitCode === 0 && /^Found 0 test/m.test(output) : ran === "0" && skipped === 0;
  const failure = `${tool} ran no test. Add tests, point the test setting at them, or set it to false.`;
  return { ...readingOf(findings), ...(ran !== undefined && { tests }), ...(ranNone && { failure }) };
}

export const unittest: Tool = {
  name: "unittest",
  uses: {
    test: {
      evidence: ({ project, member }) => {
        const place = member.tests[0] && fileOf(project, member, member.tests[0]);
        return evidence(place && `${place} holds tests, and nothing names pytest`, { weak: true });
      },
      commands: ({ member }) => {
        const files = member.tests.filter((path) => path.endsWith(".py"));
        const folders = member.tests.filter((path) => !files.includes(path)).map((path) => discover(member, path));
        const named = files.length > 0 ? [["python", "-m", "unittest", ...files]] : [];
        return member.tests.length > 0 ? [...folders, ...named] : [["python", "-m", "unittest"]];
      },
    },
  },
  adjust: (call, { coverage }, scene) => (coverage ? measured(call, scene) : { command: withOptions(call) }),
  invoke: (_, { directory }, { tool }) => ({ read: async (ending) => read(ending, directory, tool) }),
};
