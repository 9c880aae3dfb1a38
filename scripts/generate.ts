// Writes action.yml, the settings reference and the JSON Schema from the tables of settings and inputs.
// With --check it writes nothing, and fails when one of them is out of date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { stringify } from "yaml";
import { INPUTS, type Input, OUTPUTS } from "../src/action/input-table.ts";
import { GIVEN_NAMES, SETTING_NAMES, SETTINGS } from "../src/settings/table.ts";

const NOTICE = 'Made by "npm run generate" from src/settings/table.ts and src/action/input-table.ts.';
const ownInputs: [string, Input<unknown>][] = Object.entries(INPUTS);

function actionMetadata(): string {
  const settings = GIVEN_NAMES.map((name) => [name, { description: SETTINGS[name].about }]);
  const own = ownInputs.map(([name, { about, fallback, expression }]) => [
    name,
    { description: about, default: expression ? `\${{ ${expression} }}` : fallback },
  ]);
  const metadata = {
    name: "uv-ci",
    description: "A Python project's whole CI on uv: toolchain, cache, matrix, lint, types and tests",
    branding: { icon: "check-circle", color: "purple" },
    inputs: Object.fromEntries([...settings, ...own]),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: "node24", main: "dist/main/index.js", post: "dist/post/index.js", "post-if": "always()" },
  };
  return `# ${NOTICE}\n${stringify(metadata, { lineWidth: 120 })}`;
}

function schema(): string {
  const properties = SETTING_NAMES.map((name) => [
    name,
    { description: SETTINGS[name].about, ...SETTINGS[name].kind.schema },
  ]);
  const document = {
    $schema: "http://json-schema.org/draft-07/schema#",
    $comment: NOTICE,
    title: "[tool.uv-ci]",
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}

function table(titles: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  const named = rows.map(([name, ...rest]) => [`\`${name}\``, ...rest]);
  return [titles, titles.map(() => "---"), ...named].map(line).join("\n");
}

/** The page is written by hand, but for the tables between its markers. */
function reference(page: string): string {
  const tables: Record<string, string> = {
    settings: table(
      ["Setting", "Meaning"],
      SETTING_NAMES.map((name) => [name, `${SETTINGS[name].fileOnly ? "File only. " : ""}${SETTINGS[name].about}`]),
    ),
    inputs: table(
      ["Input", "Default", "Meaning"],
      ownInputs.map(([name, { about, fallback, expression }]) => {
        const shown = expression ?? fallback;
        return [name, shown ? `\`${shown}\`` : "", about];
      }),
    ),
    outputs: table(["Output", "Value"], Object.entries(OUTPUTS)),
  };
  return Object.entries(tables).reduce((text, [name, rows]) => {
    const marked = new RegExp(`(<!-- generated: ${name} -->\n).*?(<!-- end -->)`, "s");
    if (!marked.test(text)) throw new Error(`docs/settings.md has lost the markers of its ${name} table.`);
    return text.replace(marked, (_, start, end) => `${start}${rows}\n${end}`);
  }, page);
}

const FILES: Record<string, (current: string) => string> = {
  "action.yml": actionMetadata,
  "uv-ci.schema.json": schema,
  "docs/settings.md": reference,
};

for (const [name, make] of Object.entries(FILES)) {
  const file = new URL(`../${name}`, import.meta.url);
  const current = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (make(current) === current) continue;
  if (process.argv.includes("--check")) {
    console.error(`${name} is out of date. Run "npm run generate" and commit the result.`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, make(current));
  }
}
