import { resolve } from "node:path";
import { UsageError } from "../base/errors.ts";
import { BOOLEAN, oneOf, within } from "../settings/kinds.ts";
import { COMMAND_NAMES, type GivenSettings } from "../settings/types.ts";
import { UV_SOURCES, type UvSource } from "../toolchain/types.ts";
import { type CommandName, OPTIONS } from "./options.ts";
import { readWords, settingNamed, takesValue } from "./words.ts";

export interface Arguments {
  command: CommandName;
  /** No command was named, so the first word may be a misspelt one. */
  commandIsImplied: boolean;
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

function ownOptions(entries: [string, string][]): Arguments["options"] {
  const isSet = (name: string, value: string): boolean =>
    takesValue(name) ? value !== "" : within(`--${name}`, () => BOOLEAN.parse(value));
  return Object.fromEntries(entries.filter(([name, value]) => name in OPTIONS && isSet(name, value)));
}

function refuseSurplus({ command, given, options, positionals, rest }: Arguments): void {
  const stray =
    Object.keys(options).find((name) => OPTIONS[name]?.commands?.includes(command) === false) ??
    (command === "clean" ? Object.keys(given)[0] : undefined);
  if (stray) throw new UsageError(`--${stray} has no meaning for ${command}. Remove it.`);
  const [word] = ["run", "plan", "exec"].includes(command) ? [] : [...positionals, ...rest];
  if (word !== undefined) throw new UsageError(`${command} takes no "${word}". "uv-ci --help" shows what it takes.`);
  const path = command === "exec" ? undefined : positionals.find((check) => /[/\\]|\.py(::|$)|^\.+$/.test(check));
  if (path !== undefined) {
    throw new UsageError(
      `"${path}" is not a check. Name a project with "-C ${path}", or tests with "test -- ${path}".`,
    );
  }
}

export function parseArguments(argv: string[]): Arguments {
  const { values, words, rest } = readWords(argv);
  const named = COMMAND_NAMES.find((name) => name === words[0]);
  const entries = Object.entries(values);
  const options = ownOptions(entries);
  const source = options["uv-source"];
  const args: Arguments = {
    command: named ?? "run",
    commandIsImplied: named === undefined,
    directory: resolve(options.directory ?? "."),
    given: Object.fromEntries(entries.filter(([name]) => settingNamed(name))),
    positionals: words.slice(named ? 1 : 0),
    rest,
    options,
    uvSource: source ? within("--uv-source", () => oneOf(...UV_SOURCES).parse(source)) : undefined,
  };
  refuseSurplus(args);
  const { command, given, positionals } = args;
  if (command !== "exec" && positionals.length > 0) given.checks = [given.checks, ...positionals].join(" ").trim();
  return args;
}
