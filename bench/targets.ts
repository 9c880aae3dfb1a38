import { STARTUP } from "./cases/startup.ts";
import { type Measured, medianOf, type Sample } from "./measure.ts";
import { CASES, type Case } from "./options.ts";
import { APPLICATION, LIBRARY, PROJECTS, type Project } from "./projects.ts";

/** A median of one row. It is NaN where that was not measured, and so is whatever is worked out from it. */
type Lookup = (row: string, figure?: keyof Sample) => number;

interface Target {
  case: Case;
  project: Project;
  /** What the figure is. */
  text: string;
  figure(of: Lookup): number;
  bound: [keyof typeof BOUNDS, number];
}

const BOUNDS = {
  "at least": (figure: number, bound: number) => figure >= bound,
  "at most": (figure: number, bound: number) => figure <= bound,
  over: (figure: number, bound: number) => figure > bound,
  under: (figure: number, bound: number) => figure < bound,
};

function ratio(kind: Case, project: Project, [top, bottom]: [string, string], bound: Target["bound"]): Target {
  return { case: kind, project, text: `${top} ÷ ${bottom}`, figure: (of) => of(top) / of(bottom), bound };
}

function fastest(kind: Case, project: Project): Target {
  const figure = (of: Lookup): number => Math.min(of("setup-uv"), of("tox"), of("nox")) / of("uv-ci");
  return { case: kind, project, text: "fastest peer ÷ uv-ci", figure, bound: ["over", 1] };
}

function scale(text: string, figure: Target["figure"], bound: Target["bound"]): Target {
  return { case: "scale", project: LIBRARY, text, figure, bound };
}

function perCell(figure: keyof Sample): Target["figure"] {
  return (of) => of("40 cells", figure) / 40 / (of("4 cells", figure) / 4);
}

const TARGETS: Target[] = [
  ratio("warm", LIBRARY, ["setup-uv", "uv-ci"], ["at least", 3]),
  ratio("warm", LIBRARY, ["tox", "uv-ci"], ["at least", 1.5]),
  fastest("warm", APPLICATION),
  ...PROJECTS.map((project) => fastest("changed", project)),
  ...PROJECTS.map((project) => fastest("cold", project)),
  ...PROJECTS.map((project) => ratio("setup", project, ["uv-ci", "setup-uv"], ["at most", 0.6])),
  ratio("startup", LIBRARY, [STARTUP.matrix, STARTUP.empty], ["at most", 4]),
  ratio("startup", LIBRARY, [STARTUP.plan, STARTUP.empty], ["at most", 4]),
  scale("time a cell, 40 ÷ 4", perCell("seconds"), ["at most", 1]),
  scale("memory a cell, 40 ÷ 4", perCell("peakBytes"), ["at most", 1]),
  scale("peak MB with 40", (of) => of("40 cells", "peakBytes") / 1e6, ["under", 150]),
];

/** A heading row, and then a row for each target. */
export function targetRows(all: Measured[]): string[][] {
  const rows = TARGETS.map(({ case: kind, project, text, figure, bound: [relation, bound] }) => {
    const measured = all.find((each) => each.case === kind && each.project === project.name);
    const value = figure((name, which = "seconds") => {
      const row = measured?.rows.find((each) => each.name === name);
      return row ? medianOf(row, which) : Number.NaN;
    });
    const verdict = BOUNDS[relation](value, bound) ? "met" : "**missed**";
    const outcome = Number.isNaN(value) ? ["", "not measured"] : [value.toFixed(2), verdict];
    return [CASES[kind], project.name, text, `${relation} ${bound}`, ...outcome];
  });
  return [["Case", "Project", "Figure", "Target", "Measured", "Verdict"], ...rows];
}
