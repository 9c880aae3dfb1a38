// Which of the old CI's files and jobs can go.
import { join, posix } from "node:path";
import { arrayAt, stringAt, tableAt, unique, valueAt } from "../../../../base/data.ts";
import { readText } from "../../../../base/text-file.ts";
import { listed } from "../../../../base/words.ts";
import type { Project } from "../../../../project/types.ts";
import type { Entry, Origin } from "./account.ts";
import { callText } from "./classify.ts";
import type { OldCi } from "./old-ci.ts";
import type { YamlFile } from "./workflow-files.ts";

const TASK_FILES: Record<string, RegExp> = {
  tox: /^tox\.(ini|toml)$/,
  nox: /^noxfile\.py$/,
  make: /^(gnu)?makefile$/i,
  just: /^\.?justfile$/i,
};

function calls(runner: string, text: string): boolean {
  return new RegExp(`(^|[\\s;&|(/])${runner}(file.py)?(\\s|$)`).test(text);
}

function listJobs({ content }: YamlFile): [name: string, job: unknown][] {
  return Object.entries(tableAt(content, "jobs") ?? {});
}

/** The jobs that are taken over, and that a job which stays waits for. */
export function findAwaited(file: YamlFile, { legs, account }: OldCi): Entry[] {
  const isJob = ({ place }: Origin, name: unknown): boolean => place === file.placeOf("jobs", String(name));
  const staying = listJobs(file).filter(([name]) =>
    account.some(({ origin, fate }) => fate === "left alone" && isJob(origin, name)),
  );
  return legs.flatMap(({ origin }): Entry[] => {
    const waiting = staying.filter(([, job]) => [valueAt(job, "needs") ?? []].flat().some((one) => isJob(origin, one)));
    const reason = `it stands in the needs of ${listed(waiting.map(([name]) => name))}, so keep it or change those`;
    return waiting.length > 0 ? [{ origin, fate: "left for you", reason }] : [];
  });
}

/** What stays and may call a task: hooks, Read the Docs, and the scripts of the steps that are not taken over. */
function readStayingText({ files, account, commands }: OldCi, { main, hooks }: Project): string {
  const isTakenOver = (place: string): boolean => {
    const fates = account.flatMap(({ origin, fate }) => (origin.place === place ? fate : []));
    const isDone = fates.length > 0 && fates.every((fate) => fate === "covered");
    return isDone || commands.some(({ step }) => step.origin.place === place);
  };
  const scripts = files.flatMap((file) =>
    listJobs(file).flatMap(([name, job]) =>
      arrayAt(job, "steps").map(
        (step, at) => !isTakenOver(file.placeOf("jobs", name, "steps", at)) && stringAt(step, "run"),
      ),
    ),
  );
  const forDocs = [".readthedocs.yaml", ".readthedocs.yml"].map((name) => readText(join(main.directory, name)));
  return [...hooks.map(({ entry }) => entry), ...forDocs, ...scripts].filter(Boolean).join("\n");
}

/** The task files that the old CI used: those that the new one still needs, and the others. */
export function sortTaskFiles(old: OldCi, project: Project): { needed: string[]; spare: string[] } {
  const [{ commands }, { main }] = [old, project];
  const staying = readStayingText(old, project);
  const sorted = { needed: [] as string[], spare: [] as string[] };
  const sections = Object.keys(main.inis["tox.ini"] ?? {});
  for (const [runner, pattern] of Object.entries(TASK_FILES)) {
    const isCalled = commands.some(({ words }) => calls(runner, callText(words)));
    const isFollowed = commands.some(({ callers }) => callers.some((task) => task.runner === runner));
    for (const file of [...main.paths].filter((path) => pattern.test(path) && (isCalled || isFollowed))) {
      const configuresOthers =
        file === "tox.ini" && sections.some((name) => /^(flake8|pytest|coverage:|isort|py(code|doc)style)/.test(name));
      sorted[isCalled || configuresOthers || calls(runner, staying) ? "needed" : "spare"].push(file);
    }
  }
  return sorted;
}

/** A workflow can go when every job and step of it has a place in the new CI, and none that stays calls it. */
export function sortWorkflows({ account, files }: OldCi): Record<"spare" | "partly" | "called", string[]> {
  const filesOf = (isDone: boolean): string[] =>
    unique(account.filter(({ fate }) => fate.startsWith("left") !== isDone).flatMap(({ origin }) => origin.files));
  const [done, open] = [filesOf(true), filesOf(false)];
  const stays = new Set(open);
  for (const path of stays) {
    const jobs = files.filter((file) => file.path === path).flatMap(listJobs);
    const used = jobs.flatMap(([, job]) =>
      [job, ...arrayAt(job, "steps")].flatMap((part) => stringAt(part, "uses") ?? []),
    );
    const isCalled = (file: string): boolean =>
      used.some((uses) => posix.join(uses, ".") === file.replace(/\/action\.ya?ml$/, ""));
    for (const file of done.filter(isCalled)) stays.add(file);
  }
  return {
    spare: done.filter((file) => !stays.has(file)),
    partly: done.filter((file) => open.includes(file)),
    called: done.filter((file) => stays.has(file) && !open.includes(file)),
  };
}
