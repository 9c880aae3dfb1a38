import { resolve } from "node:path";
import { unique, valueAt } from "../base/data.ts";
import type { Plan } from "../plan/types.ts";
import { type Call, optionValue } from "./call.ts";
import { configured, type Place } from "./evidence.ts";
import type { Adjusted, Scene, Tool } from "./tool.ts";

const PLACES: Place[] = [
  [".coveragerc", "run"],
  ["setup.cfg", "coverage:run"],
  ["tox.ini", "coverage:run"],
  ["pyproject.toml", "tool.coverage.run"],
];

/** Keeps pytest-cov from judging one cell alone. */
export const NO_MINIMUM = "--cov-fail-under=0";

export const coverage: Tool = { name: "coverage", package: "coverage[toml]" };

/** What to measure. None where the project's configuration says so itself. */
export function sourcesOf(scene: Scene): string[] {
  const config = configured(scene, PLACES);
  const keys = ["source", "source_pkgs", "source_dirs", "include"];
  if (config?.own && keys.some((key) => valueAt(config.values, key) !== undefined)) return [];
  const names = unique(scene.covered.flatMap(({ imports }) => imports.map(({ name }) => name)));
  // Without any source, coverage overlooks files that nothing imports, and counts those in temporary folders.
  return names.length > 0 ? names : ["."];
}

/** A test runner's command, started by coverage unless it already is. */
export function measured({ head, program, args }: Call, scene: Scene): Adjusted {
  const needs = [{ name: "coverage", otherwise: ["coverage[toml]"] }];
  if (head.includes("coverage")) return { command: [...head, ...args], needs };
  // The -m may close a cluster, as in -Im.
  const launcher = head
    .slice(0, -1)
    .map((word, at) => (at === head.length - 2 ? word.replace(/^(-\w*)m$/, "$1") : word));
  const python = launcher.length > 0 ? launcher.filter((word) => word !== "-") : ["python"];
  const sources = sourcesOf(scene);
  const start = ["-m", "coverage", "run", ...(sources.length > 0 ? [`--source=${sources.join(",")}`] : [])];
  const target = program.endsWith(".py") ? [program] : ["-m", program.replace("django-admin", "django")];
  return { command: [...python, ...start, ...target, ...args], needs };
}

/** What the test commands, and not coverage's configuration, say about the report. */
export function coverageOptions({ directory, steps }: Plan): { config?: string; failUnder?: number } {
  const options = steps
    .filter(({ check }) => check === "test")
    .map(({ command, configuredArgs = [], directory: folder }) => {
      const added = command.lastIndexOf(NO_MINIMUM);
      const words = [...configuredArgs, ...command.filter((_, at) => at !== added)];
      const config = optionValue(words, "--cov-config", "--rcfile");
      const least = Number(optionValue(words, "--cov-fail-under"));
      return { config: config && resolve(directory, folder, config), least };
    });
  return {
    config: options.find(({ config }) => config)?.config,
    failUnder: options.find(({ least }) => least >= 0)?.least,
  };
}
