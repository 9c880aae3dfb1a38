// What the common actions do, in the terms of a `run` step.
import { quoteCommand } from "../../../../base/command.ts";
import { BUILT_IN_CHECKS } from "../../../../settings/types.ts";
import { TOOLS } from "../../../../tools/registry.ts";
import { classifyCommand, classifyName, type Kind } from "./classify.ts";
import type { OldStep } from "./legs.ts";

export type Meaning =
  | { kind: "covered"; reason: string; python?: string }
  | { kind: "script"; script: string }
  | { kind: "upload" | "publish" | "other" };

const PROVIDES =
  /^(actions\/setup-python|deadsnakes\/action|pypa\/hatch|wntrblm\/nox)$|(setup|install)-(cached-)?(python|uv|poetry|pdm)$|actions-poetry$/;
const PUBLISHES =
  /publish(?!.*test-result)|release(?!-?note)|deploy|gh-pages|docker\/login|cloudflare|cibuildwheel|codspeed|benchmark/;
const RUNS_HOOKS = /^pre-commit\/action$|\/(action-)?pre-commit(-uv)?(-action)?$/;
const UPLOADS = /codecov|coveralls|upload|coverage-comment|test-re(port|sult)|junit|sonar|lite-action|autofix/;

function toolScript(name: string, version: string | undefined, args: string): Meaning {
  const exact = /^v?(\d[\d.]*)$/.exec(version ?? "")?.[1];
  return { kind: "script", script: `${exact ? `uvx ${name}@${exact}` : name} ${args.replace(/\s+/g, " ")}` };
}

/** The checks that an unknown action may run, by its name. */
export function guessChecks(step: OldStep): Kind[] {
  const name = readAction(step).kind === "other" ? (step.action?.replace(/^[^/]*\//, "") ?? "") : "";
  if (/setup|install|label|title|commit-?lint/.test(name)) return [];
  if (/\b(tox|nox)\b/.test(name)) return [...BUILT_IN_CHECKS];
  const program = name.replace(/^actions?-|-.*/g, "");
  const known = classifyCommand([program]);
  // Inference would put another tool in the place of one that it does not know.
  if (known && !TOOLS.some((tool) => tool.name === program)) return ["other"];
  const kind = known ?? classifyName(name);
  return /^(test|lint|format|typecheck)$/.test(kind) ? [kind] : [];
}

export function readAction({ action = "", inputs }: OldStep): Meaning {
  const covered = (reason: string): Meaning => ({ kind: "covered", reason });
  const { version, src = "" } = inputs;
  if (action === "actions/checkout" && !(inputs.repository && inputs.path))
    return covered("the new workflow checks out too");
  if (PROVIDES.test(action)) {
    const python = inputs["python-version"]?.trim().split("\n").at(-1);
    return { kind: "covered", reason: "uv-ci provides uv and Python, and installs the project", python };
  }
  if (action.startsWith("actions/cache")) return covered("uv-ci keeps a cache of its own");
  if (action === "re-actors/alls-green") return covered("uv-ci gives one verdict for all cells");
  if (/^actions\/(up|down)load-artifact/.test(action)) {
    const isCoverage =
      /^\.?cov|\.coverage(\W|$)/.test(inputs.pattern ?? inputs.name ?? "") || /\.coverage/.test(inputs.path ?? "");
    if (isCoverage) return covered("uv-ci combines the cells' coverage itself");
    if (action.includes("download")) return covered("each cell installs the project from the checkout");
  }
  if (action.endsWith("/ruff-action")) return toolScript("ruff", version, `${inputs.args ?? "check"} ${src}`);
  if (action === "psf/black")
    return toolScript("black", version, `${inputs.options ?? "--check --diff"} ${src || "."}`);
  if (action === "jakebailey/pyright-action") return toolScript("pyright", version, inputs["extra-args"] ?? "");
  const environments = inputs.tox_env ?? inputs.toxenv ?? inputs["tox-env"];
  if (/\btox\b/.test(action) && environments) return toolScript("tox", undefined, `-e ${environments}`);
  if (RUNS_HOOKS.test(action) || (action === "j178/prek-action" && inputs["install-only"] !== "true")) {
    return toolScript("pre-commit", undefined, `run ${inputs.extra_args ?? inputs["extra-args"] ?? "--all-files"}`);
  }
  if (action === "hynek/build-and-inspect-python-package") {
    return { kind: "script", script: quoteCommand(["twine", "check", "dist"]) };
  }
  if (PUBLISHES.test(action)) return { kind: "publish" };
  return { kind: UPLOADS.test(action) ? "upload" : "other" };
}
