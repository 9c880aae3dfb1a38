// The actions that run one tool, as the lines that do the same.
import { quoteCommand } from "../../../../base/command.ts";
import { stringAt } from "../../../../base/data.ts";
import type { OldStep } from "./legs.ts";

const RUNS_HOOKS = /^pre-commit\/action$|\/(action-)?pre-commit(-uv)?(-action)?$/;
const EXACT = /^v?(\d[\d.]*)$/;
/** The inputs of pyright's action that bear on its verdict. Without their hyphens, they are its options. */
const PYRIGHT_VALUES = ["project", "level", "python-platform", "python-version", "typeshed-path", "verify-types"];
const PYRIGHT_SWITCHES = ["warnings", "ignore-external", "skip-unannotated"];

/** `version` is exact, a range, or a word such as `latest`. */
function callTool(name: string, args: string, version = "", extra = ""): string {
  const exact = EXACT.exec(version)?.[1];
  const range = /^[<>=~!]=?\s*\d/.test(version) ? version.replaceAll(" ", "") : "";
  const plain = exact ? ["uvx", `${name}@${exact}`] : [name];
  const start = range || extra ? ["uvx", "--from", name + extra + (exact ? `==${exact}` : range), name] : plain;
  return `${quoteCommand(start)} ${args.replace(/\s+/g, " ")}`;
}

export function inWorkingDirectory(script: string, { "working-directory": folder }: Record<string, string>): string {
  return folder ? `${quoteCommand(["cd", folder])}\n${script}` : script;
}

function callPyright(inputs: Record<string, string>): string {
  const optionOf = (name: string): string => `--${name.replaceAll("-", "")}`;
  const options = [
    ...PYRIGHT_VALUES.flatMap((name) => (inputs[name] ? [optionOf(name), inputs[name]] : [])),
    ...PYRIGHT_SWITCHES.filter((name) => /^true$/i.test(inputs[name] ?? "")).map(optionOf),
  ];
  const version = EXACT.exec(inputs.version ?? "")?.[1];
  // Under uvx, it would not find the project's packages.
  const launcher = version ? `uv run --no-sync --with pyright==${version} ` : "";
  const call = launcher + callTool("pyright", `${quoteCommand(options)} ${inputs["extra-args"] ?? ""}`);
  return inWorkingDirectory(call, inputs);
}

function callBlack({ inputs, written }: OldStep): string {
  // Without a version, the action installs the release that it is a part of.
  const version = inputs.version ?? stringAt(written, "uses")?.split("@")[1];
  const args = `${inputs.options ?? "--check --diff"} ${inputs.src || "."}`;
  const isDeclared = inputs.use_pyproject === "true";
  return callTool("black", args, isDeclared ? "" : version, inputs.jupyter === "true" ? "[jupyter]" : "");
}

/** Undefined for any other action. */
export function toScript(step: OldStep): string | undefined {
  const { action = "", inputs } = step;
  if (action.endsWith("/ruff-action"))
    return callTool("ruff", `${inputs.args ?? "check"} ${inputs.src ?? ""}`, inputs.version);
  if (action === "psf/black") return callBlack(step);
  if (action === "jakebailey/pyright-action") return callPyright(inputs);
  const environments = inputs.tox_env ?? inputs.toxenv ?? inputs["tox-env"];
  if (/\btox\b/.test(action) && environments) return callTool("tox", `-e ${environments}`);
  if (RUNS_HOOKS.test(action) || (action === "j178/prek-action" && inputs["install-only"] !== "true"))
    return callTool(
      action.includes("prek") ? "prek" : "pre-commit",
      `run ${inputs.extra_args ?? inputs["extra-args"] ?? "--all-files"}`,
    );
  return action === "hynek/build-and-inspect-python-package" ? "twine check dist" : undefined;
}
