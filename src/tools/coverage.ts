import { unique, valueAt } from "../base/data.ts";
import type { Call } from "./call.ts";
import { configured, type Place } from "./evidence.ts";
import type { Adjusted, Scene, Tool } from "./tool.ts";

const PLACES: Place[] = [
  [".coveragerc", "run"],
  ["setup.cfg", "coverage:run"],
  ["tox.ini", "coverage:run"],
  ["pyproject.toml", "tool.coverage.run"],
];

export const coverage: Tool = { name: "coverage", package: "coverage[toml]" };

/** What to measure. None where the project's configuration says so itself. */
export function sourcesOf(scene: Scene): string[] {
  const config = configured(scene, PLACES);
  const keys = ["source", "source_pkgs", "source_dirs", "include"];
  if (config?.own && keys.some((key) => valueAt(config.values, key) !== undefined)) return [];
  return unique(scene.covered.flatMap(({ imports }) => imports.map(({ name }) => name)));
}

/** A test runner's command, started by coverage unless it already is. */
export function measured({ head, program, args }: Call, scene: Scene): Adjusted {
  const needs = [{ name: "coverage", otherwise: ["coverage[toml]"] }];
  if (head.includes("coverage")) return { command: [...head, ...args], needs };
  const python = head.length > 1 ? head.slice(0, head.at(-2) === "-m" ? -2 : -1) : ["python"];
  const sources = sourcesOf(scene);
  const start = ["-m", "coverage", "run", ...(sources.length > 0 ? [`--source=${sources.join(",")}`] : [])];
  const target = program.endsWith(".py") ? [program] : ["-m", program.replace("django-admin", "django")];
  return { command: [...python, ...start, ...target, ...args], needs };
}
