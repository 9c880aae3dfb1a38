import { stripVTControlCharacters } from "node:util";

const WIDEST_ALIGNED = 48;

function widthOf(text: string): number {
  return stripVTControlCharacters(text).length;
}

/** Lines up rows of text. One very long entry pushes only its own row out of line. */
export function columns(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [index, width] of row.map(widthOf).entries()) {
      if (width <= WIDEST_ALIGNED) widths[index] = Math.max(widths[index] ?? 0, width);
    }
  }
  const pad = (text: string, index: number): string =>
    text + " ".repeat(Math.max(0, (widths[index] ?? 0) - widthOf(text)));
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function indented(lines: string[]): string[] {
  return lines.map((line) => (line === "" ? line : `  ${line}`));
}
