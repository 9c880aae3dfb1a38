import { oneLine, printable } from "./safe-text.ts";

// Foreign text goes into code spans and fences, never through escapes. There it is inert and mentions nobody, and it
// stays byte for byte as it was, so that the runner still finds and masks the secrets in it.

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

export function code(text: string, most = 300): string {
  const line = oneLine(text, most);
  if (line === "") return "";
  const ticks = backticksAround(line, 1);
  return line.includes("`") ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}

export function fenced(text: string, language = "text"): string {
  const body = printable(text);
  const fence = backticksAround(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}

const PLAIN_WORD = /^[("']*(?!www\.)[a-z\d][a-z\d.,'%+/-]*[)"'.,:;?]*$/i;

/** A sentence that may quote anything: each word that Markdown could act on becomes code. */
export function prose(text: string): string {
  return oneLine(text, 2000)
    .split(" ")
    .map((word) => (PLAIN_WORD.test(word) ? word : word.replace(/^.+?(?=[.,]?$)/, (core) => code(core))))
    .join(" ");
}

/** `label` is Markdown. */
export function link(label: string, url: string | undefined): string {
  if (url === undefined || !/^https?:\/\//.test(url)) return label;
  const safe = printable(url).replace(/[\s()<>|\\`]/g, (sign) => `%${Buffer.from(sign).toString("hex")}`);
  return `[${label}](${safe})`;
}

/** As many of the items as fit in `bytes`, in their order. */
export function fitting(items: string[], bytes: number): string[] {
  let left = bytes;
  return items.filter((item) => {
    const size = Buffer.byteLength(item) + 2;
    if (size > left) return false;
    left -= size;
    return true;
  });
}

export function leftOut(count: number, noun: string): string[] {
  return count > 0 ? [`${count} more ${noun}${count === 1 ? " is" : "s are"} left out.`] : [];
}

export interface TableRow {
  /** Markdown. */
  entries: string[];
  /** Moves to the top when there is no room for every row. */
  urgent: boolean;
}

function tableLine(entries: string[]): string {
  return `| ${entries.map((entry) => entry.replaceAll("|", "\\|")).join(" | ")} |`;
}

/** The blocks of a table that takes about `bytes` at most. */
export function table(header: string[], rows: TableRow[], bytes: number): string[] {
  const head = `${tableLine(header)}\n${tableLine(header.map(() => ":--"))}`;
  const room = bytes - Buffer.byteLength(head);
  const fit = (ordered: TableRow[]): string[] =>
    fitting(
      ordered.map(({ entries }) => tableLine(entries)),
      room,
    );
  const inOrder = fit(rows);
  const lines =
    inOrder.length === rows.length ? inOrder : fit(rows.toSorted((a, b) => Number(b.urgent) - Number(a.urgent)));
  return [...(lines.length > 0 ? [[head, ...lines].join("\n")] : []), ...leftOut(rows.length - lines.length, "row")];
}

/** `title` is uv-ci's own text. */
export function folded(title: string, blocks: string[]): string[] {
  return [`<details><summary>${title}</summary>`, ...blocks, "</details>"];
}

export function page(blocks: string[]): string {
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}
