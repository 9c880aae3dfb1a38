// Which check an old command belongs to.
import { resolve } from "node:path";
import type { Command } from "../../../../base/command.ts";
import { readText } from "../../../../base/text-file.ts";
import type { Folder } from "../../../../project/types.ts";
import type { BuiltInCheck } from "../../../../settings/types.ts";
import { hasOption, parseCall } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { splitWrapper } from "./wrappers.ts";

/** A `coverage` line reads what the tests measured. An `other` line may prepare them, and an `apart` line does not. */
export type Kind = BuiltInCheck | "coverage" | "other" | "apart";

const BY_CALL: [Kind, RegExp][] = [
  ["format", /^(ruff format|black|isort|yapf|ufmt|usort)( |$)/],
  ["lint", /^(ruff|flake8|pylint|pyflakes|pycodestyle|pydocstyle|codespell|bandit|vulture|hatch fmt)( |$)/],
  // These runs of pytest are not meant to run a test.
  ["lint", /^pytest (.* )?--(collect-only|co|(dead-|dup-)?fixtures|setup-plan)( |$)/],
  ["typecheck", /^(mypy|ty|pyright|basedpyright|pyrefly|pytype|pyre|zuban)( |$)/],
  ["test", /^(pytest|py\.test|unittest|(\S*manage\.py|django|django-admin|hatch) test)( |$)/],
  ["test", /^(nose2|nosetests|(twisted\.)?trial|behave|stestr run|zope[-.]testrunner)( |$)/],
  ["coverage", /^coverage (?!run)/],
  ["docs", /^(sphinx-build|sphinx|(mkdocs|zensical) build)( |$)/],
  ["pre-commit", /^(pre[-_]commit|prek) run( |$)/],
  ["build", /^((uv|poetry|pdm|hatch|flit) build|build|pyproject-build|twine check)( |$)/],
];
const BY_NAME: [Kind, RegExp][] = [
  ["pre-commit", /\bpre-?commit$/],
  ["typecheck", /\b(typ(es?|ing)|type-?check|mypy|pyright)\b/],
  ["lint", /\b(lint(ing)?|style|quality|^check(\.sh)?$|flake8|ruff)\b/],
  ["format", /\b(format|fmt)\b/],
  ["docs", /\bdocs?\b/],
  ["apart", /\b(build|packag(e|ing))\b/],
  ["test", /\b((unit|py|run|doc)?tests?|py(py)?\d*t?|3\.\d+t?)\b/],
];
const PRINTS =
  /^((echo|printf|ls|pwd|cat|which|printenv|tree|nproc|uname|df|du|free|lscpu|lsb_release|locale|hostname|whoami|id|date|file|hexdump|set|exit|deactivate|site)( |$)|(source|\.) .*(activate|\/env)"?$|env$|(mv|cp|rm) .*\.coverage|(uv )?pip3? (list|tree|freeze|show|debug|cache)|uv tree|git (log|status|describe|config|fetch|branch)\b|(pre-commit|prek) (install|gc))/;
/** Any other program's `--version` may be a smoke test of the project's own command. */
const PRINTS_VERSION =
  /^(python[\d.]*|pip3?|pipx|uvx?|poetry|pdm|hatch|conda|tox|nox|just|make|node|npm|git|gcc|rustc|cargo|docker|pytest|coverage|ruff|mypy|pre-commit) (--version( --version)?|-VV?|version)$/;
const PREPARES =
  /^(sudo |(apt(-get)?|add-apt-repository|(micro)?dnf|yum|apk|pacman|zypper) |brew |choco |docker(-compose)? |(npm|pnpm|yarn|bun) (ci|i|install|run build)\b|rustup |(cargo|go|gem) install |curl |wget |git (submodule|lfs|clone) )/;
const CHANGES_SYSTEM = /^(sudo|apt(-get)?|brew|choco) /;
const CHECKING_TOOL = /\b(pytest|unittest|ruff|flake8|pylint|black|mypy|pyright|ty check|tox|nox|make|just) /;
const UPLOADS = /^(coveralls|codecov(cli)?|smokeshow)( |$)/;
const PUBLISHES =
  /\b(twine upload|(uv|poetry|pdm|hatch|flit) publish|gh release|gh-deploy|mike deploy|aws s3 sync|semantic-release (publish|version)|git push|docker push)\b/;

export function callText(words: Command): string {
  const { program, args } = parseCall(unwrap(words).command);
  return [program, ...args].join(" ");
}

export function classifyCommand(words: Command): Kind | undefined {
  const text = callText(splitWrapper(unwrap(words).command).inner);
  return BY_CALL.find(([, pattern]) => pattern.test(text))?.[0];
}

/** What the commands of a shell's script are, as far as they are known tools. */
export function classifyScript(script: string): Kind[] {
  return script.split(/\n|;|&&|\b(?:do|then) /).flatMap((part) => classifyCommand(part.trim().split(/\s+/)) ?? []);
}

/** For a script or a task that cannot be read, its name is all there is to go by. */
export function classifyName(name: string): Kind {
  const stem = name.replace(/\.py\b/g, "").replaceAll("_", "-");
  return BY_NAME.find(([, pattern]) => pattern.test(stem))?.[0] ?? "other";
}

/** Whether a line can destroy work, which on a laptop is not a fresh clone's. */
export function removesFiles(statement: string): boolean {
  return /(^|[\s;&|(])(rm|mv|git (clean|reset|checkout|stash|restore))\s/.test(statement);
}

/** Whether a line rewrites a file of the project, with an editor or a redirection. */
export function editsFiles(statement: string, { paths }: Folder): boolean {
  const targets = [...statement.matchAll(/> *"?(?:\.\/)?([\w./-]+)/g)].map(([, path = ""]) => path);
  return (
    /(^|[\s;&|(])((sed|perl) (-\w+ )*(-[pnlrE0-9]*i|--in-place)|git (apply|add|commit) |(pre-commit|prek) auto-?update)/.test(
      statement,
    ) || targets.some((path) => paths.has(path))
  );
}

/** Whether a line only prints, or steers the shell. */
export function onlyPrints(statement: string): boolean {
  const call = statement.replace(/^hatch run (\S+:)?(?=pip |python )/, "").replace(/^(python3? -m|uvx) /, "");
  return PRINTS.test(call) || PRINTS_VERSION.test(call);
}

/** Whether each command of a pipe, a chain or a script only prints. */
export function allOnlyPrint(script: string): boolean {
  const commands = script
    .replace(/'[^']*'|"[^"]*"/g, (quoted) => quoted.replace(/[|&;\n]/g, "_"))
    .split(/\|\|?|&&|[;\n]/);
  return commands.every(
    (text) => onlyPrints(text.trim()) || /^\s*($|(head|tail|sort|wc|sed|cut|tr|true)\b)/.test(text),
  );
}

/** Whether a line provides something that is no Python package. */
export function preparesMachine(statement: string): boolean {
  return PREPARES.test(statement) || /^(echo|printf) .*\| *sudo /.test(statement) || installsUnderCondition(statement);
}

/** Whether an `if` or a chain installs system packages, and otherwise only asks and prints. */
function installsUnderCondition(statement: string): boolean {
  const commands = statement
    .replace(/'[^']*'|"[^"]*"/g, "_")
    .split(/\|\||&&|[;\n]/)
    .map((text) => text.trim().replace(/^((if|elif|then|else|fi|!)(\s+|$))+/, ""));
  const isHarmless = (text: string): boolean => /^($|\[|test |command -v )/.test(text) || onlyPrints(text);
  const others = commands.filter((text) => !isHarmless(text));
  return others.length > 0 && others.every((text) => CHANGES_SYSTEM.test(text));
}

/** Whether a command starts a shell script of the project that only fetches or installs something else than Python. */
export function fetchesForMachine(words: Command, { directory }: Folder): boolean {
  const file = words[/^(ba)?sh$/.test(words[0] ?? "") ? 1 : 0] ?? "";
  if (!/(install|setup|download|fetch)[^/]*\.sh$/.test(file)) return false;
  const text = readText(resolve(directory, file))?.replace(/(^|\s)#.*/g, "") ?? "";
  return /\b(curl|wget|apt-get|brew)\b/.test(text) && !/\b(pip3?|uvx?|poetry|pdm|python3?|pytest|tox|nox)\b/.test(text);
}

/** Whether a task or a script, by its name and its text, only installs Python packages into the job's own environment. */
export function onlyInstalls(name: string, text: string): boolean {
  return (
    /^(install|setup|bootstrap|dep(endencie)?s|dev(elop)?|sync|init)([-_.:]|$)/.test(name) &&
    /\b(pip3?\W* install|(uv|pdm) sync|(poetry|pdm) install)\b/i.test(text) &&
    (!/-m venv|\bvirtualenv\b/.test(text) || /GITHUB_ACTIONS|\$\{?CI\b/.test(text)) &&
    !CHECKING_TOOL.test(`${text.replace(/.*\binstall\b.*/g, "")} `.replaceAll("\n", " ")) &&
    !/\b(curl|wget|sudo|npm|playwright|msgfmt|compilemessages)\b/.test(text)
  );
}

/** Whether a command only makes files ready for others. */
export function onlyPrepares(words: Command): boolean {
  return /^(mkdir|cp|touch|ln|chmod|tar|unzip)$/.test(words[0] ?? "");
}

/** Whether a command starts a shell script without a `#!` line. bash runs one itself, where uv-ci would leave it to sh. */
export function needsBash([program = ""]: Command, directory: string): boolean {
  return /\/.*\.(ba)?sh$/.test(program) && readText(resolve(directory, program))?.startsWith("#!") === false;
}

/** Whether a line ends a service, or shows what it logged. */
export function tearsDown(statement: string): boolean {
  return /^(sudo )?(docker(-compose)?|systemctl|service) (.* )?(down|stop|kill|logs)( |$)/.test(statement);
}

export function uploads(words: Command): boolean {
  return UPLOADS.test(callText(words));
}

export function publishes(script: string): boolean {
  return PUBLISHES.test(script);
}

/** Whether a command is a formatter that writes its changes. */
export function rewrites(words: Command): boolean {
  const formats = /^(ruff format|black|isort)( |$)/.test(callText(words));
  return formats && !hasOption(words, "--check", "--check-only", "-c", "--diff");
}

/** Whether a command passes whatever it finds. As a check, a formatter would begin to fail. */
export function cannotFail(words: Command): boolean {
  return words.includes("--exit-zero") || rewrites(words);
}
