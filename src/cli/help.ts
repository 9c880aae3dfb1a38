import { columns, indented } from "../report/columns.ts";
import { GIVEN_NAMES, SETTINGS } from "../settings/table.ts";
import { COMMANDS, OPTIONS } from "./options.ts";

function section(title: string, rows: string[][]): string {
  return [`${title}:`, ...indented(columns(rows))].join("\n");
}

export function helpText(): string {
  const options = Object.entries(OPTIONS).map(([name, { short, placeholder = "", commands, about }]) => [
    `${short ? `-${short}, ` : ""}--${name} ${placeholder}`,
    commands ? `${about} (${commands.join(", ")})` : about,
  ]);
  const settings = GIVEN_NAMES.map((name) => {
    const { kind, about } = SETTINGS[name];
    return [`--${name} ${kind.placeholder ?? ""}`, about.replace(/(?<=\.) .*/, "").replaceAll("`", "")];
  });
  return [
    "uv-ci runs a Python project's whole CI on uv: lint, types, and tests on every Python.",
    section(
      "Usage",
      Object.values(COMMANDS).map(({ usage, about }) => [`uv-ci ${usage}`, about]),
    ),
    section("Options", options),
    section("Settings, which win over [tool.uv-ci] in pyproject.toml", settings),
    "Exit status: 0 passed, 1 a check failed, 2 wrong usage or settings.",
  ].join("\n\n");
}
