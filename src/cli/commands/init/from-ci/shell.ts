// A shell script as statements, and a statement as words where no shell is needed.
import { type Command, tryCommands } from "../../../../base/command.ts";

const QUOTED = /\$\{\{.*?\}\}|'[^']*'|"(?:[^"\\]|\\.)*"|\\.|\$\([^()]*\)|(?<=^|\s)#[^\n]*/gs;
const OPENS = /(^|[;&|\n]|\b(then|do|else)\b)\s*(if|for|while|until|case)\b|\(|(?<!\$)\{(\s|$)/g;
const CLOSES = /(^|[;\n])\s*(fi|done|esac|\})(?!\w)|\)/g;
const VARIABLE = /\\.|"|'[^'"]*'|\$(\w+)|\$\{(\w+)(:-[\w./-]*|\/\/?[\w.-]+(?:\/[\w.-]*)?)?\}/g;

/** The text with quotes, expressions and comments masked, so that the signs that are left are the shell's own. */
function mask(text: string): string {
  return text.replace(QUOTED, (piece) => (piece.startsWith("#") ? " " : "_").repeat(piece.length));
}

/** Splits at line ends, `;` and `&&`. An `if`, a loop or a chain with `||` stays whole. */
export function splitStatements(written: string): string[] {
  const text = `${written.replace(/\\\n/g, " ")}\n`;
  const masked = mask(text);
  if (masked.includes("<<")) return [written.trim()];
  const statements: string[] = [];
  let start = 0;
  for (const { index, 0: sign } of masked.matchAll(/\n|;|&&/g)) {
    const before = masked.slice(start, index);
    const isOpen = (before.match(OPENS)?.length ?? 0) > (before.match(CLOSES)?.length ?? 0) || /\|\s*$/.test(before);
    const isChoice = sign === "&&" && /^\s*(\[|test )|\|\|/.test(masked.slice(start, masked.indexOf("\n", index)));
    if (isOpen || isChoice) continue;
    if (before.trim()) statements.push(text.slice(start + before.search(/\S/), start + before.trimEnd().length));
    start = index + sign.length;
  }
  return [...statements, text.slice(start).trim()].filter(Boolean);
}

/** What `${NAME:-default}`, `${NAME/old/new}` and `${NAME//old/new}` make of a value. */
function applyOperator(value: string, operator: string): string {
  if (operator.startsWith(":-")) return value || operator.slice(2);
  const [, all, old = "", replacement = ""] = /^\/(\/?)([^/]*)\/?(.*)$/.exec(operator) ?? [];
  return all ? value.replaceAll(old, replacement) : value.replace(old, replacement);
}

/** Fills in the variables that are known, and the usual way to turn 3.12 into 312. */
export function expandVariables(text: string, variables: Record<string, string>): string {
  let isQuoted = false;
  const expanded = text.replace(VARIABLE, (whole, bare?: string, braced?: string, operator = "") => {
    if (whole === '"') isQuoted = !isQuoted;
    const name = bare ?? braced ?? "";
    const value = Object.hasOwn(variables, name) ? applyOperator(variables[name] ?? "", operator) : undefined;
    return value === undefined || (isQuoted ? /["$`\\]/ : /["'$`\\|&;<>\n]/).test(value) ? whole : value;
  });
  return expanded.replace(
    /\$\(echo ["']?([\w.-]+)["']? *\| *tr -d ["']?([.-]+)["']?(?: *\| *sed ["']s\/(\^?\w+)\/(\w*)\/["'])?\)/g,
    (_, value: string, signs: string, from?: string, to?: string) =>
      [...value]
        .filter((sign) => !signs.includes(sign))
        .join("")
        .replace(new RegExp(from ?? "^"), to ?? ""),
  );
}

/** Undefined where the statement needs a shell: for a pipe, a variable, a glob, braces or a keyword. */
export function toWords(statement: string): Command | undefined {
  const hasGlob = /(^|\s)(?!-)[^\s=]*[*?]|(^|\s)~|\{[^\s{},]*,[^\s{}]*\}/.test(mask(statement));
  const hasVariable = /\$[\w{(@?]|`/.test(statement.replace(/'[^']*'|\\./g, ""));
  const isKeyword = /^((if|for|while|case|test|!|\[\[?|\{)\s|\()/.test(statement);
  const commands = hasGlob || hasVariable || isKeyword ? undefined : tryCommands(statement);
  return commands?.length === 1 ? commands[0] : undefined;
}
