// When uv-ci starts a tool, it gives it separate folders for each cell. It cannot do so when make or a script starts
// the tool, so it searches their text for a folder that parallel cells would share.

import { posix, resolve } from "node:path";
import { stringify } from "smol-toml";
import { stringAt, tableAt, unique } from "../../base/data.ts";
import { readText } from "../../base/text-file.ts";
import { listed } from "../../base/words.ts";
import { VENV_FOLDER } from "../../model/plan.ts";
import { fillVariables, readAssignments } from "../../project/stated/assignments.ts";
import { recipesUsedBy } from "../../project/stated/recipes.ts";
import type { Member } from "../../project/types.ts";
import { configuredVenvOptions } from "../../tools/checkers/venv-options.ts";
import { unwrap } from "../../tools/command/unwrap.ts";
import { findPytestConfig, readAddopts } from "../../tools/pytest/config.ts";
import { runsAnything, TOOLS } from "../../tools/registry.ts";
import type { CheckCommand, Planning } from "../planning.ts";
import { mainTarget } from "./infer-tools.ts";

/** The files that a task runner reads without being told to. */
const TASK_FILES: [runner: RegExp, file: RegExp][] = [
  [/\bg?make\b/i, /^(gnu)?makefile$/i],
  [/\bjust\b/, /^\.?justfile$/i],
  [/\bnox\b/, /^noxfile\.py$/],
  [/\btox\b/, /^tox\.(ini|toml)$/],
  [/\b(pre-commit|prek)\b/, /^\.pre-commit-config\.yaml$/],
];
/** The programs whose tasks stand in a table under `tool` in pyproject.toml. */
const TASK_TABLES = { poe: "poe", task: "taskipy", pdm: "pdm", hatch: "hatch", tox: "tox" };
const RECIPES = /(^|\/)((gnu)?makefile|\.?justfile)$/i;
const MOST_TEXTS = 50;
const SCRIPT = /\.(sh|bash|mk|py)$|^(scripts|bin)\/[^.]*[^./]$/;
/** tox's `{env_tmp_dir}` already differs from cell to cell. */
const FIXED_BASETEMP = /--basetemp\b(?![\s=",']*\{)/;

/** A command's own text, and that of the tasks and scripts that it leads to. */
function readTextBehind(command: string[], { directory, paths, tables }: Member): string {
  const texts = new Set([command.join(" ")]);
  for (const text of texts) {
    const taskFiles = TASK_FILES.filter(([runner]) => runner.test(text)).map(([, file]) => file);
    const words = new Set(text.split(/[\s"';=()]+/).map((word) => word.replace(/^\.\/|\/$/, "")));
    for (const path of paths) {
      const folder = posix.dirname(path);
      // `make -C docs` reads the Makefile of that folder.
      const isTaskFile =
        taskFiles.some((file) => file.test(posix.basename(path))) && (folder === "." || words.has(folder));
      if (!isTaskFile && !(words.has(path) && SCRIPT.test(path))) continue;
      const content = (readText(resolve(directory, path)) ?? "").replace(/^\s*#.*/gm, "");
      texts.add(RECIPES.test(path) ? recipesUsedBy(text, content) : content);
    }
    for (const [program, table] of Object.entries(TASK_TABLES)) {
      if (words.has(program)) texts.add(stringify(tableAt(tables["pyproject.toml"], "tool", table) ?? {}));
    }
    if (texts.size > MOST_TEXTS) break;
  }
  return [...texts].join("\n");
}

/** The folders of the checkout in which the text makes virtual environments. */
function findMadeVenvs(text: string): string[] {
  const { values } = readAssignments(text);
  const calls = [...text.matchAll(/(?:-m venv|(?:-m |^\s*@?)virtualenv|\buv venv) ([^;&|>\n]*)/gm)];
  return calls.flatMap(([, written = ""]) => {
    const words = fillVariables(written, values).replace(/["']/g, "").trim().split(/\s+/);
    const folder = words.find(
      (word, at) => !word.startsWith("-") && !/^(-p|--python|--prompt)$/.test(words[at - 1] ?? ""),
    );
    return /^(?:\.\/)?(\.?\w[\w.-]*(?:\/\w[\w.-]*)*)\/?$/.exec(folder ?? "")?.[1] ?? [];
  });
}

function findFixedFolders(
  { project, context, settings }: Planning,
  { command, tool, directory, variables: own }: CheckCommand,
): string[] {
  const member = project.members.find((one) => one.directory === resolve(project.main.directory, directory));
  const text = readTextBehind(command, member ?? project.main);
  const target = mainTarget(project);
  const variables = { ...context.variables, ...settings.values.env, ...own };
  const namesVenv = /\.venv\b/.test(text) && /(\.venv|[)}]|\$\w+)"?\/(bin|Scripts)\b/.test(text);
  const checkerNamesVenv = TOOLS.some(
    (one) => new RegExp(`\\b${one.name}\\b`).test(text) && configuredVenvOptions(one, target).length > 0,
  );
  const configuration = [variables.PYTEST_ADDOPTS, ...readAddopts(findPytestConfig(target))].join(" ");
  const hasBasetemp = FIXED_BASETEMP.test(text) || (text.includes("pytest") && FIXED_BASETEMP.test(configuration));
  const backend = stringAt((member ?? project.main).tables["pyproject.toml"], "build-system", "build-backend");
  // tox builds the project where it lies, and setuptools then works in folders of the checkout.
  const buildsInPlace =
    /\btox\b(?![./_-])/.test(text) && project.main.installable && /^setuptools/.test(backend ?? "setuptools");
  return unique([
    ...findMadeVenvs(text).filter((folder) => folder !== VENV_FOLDER),
    ...(buildsInPlace ? ["*.egg-info"] : []),
    ...(namesVenv || checkerNamesVenv ? [VENV_FOLDER] : []),
    ...(hasBasetemp ? ["--basetemp"] : []),
    ...(tool !== "nox" && /\bnox\b(?![./_-])/.test(text) ? [".nox"] : []),
  ]);
}

/** Marks the commands that have to run alone. */
export function withFixedFolders(planning: Planning, commands: CheckCommand[]): CheckCommand[] {
  return commands.map((command) => {
    const isOpaque = runsAnything({ ...command, command: unwrap(command.command).command });
    const fixedFolders = isOpaque ? findFixedFolders(planning, command) : [];
    if (fixedFolders.length === 0) return command;
    const because = `${command.tool} may use ${listed(fixedFolders)}, which is the same folder in every cell`;
    planning.notes.reasons.push({ topic: "parallel", choice: `${command.check} runs alone`, because });
    return { ...command, fixedFolders };
  });
}
