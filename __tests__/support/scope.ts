/** What the support needs of a node:test context. The benchmark has its own. */
export interface Scope {
  after(cleanUp: () => unknown): void;
}
