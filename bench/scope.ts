import type { Scope } from "../__tests__/support/scope.ts";

/** Does some work, and then whatever it left to be cleaned up, newest first. */
export async function withScope<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
  const cleanUps: (() => unknown)[] = [];
  try {
    return await work({ after: (cleanUp) => cleanUps.unshift(cleanUp) });
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}
