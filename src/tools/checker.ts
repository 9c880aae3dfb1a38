import type { Command } from "../settings/types.ts";
import { codePaths, configured, declared, evidence, hooked, type Place } from "./evidence.ts";
import { stated, statedCalls } from "./stated.ts";
import type { Scene, Use } from "./tool.ts";

/** What tells one type checker from another at planning time. */
export interface Checker {
  /** Its program, its package, and the id of its hook. */
  name: string;
  subcommand?: string;
  places: Place[];
  /** Its arguments where the project states none. */
  args?(scene: Scene): string[];
}

export function typecheck({ name, subcommand, places, args = () => [] }: Checker): Use {
  const commands = (scene: Scene): Command[] => {
    const calls = statedCalls(scene, name, subcommand);
    if (calls.length === 0) return [[name, ...(subcommand ? [subcommand] : []), ...args(scene)]];
    const { paths } = scene.member;
    return calls.map((call) => {
      const hasTarget = call.args.some((word) => word === "." || paths.has(word) || paths.has(`${word}/`));
      const targets = call.takesFiles && !hasTarget && args(scene).length > 0 ? codePaths(scene) : [];
      return [name, ...call.args, ...targets];
    });
  };
  return {
    commands,
    evidence: (scene) =>
      evidence(stated(scene, name, subcommand) ?? configured(scene, places)?.because, { coversMembers: true }) ??
      evidence(declared(scene, name) ?? hooked(scene, name, `${name}-check`)),
  };
}
