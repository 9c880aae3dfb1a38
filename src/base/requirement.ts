import { normalizeName } from "./names.ts";

/** A PEP 508 requirement, such as `django[argon2] >= 4.2 ; python_version < "3.12"`. */
export interface Requirement {
  /** Normalised, like the extras. */
  name: string;
  extras: string[];
  /** A PEP 440 specifier set without spaces; empty when any version will do. */
  specifier: string;
  url?: string;
  marker?: string;
  /** As written, for handing to uv. */
  text: string;
}

const HEAD = /^([a-z0-9](?:[a-z0-9._-]*[a-z0-9])?)\s*(?:\[([^\]]*)\])?/i;
const CLAUSE = /^(===?|~=|!=|<=?|>=?)[\w.*+!-]+$/;

/** Undefined when the text is no requirement. */
export function parseRequirement(written: string): Requirement | undefined {
  const text = written.trim();
  const head = HEAD.exec(text);
  if (!head?.[1]) return undefined;
  const extras = (head[2] ?? "").split(",").map(normalizeName).filter(Boolean);
  const rest = text.slice(head[0].length).trim();
  const isUrl = rest.startsWith("@");
  // A URL may hold a semicolon, so its marker needs a space beside it.
  const split = rest.search(isUrl ? /\s;|;\s/ : /;/);
  const target = split < 0 ? rest : rest.slice(0, split);
  const marker = split < 0 ? "" : rest.slice(split).replace(";", "").trim();
  const common = { name: normalizeName(head[1]), extras, text, ...(marker && { marker }) };
  if (isUrl) return target.length > 1 ? { ...common, specifier: "", url: target.slice(1).trim() } : undefined;
  const clauses = target
    .trim()
    .replace(/^\((.*)\)$/, "$1")
    .split(",")
    .map((clause) => clause.trim().replace(/^([=~!<>]+)\s+/, "$1"))
    .filter(Boolean);
  return clauses.every((clause) => CLAUSE.test(clause)) ? { ...common, specifier: clauses.join(",") } : undefined;
}
