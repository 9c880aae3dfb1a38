import { familyOf, pinOf, type Release } from "./inventory.ts";

export interface Needs {
  /** What this job downloaded or built. */
  added: Set<Release>;
  /** `name==version` of what the lock or the cells hold now, and of what they held when the restored entry was saved. */
  now: Set<string>;
  earlier: Set<string>;
  /** Whether the dependencies differ from the restored entry's. */
  changed: boolean;
}

function newestVersions(releases: Release[]): Map<string, string> {
  const newest = new Map<string, string>();
  for (const { name, version } of releases) {
    const known = newest.get(name);
    if (known === undefined || version.localeCompare(known, "en", { numeric: true }) > 0) newest.set(name, version);
  }
  return newest;
}

/**
 * What belongs in the next entry. Build backends and `uvx` tools are in no lock, and the store does not record their use,
 * so they stay until the dependencies change, and their newest version beyond that.
 */
export function stillNeeded(releases: Release[], { added, now, earlier, changed }: Needs): Release[] {
  // Where this job's uv wrote to one version of a bucket, it cannot read the others.
  const written = new Map([...added].map(({ bucket }) => [familyOf(bucket), bucket]));
  const readable = releases.filter(({ bucket }) => !changed || (written.get(familyOf(bucket)) ?? bucket) === bucket);
  const unlisted = new Set(readable.filter((release) => !now.has(pinOf(release)) && !earlier.has(pinOf(release))));
  const newest = newestVersions([...unlisted]);
  const isWanted = (release: Release): boolean =>
    unlisted.has(release) ? !changed || newest.get(release.name) === release.version : now.has(pinOf(release));
  const wanted = new Set(readable.filter(isWanted));
  return releases.filter((release) => added.has(release) || wanted.has(release));
}
