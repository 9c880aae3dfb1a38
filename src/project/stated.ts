// The commands that a project already runs through tox, make, just or a script. Only those that need no shell are kept.
import { join } from "node:path";
import { arrayAt, stringAt, tableAt } from "../base/data.ts";
import type { Requirement } from "../base/requirement.ts";
import { contentLines, readText } from "../base/text-file.ts";
import { tryCommands } from "../settings/command.ts";
import { requirementLines } from "./requirements.ts";
import type { Folder, StatedCommand } from "./types.ts";

const TOX_FACTORS = /^[\w!{},.-]+:\s+/;

function withoutToxFields(text: string): string {
  return text
    .replace(/\{posargs(?::([^{}]*))?\}/g, "$1")
    .replace(/\{tox_?(?:ini_?dir|root)\}/g, ".")
    .replace(/\{env_?python\}/g, "python")
    .replaceAll("{/}", "/");
}

function toxIniCommands({ inis }: Folder): string[][] {
  return Object.entries(inis["tox.ini"] ?? {})
    .flatMap(([section, { commands = "" }]) =>
      section.startsWith("testenv") ? commands.replace(/\\\n/g, " ").split("\n") : [],
    )
    .flatMap((line) => tryCommands(withoutToxFields(line.replace(TOX_FACTORS, ""))) ?? []);
}

function toxTableCommands(tox: unknown): string[][] {
  const environments = [tableAt(tox, "env_run_base"), ...Object.values(tableAt(tox, "env") ?? {})];
  const words = (word: unknown): unknown[] => {
    if (typeof word === "string") return [withoutToxFields(word)].filter(Boolean);
    return stringAt(word, "replace") === "posargs" ? arrayAt(word, "default").flatMap(words) : ["{unknown}"];
  };
  return environments
    .flatMap((environment) => arrayAt(environment, "commands"))
    .flatMap((command) => (Array.isArray(command) ? [command.flatMap(words).map(String)] : []));
}

/** The lines of a script, or the recipe lines of a Makefile or justfile, with its plain variables filled in. */
function recipeCommands(text: string, isScript: boolean): string[][] {
  const joined = text.replace(/\\\n/g, " ");
  const variables = new Map<string, string>();
  const filled = (line: string): string =>
    line.replace(
      /\$[({](\w+)[)}]|\{\{ *(\w+) *\}\}|\$(\w+)/g,
      (field, make, just, shell) => variables.get(make ?? just ?? shell) ?? field,
    );
  for (const [, name = "", value = ""] of joined.matchAll(/^(?:export )?(\w+) *[:?]?= *(.{0,500})$/gm)) {
    variables.set(name, filled(value.trim().replace(/^"(.*)"$/, "$1")).slice(0, 500));
  }
  const recipes = joined.split("\n").filter((line) => isScript || /^\s/.test(line));
  return contentLines(recipes.join("\n")).flatMap((line) => tryCommands(filled(line.replace(/^@/, ""))) ?? []);
}

export function statedCommands(folder: Folder): StatedCommand[] {
  const { tables, paths, directory } = folder;
  const recipeFiles = [...paths].filter((path) => /^(gnu)?makefile$|^\.?justfile$/i.test(path));
  const scripts = ["check", "check.sh", "lint", "lint.sh"]
    .map((name) => `scripts/${name}`)
    .filter((path) => paths.has(path));
  const sources: [string, string[][]][] = [
    ["tox.ini", toxIniCommands(folder)],
    ["tox.toml", toxTableCommands(tables["tox.toml"])],
    ["tool.tox in pyproject.toml", toxTableCommands(tableAt(tables["pyproject.toml"], "tool", "tox"))],
    ...[...recipeFiles, ...scripts].map((file): [string, string[][]] => [
      file,
      recipeCommands(readText(join(directory, file)) ?? "", scripts.includes(file)),
    ]),
  ];
  return sources.flatMap(([source, commands]) =>
    commands.filter((words) => !words.some((word) => /[{$*]/.test(word))).map((words) => ({ words, source })),
  );
}

/** What tox installs into every test environment. */
export function toxRequirements({ inis }: Folder): Requirement[] {
  return requirementLines(inis["tox.ini"]?.testenv?.deps ?? "");
}
