import { hasOption, withOptions } from "../command/call.ts";
import {
  evidence,
  findConfiguration,
  findDeclaration,
  findHook,
  findHookEvidence,
  rankEvidence,
} from "../detect/evidence.ts";
import { type HookedTool, listLinterHooks, runsOnlyInHooks } from "../detect/hook-commands.ts";
import { findStatedEvidence, statedOptions, statedPaths } from "../detect/stated.ts";
import type { Tool } from "../tool.ts";

const HOOKS = ["black", "black-jupyter"];
const STATED_OPTIONS = ["--config", "--exclude", "--extend-exclude", "--line-length", "-l"];
const HOOKED: HookedTool = { program: "black" };

export const black: Tool = {
  name: "black",
  package: "black",
  hooks: HOOKS,
  firstReleases: { 14: "22.12.0" },
  isStandalone: () => true,
  uses: {
    format: {
      // A project that only declares black often no longer formats with it, or needs it for the docs.
      evidence: (target, asked) => {
        const configured = findConfiguration(target, [["pyproject.toml", "tool.black"]])?.because;
        const declared = asked || configured ? findDeclaration(target, "black") : undefined;
        return (
          evidence(findHookEvidence(target, ...HOOKS) ?? findStatedEvidence(target, "black")) ??
          rankEvidence({ declared, configured }, { weak: true })
        );
      },
      hookCommands: (target) => listLinterHooks(target, HOOKED),
      commands: (target) => {
        if (runsOnlyInHooks(target, HOOKED)) return [];
        const paths = statedPaths(target, "black");
        const args = findHook(target.project, HOOKS)?.args ?? statedOptions(target, STATED_OPTIONS, "black");
        return [["black", ...args, ...(paths.length > 0 ? paths : ["."])]];
      },
    },
  },
  adjust: (call, { fix }) => {
    const args = call.args.filter((word) => !fix || !["--check", "--diff"].includes(word));
    return { command: withOptions({ ...call, args }, ...(fix || hasOption(args, "--check") ? [] : ["--check"])) };
  },
  invoke: (_, { cacheDir }) => ({ env: { BLACK_CACHE_DIR: cacheDir } }),
};
