import { within } from "./kinds.ts";
import { SETTING_NAMES, SETTINGS } from "./table.ts";
import { withKnownKeys } from "./table-kinds.ts";
import type { GivenSettings, Settings } from "./types.ts";

export interface SettingSources {
  given: GivenSettings;
  source: "input" | "flag";
  /** `[tool.uv-ci]`, and the file that it is in. */
  table?: unknown;
  file: string;
}

/** An input or a flag wins over the file. The file is checked whole all the same, so it fails alike everywhere. */
export function resolveSettings({ given, source, table = {}, file }: SettingSources): Settings {
  const settings: Settings = { values: {}, origins: {}, given: {} };
  const inFile = within(`${file}: tool.uv-ci`, () => withKnownKeys(table, SETTING_NAMES));
  for (const name of SETTING_NAMES) {
    const set = (value: unknown, origin: string, label: string): void => {
      Object.assign(settings.values, { [name]: within(label, () => SETTINGS[name].kind.parse(value)) });
      settings.origins[name] = origin;
    };
    if (inFile[name] !== undefined && inFile[name] !== "") {
      set(inFile[name], `tool.uv-ci.${name}`, `${file}: tool.uv-ci.${name}`);
    }
    const typed = given[name]?.trim();
    if (!typed) continue;
    if (source === "flag") set(typed, `--${name}`, `--${name}`);
    else set(typed, `the ${name} input`, `The ${name} input`);
    settings.given[name] = typed;
  }
  return settings;
}
