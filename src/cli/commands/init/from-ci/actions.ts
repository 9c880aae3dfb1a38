// What the common actions do, in the terms of a `run` step.
import { BUILT_IN_CHECKS } from "../../../../settings/types.ts";
import { TOOLS } from "../../../../tools/registry.ts";
import { classifyCommand, classifyName, classifyScript, type Kind } from "./classify.ts";
import type { OldStep } from "./legs.ts";
import { inWorkingDirectory, toScript } from "./tool-actions.ts";

export type Meaning =
  | { kind: "covered"; reason: string; python?: string }
  /** `lost` is what the action did around its script. */
  | { kind: "script"; script: string; lost?: string }
  | { kind: "upload" | "publish" | "other" };

const PROVIDES =
  /^(actions\/setup-python|deadsnakes\/action|pypa\/hatch|wntrblm\/nox)$|(setup|install)-(cached-)?(python|uv|poetry|pdm)$|actions-poetry$/;
const PUBLISHES =
  /publish(?!.*test-result)|release(?!-?note)|deploy|gh-pages|docker\/login|cloudflare|cibuildwheel|codspeed|benchmark/;
/** These run one of their inputs on the runner itself. */
const WRAPS_COMMAND = /retry|xvfb|headless-gui|problem-matcher-wrap/;
const RETRIES = "the action tried again after a failure, which uv-ci never does";
const GIVES_DISPLAY = "the action gave its command a display; start one in a step before uv-ci";
const UPLOADS = /codecov|coveralls|upload|coverage-comment|test-re(port|sult)|junit|sonar|lite-action|autofix/;

/** The checks that an unknown action may run, by the lines that it is given or by its name. */
export function guessChecks(step: OldStep): Kind[] {
  const name = readAction(step).kind === "other" ? (step.action?.replace(/^[^/]*\//, "") ?? "") : "";
  const inInputs = name ? classifyScript(step.inputs.run ?? step.inputs.command ?? "") : [];
  if (inInputs.length > 0) return inInputs;
  if (/setup|install|label|title|commit-?lint/.test(name)) return [];
  if (/\b(tox|nox)\b/.test(name)) return [...BUILT_IN_CHECKS];
  const program = name.replace(/^actions?-|-.*/g, "");
  const known = classifyCommand([program]);
  // Inference would put another tool in the place of one that it does not know.
  if (known && !TOOLS.some((tool) => tool.name === program)) return ["other"];
  const kind = known ?? classifyName(name);
  return /^(test|lint|format|typecheck)$/.test(kind) ? [kind] : [];
}

export function readAction(step: OldStep): Meaning {
  const { action = "", inputs } = step;
  const covered = (reason: string): Meaning => ({ kind: "covered", reason });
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
  const script = toScript(step);
  if (script) return { kind: "script", script };
  const wrapped = WRAPS_COMMAND.test(action) ? (inputs.command ?? inputs.run) : undefined;
  if (wrapped) {
    const lost = action.includes("retry") ? RETRIES : GIVES_DISPLAY;
    return {
      kind: "script",
      script: inWorkingDirectory(wrapped, inputs),
      ...(!action.includes("matcher") && { lost }),
    };
  }
  if (PUBLISHES.test(action)) return { kind: "publish" };
  return { kind: UPLOADS.test(action) ? "upload" : "other" };
}
