import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { PROJECTS, type Project } from "./projects.ts";

/** Each case, with its heading in the report. */
export const CASES = {
  cold: "Cold",
  warm: "Warm, after a source edit",
  changed: "One package changed in the lock",
  setup: "`setup` mode, warm, main and post",
  startup: "`matrix` mode and `uv-ci plan`",
  scale: "40 cells against 4, warm",
};

export type Case = keyof typeof CASES;

const CASE_NAMES = Object.keys(CASES) as Case[];
const PROJECT_NAMES = PROJECTS.map(({ name }) => name);
const CONTENDERS = ["uv-ci", "setup-uv", "tox", "nox", "floor"] as const;
const ROUNDS = 3;

export interface Options {
  cases: Case[];
  projects: Project[];
  contenders: (typeof CONTENDERS)[number][];
  rounds: number;
  setupUv?: string;
  verbose: boolean;
}

export const USAGE = `Usage: npm run bench -- [OPTIONS]

  --setup-uv DIR      A checkout of astral-sh/setup-uv. Without it, that contender is left out,
                      and tox and nox get uv and their cache from uv-ci's setup mode.
  --cases LIST        Any of ${CASE_NAMES.join(",")}. The last two use the library.
  --projects LIST     Any of ${PROJECT_NAMES.join(",")}.
  --contenders LIST   Any of ${CONTENDERS.join(",")}. The floor is in the warm case only.
  --rounds N          The default is ${ROUNDS}.
  --verbose           Show each step's time and output.

Every list is complete by default. The tables go to stdout, and progress to stderr.`;

function pick<Name extends string>(flag: string, list: string | undefined, names: readonly Name[]): Name[] {
  const picked: readonly string[] = list?.split(",").map((name) => name.trim()) ?? names;
  const unknown = picked.find((name) => !names.some((each) => each === name));
  if (unknown !== undefined) throw new Error(`--${flag} has "${unknown}". Choose from ${names.join(", ")}.`);
  return names.filter((name) => picked.includes(name));
}

/** Undefined for `--help`. */
export function readOptions(args: string[]): Options | undefined {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const { values } = parseArgs({
    args,
    options: {
      "setup-uv": text,
      cases: text,
      projects: text,
      contenders: text,
      rounds: text,
      verbose: flag,
      help: flag,
    },
  });
  if (values.help) return undefined;
  const rounds = Number(values.rounds ?? ROUNDS);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error("--rounds must be a whole number, 1 or more.");
  // npm runs scripts in the repository's root, wherever it was called.
  const setupUv = values["setup-uv"] && resolve(process.env.INIT_CWD ?? "", values["setup-uv"]);
  if (setupUv && !existsSync(join(setupUv, "action.yml"))) {
    throw new Error(`${setupUv} has no action.yml. Give --setup-uv a checkout of astral-sh/setup-uv.`);
  }
  const contenders = pick("contenders", values.contenders, CONTENDERS);
  if (values.contenders && contenders.includes("setup-uv") && !setupUv) {
    throw new Error("The setup-uv contender needs --setup-uv with the path of a checkout.");
  }
  const cases = pick("cases", values.cases, CASE_NAMES);
  if (cases.includes("scale") && process.platform !== "linux") {
    throw new Error("The scale case reads memory from /proc, so it needs Linux. Leave it out with --cases.");
  }
  const projects = pick("projects", values.projects, PROJECT_NAMES);
  return {
    cases,
    projects: PROJECTS.filter(({ name }) => projects.includes(name)),
    contenders: contenders.filter((name) => name !== "setup-uv" || setupUv),
    rounds,
    setupUv,
    verbose: values.verbose ?? false,
  };
}
