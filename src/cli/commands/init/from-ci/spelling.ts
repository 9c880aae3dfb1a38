// Writes the parts of an old step in the one spelling that the rest reads.
import type { Command } from "../../../../base/command.ts";
import { parseCall, withOptions } from "../../../../tools/command/call.ts";
import { unwrap } from "../../../../tools/command/unwrap.ts";
import { preparesMachine } from "./classify.ts";

const WORKSPACE =
  /\$\{\{ *github\.workspace *\}\}|\$GITHUB_WORKSPACE\b|\$\{GITHUB_WORKSPACE\}|\/home\/runner\/work\/([\w.-]+)\/\1(?![\w.-])/g;
const CURRENT_FOLDER = /\$PWD\b|\$\{PWD\}|\$\(pwd\)|`pwd`/g;
const IN_ENVIRONMENT = /^(\.\/)?\.?v?env\/bin\//;
const SEARCH_PATH = /^(PYTHON|MYPY)PATH$/;
const CHOICES = [
  { runner: "tox", variable: "TOXENV", option: "-e", given: /^-e/ },
  { runner: "tox", variable: "TOX_ENV", option: "-e", given: /^-e/ },
  { runner: "nox", variable: "NOXSESSION", option: "-s", given: /^(-[se]|--session)/ },
  { runner: "nox", variable: "NOXPYTHON", option: "-p", given: /^(-p|--(force-)?python)/ },
];

/** A `working-directory`, relative to the repository. */
export function spellDirectory(written: string): string {
  return written.replace(WORKSPACE, ".");
}

/** For a step that runs in the repository's root. Python's search paths become relative, so they hold on any machine. */
export function spellVariables(variables: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [name, SEARCH_PATH.test(name) ? spellDirectory(value) : value]),
  );
}

/** A statement whose known variables are filled in. A search path that is still named was empty. */
export function spellStatement(statement: string, isInRoot: boolean): string {
  const hasPaths = isInRoot && !preparesMachine(statement);
  return (
    (hasPaths ? statement.replace(WORKSPACE, ".") : statement)
      .replace(/\b(?:PYTHON|MYPY)PATH=\S+/g, (assignment) =>
        assignment.replace(CURRENT_FOLDER, ".").replace(/\$\{?(PYTHON|MYPY)PATH\}?:|:\$\{?(PYTHON|MYPY)PATH\}?/, ""),
      )
      .replace(/ \|\| exit( [1-9]\d*)?$/, "")
      .replace(IN_ENVIRONMENT, "")
      // Cells share the checkout, so the folder may be there.
      .replace(/^mkdir (?!-p)/, "mkdir -p ")
      .replace(/(\s*\|\s*(sed|tee) [^|]*?)?\s*(>>|\| tee -a) *"?\$\{?GITHUB_STEP_SUMMARY\}?"?$/, "")
      .replace(/ --installpkg[ =](`[^`]*`|"?\$\([^)]*\)"?|\S+)/, "")
      .replace(/^echo ["']?([\w.]*)["']? *> *\.python-version$/, "uv python pin $1")
      .replace(/^(.*\bcoverage combine) [\w./* -]*\*[\w./* -]*$/, "$1")
  );
}

export function spellWords(words: Command): Command {
  const [first = "", second = "", third = "", ...rest] = words;
  if (IN_ENVIRONMENT.test(first)) return spellWords([first.replace(IN_ENVIRONMENT, ""), ...words.slice(1)]);
  // A cell has no pip.
  if (/^(python3? -m )?pip3? check$/.test(words.join(" "))) return ["uv", "pip", "check"];
  // Poetry 2 has only the newer spelling.
  if (words.join(" ") === "poetry lock --check") return ["poetry", "check", "--lock"];
  if (/^python[\d.]*$/.test(first) && /^-m\w/.test(second)) return [first, "-m", second.slice(2), ...words.slice(2)];
  if (/^python[\d.]*$/.test(first) && second === "-m" && /^(uv|hatch|poetry|pdm|pipenv)$/.test(third))
    return spellWords(words.slice(2));
  if (
    /^(hatch|poetry|pdm)$/.test(first) &&
    /^(-[vqn]+|--(verbose|quiet|no-interaction|no-ansi|(no-)?color))$/.test(second)
  )
    return spellWords([first, ...words.slice(2)]);
  if (first !== "hatch" || !/^(-e|--env)$/.test(second) || rest[0] !== "run") return words;
  const script = rest.findIndex((word, at) => at > 0 && !/^[+-]/.test(word));
  return script < 0 ? words : [first, ...rest.with(script, `${third}:${rest[script]}`)];
}

/** A call of tox or nox, with what its variables choose as options. */
export function spellChoices(words: Command, variables: Record<string, string>): Command {
  const { launcher, command } = unwrap(words);
  const call = parseCall(command);
  const options = CHOICES.flatMap(({ runner, variable, option, given }) => {
    const value = variables[variable];
    const applies = call.program === runner && value && !call.args.some((word) => given.test(word));
    return applies ? [option, ...(runner === "nox" ? value.split(",") : [value])] : [];
  });
  return options.length > 0 ? [...launcher, ...withOptions(call, ...options)] : words;
}
