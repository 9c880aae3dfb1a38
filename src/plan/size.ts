import { UsageError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";

/** Refuses axes of these lengths before their product is made. */
export function checkSize(lengths: number[]): void {
  const cells = lengths.reduce((product, length) => product * length, 1);
  if (cells <= LIMITS.cells) return;
  throw new UsageError(
    `The axes multiply to at least ${cells} cells, and a plan has at most ${LIMITS.cells}. Shorten one of them.`,
  );
}
