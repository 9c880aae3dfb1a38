// The functions of make whose value their arguments decide.

function matchesAny(word: string, patterns: string): boolean {
  return patterns.split(/\s+/).some((pattern) => {
    const [start = "", end] = pattern.split("%");
    return end === undefined ? word === start : word.startsWith(start) && word.slice(start.length).endsWith(end);
  });
}

/** The arguments are expanded already. Undefined for any other function. */
export function callFunction(name: string, args: string[]): string | undefined {
  const [first = "", second = "", ...rest] = args.map((text) => text.trim());
  if (name === "or") return [first, second, ...rest].find(Boolean) ?? "";
  if (name === "if") return first ? second : rest.join();
  if (name === "strip") return args.join().trim();
  if (name !== "filter" && name !== "filter-out") return undefined;
  const words = [second, ...rest].join().split(/\s+/).filter(Boolean);
  return words.filter((word) => matchesAny(word, first) === (name === "filter")).join(" ");
}
