import { UsageError } from "../base/errors.ts";
import { contentLines } from "../base/text-file.ts";

const OPERATOR = /^(===?|~=|!=|<=?|>=?)/;
/** A quoted item, or a bare one. A comma inside a glob's braces is part of it. */
const ITEM = /"((?:[^"\\]|\\.)*)"|'([^']*)'|((?:[^\s,"'{]|\{[^{}\s]*\}|\{)+)|(["'])/g;

/** The inside of a JSON or YAML flow array. Undefined for any other text. */
export function insideArray(text: string): string | undefined {
  return /^\[(.*)\]$/s.exec(text.trim())?.[1];
}

/** The lines of a list, without comments or the dashes of a YAML sequence. */
export function listLines(text: string): string[] {
  return contentLines(text.replace(/\r\n?/g, "\n")).map((line) => line.replace(/^-\s+/, ""));
}

function splitLine(line: string): string[] {
  const items: string[] = [];
  let rangeIsOpen = false;
  for (const [, double, single, bare, stray] of line.replace(/([=<>])\s+(?=\d)/g, "$1").matchAll(ITEM)) {
    if (stray) throw new UsageError(`the quote in ${line} is not closed.`);
    const item = double?.replace(/\\(["\\])/g, "$1") ?? single ?? bare ?? "";
    if (rangeIsOpen && bare && OPERATOR.test(bare)) items.push(`${items.pop()},${bare}`);
    else items.push(item.trim());
    rangeIsOpen = bare !== undefined && /[=<>]/.test(bare);
  }
  return items.filter(Boolean);
}

/** A list typed with spaces, commas or new lines, or as a flow array. A range such as `>=3.11, <3.13` is one item. */
export function splitList(text: string): string[] {
  const lines = listLines(text).join("\n");
  return (insideArray(lines) ?? lines).split("\n").flatMap((line) => splitLine(insideArray(line) ?? line));
}
