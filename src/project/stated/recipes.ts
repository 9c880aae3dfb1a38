// The part of a Makefile or a justfile that some targets use.

interface Block {
  names: string[];
  text: string;
}

const VARIABLE = /^(?:export\s+|override\s+)?(\w+)\s*[:?+!]*=/;
const RULE = /^@?([^\s:=#][^:=]*)(?:=[^:]*)?:(?!=)/;

function wordsOf(text: string): Set<string> {
  return new Set(text.split(/[^\w./-]+/));
}

/** The rules that `caller` names, or else the first, with the rules and variables that they lead to. */
export function recipesUsedBy(caller: string, file: string): string {
  const variables: Block[] = [];
  const rules: Block[] = [];
  for (const text of file.replace(/\\\n/g, " ").split(/\n(?=\S)/)) {
    const variable = VARIABLE.exec(text)?.[1];
    if (variable) variables.push({ names: [variable], text });
    else rules.push({ names: RULE.exec(text)?.[1]?.split(/\s+/) ?? [], text });
  }
  const named = rules.filter(({ names }) => names.some((name) => wordsOf(caller).has(name)));
  const first = rules.filter(({ names: [name = "."] }) => !name.startsWith(".")).slice(0, 1);
  // A conditional, or an exported variable, may hold for any rule.
  const general = [
    ...rules.filter(({ names }) => names.length === 0),
    ...variables.filter(({ text }) => /^(export|PATH)\b/.test(text)),
  ];
  const used = new Set([...(named.length > 0 ? named : first), ...general]);
  for (const { text } of used) {
    const words = wordsOf(text);
    const references = new Set([...text.matchAll(/(?:\$[({]?|\{\{\s*)(\w+)/g)].map(([, name]) => name));
    const isNamed = (name: string): boolean => words.has(name) || (name.includes("$") && text.includes(name));
    for (const rule of rules) if (rule.names.some(isNamed)) used.add(rule);
    for (const variable of variables) if (references.has(variable.names[0])) used.add(variable);
  }
  return [...used].map(({ text }) => text).join("\n");
}
