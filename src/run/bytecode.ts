// Python writes bytecode under PYTHONPYCACHEPREFIX, in a mirror of each source's path. The mirror lasts for one run, so
// the project's own bytecode is never kept. A dependency's place in it is a link to a kept folder, which is named by the
// dependency's content: no upgrade can meet old bytecode, and cells and runs share what any of them compiled.

import { copyFileSync, existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { unique } from "../base/data.ts";
import { digestOf } from "../base/digest.ts";
import type { Environment } from "../base/probe.ts";
import type { Plan } from "../plan/types.ts";
import type { Interpreter } from "../toolchain/types.ts";
import { optionValues } from "../tools/call.ts";
import type { TopLevel } from "./installed.ts";
import type { Kept } from "./kept.ts";

const RARELY_IMPORTED = /^(test|tests|site-packages|idlelib|lib2to3|turtledemo|__pycache__)$|[.-]/;

function mirrorOf(prefix: string, folder: string): string {
  return join(prefix, folder.slice(parse(folder).root.length));
}

function compiledFiles(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((file) => /^[^.]+\.[^.]+\.pyc$/.test(file)) : [];
}

/** Points the mirror at the bytecode that came with the interpreter, which Python ignores once it has a prefix. */
function linkShippedBytecode(source: string, mirror: string): void {
  mkdirSync(mirror, { recursive: true });
  const shipped = join(source, "__pycache__");
  // A link with a short target takes no disk block, and is made and removed several times as fast.
  symlinkSync(shipped, join(mirror, "__pycache__"));
  for (const file of compiledFiles(shipped)) symlinkSync(join("__pycache__", file), join(mirror, file));
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    if (entry.isDirectory() && !RARELY_IMPORTED.test(entry.name)) {
      linkShippedBytecode(join(source, entry.name), join(mirror, entry.name));
    }
  }
}

function linkStandardLibrary(prefix: string, kept: Kept, { stdlib, version }: Interpreter): void {
  const mirror = mirrorOf(prefix, stdlib);
  if (existsSync(mirror)) return;
  // Nothing imports `this`, so it is compiled only where everything is. Linking files takes a privilege on Windows.
  const isCompiled = compiledFiles(join(stdlib, "__pycache__")).some((file) => file.startsWith("this."));
  if (isCompiled && process.platform !== "win32") {
    linkShippedBytecode(stdlib, mirror);
  } else {
    mkdirSync(dirname(mirror), { recursive: true });
    symlinkSync(kept.entry(`stdlib-${digestOf([stdlib, version])}`), mirror, "junction");
  }
}

/**
 * The plan's warning filters, if any makes an error. Python warns of an invalid escape only while it compiles, so bytecode
 * from under other filters would hide a failure.
 */
export function strictFilters({ steps }: Plan, variables: Environment): string[] {
  const words = steps.flatMap(({ command, configuredArgs = [] }) => [...configuredArgs, ...command]);
  const spelt = words.map((word) => word.replace(/^-W(?=.)/, "-W="));
  const filters = [...optionValues(spelt, "-W", "--pythonwarnings"), ...(variables.PYTHONWARNINGS?.split(",") ?? [])];
  return filters.some((filter) => filter.trim().startsWith("e")) ? unique(filters) : [];
}

export interface Compiled {
  interpreter: Interpreter;
  topLevels: TopLevel[];
  filters: string[];
}

/** Sets up one environment's part of the mirror. The function that it returns keeps what has no folder to link. */
export function linkBytecode(prefix: string, kept: Kept, { interpreter, topLevels, filters }: Compiled): () => void {
  linkStandardLibrary(prefix, kept, interpreter);
  const mirror = mirrorOf(prefix, interpreter.sitePackages);
  mkdirSync(mirror, { recursive: true });
  const modules = new Map<string, string>();
  for (const top of topLevels.filter(({ local }) => !local)) {
    const folder = kept.entry(`pyc-${digestOf([top.digest, filters], 20)}`);
    if (top.name.includes(".")) {
      modules.set(parse(top.name).name, folder);
      for (const file of compiledFiles(folder)) copyFileSync(join(folder, file), join(mirror, file));
    } else {
      symlinkSync(folder, join(mirror, top.name), "junction");
    }
  }
  return () => {
    for (const file of compiledFiles(mirror)) {
      const folder = modules.get(file.slice(0, file.indexOf(".")));
      if (folder === undefined) continue;
      const partial = join(folder, `${process.pid}.partial`);
      copyFileSync(join(mirror, file), partial);
      renameSync(partial, join(folder, file));
    }
  };
}
