import { UsageError } from "./errors.ts";

/** A command, already split into words. */
export type Command = string[];

/** One piece of a command. The pieces of a word follow each other without blanks. */
const PIECE =
  /(?<joiner>\\\n)|(?<end>\n)|(?<blank>[ \t]+)|'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\[\s\S])*)"|(?<shell>[|&;<>`]+|\$[\w{(]+\}?)|(?<open>["'])|(?<plain>(?:[^\s\\'"|&;<>`$]|\\[^\n])+|[\s\S])/y;

/**
 * Unquoted text with a backslash that no POSIX shell needs: after a drive or a leading dot, or inside the text and before
 * a letter, a digit or an underscore. Doubled backslashes are taken out before this test.
 */
const WINDOWS_PATH = /(?:^|=)(?:[a-z]:|\.\.?)\\|.\\[\p{L}\p{N}_]/iu;
/** The start of `\\server\share`, alone or as an option's value. */
const NETWORK_PATH = /^((?:[\w-]+=)?)\\\\(?=[\w.-]{2,}\\[^\\])/;

function refuse(sign: string): never {
  throw new UsageError(
    `${sign} needs a shell, and commands run without one. Put each command on a line of its own, quote the text if it is an argument, or write bash -c '...'.`,
  );
}

/** Doubles the two backslashes that start a network path, so that two remain. */
function escapeNetworkPath(text: string): string {
  return text.replace(NETWORK_PATH, String.raw`$1\\\\`);
}

function unescapeQuoted(text: string, keepsPaths: boolean): string {
  const escaped = keepsPaths ? escapeNetworkPath(text) : text;
  return escaped.replace(/\\([\n"\\$`])/g, (_, sign: string) => (sign === "\n" ? "" : sign));
}

function unescapePlain(text: string, keepsPaths: boolean): string {
  const isPath = keepsPaths && WINDOWS_PATH.test(text.replaceAll("\\\\", "/"));
  return isPath ? escapeNetworkPath(text).replace(/\\([ \t'"\\])/g, "$1") : text.replace(/\\(.)/gs, "$1");
}

function split(written: string, keepsPaths: boolean): Command[] {
  const text = `${written.replace(/\r\n?/g, "\n")}\n`;
  const commands: Command[] = [];
  let words: string[] = [];
  let word: string | undefined;
  for (let at = 0; at < text.length; ) {
    if (word === undefined && text[at] === "#") at = text.indexOf("\n", at);
    PIECE.lastIndex = at;
    const { joiner, end, blank, single, double, shell, open, plain } = PIECE.exec(text)?.groups ?? {};
    at = PIECE.lastIndex;
    if (shell) refuse(shell);
    if (open) throw new UsageError(`a ${open} is opened and never closed.`);
    if (end || blank || (joiner && at === text.length)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (!joiner) {
      const piece = double === undefined ? unescapePlain(plain ?? "", keepsPaths) : unescapeQuoted(double, keepsPaths);
      word = (word ?? "") + (single ?? piece);
    }
    if ((end || at === text.length) && words.length > 0) {
      commands.push(words);
      words = [];
    }
  }
  return commands;
}

/**
 * Splits text into commands, one a line, and each into words as a POSIX shell would. Nothing is expanded. Unlike in a
 * shell, a Windows path keeps its backslashes. It does so on every system, since Linux may plan what Windows runs.
 */
export function splitCommands(written: string): Command[] {
  return split(written, true);
}

/** Refuses a command whose first word only a shell understands. */
export function checkRunnable(command: Command): void {
  const [first = "", second = ""] = command;
  const variable = /^\w+(?==)/.exec(first === "export" ? second : first)?.[0];
  if (variable) {
    throw new UsageError(`commands run without a shell, so set ${variable} in [tool.uv-ci.env] or in the step's env.`);
  }
  if (["cd", "source", ".", "export", "set"].includes(first)) {
    throw new UsageError(`${first} needs a shell, and each line runs by itself without one. Write bash -c '...'.`);
  }
  if (first === "" || command.some((word) => word.includes("\0"))) {
    throw new UsageError(`${JSON.stringify(command)} cannot be run. Start with a program's name, and leave out NUL.`);
  }
}

/** Splits commands from another tool's configuration, by POSIX rules alone. Undefined if they need a shell. */
export function tryCommands(text: string): Command[] | undefined {
  try {
    return split(text, false);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** The command as one would type it into a POSIX shell. */
export function quoteCommand(command: Command): string {
  return command.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(" ");
}

function quoteWindowsWord(word: string): string {
  // PowerShell reads a leading digit as a number, splits `-x.y`, and keeps a bare `--` from the script that npm installs.
  if (/^(?:[a-z_./]|--\w)[\w+=:./-]*$|^-[a-z]+$/i.test(word)) return word;
  if (!/[$`"%\n\u201c-\u201e]|\\$/.test(word)) return `"${word}"`;
  // PowerShell takes typographic quotes for plain ones.
  return `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}

/** The command as one would type it into PowerShell. Unless a word needs single quotes, cmd reads it alike. */
export function quoteWindowsCommand(command: Command): string {
  return command.map(quoteWindowsWord).join(" ");
}

/** The words that set these variables for the command after them. None where there are no variables. */
export function envPrefix(variables: Record<string, string>): Command {
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
  return assignments.length > 0 ? ["env", ...assignments] : [];
}
