import { devNull } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { writeFiles } from "./files.ts";
import { CLOSED_URL } from "./loopback.ts";
import { parts } from "./parts.ts";
import { NODE_COMPILE_CACHE } from "./repository.ts";

export type MachineEnv = Record<string, string> & Record<"PATH" | "HOME" | "TMPDIR", string>;

const GIT_CONFIG = `[user]
name = Test
email = test@example.invalid
[init]
defaultBranch = main
[maintenance]
auto = false
`;

/** Makes a machine's folders under `root`. Its environment inherits nothing and leads only to loopback. */
export function machineEnv(root: string, { indexUrl, uvOnPath }: { indexUrl: string; uvOnPath: boolean }): MachineEnv {
  writeFiles(root, { "etc/gitconfig": GIT_CONFIG, "etc/python-downloads.json": "{}" });
  for (const folder of ["home", "tmp", "tool-cache"]) writeFiles(join(root, folder), {});
  const path = [...(uvOnPath ? [dirname(parts.uv)] : []), parts.pythonBin, dirname(parts.node24), parts.systemBin];
  return {
    PATH: path.join(delimiter),
    HOME: join(root, "home"),
    TMPDIR: join(root, "tmp"),
    LANG: "C.UTF-8",
    NODE_COMPILE_CACHE,
    GIT_CONFIG_SYSTEM: join(root, "etc", "gitconfig"),
    PIP_CONFIG_FILE: devNull,
    PIP_INDEX_URL: indexUrl,
    PIP_DISABLE_PIP_VERSION_CHECK: "1",
    UV_DEFAULT_INDEX: indexUrl,
    UV_NO_SYSTEM_CONFIG: "1",
    // An empty table, so uv knows of no Python to download until a test names its own.
    UV_PYTHON_DOWNLOADS_JSON_URL: join(root, "etc", "python-downloads.json"),
    // virtualenv, under tox, nox and pre-commit, would look for a newer pip in the background.
    VIRTUALENV_NO_PERIODIC_UPDATE: "1",
    UV_CI_MIRROR_URL: CLOSED_URL,
    UV_CI_GITHUB_URL: CLOSED_URL,
    GITHUB_API_URL: CLOSED_URL,
  };
}
