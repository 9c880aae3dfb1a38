import { closest, distance } from "fastest-levenshtein";

/** The form in which Python packaging compares the names of packages, extras and groups. */
export function normalizeName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[-_.]+/g, "-");
}

/** A valid package, extra or group name. It cannot be mistaken for an option or a path. */
export function isValidName(name: string): boolean {
  return /^[a-z0-9]([a-z0-9._-]*[a-z0-9])?$/i.test(name);
}

const MOST_CHOICES_SHOWN = 20;

/** The valid name that was probably meant. */
export function nearestName(name: string, valid: readonly string[]): string | undefined {
  const typed = name.toLowerCase();
  const nearest = closest(typed, valid);
  return distance(typed, nearest) <= Math.max(2, Math.max(typed.length, nearest.length) / 2) ? nearest : undefined;
}

/** The sentences that follow "unknown X": the nearest valid name, and the choices. */
export function suggest(name: string, valid: readonly string[]): string {
  if (valid.length === 0) return "There are none.";
  const nearest = nearestName(name, valid);
  const more = valid.length > MOST_CHOICES_SHOWN ? `, and ${valid.length - MOST_CHOICES_SHOWN} more` : "";
  const choices = `The choices are: ${valid.slice(0, MOST_CHOICES_SHOWN).join(", ")}${more}.`;
  return nearest === undefined ? choices : `Did you mean "${nearest}"? ${choices}`;
}
