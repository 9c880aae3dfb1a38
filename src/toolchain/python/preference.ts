import { stringAt } from "../../base/data.ts";
import { isOn } from "../../base/switch.ts";
import type { UvConfig } from "../uv/config.ts";
import type { Preference } from "./search.ts";

const PREFERENCES: Preference[] = ["only-managed", "managed", "system", "only-system"];

/** Whose Pythons uv is told to prefer, so that uv-ci picks the one that a later `uv run` picks. */
export function pythonPreference(config: UvConfig | undefined): Preference {
  const { UV_MANAGED_PYTHON, UV_NO_MANAGED_PYTHON, UV_PYTHON_PREFERENCE } = process.env;
  if (isOn(UV_MANAGED_PYTHON)) return "only-managed";
  if (isOn(UV_NO_MANAGED_PYTHON)) return "only-system";
  const written = UV_PYTHON_PREFERENCE || stringAt(config?.settings, "python-preference");
  return PREFERENCES.find((preference) => preference === written) ?? "managed";
}
