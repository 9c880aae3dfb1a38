// A command that is followed no further: which check it belongs to, and how a cell starts it.
import { join, posix, resolve } from "node:path";
import { type Command, quoteCommand } from "../../../../base/command.ts";
import { stringsAt } from "../../../../base/data.ts";
import { readToml } from "../../../../base/toml-file.ts";
import type { Project } from "../../../../project/types.ts";
import { parseCall, withoutOption } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import * as lines from "./classify.ts";
import { listDeclared } from "./command-text.ts";
import {
  type Findings,
  hasBuilt,
  isBuildOutput,
  leave,
  NEEDS_BUILD,
  runsInBuildOutput,
  type Shell,
} from "./findings.ts";
import { splitWrapper } from "./wrappers.ts";

/** Task runners whose files are not followed, so that a task's name has to say what it does. */
const OTHER_RUNNERS = /^(task|inv(oke)?|mise|doit|duty)$/;

/** By its own name, else by the task or the folder that it is in. */
export function classifyByNames(name: string, { callers, directory }: Shell, script = ""): lines.Kind {
  const names = [name, ...callers.map((task) => task.name).reverse(), posix.dirname(script), directory];
  return names.map(lines.classifyName).find((kind) => kind !== "other") ?? "other";
}

/** The program, or the script that Python or a shell is given. */
export function findScript(command: Command): string {
  const { program, args } = parseCall(command);
  return /^(python|(ba)?sh$)/.test(program) ? (args[0] ?? "") : program;
}

/** hatch would install the plugins that a project requires with pip, which a tool of uvx lacks. */
export function withUvx(words: Command, { main }: Project): Command {
  const required = [
    ...stringsAt(main.tables["pyproject.toml"], "tool", "hatch", "env", "requires"),
    ...stringsAt(main.paths.has("hatch.toml") && readToml(join(main.directory, "hatch.toml")), "env", "requires"),
  ];
  return ["uvx", ...(words[0] === "hatch" ? required : []).flatMap((text) => ["--with", text]), ...words];
}

function spellForCell(words: Command, { project }: Findings, { needs, directory }: Shell): Command {
  const [program = "", ...args] = words;
  if (/^(hatch|poetry|pdm)$/.test(program)) {
    // A plugin depends on its manager, and is installed only beside that copy.
    const isDeclared = listDeclared(needs, project).some(({ name }) => name === program);
    // hatch takes the Python on PATH, which is the cell's.
    const namesPython = (at: number): boolean => /^(-i|--include) py(thon)?=/.test(words.slice(at, at + 2).join(" "));
    const others = words.filter((_, at) => !namesPython(at) && !namesPython(at - 1));
    const call = withoutOption(others, "--python", "-py");
    return isDeclared ? call : withUvx(call, project);
  }
  if (lines.needsBash(words, resolve(project.main.directory, directory))) return ["bash", ...words];
  return program === "py.test" ? ["pytest", ...args] : words;
}

/** `called` is the text of the scripts that the command starts, as found from the project's own folder. */
export function carry(findings: Findings, words: Command, shell: Shell, isTaskCall: boolean, called: string): void {
  const command = splitWrapper(unwrap(words).command).inner;
  const { program, args } = parseCall(command);
  const script = findScript(command);
  const isTask = isTaskCall || OTHER_RUNNERS.test(program);
  const name = isTask ? args.join(" ") || "test" : posix.basename(script).replace(/^(check|make|gen\w*)[-_].*/, "");
  const hasTests = shell.directory === "." && lines.classifyScript(called).includes("test");
  const kind = lines.classifyCommand(words) ?? (hasTests ? "test" : classifyByNames(name, shell, script));
  const namesOutput = hasBuilt(findings) && /^(other|apart)$/.test(kind) && words.some(isBuildOutput);
  if (namesOutput || runsInBuildOutput(findings, shell)) leave(findings, quoteCommand(words), NEEDS_BUILD);
  else if (findings.isInRoot && shell.directory.startsWith(".."))
    leave(findings, quoteCommand(words), "runs outside the repository");
  else findings.commands.push({ ...shell, kind, words: spellForCell(words, findings, shell), isTaskCall });
}
