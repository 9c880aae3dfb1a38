import { readdirSync } from "node:fs";

/** The names in a folder; none when it is missing or unreadable, as folders on PATH often are. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
