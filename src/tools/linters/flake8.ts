import {
  type ConfigLocation,
  findConfiguration,
  findDeclaration,
  findHook,
  findHookEvidence,
  rankEvidence,
} from "../detect/evidence.ts";
import { type HookedTool, listLinterHooks, runsOnlyInHooks } from "../detect/hook-commands.ts";
import { findStatedEvidence, statedOptions, statedPaths } from "../detect/stated.ts";
import type { Tool, ToolTarget } from "../tool.ts";

const PLACES: ConfigLocation[] = [
  [".flake8"],
  ["setup.cfg", "flake8"],
  ["tox.ini", "flake8"],
  ["pyproject.toml", "tool.flake8"],
];

const STATED_OPTIONS = [
  "--config",
  "--exclude",
  "--extend-exclude",
  "--ignore",
  "--extend-ignore",
  "--per-file-ignores",
  "--max-line-length",
];

const HOOKED: HookedTool = { program: "flake8" };

/** The packages that depend on flake8, and so install it. */
export const FLAKE8_PLUGIN = /^(flake8-|(pep8-naming|wemake-python-styleguide|dlint|hacking|pandas-vet)$)/;

/** flake8 does not skip virtual environments. The project's own `extend-exclude` is left alone: this would replace it. */
function excludeEnvironments(target: ToolTarget): string[] {
  const found = [".venv", "venv", ".nox"].filter((name) => target.member.paths.has(`${name}/`));
  const own = Object.keys(findConfiguration(target, PLACES)?.values ?? {}).some((key) => /^extend.exclude$/.test(key));
  return found.length > 0 && !own ? [`--extend-exclude=${found.join(",")}`] : [];
}

export const flake8: Tool = {
  name: "flake8",
  package: "flake8",
  hooks: ["flake8"],
  firstReleases: { 12: "6.1.0" },
  uses: {
    lint: {
      // Its configuration alone is often a leftover.
      evidence: (target) =>
        rankEvidence({
          stated: findHookEvidence(target, "flake8") ?? findStatedEvidence(target, "flake8"),
          declared:
            findDeclaration(target, "flake8") ??
            (findConfiguration(target, PLACES) && findDeclaration(target, FLAKE8_PLUGIN)),
        }),
      hookCommands: (target) => listLinterHooks(target, HOOKED),
      commands: (target) => {
        if (runsOnlyInHooks(target, HOOKED)) return [];
        const args = findHook(target.project, ["flake8"])?.args ?? statedOptions(target, STATED_OPTIONS, "flake8");
        return [["flake8", ...excludeEnvironments(target), ...args, ...statedPaths(target, "flake8")]];
      },
    },
  },
};
