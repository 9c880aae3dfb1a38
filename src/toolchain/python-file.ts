import { basename } from "node:path";
import { stringAt } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import { contentLines, readText } from "../base/text-file.ts";
import { readToml } from "../base/toml-file.ts";
import { toolVersions } from "./tool-versions.ts";

/** Poetry's `^3.10`, `~3.10` and `>=3.10 <3.13` as PEP 440. */
function fromPoetry(constraint: string): string {
  return constraint
    .trim()
    .replace(/^\*$/, "3")
    .replace(/^\^\s*(3[\d.]*)$/, ">=$1,<4")
    .replace(/^~\s*(3\.(\d+)[\d.]*)$/, (_, version, minor) => `>=${version},<3.${Number(minor) + 1}`)
    .replace(/(?<=[\d*])\s+(?=[<>=!~])/g, ",");
}

function inPyproject(path: string): (string | undefined)[] {
  const table = readToml(path);
  const poetry = stringAt(table, "tool", "poetry", "dependencies", "python");
  return [(stringAt(table, "project", "requires-python") ?? (poetry && fromPoetry(poetry)))?.replace(/\s/g, "")];
}

function entriesOf(path: string, text: string): (string | undefined)[] {
  const name = basename(path);
  if (name.endsWith(".toml")) return inPyproject(path);
  if (name.endsWith(".tool-versions")) return toolVersions(text, "python").released;
  if (name === "Pipfile") {
    const table = readToml(path);
    return [stringAt(table, "requires", "python_full_version") ?? stringAt(table, "requires", "python_version")];
  }
  // pyenv-virtualenv writes `3.12.1/envs/NAME`.
  return contentLines(text).map((line) => line.replace(/^(\d[^/]*)\/envs\/.*/, "$1"));
}

/** The Python requests in a `python-version-file`: a version file, pyproject.toml, .tool-versions or a Pipfile. */
export function pythonsFromFile(path: string): string[] {
  const text = readText(path);
  if (text === undefined)
    throw new UsageError(
      `python-version-file: ${path} does not exist. Check out the repository first, or correct the path.`,
    );
  const requests = entriesOf(path, text).filter((entry): entry is string => !!entry);
  if (requests.length === 0)
    throw new UsageError(`python-version-file: ${path} names no Python version. Add one, or set python-version.`);
  return requests;
}
