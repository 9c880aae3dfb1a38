import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stringAt, tableAt } from "../base/data.ts";
import { digestOf } from "../base/digest.ts";
import { normalizeName } from "../base/names.ts";

/** A package in an environment. */
export interface Distribution {
  name: string;
  version: string;
  /** Its `.dist-info` folder. */
  info: string;
  fromIndex: boolean;
  /** Set when it was built from a folder on this machine. */
  sourceFolder?: string;
}

/** A package folder or single module at the top of `site-packages`. */
export interface TopLevel {
  name: string;
  /** Stands for the content of all its files. */
  digest: string;
  /** Whether it holds the project's own code. */
  local: boolean;
}

function originOf(info: string): Pick<Distribution, "fromIndex" | "sourceFolder"> {
  const file = join(info, "direct_url.json");
  if (!existsSync(file)) return { fromIndex: true };
  const origin: unknown = JSON.parse(readFileSync(file, "utf8"));
  const url = stringAt(origin, "url");
  const isFolder = url?.startsWith("file:") && tableAt(origin, "dir_info");
  return { fromIndex: false, ...(url && isFolder && { sourceFolder: fileURLToPath(url) }) };
}

export function listInstalled(sitePackages: string): Distribution[] {
  return readdirSync(sitePackages).flatMap((entry) => {
    const [, name, version] = /^(.+)-([^-]+)\.dist-info$/.exec(entry) ?? [];
    if (!name || !version) return [];
    const info = join(sitePackages, entry);
    return [{ name: normalizeName(name), version, info, ...originOf(info) }];
  });
}

/** Read from each package's RECORD, which already holds a hash of every file. Namespace packages have several. */
export function listTopLevels(distributions: Distribution[]): TopLevel[] {
  const tops = new Map<string, { lines: string[]; local: boolean }>();
  for (const { info, sourceFolder } of distributions) {
    const record = join(info, "RECORD");
    for (const line of existsSync(record) ? readFileSync(record, "utf8").split("\n") : []) {
      const name = /^"?([\w-]+(?=\/)|\w+\.pyi?(?=,))/.exec(line)?.[1];
      if (name === undefined) continue;
      const top = tops.get(name) ?? { lines: [], local: false };
      top.lines.push(line);
      top.local ||= sourceFolder !== undefined;
      tops.set(name, top);
    }
  }
  return [...tops].map(([name, { lines, local }]) => ({ name, digest: digestOf(lines, 16), local }));
}
