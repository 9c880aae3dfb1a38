// GitHub's `${{ }}` expressions, as far as the workflow's own text decides them.
import { isTable, type Table } from "../../../../base/data.ts";

/** What is known, by context: `matrix`, `env`, `inputs`, `steps`, `github` and `runner`. */
export type Contexts = Record<string, Table | undefined>;

/** A value that only a real run has, such as a secret or a step's output. */
const UNKNOWN = Symbol("unknown");
const TOKEN = /'(?:[^']|'')*'|[\w*-]+(?:\.[\w*-]+)*|[=!<>]=|&&|\|\||\S/g;
const LITERALS: Table = { true: true, false: false, null: null };
const EXPRESSION = /\$\{\{((?:'[^']*'|[^'])*?)\}\}/g;

function lower(value: unknown): string {
  return String(value ?? "").toLowerCase();
}

const FUNCTIONS: Record<string, (...args: unknown[]) => unknown> = {
  always: () => true,
  success: () => true,
  failure: () => false,
  cancelled: () => false,
  startswith: (text, start) => lower(text).startsWith(lower(start)),
  endswith: (text, end) => lower(text).endsWith(lower(end)),
  contains: (whole, part) => (Array.isArray(whole) ? whole.map(lower) : lower(whole)).includes(lower(part)),
  format: (text, ...args) => String(text).replace(/\{(\d+)\}/g, (_, at: string) => String(args[Number(at)] ?? "")),
  fromjson: (text) => {
    try {
      return JSON.parse(String(text));
    } catch {
      return UNKNOWN;
    }
  },
};

function lookUp(path: string, contexts: Contexts): unknown {
  const [name = "", ...keys] = path.split(".");
  const context = contexts[name];
  if (context === undefined) return UNKNOWN;
  const member = (table: unknown, key: string): unknown =>
    isTable(table) || Array.isArray(table)
      ? Object.entries(table).find(([own]) => lower(own) === lower(key))?.[1]
      : undefined;
  // The workflow lists every key of its matrix and its inputs, so a missing one is empty.
  const value = keys.reduce(member, context) ?? (name === "matrix" || name === "inputs" ? null : UNKNOWN);
  return typeof value === "string" && hasExpression(value) ? UNKNOWN : value;
}

function evaluate(text: string, contexts: Contexts): unknown {
  const tokens: string[] = text.replace(/\['([\w-]+)'\]|\[(\d+)\]/g, ".$1$2").match(TOKEN) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const readCall = (name: string): unknown => {
    const args: unknown[] = [];
    while (tokens.length > 0 && !take(")")) if (!take(",")) args.push(readOr());
    return args.includes(UNKNOWN) || !Object.hasOwn(FUNCTIONS, lower(name))
      ? UNKNOWN
      : (FUNCTIONS[lower(name)]?.(...args) ?? UNKNOWN);
  };
  const readValue = (): unknown => {
    const token = tokens.shift() ?? "";
    if (token === "!" || token === "(") {
      const value = token === "!" ? readValue() : readOr();
      if (token === "(") take(")");
      return token === "!" && value !== UNKNOWN ? !value : value;
    }
    if (token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
    if (take("(")) return readCall(token);
    if (Object.hasOwn(LITERALS, token)) return LITERALS[token];
    return /^-?\d/.test(token) ? Number(token) : lookUp(token, contexts);
  };
  const readComparison = (): unknown => {
    const left = readValue();
    if (!/^([=!]=|[<>]=?)$/.test(tokens[0] ?? "")) return left;
    const [sign, right] = [tokens.shift(), readValue()];
    if (left === UNKNOWN || right === UNKNOWN || (sign !== "==" && sign !== "!=")) return UNKNOWN;
    return (lower(left) === lower(right) || (!left && !right)) === (sign === "==");
  };
  const readAnd = (): unknown => {
    const left = readComparison();
    if (!take("&&")) return left;
    const right = readAnd();
    return left === UNKNOWN ? right && UNKNOWN : left && right;
  };
  const readOr = (): unknown => {
    const left = readAnd();
    if (!take("||")) return left;
    const right = readOr();
    return left || right;
  };
  const value = readOr();
  return tokens.length > 0 ? UNKNOWN : value;
}

export function hasExpression(text: string): boolean {
  return text.includes("${{");
}

/** Whether a text has an expression that means nothing outside its own job. */
export function leansOnOldJob(text: string): boolean {
  return /\$\{\{[^}]*\b(matrix|steps|needs|inputs|env)\./.test(text);
}

/** A condition with the values of the old job's matrix, inputs and variables as literals. Empty where they decide it. */
export function detachCondition(condition: unknown, { matrix, inputs, env, steps }: Contexts): string {
  const known = { matrix, inputs, env, steps };
  const text = String(condition ?? "")
    .replace(/\$\{\{|\}\}/g, "")
    .trim();
  const literal = text.replace(/'[^']*'|(?<![\w.])(?:matrix|inputs|env|steps)(?:\.[\w-]+|\[\d+\])+/g, (piece) => {
    const value = piece.startsWith("'") ? UNKNOWN : lookUp(piece.replace(/\[(\d+)\]/g, ".$1"), known);
    if (value === UNKNOWN || (typeof value === "object" && value !== null)) return piece;
    return typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value);
  });
  const readsStatus = /\b(always|failure|cancelled)\(/.test(text);
  return !readsStatus && holds(text, known) === true ? "" : literal;
}

/** The text with each expression that is known filled in. The others stay as written. */
export function fillIn(text: unknown, contexts: Contexts): string {
  return String(text ?? "").replace(EXPRESSION, (whole, inner: string) => {
    const value = evaluate(inner, contexts);
    if (value === UNKNOWN) return whole;
    return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
  });
}

/** A part of the old job as it was written, with what came from its matrix and its variables filled in. */
export function detach<T>(value: T, { matrix, inputs, env }: Contexts): T {
  const fill = (_: string, item: unknown): unknown =>
    typeof item === "string" && leansOnOldJob(item) ? fillIn(item, { matrix, inputs, env }) : item;
  return JSON.parse(JSON.stringify(value), fill);
}

/** A text as a part of an expression, since one expression cannot stand inside another. */
export function toOperand(text: string): string {
  const quote = (literal: string): string => `'${literal.replaceAll("'", "''")}'`;
  // The split gives literal pieces and expressions in turn.
  const pieces = text.split(EXPRESSION);
  if (pieces.length === 1) return quote(text);
  const pattern = pieces.map((piece, at) => (at % 2 === 0 ? piece.replace(/[{}]/g, "$&$&") : `{${(at - 1) / 2}}`));
  const values = pieces.filter((_, at) => at % 2 === 1).map((piece) => piece.trim());
  return `format(${[quote(pattern.join("")), ...values].join(", ")})`;
}

export function fillInTable(table: unknown, contexts: Contexts): Record<string, string> {
  return Object.fromEntries(Object.entries(isTable(table) ? table : {}).map(([k, v]) => [k, fillIn(v, contexts)]));
}

/** The value of a field that may be one whole expression. Undefined where only a run knows it. */
export function resolveField(field: unknown, contexts: Contexts): unknown {
  const inner = typeof field === "string" ? /^\s*\$\{\{((?:(?!\}\}).)*)\}\}\s*$/s.exec(field)?.[1] : undefined;
  const value = inner === undefined ? field : evaluate(inner, contexts);
  return value === UNKNOWN ? undefined : value;
}

/** Whether an `if:` holds. Undefined where only a run knows. */
export function holds(condition: unknown, contexts: Contexts): boolean | undefined {
  const value = evaluate(String(condition ?? true).replace(/\$\{\{|\}\}/g, ""), contexts);
  return value === UNKNOWN ? undefined : Boolean(value);
}
