// Takes uv's executables out of a verified archive. Names in the archive are only compared, and never become paths.
// Unpacking in this process is about twice as fast as starting tar, and needs no tar or unzip on the machine.
import { closeSync, createWriteStream, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createInflateRaw } from "node:zlib";

export interface ZipEntry {
  name: string;
  open(): Readable;
}

const BLOCK = 512;
const CHUNKS = { chunkSize: 1024 * 1024 };
const MODE = 0o755;

/** The file's own name, if it is one of uv's executables. */
export function executableIn(path: string): string | undefined {
  return /(?:^|\/)(uv[xw]?(?:\.exe)?)$/.exec(path)?.[1];
}

function tarField(header: Buffer, start: number, length: number): string {
  return header.toString("latin1", start, start + length).replace(/\0.*/s, "");
}

/** Frees each chunk after its use (from Node 21 on). The collector would let tens of megabytes of them pile up. */
async function* freeing(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    yield chunk;
    const memory: ArrayBufferLike & { transfer?(length: number): unknown } = chunk.buffer;
    // zlib goes on writing into memory that it has only partly filled.
    if (chunk.length === memory.byteLength && chunk.length >= CHUNKS.chunkSize) memory.transfer?.(0);
  }
}

async function untar(chunks: AsyncIterable<Buffer>, folder: string): Promise<void> {
  let header: Buffer = Buffer.alloc(0);
  let entry: { left: number; padding: number; file?: number } = { left: 0, padding: 0 };
  try {
    for await (let chunk of chunks) {
      while (chunk.length > 0) {
        const part = chunk.subarray(0, entry.left || entry.padding || BLOCK - header.length);
        chunk = chunk.subarray(part.length);
        if (entry.left > 0) {
          if (entry.file !== undefined) writeFileSync(entry.file, part);
          entry.left -= part.length;
        } else if (entry.padding > 0) entry.padding -= part.length;
        else header = Buffer.concat([header, part]);
        if (header.length < BLOCK) continue;
        if (entry.file !== undefined) closeSync(entry.file);
        const left = Number.parseInt(tarField(header, 124, 12), 8) || 0;
        const name = /^0?$/.test(tarField(header, 156, 1)) ? executableIn(tarField(header, 0, 100)) : undefined;
        entry = { left, padding: (BLOCK - (left % BLOCK)) % BLOCK };
        if (name !== undefined) entry.file = openSync(join(folder, name), "w", MODE);
        header = Buffer.alloc(0);
      }
    }
  } finally {
    if (entry.file !== undefined) closeSync(entry.file);
  }
  if (entry.left > 0) throw new Error("the archive ends early");
}

export function zipEntries(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf("PK\x05\x06");
  if (end < 0) throw new Error("the archive ends early");
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const record = zip.subarray(at);
    const nameLength = record.readUInt16LE(28);
    at += 46 + nameLength + record.readUInt16LE(30) + record.readUInt16LE(32);
    const open = (): Readable => {
      const local = zip.subarray(record.readUInt32LE(42));
      const start = 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
      const data = local.subarray(start, start + record.readUInt32LE(20));
      return record.readUInt16LE(10) === 0 ? Readable.from(data) : createInflateRaw(CHUNKS).end(data);
    };
    return { name: record.toString("utf8", 46, 46 + nameLength), open };
  });
}

async function unzip(zip: Buffer, folder: string): Promise<void> {
  for (const { name, open } of zipEntries(zip)) {
    const executable = executableIn(name);
    if (executable) await pipeline(open(), createWriteStream(join(folder, executable), { mode: MODE }));
  }
}

/** False when the archive is neither a tar.gz nor a zip file. */
export async function unpackExecutables(archive: Buffer, folder: string): Promise<boolean> {
  const magic = archive.toString("latin1", 0, 2);
  if (magic === "\x1f\x8b") await untar(freeing(createGunzip(CHUNKS).end(archive)), folder);
  else if (magic === "PK") await unzip(archive, folder);
  else return false;
  return true;
}
