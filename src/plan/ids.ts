import { parseRequirement } from "../base/requirement.ts";

/** An id is a folder's name, and Windows has little room for a path. */
const LONGEST = 80;

/** `django==4.2.*` is `django4.2`. */
export function pinsLabel(pins: string[]): string {
  const labels = pins
    .map(parseRequirement)
    .map((pin) => `${pin?.name}${/\d+(\.\d+)*/.exec(pin?.specifier ?? "")?.[0] ?? ""}`);
  return labels.join("+") || "none";
}

/** Makes ids from their parts. One that is taken gets a number. */
export function idMaker(): (parts: string[]) => string {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return (parts) => {
    const stem = parts
      .filter(Boolean)
      .join("-")
      .toLowerCase()
      .replace(/[^\w.+-]+/g, "_")
      .slice(0, LONGEST)
      .replace(/\.+$/, "");
    let id = stem;
    while (taken.has(id)) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      id = `${stem}-${counts.get(stem)}`;
    }
    taken.add(id);
    return id;
  };
}
