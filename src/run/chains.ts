import { CHECKS_CELL, type Step } from "../plan/types.ts";

/** Steps that run one after another: the lines of one check in one cell. */
export interface Chain {
  check: string;
  cell: string;
  steps: Step[];
  /** The chains that must end first, because they or this one write in the checkout. */
  waitsFor: Chain[];
}

const FIXERS = ["lint", "format"];
/** A build backend stages files in the checkout and hooks rewrite them, which a linter must not see half done. */
const WRITERS = ["build", "pre-commit"];

export function chainsOf(steps: Step[], fix: boolean): Chain[] {
  const chains: Chain[] = [];
  const latest = new Map<string, Chain>();
  for (const step of steps) {
    const key = `${step.cell} ${step.check}`;
    const open = step.after && latest.get(key);
    const chain = open || { check: step.check, cell: step.cell, steps: [], waitsFor: [] };
    if (!open) chains.push(chain);
    chain.steps.push(step);
    latest.set(key, chain);
  }
  const fixers = chains.filter(({ check }) => fix && FIXERS.includes(check));
  const writers = chains.filter(({ check }) => WRITERS.includes(check));
  const readers = chains.filter((chain) => chain.cell === CHECKS_CELL && !writers.includes(chain));
  for (const chain of chains) {
    if (fixers.includes(chain)) chain.waitsFor = fixers.slice(0, fixers.indexOf(chain));
    else if (writers.includes(chain)) chain.waitsFor = [...readers, ...writers.slice(0, writers.indexOf(chain))];
    else chain.waitsFor = fixers;
  }
  return chains;
}
