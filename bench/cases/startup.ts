// Planning without running anything, against the least that a Node process can take.
import { parts } from "../../__tests__/support/parts.ts";
import { CLI } from "../../__tests__/support/repository.ts";
import type { Job } from "../../__tests__/support/runner/job.ts";
import type { Comparison, Subject } from "../measure.ts";
import type { Options } from "../options.ts";
import { proveSame } from "../proof.ts";
import type { World } from "../world.ts";

export const STARTUP = {
  empty: "empty Node script",
  plan: "uv-ci plan",
  matrix: "matrix mode, main step",
  matrixAndPost: "matrix mode, main and post",
};

export function startup(world: World, { cases, contenders }: Options): Comparison[] {
  if (!cases.includes("startup") || !contenders.includes("uv-ci")) return [];
  const { pythons } = world.project;
  const files = { ...world.files, "empty.mjs": "" };
  const subject = (name: string, steps: (job: Job) => Promise<unknown>): Subject => ({
    name,
    take: async () => (await world.run([], async (run) => void (await steps(run.job(files))))).sample,
  });
  const plan = async (job: Job): Promise<void> => {
    const { stdout } = await job.run([parts.node24, CLI, "plan"]);
    proveSame(
      "The planned Pythons",
      pythons.filter((python) => stdout.includes(`py${python}`)),
      pythons,
    );
  };
  const matrix = async (job: Job): Promise<void> => {
    const { outputs } = await job.main({ mode: "matrix" });
    proveSame("The planned Pythons", JSON.parse(outputs["python-versions"] ?? "[]"), pythons);
  };
  const subjects = [
    subject(STARTUP.empty, (job) => job.run([parts.node24, "empty.mjs"])),
    subject(STARTUP.plan, plan),
    subject(STARTUP.matrix, matrix),
    subject(STARTUP.matrixAndPost, (job) => matrix(job).then(() => job.post())),
  ];
  return [{ case: "startup", project: world.project.name, subjects, repeats: 7 }];
}
