import { createReadStream, statSync } from "node:fs";
import { SaxesParser } from "saxes";
import { ancestorsOf } from "../project/workspace.ts";
import type { Finding, Reading, TestCounts } from "./invocation.ts";
import { readingOf } from "./output.ts";
import { ownFile } from "./text-findings.ts";
import { placeOfFailure } from "./traceback.ts";

type Attributes = Record<string, string | undefined>;

/** The parser holds a text whole, so the tracebacks of a larger report are passed over. */
const MOST_BYTES_WITH_TEXT = 32 * 1024 * 1024;
const MOST_DESCRIBED = 300;

/** pytest writes the escape character of a colour as `#x1B`. */
function plain(text: string): string {
  return text.replace(/#x1B\[[\d;]*m/g, "");
}

/** `tests/test_a.py::TestB::test_c`, from the dotted class name. */
function idOf({ classname = "", name = "", file }: Attributes): string {
  const module = file?.replace(/\.py$/, "").replace(/[/\\]/g, ".");
  if (module === undefined || !`${classname || name}.`.startsWith(`${module}.`)) {
    return [classname, name].filter(Boolean).join("::");
  }
  const inside = classname === "" ? [] : [...classname.slice(module.length).split("."), name];
  return [file?.replaceAll("\\", "/"), ...inside].filter(Boolean).join("::");
}

function findingOf(test: Attributes, said: string, traceback: string, directory: string): Finding {
  // The path starts at pytest's root, which may be above the folder where it ran.
  const path = test.file ?? `${(test.classname || test.name)?.replace(/(\.[A-Z]\w*)+$/, "").replaceAll(".", "/")}.py`;
  const file = ancestorsOf(directory).flatMap((folder) => ownFile(folder, path) ?? [])[0];
  const definition = { file, line: test.line === undefined ? undefined : Number(test.line) + 1 };
  const errorLines = traceback.match(/(?<=^E {3}).*/gm)?.join("\n");
  return {
    severity: "error",
    title: idOf(test),
    message: (said === "collection failure" ? (errorLines ?? said) : said) || "The test failed.",
    ...(placeOfFailure(traceback, directory, (frame) => frame === file) ?? definition),
  };
}

/** Counts the tests of a JUnit report and describes its failures. Undefined when it is missing or cut short. */
export async function readJunit(
  path: string,
  directory: string,
): Promise<(Reading & { tests: TestCounts }) | undefined> {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (size === undefined) return undefined;
  const tests = { passed: 0, failed: 0, skipped: 0 };
  const findings: Finding[] = [];
  let test: Attributes = {};
  let outcome: keyof TestCounts = "passed";
  let failure: { said: string; text: string } | undefined;
  let problems = 0;
  let isBroken = false;
  const parser = new SaxesParser();
  parser.on("error", () => {
    isBroken = true;
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "testcase") [test, outcome] = [attributes, "passed"];
    if (name === "skipped" && outcome === "passed") outcome = "skipped";
    if (name === "failure" || name === "error")
      [failure, outcome] = [{ said: attributes.message ?? "", text: "" }, "failed"];
  });
  if (size <= MOST_BYTES_WITH_TEXT) {
    parser.on("text", (text) => {
      if (failure) failure.text += text;
    });
  }
  parser.on("closetag", ({ name }) => {
    if (name === "testcase") tests[outcome]++;
    if (failure && problems++ < MOST_DESCRIBED) {
      findings.push(findingOf(test, plain(failure.said), plain(failure.text), directory));
    }
    failure = undefined;
  });
  for await (const chunk of createReadStream(path, "utf8")) parser.write(chunk);
  parser.close();
  return isBroken ? undefined : { ...readingOf(findings, problems - findings.length), tests };
}
