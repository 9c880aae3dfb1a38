import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { UsageError } from "../base/errors.ts";
import { normalizeName, suggest } from "../base/names.ts";
import { BOOLEAN, CHECK, oneOf, within } from "../settings/kinds.ts";
import { GIVEN_NAMES, SETTINGS } from "../settings/table.ts";
import { COMMAND_NAMES, type GivenSettings } from "../settings/types.ts";
import type { UvSource } from "../toolchain/uv/obtain.ts";
import { type CommandName, OPTIONS } from "./options.ts";

export interface Arguments {
  command: CommandName;
  /** Absolute. */
  directory: string;
  given: GivenSettings;
  /** The words after the command, and those after `--`. */
  positionals: string[];
  rest: string[];
  /** The command line's own options. One without a value is `true`. */
  options: Record<string, string | undefined>;
  uvSource?: UvSource;
}

const NAMES = [...Object.keys(OPTIONS), ...GIVEN_NAMES];

function settingNamed(name: string): (typeof GIVEN_NAMES)[number] | undefined {
  return GIVEN_NAMES.find((setting) => setting === name);
}

function takesValue(name: string): boolean {
  const setting = settingNamed(name);
  return (setting ? SETTINGS[setting].kind : OPTIONS[name])?.placeholder !== undefined;
}

/** Spells options as parseArgs needs them. A check's option alone means `true`, and a switch may have its word. */
function normalized(argv: string[]): string[] {
  const words = [...argv];
  for (let at = 0; at < words.length && words[at] !== "--"; at++) {
    const [, written, value = ""] = /^--([^=]+)(=.*)?$/s.exec(words[at] ?? "") ?? [];
    if (written === undefined) continue;
    const name = normalizeName(written);
    const setting = settingNamed(name);
    const kind: unknown = setting && SETTINGS[setting].kind;
    const next = words[at + 1] ?? "-";
    words[at] = `--${name}${value}`;
    if (value !== "") continue;
    if (kind === CHECK && next.startsWith("-")) words[at] += "=true";
    else if (kind === BOOLEAN && /^(true|false)$/i.test(next)) words.splice(at, 2, `--${name}=${next}`);
    else if (takesValue(name)) at++;
  }
  return words;
}

function readWords(argv: string[]): { values: Record<string, string>; words: string[]; rest: string[] } {
  const options = NAMES.map((name) => {
    const short = OPTIONS[name]?.short;
    return [name, { type: takesValue(name) ? "string" : "boolean", ...(short && { short }) }];
  });
  const config = { args: normalized(argv), options: Object.fromEntries(options), strict: false, tokens: true } as const;
  const found: ReturnType<typeof readWords> = { values: {}, words: [], rest: [] };
  let into = found.words;
  for (const token of parseArgs(config).tokens) {
    if (token.kind === "option-terminator") into = found.rest;
    else if (token.kind === "positional") into.push(token.value);
    else {
      const { name, rawName, value, inlineValue } = token;
      if (!NAMES.includes(name)) {
        const advice = suggest(
          `--${name}`,
          NAMES.map((other) => `--${other}`),
        ).replace(/ ?The choices.*/, "");
        throw new UsageError(`There is no option ${rawName}. ${advice} Arguments for the tests go after "--".`);
      }
      if (
        takesValue(name) &&
        (value === undefined || (name !== "sync-args" && !inlineValue && value.startsWith("--")))
      ) {
        throw new UsageError(`${rawName} needs a value. "uv-ci --help" shows which.`);
      }
      const setting = settingNamed(name);
      const adds = setting !== undefined && SETTINGS[setting].kind.isList;
      found.values[name] = [adds ? found.values[name] : undefined, value ?? "true"].filter(Boolean).join("\n");
    }
  }
  return found;
}

export function parseArguments(argv: string[]): Arguments {
  const { values, words, rest } = readWords(argv);
  const named = COMMAND_NAMES.find((name) => name === words[0]);
  const command = named ?? "run";
  const positionals = words.slice(named ? 1 : 0);
  const entries = Object.entries(values);
  const given: GivenSettings = Object.fromEntries(entries.filter(([name]) => settingNamed(name)));
  const options = Object.fromEntries(
    entries.filter(([name, value]) => name in OPTIONS && (takesValue(name) || value !== "false")),
  );
  const stray = Object.keys(options).find((name) => OPTIONS[name]?.commands?.includes(command) === false);
  if (stray) throw new UsageError(`--${stray} has no meaning for ${command}. Remove it.`);
  const takesWords = ["run", "plan", "exec"].includes(command);
  const surplus = takesWords ? undefined : [...positionals, ...rest][0];
  if (surplus !== undefined)
    throw new UsageError(`${command} takes no "${surplus}". "uv-ci --help" shows what it takes.`);
  if (command !== "exec" && positionals.length > 0) given.checks = [given.checks, ...positionals].join(" ").trim();
  const source = options["uv-source"];
  const uvSource = source
    ? within("--uv-source", () => oneOf("auto", "release", "pip", "path").parse(source))
    : undefined;
  return { command, directory: resolve(options.directory ?? "."), given, positionals, rest, options, uvSource };
}
