import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { release, version } from "node:os";
import { stringAt } from "../base/data.ts";

/** All that uv-ci asks of a machine to name it. What is slow to ask is a function. */
export interface HostFacts {
  /** Node's words: `linux`, `darwin`, `win32`; `x64`, `arm64`. */
  platform: string;
  arch: string;
  armVersion?: string;
  /** The kernel's version, and on Windows the product's name. */
  release: string;
  productName: string;
  /** Undefined when the file cannot be read. */
  readFile(path: string): string | undefined;
  /** Undefined with any other libc. */
  glibcVersion(): string | undefined;
  /** What `sw_vers` says on macOS. */
  productVersion(): string | undefined;
}

function orNothing(ask: () => string): string | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

function glibcVersion(): string | undefined {
  // Without this, the report looks up the name of every open socket's peer.
  Object.assign(process.report, { excludeNetwork: true });
  return stringAt(process.report.getReport(), "header", "glibcVersionRuntime");
}

export function liveFacts(): HostFacts {
  return {
    platform: process.platform,
    arch: process.arch,
    armVersion: stringAt(process.config, "variables", "arm_version"),
    release: release(),
    productName: version(),
    readFile: (path) => orNothing(() => readFileSync(path, "utf8")),
    glibcVersion,
    productVersion: () => orNothing(() => execFileSync("/usr/bin/sw_vers", ["-productVersion"], { encoding: "utf8" })),
  };
}
