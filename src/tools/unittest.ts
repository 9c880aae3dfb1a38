import { posix } from "node:path";
import type { Member } from "../project/types.ts";
import type { Command } from "../settings/types.ts";
import { withOptions } from "./call.ts";
import { measured } from "./coverage.ts";
import { evidence, fileOf } from "./evidence.ts";
import type { Tool } from "./tool.ts";
import { readUnittest } from "./unittest-findings.ts";

/** Discovery starts at the folder above the outermost package, so that relative imports work. */
function discover({ paths }: Member, folder: string): Command {
  const isPackage = (path: string): boolean => paths.has(`${path}/__init__.py`);
  let top = folder.split("/").length > 2 ? posix.dirname(folder) : folder;
  while (isPackage(top)) top = posix.dirname(top);
  return ["python", "-m", "unittest", "discover", "-s", folder, ...(top === folder ? [] : ["-t", top])];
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
  invoke: (_, { directory }, { tool }) => ({ read: async (ending) => readUnittest(ending, directory, tool) }),
};
