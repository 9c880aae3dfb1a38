// An old command as a line of `[tool.uv-ci]`.
import { posix } from "node:path";
import { type Command, envPrefix, quoteCommand } from "../../../../base/command.ts";
import { unique } from "../../../../base/data.ts";
import { parseRequirement, type Requirement } from "../../../../base/requirement.ts";
import { splitVariables } from "../../../../plan/checks/env-prefix.ts";
import type { Project } from "../../../../project/types.ts";
import { parseCall, withoutOption } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { findTool } from "../../../../tools/registry.ts";
import { classifyCommand, onlyPrepares } from "./classify.ts";
import type { FoundCommand } from "./findings.ts";
import { listSets, type Needs } from "./needs.ts";
import { toWords } from "./shell.ts";

const INSTALLERS =
  /^(pip|wheel|setuptools|uv|pipx|virtualenv|build|twine|coveralls|codecov|(tox|nox|poetry|pdm|hatch)(-.*)?)$/;
const ONLY_DISPLAY =
  /^(-[vq]+|-r[a-zA-Z]+|--(verbose|quiet|diff|no-fix|pretty|show-diff-on-failure|(color|output-format|durations|tb)=.*))$/;

/** A command without what only changes how it prints, for comparing. */
export function essenceOf(words: Command): string {
  const { head, program, args } = parseCall(words);
  const start = program === "pytest" && head.join(" ") === "python -m pytest" ? [program] : head;
  const kept = withoutOption(args, "--output-format", "--color", "--durations").filter(
    (word) => !ONLY_DISPLAY.test(word) && !(word === "." && /^(ruff|black|flake8)$/.test(program)),
  );
  const checks = args.includes("--diff") && program === "ruff" ? ["--check"] : [];
  return [...start, ...unique([...kept, ...checks]).map((word) => word.replace(/(?<=\w)\/$/, ""))].join(" ");
}

/** What a test command runs, whether or not it measures coverage or writes a report. */
export function essenceOfTests(words: Command): string {
  const logged = words[0] === "bash" ? /^(.*?)\| *tee [^|]*$/.exec(words.at(-1) ?? "")?.[1] : undefined;
  const { head, program, args } = parseCall((logged && toWords(logged)) || words);
  const rest = withoutOption(args, "--cov-report", "--junitxml", "--junit-xml", "--cov-fail-under", "--cov-config");
  const warnings = head.filter((word, at) => word.startsWith("-W") || head[at - 1] === "-W");
  return essenceOf([...warnings, program, ...rest.filter((word) => !/^--(no-)?cov\b/.test(word))]);
}

/** The extras and groups that the project has, with the groups that stand for requirements files. */
export function findSets(needs: Needs, project: Project): Pick<Needs, "extras" | "groups" | "requirementFiles"> {
  const { groups, outside, defaultGroups, hidesExtras } = project.main;
  const groupOf = (file: string): string | undefined =>
    [...groups].find(([, set]) => set.outside?.files.includes(file))?.[0];
  const files = needs.requirementFiles
    .map((file) => file.replace(/^\.\//, ""))
    .filter((file) => !outside.files.includes(file));
  const named = unique([...needs.groups, ...files.flatMap((file) => groupOf(file) ?? [])]);
  return {
    extras: needs.extras.filter((name) => hidesExtras || listSets(project, "extras").includes(name)).sort(),
    groups: named.filter((name) => listSets(project, "groups").includes(name) && !defaultGroups.includes(name)).sort(),
    requirementFiles: files.filter((file) => groupOf(file) === undefined),
  };
}

/** The project's own requirements, with those of the extras and groups that are asked for. */
export function listDeclared(needs: Needs, project: Project): Requirement[] {
  const { extras, groups } = findSets(needs, project);
  return project.members.flatMap((member) => [
    ...member.dependencies,
    ...extras.flatMap((name) => member.extras.get(name)?.requirements ?? []),
    ...[...groups, ...member.defaultGroups].flatMap((name) => member.groups.get(name)?.requirements ?? []),
  ]);
}

/** The plugins for GitHub do not count, since a cell chooses its environments without them. */
export function isPluginOf(runner: string, name: string): boolean {
  return name.startsWith(`${runner}-`) && !name.includes("-gh");
}

/** The requirements that the project's own lists do not meet. */
export function findUndeclared(needs: Needs, project: Project, runner = ""): Requirement[] {
  const declared = listDeclared(needs, project);
  // A type checker may read the noxfile, which imports nox.
  const checksTypes = classifyCommand([runner]) === "typecheck";
  const isWanted = (name: string): boolean =>
    name === runner ||
    project.main.dependencies.some((own) => own.name === name) ||
    isPluginOf(runner, name) ||
    (name === "nox" && checksTypes);
  return needs.requirements
    .flatMap((text) => parseRequirement(text) ?? [])
    .filter(({ name }) => !/^(tox|nox)$/.test(runner) || name.startsWith(runner))
    .filter(({ name }) => !INSTALLERS.test(name) || isWanted(name))
    .filter(
      ({ name, specifier, url }) => url || limitsVersion(specifier) || !declared.some((own) => own.name === name),
    );
}

/** ty does not see what `uv run --with` adds, so a line before it installs that into the check's environment. */
export function installForTy({ words, needs }: Pick<FoundCommand, "words" | "needs">, project: Project): string[] {
  if (parseCall(words).program !== "ty") return [];
  const requirements = findUndeclared(needs, project).flatMap(({ name, text }) => (name === "ty" ? [] : text));
  const args = [...requirements, ...findSets(needs, project).requirementFiles.flatMap((file) => ["-r", file])];
  return args.length > 0 ? [quoteCommand(["uv", "pip", "install", ...args])] : [];
}

export function limitsVersion(specifier: string): boolean {
  return /[=~!]=|</.test(specifier);
}

export interface LineParts {
  words: Command;
  /** What the cell does not provide. */
  needs: Pick<Needs, "extras" | "groups" | "requirementFiles">;
  requirements: Requirement[];
  variables: Record<string, string>;
  directory: string;
  resolution?: string;
  needsPip: boolean;
  /** Whether a requirement may depend on the project, which `--with` would then take from the index. */
  needsProject: boolean;
}

export function lineText(parts: LineParts): string {
  const { words, needs, requirements, variables, directory, resolution, needsPip, needsProject } = parts;
  const prefix = envPrefix(variables);
  const { uv, launcher, command } = unwrap(words);
  if (onlyPrepares(words) && directory === ".") return quoteCommand(words);
  if (uv?.subcommand === "tool run") {
    return quoteCommand([...prefix, ...launcher, ...(directory === "." ? [] : ["--directory", directory]), ...command]);
  }
  const call = parseCall(command);
  const tool = findTool(call);
  const own = [tool?.package, call.head.includes("coverage") && "coverage"].flatMap(
    (text) => parseRequirement(text || "") ?? [],
  );
  // uv-ci installs the tools that it knows, but cannot see one behind every `env`.
  const isHidden = splitVariables([...prefix, ...command]).command[0] === "env";
  const isInstalled = ({ name, specifier }: Requirement): boolean =>
    !isHidden && !limitsVersion(specifier) && own.some((one) => one.name === name);
  const hidden = isHidden ? own.filter(({ name }) => !requirements.some((one) => one.name === name)) : [];
  const options = [
    ...launcher.slice(2),
    ...(directory === "." ? [] : ["--directory", directory]),
    ...(resolution ? ["--isolated", `--resolution=${resolution}`] : []),
    ...needs.extras.flatMap((name) => ["--extra", name]),
    ...needs.groups.flatMap((name) => ["--group", name]),
    ...needs.requirementFiles.flatMap((file) => ["--with-requirements", file]),
    ...[...requirements.filter((one) => !isInstalled(one)), ...hidden].flatMap(({ text }) => ["--with", text]),
    ...(needsProject ? ["--with-editable", posix.relative(`/${directory}`, "/") || "."] : []),
    ...(needsPip ? ["--with", "pip"] : []),
  ];
  // tox and nox make their own environments, and `uv run` would lock a project that may never have been locked.
  const onlyAdds = options.length > 0 && options.every((word, at) => at % 2 === 1 || word === "--with");
  if (/^(tox|nox)$/.test(command[0] ?? "") && launcher.length === 0 && onlyAdds)
    return quoteCommand([...prefix, "uvx", ...options, ...command]);
  // uv starts a Python file itself, which env cannot.
  if (launcher.length > 0 && command[0]?.endsWith(".py"))
    return quoteCommand([...prefix, "uv", "run", ...options, ...command]);
  // A tool's bare name would stand for its inferred arguments.
  const needsLauncher = options.length > 0 || launcher.length > 0 || (tool !== undefined && command.length === 1);
  return quoteCommand([...(needsLauncher ? ["uv", "run", ...options] : []), ...prefix, ...command]);
}
