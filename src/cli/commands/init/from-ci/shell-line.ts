import * as lines from "./classify.ts";
import { hasExpression, leansOnOldJob } from "./expressions.ts";
import {
  CANNOT_FAIL,
  EDITS,
  type Findings,
  INSTALLS,
  isBuildOutput,
  keep,
  leave,
  leaveInstall,
  NEEDS_BUILD,
  PUBLISHES,
  REMOVES,
  runsInBuildOutput,
  type Shell,
} from "./findings.ts";
import { stripLauncher } from "./launcher.ts";
import { addNeeds, readUvVariables } from "./needs.ts";
import { toWords } from "./shell.ts";

const RUNNERS_OWN = /\$\{?(GITHUB|RUNNER)_/;

/** A line that needs a shell is carried with one, unless it leans on the old job. */
export function followShellLine(findings: Findings, written: string, shell: Shell): void {
  // The cell's environment is active, which is all that these launchers do.
  const line = written.replace(/^(poetry|pipenv) run (?!-)/, "");
  const assigned = [...line.matchAll(/(?:for |read )(\w+)|(\w+)=/g)].map((match) => match[1] ?? match[2]);
  const used = [...line.replace(/'[^']*'/g, "").matchAll(/\$\{?([a-z_]\w*)/gi)].map((match) => match[1] ?? "");
  const unknown = used.find(
    (name) =>
      !/^(PWD|HOME|PATH)$/.test(name) &&
      !assigned.includes(name) &&
      (!(name in shell.variables) || leansOnOldJob(shell.variables[name] ?? "")),
  );
  const [first = []] = [toWords(line.replace(/[|<>$`*].*/s, ""))];
  const hasTests = !line.includes("<<") && lines.classifyScript(line).includes("test");
  const kind = lines.classifyCommand(stripLauncher(findings, first, { ...shell })) ?? (hasTests ? "test" : "other");
  const needs = addNeeds(shell.needs, readUvVariables(shell.variables, findings.project));
  const bash = shell.pipefail && line.includes("|") ? ["bash", "-o", "pipefail", "-ec"] : ["bash", "-ec"];
  if (/astral\.sh\/uv|install\.python-poetry/.test(line))
    findings.notes.push({ fate: "covered", reason: "uv-ci provides uv" });
  else if (lines.publishes(line)) leave(findings, line, PUBLISHES);
  else if (line.includes("codecov.io/bash")) keep(findings, line, true);
  else if (lines.preparesMachine(line)) keep(findings, line, false);
  else if (lines.allOnlyPrint(line) && !/>(?! *"?(\$\{?GITHUB_|&))/.test(line)) return;
  else if (kind === "build" && line.includes("twine"))
    findings.commands.push({ ...shell, kind, words: ["twine", "check"] });
  else if (hasExpression(line) || RUNNERS_OWN.test(line) || unknown || /^(export )?\w+=\S*(\$\(|`|$)/.test(line)) {
    leave(findings, line, "uses a value that only the old job has");
  } else if (/\bpip3? (un)?install|\b(uv|poetry|pdm) (sync|(tool )?install|add|venv)|\b(poetry|pdm) run/.test(line)) {
    leaveInstall(findings, shell, line, INSTALLS);
  } else if (/\|\| *(true|:|exit 0)$/.test(line))
    findings.notes.push({ fate: "left for you", reason: `"${line}" ${CANNOT_FAIL}` });
  else if (lines.removesFiles(line)) leave(findings, line, REMOVES);
  else if (lines.editsFiles(line, findings.project.main)) leave(findings, line, EDITS);
  else if (isBuildOutput(line) || runsInBuildOutput(findings, shell)) leave(findings, line, NEEDS_BUILD);
  else findings.commands.push({ ...shell, needs, kind: kind === "coverage" ? "other" : kind, words: [...bash, line] });
}
