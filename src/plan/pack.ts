import { groupBy } from "../base/group.ts";
import { type Cell, CHECKS_CELL } from "./types.ts";

/** How many jobs each list gets: at least one, and then always the list whose jobs are fullest. */
export function shareOut(sizes: number[], most: number): number[] {
  const shares = sizes.map((size) => ({ size, jobs: 1 }));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  for (let given = shares.length; given < Math.min(most, total); given++) {
    shares.reduce((a, b) => (b.size / b.jobs > a.size / a.jobs ? b : a)).jobs++;
  }
  return shares.map(({ jobs }) => jobs);
}

/** Into jobs whose sizes differ by one at most. Where those sizes allow, one Python's cells stay together. */
export function pack(cells: Cell[], count: number): Cell[][] {
  const jobs = Array.from({ length: count }, (_, at) => ({
    room: Math.floor(cells.length / count) + (at < cells.length % count ? 1 : 0),
    cells: [] as Cell[],
  }));
  const groups = groupBy(cells, ({ id, python }) => (id === CHECKS_CELL ? id : python));
  for (const rest of groups.map((group) => [...group]).sort((a, b) => b.length - a.length)) {
    while (rest.length > 0) {
      const job = jobs.find(({ room }) => room === rest.length) ?? jobs.reduce((a, b) => (b.room > a.room ? b : a));
      const taken = rest.splice(0, job.room);
      job.cells.push(...taken);
      job.room -= taken.length;
    }
  }
  const place = new Map(cells.map((cell, at) => [cell, at]));
  const at = (cell: Cell | undefined): number => (cell && place.get(cell)) ?? 0;
  return jobs.map((job) => job.cells.sort((a, b) => at(a) - at(b))).sort((a, b) => at(a[0]) - at(b[0]));
}
