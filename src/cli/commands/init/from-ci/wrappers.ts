// The programs that only start another command: with a display, a time limit, variables or several processes.
import type { Command } from "../../../../base/command.ts";

const WRAPPER =
  /^(x[vw]fb-run|wlheadless-run|dbus-run-session|timeout|time|nice|catchsegv|mpirun|mpiexec|(dotenv|doppler|infisical|op)(?= (.* )?run ))( |$)/;
/** A wrapper's own options differ, so its command is known by its first word. */
const STARTS_COMMAND = /^(uvx?|poetry|pdm|pipenv|hatch|python[\d.]*|py\.?test|coverage|mypy|tox|nox|make|just|poe)$/;

/** `wrapper` is empty where there is none. */
export function splitWrapper(words: Command): { wrapper: Command; inner: Command } {
  const start = WRAPPER.test(words.join(" ")) ? words.findIndex((word) => STARTS_COMMAND.test(word)) : -1;
  if (start < 0) return { wrapper: [], inner: words };
  // `time` is the shell's own word, and only prints.
  return { wrapper: words[0] === "time" && start === 1 ? [] : words.slice(0, start), inner: words.slice(start) };
}
