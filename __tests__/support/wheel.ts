import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import type { Files } from "./files.ts";

export interface WheelOptions {
  name: string;
  version: string;
  /** By default, one typed package whose `__version__` is `version`. */
  files?: Files;
  requires?: string[];
}

function recordLine([path, bytes]: [string, Buffer]): string {
  return `${path},sha256=${createHash("sha256").update(bytes).digest("base64url")},${bytes.length}\n`;
}

/** Writes a pure-Python wheel into `folder`, and returns its path. */
export function makeWheel(folder: string, { name, version, files, requires = [] }: WheelOptions): string {
  const module = name.replace(/[-.]+/g, "_").toLowerCase();
  const info = `${module}-${version}.dist-info`;
  const needs = requires.map((requirement) => `Requires-Dist: ${requirement}\n`).join("");
  const entries = Object.entries({
    ...(files ?? { [`${module}/__init__.py`]: `__version__ = "${version}"\n`, [`${module}/py.typed`]: "" }),
    [`${info}/METADATA`]: `Metadata-Version: 2.1\nName: ${name}\nVersion: ${version}\n${needs}`,
    [`${info}/WHEEL`]: "Wheel-Version: 1.0\nGenerator: uv-ci-tests\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
  }).map(([path, content]): [string, Buffer] => [path, Buffer.from(content)]);
  const record = Buffer.from(`${entries.map(recordLine).join("")}${info}/RECORD,,\n`);
  const path = join(folder, `${module}-${version}-py3-none-any.whl`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, zipSync({ ...Object.fromEntries(entries), [`${info}/RECORD`]: record }, { mtime: "2025-01-01" }));
  return path;
}
