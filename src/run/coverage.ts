import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { valueAt } from "../base/data.ts";
import { Failure } from "../base/errors.ts";
import { venvPython } from "../base/venv.ts";
import { coverageBadge } from "../report/badge.ts";
import type { RunContext } from "./context.ts";
import type { CellEnvironment } from "./environment.ts";
import type { CoverageResult } from "./results.ts";
import { coverageFolder } from "./step.ts";

// One process in place of coverage's combine, report and xml commands. It reads the project's own configuration.
const COMBINE = `
import json, sys
import coverage
from coverage.results import should_fail_under

job = json.load(open(sys.argv[1], encoding="utf-8"))
cov = coverage.Coverage(data_file=job["data"])
# Without an editable install, each cell has its own copy of the same files.
cov.set_option("paths", {**cov.get_option("paths"), "uv-ci": job["sitePackages"]})
cov.combine(job["files"])
percent = cov.report()
cov.xml_report(outfile=job["xml"])
least = cov.get_option("report:fail_under")
below = bool(should_fail_under(percent, least, cov.get_option("report:precision")))
with open(job["answer"], "w") as answer:
    json.dump({"percent": percent, "failUnder": least, "below": below}, answer)
`;

export interface Combination {
  /** The environments that were measured. The first does the work, so its Python must parse every file. */
  environments: [CellEnvironment, ...CellEnvironment[]];
  /** False in one job of a fan-out, which sees only a slice of the cells. */
  enforce: boolean;
  logFile: string;
}

function dataFiles(folder: string): string[] {
  return readdirSync(folder).flatMap((step) => readdirSync(join(folder, step)).map((file) => join(folder, step, file)));
}

/** Combines every step's data into one figure, an XML file and a badge. */
export async function combineCoverage(
  context: RunContext,
  { environments, enforce, logFile }: Combination,
): Promise<{ coverage: CoverageResult; failure?: string }> {
  const { folders, plan } = context;
  const files = dataFiles(coverageFolder(context));
  if (files.length === 0) {
    throw new Failure(
      'coverage is on, but no test step measured any. Start the tests with "coverage run" or "pytest --cov".',
    );
  }
  const job = {
    files,
    sitePackages: environments.map(({ interpreter }) => interpreter.sitePackages),
    data: join(folders.work, "coverage-combined"),
    answer: join(folders.work, "coverage-answer.json"),
    xml: join(folders.reports, "coverage.xml"),
  };
  const jobFile = join(folders.work, "coverage-job.json");
  writeFileSync(jobFile, JSON.stringify(job));
  const [{ venv, variables }] = environments;
  const launch = { cwd: plan.directory, env: variables, logFile, stop: context.brake.signal };
  if ((await context.processes.run([venvPython(venv), "-c", COMBINE, jobFile], launch)) !== 0) {
    throw new Failure("coverage could not combine the cells' data.");
  }
  const answer: unknown = JSON.parse(readFileSync(job.answer, "utf8"));
  const percent = Math.round(Number(valueAt(answer, "percent")) * 100) / 100;
  const failUnder = enforce ? Number(valueAt(answer, "failUnder")) : 0;
  const badgeFile = join(folders.reports, "coverage.svg");
  writeFileSync(badgeFile, coverageBadge(percent));
  const coverage = { percent, ...(failUnder > 0 && { failUnder }), xmlFile: job.xml, badgeFile };
  if (!enforce || valueAt(answer, "below") !== true) return { coverage };
  return { coverage, failure: `Coverage is ${percent}%, and fail_under asks for ${failUnder}%.` };
}
