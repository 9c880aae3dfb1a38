import { posix } from "node:path";
import { evidence, fileOf } from "./evidence.ts";
import type { Scene, Tool } from "./tool.ts";
import { unittest } from "./unittest.ts";

function managePy({ member }: Scene): string | undefined {
  const nested = /^(?!examples?|docs?|demo|sandbox)[^/]+\/manage\.py$/;
  return member.paths.has("manage.py") ? "manage.py" : [...member.paths].find((path) => nested.test(path));
}

/** Django's runner is unittest's, and prints the same. */
export const django: Tool = {
  ...unittest,
  name: "django",
  matches: ({ program, args }) => /(^|\/)manage\.py$|^django(-admin)?$/.test(program) && args[0] === "test",
  uses: {
    test: {
      evidence: (scene) => {
        const file = managePy(scene);
        return evidence(file && fileOf(scene.project, scene.member, file));
      },
      commands: () => [["python", "manage.py", "test", "--noinput"]],
      // It looks for tests below the folder where it runs.
      directory: (scene) => posix.join(scene.member.directory, posix.dirname(managePy(scene) ?? ".")),
    },
  },
};
