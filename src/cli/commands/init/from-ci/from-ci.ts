// `init --from-ci`: the old workflows as a table, the surroundings of the new workflow, and an account. It writes nothing.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { quoteCommand } from "../../../../base/command.ts";
import { stringAt, type Table, tableAt, unique } from "../../../../base/data.ts";
import { UsageError } from "../../../../base/errors.ts";
import { groupBy } from "../../../../base/group.ts";
import { listed } from "../../../../base/words.ts";
import { CHECKS_CELL } from "../../../../model/plan.ts";
import { fanOut } from "../../../../plan/jobs/fan-out.ts";
import { type LoadedProject, loadProject } from "../../../../project/load.ts";
import { readProject } from "../../../../project/read.ts";
import { WORKFLOWS } from "../../../../project/stated/workflows.ts";
import type { GivenSettings } from "../../../../settings/types.ts";
import type { Surroundings } from "../workflow.ts";
import { accountText, type Entry, mayHaveRun } from "./account.ts";
import { callText } from "./classify.ts";
import { keepSurroundings } from "./kept-steps.ts";
import { type OldCi, readOldCi } from "./old-ci.ts";
import { sortTaskFiles, sortWorkflows } from "./old-files.ts";
import { inPreview } from "./preview.ts";
import { type Translation, translate } from "./settings.ts";
import { makeFilters, shrink } from "./shrink.ts";
import { describeLockChange } from "./sync-args.ts";
import { hasOwnTable, tableText, withTable } from "./table-text.ts";

export interface Request {
  root: string;
  /** The project's folder in the repository. */
  directory: string;
  branch: string;
  given: GivenSettings;
  force: boolean;
}

export interface Switch {
  /** The project with its new settings. */
  loaded: LoadedProject;
  /** Absent where inference already does what the old CI did. */
  pyproject?: { path: string; text: string };
  surroundings: Surroundings;
  report: string;
}

/** `python` is that of the checks cell. */
function accountForCommands({ placed }: Translation, table: Table, python: string | undefined): Entry[] {
  const steps = groupBy(placed, ({ command, check }) => [command.step.origin.place, command.words, check]);
  return steps.map((legs) => {
    const [{ command, check }] = legs;
    const { step, words, isTaskCall } = command;
    const others = unique(legs.flatMap((leg) => leg.command.needs.python ?? [])).filter((one) => one !== python);
    const custom = tableAt(table, "custom", check);
    const isOnceNow = custom && !custom["each-cell"] && command.kind !== "test" && others.length > 1;
    // What these find depends on their Python and its packages. ruff reads neither.
    const isMoved =
      (/^(typecheck|lint)$/.test(check) ? !callText(words).startsWith("ruff") : isOnceNow) &&
      others.length > 0 &&
      python;
    const change = isMoved ? `; it ran on Python ${listed(others)}, and now runs on ${python}` : "";
    const isWritten = Array.isArray(table[check]) || custom !== undefined;
    const why = isTaskCall ? "; the task cannot be read literally, so its file must stay" : "";
    const how = table[check] === true ? `${check} = true does that` : `the inferred ${check} check does that`;
    const reason = `${quoteCommand(words)}: ${isWritten ? `in the check ${check}${why}` : how}${change}`;
    return { origin: step.origin, fate: isWritten ? "carried over" : "covered", reason };
  });
}

function refuseOtherFolder({ commands, account }: OldCi, { directory }: Request, hasProject: boolean): void {
  // Checks that hide in what cannot be read stay inferred, and the account says so.
  if (commands.length === 0 && hasProject && mayHaveRun(account, "test")) return;
  if (commands.length === 0) {
    throw new UsageError(
      `No workflow in ${WORKFLOWS} runs a check that can be read on a push or a pull request, so nothing was written. Run "uv-ci init" without --from-ci.`,
    );
  }
  const folders = unique(commands.map((command) => command.directory));
  if (hasProject || folders.includes(".")) return;
  throw new UsageError(
    `The old CI runs its checks in ${folders.join(", ")}, and ${directory} has no project file. Name the project's folder with -C.`,
  );
}

/** A check of the workflows, such as zizmor, fails on a tag where the project pins its actions. */
function describePinning({ legs }: OldCi): string[] {
  const actions = legs.flatMap(({ steps }) => steps.flatMap(({ written }) => stringAt(written, "uses") ?? []));
  const arePinned = actions.length > 0 && actions.every((uses) => /@[\da-f]{40}$/.test(uses));
  return arePinned ? ["The old CI pins each action to a commit. Pin uv-ci too, with --uses OWNER/REPO@COMMIT."] : [];
}

function listFiles(title: string, files: string[]): string[] {
  return files.length > 0 ? [`${title}: ${files.join(", ")}`] : [];
}

export function switchFromCi(request: Request): Switch {
  const { root, directory, branch, given, force } = request;
  const project = readProject(join(root, directory));
  const path = join(root, directory, "pyproject.toml");
  const before = existsSync(path) ? readFileSync(path, "utf8") : "";
  const old = readOldCi(root, branch, directory, project);
  if (hasOwnTable(before) && !force) {
    throw new UsageError(`${path} has [tool.uv-ci], so nothing was written. Add --force to replace that table.`);
  }
  refuseOtherFolder(old, request, project.main.paths.has(project.main.file));
  const taskFiles = sortTaskFiles(old, project);
  return inPreview(root, directory, taskFiles.spare, (folder) => {
    const later = readProject(folder);
    const translation = translate(old, later);
    const smallest = shrink(translation.table, [later, project]);
    const table = { ...smallest, ...makeFilters(smallest, translation.cells, later) };
    const isNeeded = Object.keys(table).length > 0 || hasOwnTable(before);
    const text = isNeeded ? withTable(before, table, path) : before;
    rmSync(join(folder, "pyproject.toml"), { force: true });
    if (text !== "") writeFileSync(join(folder, "pyproject.toml"), text);
    const loaded = loadProject(folder, { given, source: "flag" });
    const { plans } = fanOut(loaded, directory, new Date());
    const checksCell = plans.flatMap(({ cells }) => cells).find(({ id }) => id === CHECKS_CELL);
    old.account.push(...accountForCommands(translation, table, checksCell?.python));
    const surroundings = { ...keepSurroundings(old, translation), hasMergeQueue: old.hasMergeQueue };
    const workflows = sortWorkflows(old);
    const report = [
      accountText(old.account),
      "",
      isNeeded ? tableText(table) : "Inference already does all that, so pyproject.toml needs no table.\n",
      ...describeLockChange(old.commands, project),
      ...describePinning(old),
      ...listFiles("These can go", workflows.spare),
      ...listFiles("CI no longer needs", taskFiles.spare),
      ...listFiles("Keep what is left alone or left for you in", workflows.partly),
      ...listFiles("These must stay", [...workflows.called, ...taskFiles.needed]),
    ].join("\n");
    const pyproject = isNeeded ? { path, text } : undefined;
    return { loaded: { project, settings: loaded.settings }, pyproject, surroundings, report };
  });
}
