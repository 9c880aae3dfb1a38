export const DEFAULT_REF = "refs/heads/main";

export interface CacheEntry {
  key: string;
  version: string;
  /** The ref that wrote it. */
  scope: string;
  archive: Buffer;
}

export interface Reservation extends Omit<CacheEntry, "archive"> {
  /** By offset or block id. */
  pieces: Map<string, Buffer>;
  /** The order of the blocks, where it is not that of their offsets. */
  order?: string[];
}

/** The service's rules, which both protocols share. */
export class Entries {
  /** Oldest first. */
  readonly saved: CacheEntry[] = [];
  readonly #reservations: Reservation[] = [];

  /** Every key is tried on the job's own ref before any is tried on the default branch. */
  find(keys: string[], version: string, ref: string): CacheEntry | undefined {
    for (const scope of [ref, DEFAULT_REF]) {
      const visible = this.saved.filter((entry) => entry.scope === scope && entry.version === version);
      for (const key of keys) {
        const found =
          visible.find((entry) => entry.key === key) ?? visible.findLast((entry) => entry.key.startsWith(key));
        if (found) return found;
      }
    }
    return undefined;
  }

  /** Zero when there is none. */
  idOf(key: string, version: string, scope: string): number {
    return (
      this.#reservations.findIndex((each) => each.key === key && each.version === version && each.scope === scope) + 1
    );
  }

  /** The id, or undefined when the key is taken, even by an upload that never finished. */
  reserve(key: string, version: string, scope: string): number | undefined {
    return this.idOf(key, version, scope)
      ? undefined
      : this.#reservations.push({ key, version, scope, pieces: new Map() });
  }

  reservation(id: number): Reservation {
    const reservation = this.#reservations[id - 1];
    if (!reservation) throw new Error(`No upload has the id ${id}.`);
    return reservation;
  }

  commit(id: number, size: number): boolean {
    const { pieces, order, ...entry } = this.reservation(id);
    const names = order ?? [...pieces.keys()].sort((a, b) => Number(a) - Number(b));
    const archive = Buffer.concat(names.flatMap((name) => pieces.get(name) ?? []));
    pieces.clear();
    if (archive.length === size) this.saved.push({ ...entry, archive });
    return archive.length === size;
  }
}
