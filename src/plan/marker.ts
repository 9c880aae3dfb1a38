import { satisfies, validRange } from "@renovatebot/pep440";

/** Undefined where the answer depends on more than the Python's minor version. */
type Answer = boolean | undefined;

const TOKEN = /"[^"]*"|'[^']*'|[()]|[<>=!~]+|not\s+in\b|[\w.]+|\S/g;
const MIRRORED: Record<string, string> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const DEEPEST = 64;

function compare(variable: string, operator: string, quoted: string, minor: number): Answer {
  const value = quoted.slice(1, -1);
  const versions = { python_version: [`3.${minor}`], python_full_version: [`3.${minor}.0`, `3.${minor}.99`] }[variable];
  if (!Array.isArray(versions) || !/^["']/.test(quoted)) return undefined;
  if (operator.endsWith("in")) {
    return variable === "python_version"
      ? value.split(/[\s,]+/).includes(`3.${minor}`) === (operator === "in")
      : undefined;
  }
  // An exact patch lies between the two that stand for the minor version.
  if (!validRange(operator + value) || (versions.length > 1 && new RegExp(`^3\\.${minor}\\.[1-9]`).test(value))) {
    return undefined;
  }
  const [first, last = first] = versions.map((version) => satisfies(version, operator + value));
  return first === last ? first : undefined;
}

/** Whether a PEP 508 marker holds on Python 3.`minor`. */
export function markerHolds(marker: string, minor: number): Answer {
  const tokens = marker.match(TOKEN) ?? [];
  let at = 0;
  const atom = (depth: number): Answer => {
    if (tokens[at] === "(" && depth < DEEPEST) {
      at++;
      const answer = either(depth + 1);
      at += tokens[at] === ")" ? 1 : Number.POSITIVE_INFINITY;
      return answer;
    }
    const [left = "", operator = "", right = ""] = tokens.slice(at, at + 3);
    at += 3;
    return /^["']/.test(left) && !operator.endsWith("in")
      ? compare(right, MIRRORED[operator] ?? operator, left, minor)
      : compare(left, operator, right, minor);
  };
  /** One `decisive` answer settles a chain: true for `or`, false for `and`. */
  const chain = (word: string, decisive: boolean, part: () => Answer): Answer => {
    const answers = [part()];
    while (tokens[at] === word) {
      at++;
      answers.push(part());
    }
    return answers.includes(decisive) ? decisive : answers.includes(undefined) ? undefined : !decisive;
  };
  const either = (depth: number): Answer => chain("or", true, () => chain("and", false, () => atom(depth)));
  const answer = either(0);
  return at === tokens.length ? answer : undefined;
}

export function isSwitchedOff({ marker }: { marker?: string }, minor: number | undefined): boolean {
  return marker !== undefined && minor !== undefined && markerHolds(marker, minor) === false;
}
