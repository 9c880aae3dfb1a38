import { type FileHandle, open } from "node:fs/promises";
import { messageOf } from "../base/errors.ts";
import { printable } from "../report/safe-text.ts";

const HEAD_BYTES = 512 * 1024;
const TAIL_BYTES = 1536 * 1024;
const LONGEST_LINE = 16_000;

async function textAt(file: FileHandle, position: number, length: number): Promise<string> {
  const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(length), position });
  return buffer.toString("utf8", 0, bytesRead);
}

/** Cuts between lines where there are any, since a runner masks a secret only while it is whole. */
async function headAndTail(file: FileHandle, size: number): Promise<string> {
  const head = await textAt(file, 0, HEAD_BYTES);
  const tail = (await textAt(file, size - TAIL_BYTES, TAIL_BYTES)).trimEnd();
  const gap = `[… ${((size - HEAD_BYTES - TAIL_BYTES) / 1024 / 1024).toFixed(1)} MiB left out …]`;
  const headEnd = head.lastIndexOf("\n");
  const tailStart = tail.indexOf("\n") + 1;
  return [
    head.length - headEnd < LONGEST_LINE ? head.slice(0, headEnd) : head,
    gap,
    tailStart < LONGEST_LINE ? tail.slice(tailStart) : tail,
  ].join("\n");
}

function shortenLine(line: string): string {
  if (line.length <= LONGEST_LINE) return line;
  return `${line.slice(0, LONGEST_LINE / 2)} [… left out …] ${line.slice(-LONGEST_LINE / 2)}`;
}

async function readBounded(path: string): Promise<{ text: string; whole: boolean }> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const whole = size <= HEAD_BYTES + TAIL_BYTES;
    return { text: whole ? await textAt(file, 0, size) : await headAndTail(file, size), whole };
  } finally {
    await file.close();
  }
}

/** A step's output, ready to print, without a last line end. Memory does not grow with the log. */
export async function logText(path: string, color: boolean): Promise<string> {
  try {
    const { text, whole } = await readBounded(path);
    const lines = printable(text, color).trimEnd();
    const shown = lines.replace(/[^\n]+/g, shortenLine);
    const reset = shown.includes("\x1b") ? "\x1b[0m" : "";
    return whole && shown === lines ? shown + reset : `${shown}${reset}\nThe whole output is in ${printable(path)}`;
  } catch (error) {
    return printable(`The output cannot be shown: ${messageOf(error)}`);
  }
}
