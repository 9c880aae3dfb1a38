// Where a project keeps its code and its tests.
import { join } from "node:path";
import { stringAt, stringsAt, unique } from "../base/data.ts";
import { readText } from "../base/text-file.ts";
import type { Folder, Member } from "./types.ts";

const NOT_A_PACKAGE =
  /^(tests?|testing|docs?|docs_src|examples?|scripts?|tools|bench(marks?)?|migrations|noxfile|setup|conftest)$/;
const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test|tests)\.py$/;
const MOST_SAMPLED = 25;

/** What the build backend has been told to package. */
function configuredImports({ tables }: Folder): string[] {
  const tool = tables["pyproject.toml"]?.tool;
  const uvModule = stringAt(tool, "uv", "build-backend", "module-name");
  return [
    ...(uvModule ? [uvModule] : stringsAt(tool, "uv", "build-backend", "module-name")),
    ...[stringAt(tool, "flit", "module", "name") ?? []].flat(),
    ...stringsAt(tool, "hatch", "build", "targets", "wheel", "packages").map((path) => path.split("/").at(-1) ?? ""),
    ...stringsAt(tool, "setuptools", "packages").filter((name) => !name.includes(".")),
    ...stringsAt(tool, "setuptools", "py-modules"),
  ];
}

/** The import packages and modules, whose names can differ from the project's. */
export function importsOf(folder: Folder, projectName: string | undefined): Member["imports"] {
  const paths = [...folder.paths];
  const located = (name: string): Member["imports"] => {
    const stem = name.replaceAll(".", "/");
    const places = ["src/", "", "python/", "lib/"].flatMap((base) => [`${base}${stem}/`, `${base}${stem}.py`]);
    const path = places.find((place) => folder.paths.has(place));
    return path ? [{ name, path: path.replace(/\/$/, "") }] : [];
  };
  const found = (pattern: RegExp): string[] =>
    unique(paths.flatMap((path) => pattern.exec(path)?.[1] ?? [])).filter((name) => !NOT_A_PACKAGE.test(name));
  const packages = found(/^(\w+)\/__init__\.py$/);
  const own = projectName?.replaceAll("-", "_");
  const candidates = [
    configuredImports(folder),
    packages.includes("src") ? ["src"] : found(/^src\/([a-z]\w*)(?:\/[^/]+)?\.py$/i),
    found(/^(\w+)(?:\/__init__)?\.py$/).filter((name) => name.toLowerCase() === own),
    // Namespace packages.
    found(/^src\/(\w+\/\w+)\/__init__\.py$/).map((path) => path.replace("/", ".")),
    packages,
    own?.includes("_") ? [own.replace("_", ".")] : [],
  ];
  return candidates.map((names) => names.flatMap(located)).find((imports) => imports.length > 0) ?? [];
}

/** The modules of an application that lie beside its packages. */
export function looseModules({ paths, installable }: Member): string[] {
  const isCode = (path: string): boolean => /^[a-z]\w*\.py$/i.test(path) && !NOT_A_PACKAGE.test(path.slice(0, -3));
  return installable ? [] : [...paths].filter((path) => isCode(path) && !TEST_FILE.test(path) && path !== "manage.py");
}

function testsAmongCode({ paths }: Folder): string[] {
  const places = [...paths]
    .filter((path) => path.endsWith(".py"))
    .flatMap((path) => /^.*?\/tests?(?=\/)/.exec(path)?.[0] ?? (TEST_FILE.test(path) ? path : []));
  return unique(places).filter((path) => !/^(docs?|examples?)\//.test(path));
}

/** The tests folder if there is one, else the test files and folders that lie among the code. */
export function testsOf(folder: Folder): string[] {
  const holding = (pattern: RegExp): string | undefined =>
    ["tests", "test", "testing"].find((name) =>
      [...folder.paths].some((path) => path.startsWith(`${name}/`) && pattern.test(path)),
    );
  const top = holding(/\/(test[^/]*|[^/]*_test)\.py$/);
  const places = top ? [top] : testsAmongCode(folder);
  // The project may have its own pattern for the names of test files.
  return places.length > 0 ? places : [holding(/.\/.*(\.py|\/)$/) ?? []].flat();
}

/** The tests that lie inside the import packages. */
export function packagedTests(member: Member): string[] {
  return testsAmongCode(member).filter(
    (place) => /\/(tests|test_\w+\.py)$/.test(place) && member.imports.some(({ path }) => place.startsWith(`${path}/`)),
  );
}

/** A file that shows the tests to be pytest's. unittest would pass over a plain test function without a word. */
export function pytestStyleFile({ directory, paths }: Folder): string | undefined {
  const all = [...paths];
  const sample = all.filter((path) => TEST_FILE.test(path)).slice(0, MOST_SAMPLED);
  const needsPytest = /^(import pytest|from pytest\b|(async )?def test|class Test\w*(\(\)|\(object\))?:)/m;
  return (
    all.find((path) => /(^|\/)conftest\.py$/.test(path)) ??
    sample.find((path) => needsPytest.test(readText(join(directory, path)) ?? ""))
  );
}
