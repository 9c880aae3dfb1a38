// When uv-ci starts a tool, it gives it separate folders for each cell. It cannot do so when make or a script starts
// the tool, so it searches their text for a folder that parallel cells would share.

import { posix, resolve } from "node:path";
import { stringAt, unique } from "../../base/data.ts";
import { listed } from "../../base/words.ts";
import { VENV_FOLDER } from "../../model/plan.ts";
import { fillVariables, readAssignments } from "../../project/stated/assignments.ts";
import { configuredVenvOptions } from "../../tools/checkers/venv-options.ts";
import { unwrap } from "../../tools/command/unwrap.ts";
import { findPytestConfig, readAddopts } from "../../tools/pytest/config.ts";
import { runsAnything, TOOLS } from "../../tools/registry.ts";
import type { CheckCommand, Planning } from "../planning.ts";
import { mainTarget } from "./infer-tools.ts";
import { readTextsBehind } from "./text-behind.ts";

/** tox's `{env_tmp_dir}` already differs from cell to cell. */
const FIXED_BASETEMP = /--basetemp\b(?![\s=",']*\{)/;
const MAKES_VENV = /(?:-m venv|(?:-m |^\s*@?)virtualenv|\buv venv) ([^;&|>\n]*)/gm;
/** The ways in which make and a shell write the current folder. */
const HERE = /\$+[({]?(?:CURDIR|PWD|(?:shell )?pwd)[)}]?\//g;

/** The folders in which the texts make virtual environments. One that only a run knows stays as it is written. */
function findMadeVenvs(texts: Map<string, string>): string[] {
  const { values } = readAssignments([...texts.keys()].join("\n"));
  return [...texts].flatMap(([text, start]) =>
    [...text.matchAll(MAKES_VENV)].flatMap(([, written = ""]) => {
      const words = fillVariables(written, values).replace(/["']/g, "").replace(HERE, "").trim().split(/\s+/);
      const folder = words.find(
        (word, at) => !word.startsWith("-") && !/^(-p|--python|--prompt)$/.test(words[at - 1] ?? ""),
      );
      return folder && !posix.isAbsolute(folder) ? posix.join(start, folder).replace(/\/$/, "") : [];
    }),
  );
}

function findFixedFolders(
  { project, context, settings }: Planning,
  { command, tool, directory, variables: own }: CheckCommand,
): { fixedFolders: string[]; madeVenvs: string[] } {
  const member = project.members.find((one) => one.directory === resolve(project.main.directory, directory));
  const texts = readTextsBehind(command, member ?? project.main);
  const text = [...texts.keys()].join("\n");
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
  const madeVenvs = unique(findMadeVenvs(texts)).filter((folder) => folder !== VENV_FOLDER);
  const fixedFolders = unique([
    ...madeVenvs,
    ...(buildsInPlace ? ["*.egg-info"] : []),
    ...(namesVenv || checkerNamesVenv ? [VENV_FOLDER] : []),
    ...(hasBasetemp ? ["--basetemp"] : []),
    ...(tool !== "nox" && /\bnox\b(?![./_-])/.test(text) ? [".nox"] : []),
  ]);
  return { fixedFolders, madeVenvs };
}

/** Marks the commands that have to run alone. */
export function withFixedFolders(planning: Planning, commands: CheckCommand[]): CheckCommand[] {
  return commands.map((command) => {
    if (!runsAnything({ ...command, command: unwrap(command.command).command })) return command;
    const { fixedFolders, madeVenvs } = findFixedFolders(planning, command);
    if (fixedFolders.length === 0) return command;
    const because = `${command.tool} may use ${listed(fixedFolders)}, which is the same folder in every cell`;
    planning.notes.reasons.push({ topic: "parallel", choice: `${command.check} runs alone`, because });
    return { ...command, fixedFolders, ...(madeVenvs.length > 0 && { madeVenvs }) };
  });
}
