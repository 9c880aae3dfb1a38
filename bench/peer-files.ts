// What the peers are told: from the lock, only the group that each environment needs, and the longest work first.
import type { Files } from "../__tests__/support/files.ts";
import { CHECKS_PYTHON, type Project } from "./projects.ts";

export const CHECKS = [["mypy"], ["ruff", "check"], ["ruff", "format", "--check"]];
export const TEST = ["pytest"];

/** Arguments of uvx. On CI, tox would by default spend a call to uv on listing each environment's packages. */
export const TOX = ["--with", "tox-uv-bare", "tox", "-p", "auto", "--parallel-no-spinner", "--no-list-dependencies"];
export const NOX = ["nox", "--parallel", "auto", "--allow-parallel"];

/** The arguments of uv that install one dependency group from the lock. */
export function syncArguments(group: "lint" | "test"): string[] {
  return ["sync", "--locked", "--no-default-groups", `--group=${group}`];
}

export function toxFiles({ pythons }: Project): Files {
  const text = `env_list = ${JSON.stringify(["lint", ...pythons])}

[env_run_base]
runner = "uv-venv-lock-runner"
no_default_groups = true
dependency_groups = ["test"]
commands = ${JSON.stringify([TEST])}
parallel_show_output = true

[env.lint]
base_python = ["${CHECKS_PYTHON}"]
dependency_groups = ["lint"]
commands = ${JSON.stringify(CHECKS)}
`;
  return { "tox.toml": text };
}

function pythonArguments(words: string[]): string {
  return words.map((word) => JSON.stringify(word)).join(", ");
}

function noxSession(group: "lint" | "test", pythons: string[], commands: string[][]): string {
  return `@nox.session(python=[${pythonArguments(pythons)}])
def ${group}(session):
    env = {"UV_PROJECT_ENVIRONMENT": session.virtualenv.location}
    sync = [${pythonArguments(syncArguments(group))}]
    session.run_install("uv", *sync, f"--python={session.virtualenv.location}", env=env)
${commands.map((command) => `    session.run(${pythonArguments(command)})\n`).join("")}`;
}

export function noxFiles({ pythons }: Project): Files {
  const head = 'import nox\n\nnox.options.default_venv_backend = "uv"\n';
  const sessions = [noxSession("lint", [CHECKS_PYTHON], CHECKS), noxSession("test", pythons, [TEST])];
  return { "noxfile.py": [head, ...sessions].join("\n\n") };
}
