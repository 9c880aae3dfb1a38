// The variables of a Makefile. What its text does not decide stays as it is written, with its `$`.
import { callFunction } from "./make-functions.ts";
import { hasUnknown, literalVariables, type MakeInput, MOST } from "./task.ts";

const ASSIGNMENT = /^(?:(?:export|override) +)*(\w+) *([:?+!]*)= *(.*)/;
/** The long way to write `NAME ?= VALUE`. */
const IF_UNSET = /^ifndef (\w+)\s+((?:export )?\1) *:?=(.*)\nendif/gm;
/** A variable through which a caller may add arguments. */
const FOR_ARGUMENTS = /(args?|opts|options|flags)$/i;
/** The usual way to take more goals as arguments. */
const OTHER_GOALS = "$(filter-out $@,$(MAKECMDGOALS))";
const FINDS_PROGRAM = /^shell +(?:command -v|which) ([\w.-]+)(?: 2> ?\/dev\/null)?$/;
/** Marks a program that is looked for on PATH. It can be run, but whether it is there decides nothing. */
const LOOKED_FOR = "\0";
const MOST_REFERENCES = 200;

interface Variable {
  /** Undefined where only a run knows it. */
  text: string | undefined;
  isExpanded: boolean;
}

function isSure(text: string): boolean {
  return !hasUnknown(text) && !text.includes(LOOKED_FOR);
}

/** Where the reference that starts at `start` ends, and the parts between its own commas. */
function readReference(text: string, start: number): { end: number; parts: string[] } | undefined {
  const parts: string[] = [];
  for (let [at, from, depth] = [start + 1, start + 2, 0]; at < text.length; at++) {
    depth += Number("({".includes(text.charAt(at))) - Number(")}".includes(text.charAt(at)));
    if (depth > 1 || (depth === 1 && text[at] !== ",")) continue;
    parts.push(text.slice(from, at));
    from = at + 1;
    if (depth === 0) return { end: from, parts };
  }
  return undefined;
}

export class MakeVariables {
  readonly #values = new Map<string, Variable>();
  readonly #exported: Set<string>;
  readonly #file: string;
  #left = 0;

  /** `file` has its continued lines joined. */
  constructor(file: string, { commandLine, environment }: MakeInput = { commandLine: new Map(), environment: {} }) {
    this.#file = file;
    const given = { CI: undefined, GITHUB_ACTIONS: undefined, MAKE: "make", CURDIR: ".", ...environment };
    for (const [name, text] of [...Object.entries(given), ...commandLine])
      this.#values.set(name, { text, isExpanded: true });
    this.#exported = new Set([
      ...commandLine.keys(),
      ...[...file.matchAll(/^\s*export (\w+)/gm)].map(([, name = ""]) => name),
    ]);
    this.#read(
      file.replace(/^define\s+(\w+)[\s\S]*?^endef/gm, "$1 != define").replace(IF_UNSET, "$2 ?=$3"),
      commandLine,
    );
  }

  #read(text: string, commandLine: Map<string, string>): void {
    /** Whether each open conditional's branch is taken. Undefined where only a run knows. */
    const branches: (boolean | undefined)[] = [];
    let isInRule = false;
    for (const written of text.split("\n").filter((line) => !/^\s*(#|$)/.test(line))) {
      const line = written.trim();
      if (isInRule && written.startsWith("\t")) continue;
      const [, name, sign = "", value = ""] = ASSIGNMENT.exec(line) ?? [];
      if (/^ifn?(eq|def)\b/.test(line)) branches.push(this.#decide(line));
      else if (line === "else" && branches.at(-1) !== undefined) branches.push(!branches.pop());
      else if (/^else\b/.test(line)) branches.splice(-1, 1, undefined);
      else if (/^endif\b/.test(line)) branches.pop();
      else isInRule = name === undefined && line.includes(":");
      if (name === undefined || branches.includes(false)) continue;
      const isOverruled =
        (commandLine.has(name) && !/\boverride /.test(line)) || (sign === "?" && this.#values.has(name));
      if (!isOverruled) this.#assign(name, sign, branches.includes(undefined) ? undefined : value);
    }
  }

  #decide(line: string): boolean | undefined {
    const [, negated, kind, rest = ""] = /^if(n?)(eq|def) *(.*)/.exec(line) ?? [];
    const parts = kind === "def" ? [`$(${rest})`, ""] : readReference(`$${rest}`, 0)?.parts;
    const sides = parts?.map((part) => this.#start(part).trim()) ?? [];
    if (sides.length !== 2 || !sides.every(isSure)) return undefined;
    return ((sides[0] === sides[1]) === (kind === "eq")) !== (negated === "n");
  }

  #assign(name: string, sign: string, written: string | undefined): void {
    const text = written
      ?.replace(/(^|\s)#.*/, "")
      .trim()
      .replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");
    const before = sign === "+" ? (this.#values.get(name) ?? { text: "", isExpanded: false }) : undefined;
    const isExpanded = before?.isExpanded ?? sign.startsWith(":");
    const isKnown = text !== undefined && sign !== "!" && (!before || before.text !== undefined);
    const whole = `${before?.text ?? ""} ${isExpanded ? this.#start(text ?? "") : text}`.trim();
    this.#values.set(name, { text: isKnown ? whole.slice(0, MOST.characters) : undefined, isExpanded });
  }

  #lookUp(name: string, depth: number): string | undefined {
    const { text, isExpanded } = this.#values.get(name) ?? {
      text: this.#isEmpty(name) ? "" : undefined,
      isExpanded: true,
    };
    return isExpanded || text === undefined ? text : this.#expand(text, depth + 1);
  }

  /** An included file may set any variable, and a target may have its own. */
  #isEmpty(name: string): boolean {
    return (
      /^\w+$/.test(name) &&
      FOR_ARGUMENTS.test(name) &&
      !new RegExp(`^[-s]?include |\\b${name} *[:?+!]*=`, "m").test(this.#file)
    );
  }

  #evaluate(parts: string[], depth: number): string | undefined {
    const [, name = "", first] = /^(\S*)(?:\s+(.*))?$/s.exec(parts[0] ?? "") ?? [];
    if (first === undefined) return parts.length === 1 ? this.#lookUp(name, depth) : undefined;
    const program = FINDS_PROGRAM.exec(parts.join())?.[1];
    if (program) return LOOKED_FOR + program;
    const args = [first, ...parts.slice(1)].map((part) => this.#expand(part, depth + 1));
    return args.every(isSure) ? callFunction(name, args) : undefined;
  }

  #expand(written: string, depth: number): string {
    const text = written.replaceAll(OTHER_GOALS, "");
    let [done, from] = ["", 0];
    for (const { 0: opening, index } of text.matchAll(/\$[$({]/g)) {
      const canExpand = index >= from && opening !== "$$" && depth < MOST.depth && this.#left-- > 0;
      const reference = canExpand ? readReference(text, index) : undefined;
      if (reference === undefined) continue;
      done += text.slice(from, index) + (this.#evaluate(reference.parts, depth) ?? text.slice(index, reference.end));
      from = reference.end;
    }
    const whole = done + text.slice(from);
    return whole.length > MOST.characters ? "$(too long)" : whole;
  }

  #start(text: string): string {
    this.#left = MOST_REFERENCES;
    return this.#expand(text, 0);
  }

  fill(text: string): string {
    return this.#start(text).replaceAll(LOOKED_FOR, "");
  }

  /** Those that commands find in their environment. */
  listExported(): Record<string, string> {
    const names = [...this.#exported].filter((name) => this.#values.has(name));
    return literalVariables(Object.fromEntries(names.map((name) => [name, this.fill(`$(${name})`)])));
  }
}
