import { contentLines } from "../base/text-file.ts";

/** The released versions that an asdf or mise file lists for a tool, and those that name a path, a ref or `system`. */
export function toolVersions(text: string, tool: string): { released: string[]; other: string[] } {
  const line = contentLines(text.replace(/#.*/g, "")).find((entry) => entry.split(/\s/)[0] === tool);
  const entries = line?.split(/\s+/).slice(1) ?? [];
  const isOther = (entry: string): boolean => /^(system$|ref:|path:)|[/\\]/.test(entry);
  return {
    released: entries.filter((entry) => !isOther(entry)).map((entry) => entry.replace(/^v(?=\d)/, "")),
    other: entries.filter(isOther),
  };
}
