// Reads workflow commands out of a step's output, as GitHub's runner does.

export interface Command {
  name: string;
  properties: Record<string, string>;
  data: string;
}

export interface Annotation {
  level: string;
  message: string;
  title?: string;
  file?: string;
  line?: number;
  endLine?: number;
  col?: number;
  endColumn?: number;
}

const LEVELS = ["error", "warning", "notice"];
/** Printing one of these fails the step. */
export const DISABLED = ["set-env", "add-path"];
const OTHERS = "debug group endgroup add-mask add-matcher remove-matcher echo stop-commands set-output save-state";
const NAMES = [...LEVELS, ...DISABLED, ...OTHERS.split(" ")];

const FORMS = [
  { pattern: /^\s*::([^ ]*?)(?: (.*?))?::(.*)$/s, separator: ",", data: /%(25|0D|0A)/g, value: /%(25|0D|0A|3A|2C)/g },
  // The legacy form counts anywhere in a line.
  {
    pattern: /##\[([^ \]]*)(?: (.*?))?\](.*)$/s,
    separator: ";",
    data: /%(25|0D|0A|3B|5D)/g,
    value: /%(25|0D|0A|3B|5D)/g,
  },
];

function parseLine(line: string, names: string[]): Command | undefined {
  for (const form of FORMS) {
    const [, typed, list = "", data = ""] = form.pattern.exec(line) ?? [];
    const name = names.find((known) => known.toLowerCase() === typed?.toLowerCase());
    if (name === undefined) continue;
    const pairs = list.split(form.separator).flatMap((pair) => {
      const [, key, value] = /^\s*([^=]+)=(.+)$/s.exec(pair) ?? [];
      return key && value ? [[key, value.replace(form.value, decodeURIComponent)]] : [];
    });
    return { name, properties: Object.fromEntries(pairs), data: data.replace(form.data, decodeURIComponent) };
  }
  return undefined;
}

/** The commands that take effect: none between `stop-commands` and its token. */
export function parseCommands(output: string): Command[] {
  const commands: Command[] = [];
  let resumeToken: string | undefined;
  for (const line of output.split(/\r\n|\r|\n/)) {
    const command = parseLine(line, resumeToken === undefined ? NAMES : [resumeToken]);
    if (!command) continue;
    if (resumeToken === undefined) commands.push(command);
    resumeToken = resumeToken === undefined && command.name === "stop-commands" ? command.data : undefined;
  }
  return commands;
}

/** All of them, even beyond the ten of each level that GitHub shows, so that a test can see an excess. */
export function annotationsOf(commands: Command[]): Annotation[] {
  return commands
    .filter(({ name }) => LEVELS.includes(name))
    .map(({ name, data, properties }) => {
      const typed = Object.entries(properties).map(([key, text]) => [key, /line|col/i.test(key) ? Number(text) : text]);
      return { level: name, message: data, ...Object.fromEntries(typed) };
    });
}
