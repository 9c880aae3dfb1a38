import { compare, satisfies, valid, validRange } from "@renovatebot/pep440";
import { UsageError } from "../../base/errors.ts";

/** The newest uv that this release of uv-ci was tested with. */
const LATEST_KNOWN = "0.13.15";

/** A version of uv as somebody wrote it. */
export interface WrittenVersion {
  text: string;
  /** For messages: `the version input`, or a file. */
  origin: string;
  /** Python's files mean PEP 440 where the two grammars overlap: there `<=0.9` leaves out 0.9.1. */
  grammar: "pep440" | "either";
}

export type UvRequest = { text: string; matches(version: string): boolean } & (
  | { kind: "latest" }
  | { kind: "exact"; version: string }
  | { kind: "range"; lowest: boolean; specifier?: string }
);

const EXACT = /^(?:={1,3}\s*)?v?(\d+\.\d+\.\d+(?:-?[a-z][a-z\d.]*)?(?:\+[a-z\d.]+)?)$/i;

/** Also what makes a version from a manifest safe as a folder's name. */
export function isUvVersion(text: string): boolean {
  return EXACT.exec(text)?.[1] === text;
}

export function exactly(version: string): UvRequest {
  return { kind: "exact", text: version, version, matches: (other) => other === version };
}

export async function parseUvRequest(written: WrittenVersion | undefined, lowest = false): Promise<UvRequest> {
  const text = written?.text.trim() ?? "latest";
  if (written === undefined || text === "latest") return { kind: "latest", text, matches: () => true };
  const exact = text === "latest-known" ? LATEST_KNOWN : EXACT.exec(text)?.[1];
  if (exact !== undefined) return exactly(exact);
  if (written.grammar === "either" && !/~=|!=|,/.test(text)) {
    const { default: semver } = await import("semver");
    const range = semver.validRange(text.replace(/^==/, ""));
    if (range !== null) return { kind: "range", text, lowest, matches: (version) => semver.satisfies(version, range) };
  }
  const specifier = text.replace(/^(?=\d)/, "==");
  if (specifier !== "" && validRange(specifier)) {
    return { kind: "range", text, lowest, specifier, matches: (version) => satisfies(version, specifier) };
  }
  throw new UsageError(
    `"${text}" in ${written.origin} is not a version of uv. Write one such as ${LATEST_KNOWN}, 0.13.x, >=0.12,<0.14, latest or latest-known.`,
  );
}

export function wantsLowest(request: UvRequest): boolean {
  return request.kind === "range" && request.lowest;
}

export function bestVersion(request: UvRequest, versions: string[]): string | undefined {
  const matching = versions.filter((version) => request.matches(version));
  if (matching.length === 1) return matching[0];
  return matching
    .filter((version) => valid(version) !== null)
    .sort(compare)
    .at(wantsLowest(request) ? 0 : -1);
}
