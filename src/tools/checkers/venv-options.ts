// By hand, `.venv` is the environment that `uv sync` made. A type checker that is pointed at it gets the cell's instead.

import { dirname } from "node:path";
import type { Step } from "../../model/plan.ts";
import { type Call, endOfOptions, hasOption, optionValues, withoutOption } from "../command/call.ts";
import { findConfiguration } from "../detect/evidence.ts";
import type { StepContext } from "../invocation.ts";
import type { Tool, ToolTarget } from "../tool.ts";

const IN_VENV = /(^|[/\\])\.venv([/\\]|$)/;

/** The keys of the checkers' configurations that say where packages lie, and the options that overrule them. */
const OPTION_OF_KEY: Record<string, string> = {
  python_executable: "--python-executable",
  python_interpreter: "--python-interpreter-path",
  python_interpreter_path: "--python-interpreter-path",
  site_package_path: "--site-package-path",
  site_packages_path: "--site-package-path",
  python: "--python",
  venv: "--venvpath",
};
const OPTIONS = [...new Set(Object.values(OPTION_OF_KEY)), "--site-packages-path", "--venv", "--pythonpath"];

/** The settings of a checker's configuration that name `.venv`, spelt as options. */
export function configuredVenvOptions({ places = [] }: Tool, target: ToolTarget): string[] {
  return Object.entries(findConfiguration(target, places)?.values ?? {}).flatMap(([key, value]) => {
    const option = OPTION_OF_KEY[key.replaceAll("-", "_")];
    const paths = [value].flat().filter((item) => typeof item === "string");
    return option && paths.some((path) => IN_VENV.test(path)) ? paths.map((path) => `${option}=${path}`) : [];
  });
}

function pathInCell(option: string, path: string, { venv, python, sitePackages }: StepContext): string {
  // pyright joins this option with the `venv` key of its configuration.
  if (option === "--venvpath") return dirname(venv);
  if (!IN_VENV.test(path)) return path;
  if (/site-packages[/\\]?$/.test(path)) return sitePackages;
  return /python[\d.]*(\.exe)?$/.test(path) ? python : venv;
}

/** The call with the cell's environment wherever it, or the checker's configuration, names `.venv`. */
export function withCellVenv(call: Call, { configuredArgs = [] }: Step, context: StepContext): Call {
  let { args } = call;
  for (const option of OPTIONS) {
    const paths = optionValues(hasOption(args, option) ? args : configuredArgs, option);
    if (!paths.some((path) => IN_VENV.test(path)) && !hasOption(configuredArgs, option)) continue;
    const added = paths.flatMap((path) => [option, pathInCell(option, path, context)]);
    // pyright refuses the two together, and its configuration would win over --pythonpath.
    const rest = withoutOption(args, option, ...(option === "--venvpath" ? ["--pythonpath"] : []));
    args = rest.toSpliced(endOfOptions(rest), 0, ...added);
  }
  return { ...call, args };
}
