// The environments of tox's INI format.
import { unique } from "../../base/data.ts";
import { contentLines } from "../../base/text-file.ts";
import type { Ini } from "../types.ts";
import { MOST, plainLine, type Task } from "./task.ts";
import { expandNames, linesFor } from "./tox-factors.ts";
import { fillFields, makeToxTask } from "./tox-fields.ts";

/** The lines of a value for one environment, with each `{[section]key}` replaced. */
function resolve(ini: Ini, name: string, value: string): string[] {
  const own = (text: string): string => linesFor(name, contentLines(text).join("\n")).join("\n");
  const referred = (field: string, section: string, key: string): string => {
    const found = ini[section]?.[key] ?? (section.startsWith("testenv:") ? ini.testenv?.[key] : undefined);
    return found === undefined ? field : own(found.slice(0, MOST.characters));
  };
  let text = own(value);
  for (let depth = 0; depth < MOST.depth && text.includes("{["); depth++) {
    let room = 50;
    text = text
      .replace(/\{\[([^\]]+)\](\w+)\}/g, (field, section, key) => (room-- > 0 ? referred(field, section, key) : field))
      .slice(0, MOST.characters);
  }
  return contentLines(text.replace(/\\\n/g, " "));
}

export function readToxIni(ini: Ini, source: string): Task[] {
  const core = ini.tox ?? ini["tox:tox"];
  const listed = expandNames(resolve(ini, "", core?.envlist ?? core?.env_list ?? "").join("\n"));
  const sections = new Map(
    Object.keys(ini).flatMap((title) =>
      title.startsWith("testenv:") ? expandNames(title.slice(8)).map((name) => [name, ini[title]] as const) : [],
    ),
  );
  // `tox -e py` runs [testenv] even where no listed environment does.
  const base = ini.testenv && listed.every((name) => sections.get(name)?.commands !== undefined) ? ["py"] : [];
  const names = unique([...listed, ...base, ...sections.keys()]).filter((name) => !name.startsWith("."));
  return names.slice(0, MOST.tasks).map((name) => {
    const own = sections.get(name);
    const bases = contentLines(own?.base ?? "testenv").map((title) => ini[title] ?? sections.get(title));
    const read = (...keys: string[]): string[] => {
      const values = [own, ...bases].flatMap((section) => keys.flatMap((key) => section?.[key] ?? []));
      return resolve(ini, name, values[0] ?? "");
    };
    const variables = Object.fromEntries(
      read("setenv", "set_env").flatMap((line) => {
        const [, key, value = ""] = /^(\w+)\s*=\s*(.*)/.exec(line) ?? [];
        return key ? [[key, fillFields(value, name)]] : [];
      }),
    );
    const filled = (...keys: string[]): string[] =>
      read(...keys).flatMap((line) => fillFields(line, name, variables).trim() || []);
    const items = (key: string): string[] => filled(key).flatMap((line) => line.split(/\s*,\s*/).filter(Boolean));
    return makeToxTask({
      name,
      source,
      isDefault: listed.length > 0 ? listed.includes(name) : name === "py",
      lines: [...filled("commands_pre"), ...filled("commands"), ...filled("commands_post")].map((line) =>
        plainLine(line.replace(/ \[\](?= |$)/, "")),
      ),
      variables,
      deps: filled("deps"),
      groups: items("dependency_groups"),
      extras: items("extras"),
      directory: filled("changedir", "change_dir")[0],
      basePython: filled("basepython", "base_python")[0],
      written: [...read("commands"), ...read("setenv", "set_env")].join(),
      writtenDeps: read("deps").join(),
      setting: (key) => filled(key).join().toLowerCase(),
    });
  });
}
