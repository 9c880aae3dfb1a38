import { resolve } from "node:path";
import { setOutput } from "@actions/core";
import { unique } from "../base/data.ts";
import { choiceOf } from "../plan/python-choice.ts";
import { CHECKS_CELL, type Plan } from "../plan/types.ts";
import type { GivenSettings } from "../settings/types.ts";
import { pythonsFromFile } from "../toolchain/python-file.ts";
import type { ActionInputs } from "./inputs.ts";

/** The project settings among the inputs. `python-version-file` stands in for `python-version`. */
export function givenSettings(inputs: ActionInputs): GivenSettings {
  const file = inputs["python-version-file"];
  if (file === "" || inputs.given["python-version"]) return inputs.given;
  const pythons = pythonsFromFile(resolve(inputs["working-directory"], file));
  return { ...inputs.given, "python-version": pythons.join("\n") };
}

/** The Pythons that the plans test, in their order. Those of the checks where nothing is tested. */
export function plannedPythons(plans: Plan[]): string[] {
  const cells = plans.flatMap((plan) => plan.cells);
  const tested = cells.filter(({ id }) => id !== CHECKS_CELL);
  return unique((tested.length > 0 ? tested : cells).map(({ python }) => python));
}

export function setPythonOutputs(plans: Plan[]): void {
  const age = (python: string): number => {
    // `3.x` and a path name no version, and are more likely new than old.
    const { minor = Number.MAX_SAFE_INTEGER, isUsual } = choiceOf(python);
    return minor + (isUsual ? 0 : 0.5);
  };
  const pythons = plannedPythons(plans).sort((a, b) => age(a) - age(b));
  setOutput("python-versions", JSON.stringify(pythons));
  setOutput("oldest-python", pythons[0] ?? "");
  setOutput("newest-python", pythons.at(-1) ?? "");
}
