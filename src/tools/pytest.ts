import { posix } from "node:path";
import { contentLines } from "../base/text-file.ts";
import { listed } from "../base/words.ts";
import type { Step } from "../plan/types.ts";
import { packagedTests } from "../project/layout.ts";
import { tryCommands } from "../settings/command.ts";
import { type Call, hasOption, optionValue, withOptions } from "./call.ts";
import { covOptions, isJudgedCombined, measured, NO_MINIMUM } from "./coverage.ts";
import { configured, declared, evidence, fileOf, type Place } from "./evidence.ts";
import { invokePytest } from "./pytest-invoke.ts";
import type { Adjusted, Scene, Tool, Use, Wishes } from "./tool.ts";

const PLACES: Place[] = [
  ["pytest.toml", "pytest"],
  [".pytest.toml", "pytest"],
  ["pytest.toml"],
  ["pytest.ini"],
  [".pytest.ini"],
  ["pyproject.toml", "tool.pytest.ini_options"],
  ["pyproject.toml", "tool.pytest"],
  ["tox.ini", "pytest"],
  ["setup.cfg", "tool:pytest"],
];

function wordsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.map(String);
  const text = String(value ?? "");
  // No shell reads these options, so a $ or a | in them is no reason to overlook the others.
  return tryCommands(text)?.flat() ?? text.replace(/["']/g, "").split(/\s+/);
}

function hasTestPaths(scene: Scene): boolean {
  const config = configured(scene, PLACES);
  return config?.own === true && config.values.testpaths !== undefined;
}

/** Whether a member of a workspace has tests of its own. */
export function hasOwnTests(scene: Scene): boolean {
  return scene.member.tests.length > 0 || hasTestPaths(scene);
}

/** The options that pytest takes from its configuration and its variable. */
function configuredArgsOf(scene: Scene, { variables }: Wishes): string[] {
  const { addopts, filterwarnings = [] } = configured(scene, PLACES)?.values ?? {};
  const filters = Array.isArray(filterwarnings) ? filterwarnings : contentLines(String(filterwarnings));
  return [
    ...filters.map((filter) => `-W${filter}`),
    ...wordsOf(addopts ?? []),
    ...wordsOf(variables.PYTEST_ADDOPTS ?? []),
  ];
}

/** Whether pytest-xdist spreads the tests over the cores. */
export function usesEveryCore({ command, configuredArgs = [] }: Pick<Step, "command" | "configuredArgs">): boolean {
  const args = [...configuredArgs, ...command].map((word) => word.replace(/^-n(?=\w)/, "-n="));
  return !["0", undefined].includes(optionValue(args, "-n", "--numprocesses"));
}

/** Where pytest is told to look. Nowhere, if it or the user knows better. */
function pathsOf(scene: Scene, wishes: Wishes): string[] {
  const { tests, paths, imports } = scene.member;
  const isPath = (word: string): boolean => /\.py(::|$)/.test(word) || paths.has(posix.join(word, "/"));
  if (hasTestPaths(scene) || wishes.testArgs.some(isPath)) return [];
  // At a workspace's root a bare pytest would collect the members' tests too.
  const isRoot = scene.member === scene.project.root && scene.project.members.length > 1;
  if (tests.length === 0 || (!isRoot && !/^test(s|ing)?$/.test(tests.join()))) return [];
  const hasDoctests = configuredArgsOf(scene, wishes).includes("--doctest-modules");
  return [...tests, ...(hasDoctests ? imports.map(({ path }) => path) : [])];
}

const test: Use = {
  evidence: (scene) => {
    const { project, member } = scene;
    const named = configured(scene, PLACES)?.because ?? declared(scene, /^pytest(-|$)/);
    const style = member.pytestStyle && `${fileOf(project, member, member.pytestStyle)} is written for pytest`;
    return evidence(named, { coversMembers: hasTestPaths(scene) }) ?? evidence(style, { weak: true });
  },
  commands: (scene, wishes) => [["python", "-m", "pytest", ...pathsOf(scene, wishes)]],
  warnings: (scene, wishes) => {
    const given = pathsOf(scene, wishes);
    if (given.length === 0) return [];
    const { project, member } = scene;
    const missed = packagedTests(member).filter((path) => !given.some((own) => `${path}/`.startsWith(`${own}/`)));
    if (missed.length === 0) return [];
    const places = listed(missed.map((path) => fileOf(project, member, path)));
    return [`pytest runs ${listed(given)}, and not ${places}. Set pytest's testpaths to say which tests there are.`];
  },
};

function adjust(call: Call, wishes: Wishes, scene: Scene): Adjusted {
  const configuredArgs = configuredArgsOf(scene, wishes);
  const plain = { command: withOptions(call), ...(configuredArgs.length > 0 && { configuredArgs }) };
  if (!wishes.coverage) return plain;
  const hasOwn = hasOption([...configuredArgs, ...call.args], "--cov");
  if (!hasOwn && !usesEveryCore(plain)) return { ...plain, ...measured(call, scene) };
  // Only pytest-cov follows xdist's workers. The project's fail_under is for the combined figure.
  const added = hasOwn ? [] : covOptions(scene);
  const needs = [{ name: "pytest-cov", otherwise: ["pytest-cov"] }];
  const minimum = hasOwn && !isJudgedCombined(scene) ? [] : [NO_MINIMUM];
  return { ...plain, command: withOptions(call, ...added, ...minimum), needs };
}

export const pytest: Tool = { name: "pytest", package: "pytest", uses: { test }, adjust, invoke: invokePytest };
