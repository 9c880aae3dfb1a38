import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isNode, LineCounter, parseDocument, visit } from "yaml";
import { isTable, stringsAt, type Table, tableAt } from "../../../../base/data.ts";
import { messageOf, UsageError } from "../../../../base/errors.ts";
import { readTextFile } from "../../../../base/text-file.ts";
import { WORKFLOWS } from "../../../../project/stated/workflows.ts";

export const NEW_WORKFLOW = `${WORKFLOWS}/uv-ci.yml`;

/** A workflow, or the metadata of an action. */
export interface YamlFile {
  /** Relative to the repository. */
  path: string;
  content: Table;
  /** `FILE:LINE` of the value under these keys. */
  placeOf: (...keys: (string | number)[]) => string;
}

export function readYamlFile(root: string, path: string): YamlFile | undefined {
  const file = readTextFile(join(root, path));
  if (file === undefined) return undefined;
  const { text, bytes, encoding } = file;
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const placeAt = (offset = 0): string => `${path}:${lineCounter.linePos(offset).line}`;
  const refuse = (offset: number | undefined, cause: string): never => {
    throw new UsageError(`${placeAt(offset)}: not valid YAML: ${cause}. Nothing was written.`);
  };
  if (encoding === "utf-8" && !isUtf8(bytes))
    refuse(text.indexOf("\uFFFD"), "this line is not UTF-8. Save the file as UTF-8");
  for (const { pos, message } of document.errors) refuse(pos[0], message);
  visit(document, {
    Alias: (_, alias, ancestors) => {
      const target = alias.resolve(document);
      if (!target || ancestors.includes(target))
        refuse(alias.range?.[0], `no anchor ${alias.source} ends before this line`);
    },
    // Whoever wrote 3.10 without quotes did not mean Python 3.1.
    Scalar: (_, scalar) => {
      if (typeof scalar.value === "number" && String(scalar.value) !== scalar.source) scalar.value = scalar.source;
    },
  });
  const placeOf = (...keys: (string | number)[]): string => {
    const node = document.getIn(keys, true);
    return isNode(node) ? placeAt(node.range?.[0]) : `${placeOf(...keys.slice(0, -1))}#${keys.at(-1)}`;
  };
  try {
    const content: unknown = document.toJS();
    return { path, content: isTable(content) ? content : {}, placeOf };
  } catch (error) {
    return refuse(0, messageOf(error));
  }
}

/** Every workflow but the one that `init` writes. */
export function readWorkflows(root: string): YamlFile[] {
  const names = existsSync(join(root, WORKFLOWS)) ? readdirSync(join(root, WORKFLOWS)).sort() : [];
  const paths = names.filter((name) => /\.ya?ml$/.test(name)).map((name) => `${WORKFLOWS}/${name}`);
  return paths.filter((path) => path !== NEW_WORKFLOW).flatMap((path) => readYamlFile(root, path) ?? []);
}

export function listEvents({ content: { on } }: YamlFile): string[] {
  return isTable(on) ? Object.keys(on) : [on].flat().map(String);
}

/** Whether an event's `paths` name only files that are neither code nor dependencies, and no test reads them. */
export function ignoresCode({ content }: YamlFile, event: string): boolean {
  const paths = stringsAt(content, "on", event, "paths");
  if (paths.length === 0 || /\b(pytest|unittest|tox|nox)\b/.test(JSON.stringify(content.jobs))) return false;
  return paths.every((path) => /^(!|\.github\/)|(\.(md|json5?|ya?ml)|Dockerfile)$/.test(path));
}

/** The events on which a workflow checks a change: a push to a branch, and a pull request. */
export function listChangeEvents(file: YamlFile): string[] {
  const push = Object.keys(tableAt(file.content, "on", "push") ?? {});
  const onlyTags = push.includes("tags") && !push.some((key) => key.startsWith("branches"));
  const types = [tableAt(file.content, "on", "pull_request")?.types ?? "synchronize"].flat();
  const seesCommits = types.includes("synchronize") || types.includes("opened");
  return listEvents(file)
    .filter((name) => (name === "push" && !onlyTags) || (name === "pull_request" && seesCommits))
    .filter((name) => !ignoresCode(file, name));
}
