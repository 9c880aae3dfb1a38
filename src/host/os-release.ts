function unquoted(value: string): string {
  const single = /^'([^']*)'/.exec(value);
  if (single) return single[1] ?? "";
  const double = /^"((?:[^"\\]|\\.)*)"/s.exec(value);
  if (double) return (double[1] ?? "").replace(/\\([$"\\`])/g, "$1");
  const [word = ""] = /^(?:[^\s\\]|\\.)*/s.exec(value) ?? [];
  return word.replace(/\\(.)/gs, "$1");
}

/** The variables of an os-release file: shell assignments, without expansion. The last of a name wins. */
export function parseOsRelease(text: string): Map<string, string> {
  const variables = new Map<string, string>();
  for (const line of text.split(/\r?\n/)) {
    const [, name, value = ""] = /^(\w+)=(.*)$/s.exec(line.trimStart()) ?? [];
    if (name !== undefined) variables.set(name, unquoted(value));
  }
  return variables;
}
