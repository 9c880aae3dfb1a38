import { parseRequirement } from "../../base/requirement.ts";
import type { Hook } from "../../project/types.ts";
import { type Call, withOptions } from "../command/call.ts";
import { type ConfigLocation, codePaths, findConfiguration } from "../detect/evidence.ts";
import { parseJson, readSecondRun } from "../findings/json.ts";
import type { Tool, ToolTarget } from "../tool.ts";
import { namespaceTargets } from "./mypy-namespaces.ts";
import { typecheck } from "./type-checker.ts";

const PLACES: ConfigLocation[] = [
  ["mypy.ini", "mypy"],
  [".mypy.ini", "mypy"],
  ["pyproject.toml", "tool.mypy"],
  ["setup.cfg", "mypy"],
  ["mypy.ini"],
];
const FIELDS = {
  title: "code",
  message: "message",
  severity: "severity",
  file: "file",
  line: "line",
  column: "column",
  base: { line: 1, column: 0 },
};

/** The published hook's environment holds only mypy and the hook's own dependencies, unless mypy is to add stubs to it. */
function isolate({
  repo,
  language = "python",
  version,
  args = [],
  additionalDependencies,
}: Hook): string[] | undefined {
  if (repo === "local" || language !== "python" || args.includes("--install-types")) return undefined;
  return [version ? `mypy==${version}` : "mypy", ...additionalDependencies.filter(parseRequirement)];
}

function args(target: ToolTarget): string[] {
  const config = findConfiguration(target, PLACES);
  const namesTargets = config?.own && ["files", "packages", "modules"].some((key) => key in config.values);
  return namesTargets ? [] : (namespaceTargets(target, config?.values.mypy_path) ?? codePaths(target));
}

/** A `--cache-dir`, which an `@FILE` may hold too, wins over the variable and would let in an earlier run's cache. */
function cacheOptions({ args }: Call, cacheDir: string): string[] {
  return args.some((word) => /^(--cache-d|@)/.test(word)) ? [`--cache-dir=${cacheDir}`] : [];
}

/** It does so with the pip of its environment. */
function installsStubs({ args }: Call): boolean {
  return args.includes("--install-types");
}

export const mypy: Tool = {
  name: "mypy",
  package: "mypy",
  hooks: ["mypy"],
  firstReleases: { 11: "0.990", 12: "1.5.1", 13: "1.12.0", 14: "1.17.1", 15: "2.3.1" },
  places: PLACES,
  // It imports its plugins, and they import the project's packages.
  isStandalone: (target, args) =>
    findConfiguration(target, PLACES)?.values.plugins === undefined &&
    !args.some((word) => /^(--config-f|--install-types|@)/.test(word)),
  installs: installsStubs,
  adjust: (call) => ({
    command: withOptions(call),
    ...(installsStubs(call) && { needs: [{ name: "pip", otherwise: ["pip"] }] }),
  }),
  uses: { typecheck: typecheck({ name: "mypy", places: PLACES, args, fallbackPaths: codePaths, isolate }) },
  invoke: (call, { directory, cacheDir, color }) => ({
    command: withOptions(call, ...cacheOptions(call, cacheDir)),
    env: { MYPY_CACHE_DIR: cacheDir, ...(color && { MYPY_FORCE_COLOR: "1" }) },
    read: readSecondRun({
      tool: "mypy",
      directory,
      fields: FIELDS,
      command: withOptions(call, ...cacheOptions(call, cacheDir), "--output=json"),
      entries: (output) => output.match(/^\{.*/gm)?.map(parseJson),
    }),
  }),
};
