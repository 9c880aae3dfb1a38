import { plainLine, type Task } from "../../../../project/stated/task.ts";

/** tox's temporary folder is all that keeps many an environment from being literal, and each step has one too. */
export function withScratchFolder(task: Task): Task {
  if (task.runner !== "tox") return task;
  const isAboutLine = task.lines.some(({ text, words }) => !words && task.opaque?.startsWith(text));
  const filled = task.lines.map(({ text, words }) => {
    const marked = words ?? plainLine(text.replace(/\{env_?tmp_?dir\}/g, "%scratch%").replaceAll("{/}", "/")).words;
    return { text, words: marked?.map((word) => word.replaceAll("%scratch%", "{scratch}")) };
  });
  // Each line gets a folder of its own, so none can read what another left there.
  const isEnough = filled.every(({ words }) => words) && task.lines.filter(({ words }) => !words).length === 1;
  return isAboutLine && isEnough ? { ...task, lines: filled, opaque: undefined } : task;
}
