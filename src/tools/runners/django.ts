import { join, posix } from "node:path";
import type { Command } from "../../base/command.ts";
import { readText } from "../../base/text-file.ts";
import type { Call } from "../command/call.ts";
import { displayPath, evidence, findDeclaration } from "../detect/evidence.ts";
import { findOnlyTestCall, findPythonOptions, findTestCalls } from "../detect/test-task.ts";
import type { Tool, ToolTarget } from "../tool.ts";
import { unittest } from "./unittest.ts";

const TEST_SETTINGS = /^(tests?\/(\w+\/)?(test_)?|test_?)settings\.py$/;

function managePy({ member }: ToolTarget): string | undefined {
  const nested = /^(?!examples?|docs?|demo|sandbox)[^/]+\/manage\.py$/;
  return member.paths.has("manage.py") ? "manage.py" : [...member.paths].find((path) => nested.test(path));
}

function isSettings(text: string): boolean {
  return /^(INSTALLED_APPS|DATABASES)\b/m.test(text) && /["']django\./.test(text);
}

/** A reusable app has no manage.py, and keeps settings for its tests. */
function testSettings(target: ToolTarget): string | undefined {
  const { paths, directory } = target.member;
  if (managePy(target)) return undefined;
  if (paths.has("tests/settings.py") && findDeclaration(target, "django")) return "tests/settings.py";
  const [file, ...others] = [...paths].filter(
    (path) => TEST_SETTINGS.test(path) && isSettings(readText(join(directory, path)) ?? ""),
  );
  return others.length === 0 ? file : undefined;
}

function defaultCommand(target: ToolTarget): Command {
  const module = testSettings(target)?.replace(/\.py$/, "").replaceAll("/", ".");
  return module
    ? ["python", "-m", "django", "test", "--noinput", `--settings=${module}`]
    : ["python", "manage.py", "test", "--noinput"];
}

function matches({ program, args }: Call): boolean {
  return /(^|\/)manage\.py$|^django(-admin)?$/.test(program) && args[0] === "test";
}

/** The project's own test command. `--keepdb` is left out, since a run must not start from an earlier one's database. */
function statedCommand(target: ToolTarget): Command | undefined {
  const call = findOnlyTestCall(findTestCalls(target, matches));
  if (call === undefined) return undefined;
  const program = call.program.endsWith(".py") ? [posix.normalize(call.program)] : ["-m", "django"];
  const args = call.args.slice(1).filter((word) => !/^--(keepdb|no-?input)$/.test(word));
  return ["python", ...findPythonOptions([call]), ...program, "test", "--noinput", ...args];
}

/** Django's runner is unittest's, and prints the same. */
export const django: Tool = {
  ...unittest,
  name: "django",
  matches,
  uses: {
    test: {
      evidence: (target) => {
        const file = managePy(target) ?? testSettings(target);
        if (!file && statedCommand(target)) return evidence("the project's test task runs it");
        return evidence(file && displayPath(target.project, target.member, file), { weak: !managePy(target) });
      },
      commands: (target) => [statedCommand(target) ?? defaultCommand(target)],
      warnings: ({ project, member }) => {
        const file = member.pytestStyle && displayPath(project, member, member.pytestStyle);
        return file
          ? [`${file} is written for pytest, and Django's runner passes over such tests. Declare pytest-django.`]
          : [];
      },
      // It looks for tests below the folder where it runs.
      directory: (target) =>
        statedCommand(target) ? undefined : posix.join(target.member.directory, posix.dirname(managePy(target) ?? ".")),
    },
  },
};
