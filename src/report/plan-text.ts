import { envPrefix, quoteCommand } from "../base/command.ts";
import { groupBy } from "../base/group.ts";
import { counted, listed } from "../base/words.ts";
import type { Cell, Plan } from "../model/plan.ts";
import { columns, indented } from "./columns.ts";
import { oneLine, withoutCommands } from "./safe-text.ts";

const CELL_COLUMNS: Record<string, (cell: Cell) => string> = {
  cell: ({ id }) => id,
  python: ({ python }) => python,
  package: (cell) => cell.package ?? "",
  extras: ({ extras }) => extras.join(", "),
  groups: ({ groups }) => groups.join(", "),
  pins: ({ pins }) => pins.join(" "),
  resolution: ({ resolution }) => resolution,
  "also installs": ({ install }) => install.tools.join(" "),
  "may fail": ({ allowFailure }) => (allowFailure ? "yes" : ""),
};

const LONGEST_ENTRY = 2000;

function table(rows: string[][]): string[] {
  return columns(rows.map((row) => row.map((text) => oneLine(text, LONGEST_ENTRY))));
}

function cellRows({ cells }: Plan): string[][] {
  const used = Object.entries(CELL_COLUMNS).filter(([, read]) => cells.some((cell) => read(cell) !== ""));
  return [used.map(([name]) => name), ...cells.map((cell) => used.map(([, read]) => read(cell) || "-"))];
}

function stepRows({ steps }: Plan): string[][] {
  const rows = groupBy(steps, ({ check, command, directory, variables }) => [check, command, directory, variables]).map(
    (group) => {
      const [{ check, command, directory, variables = {} }] = group;
      const words = [...envPrefix(variables), ...command];
      const cells = [...new Set(group.map(({ cell }) => cell))];
      const where = cells.length > 3 ? counted(cells.length, "cell") : listed(cells);
      const shards = [...new Set(group.flatMap(({ shard }) => shard?.index ?? []))];
      const count = group[0].shard?.count;
      const split =
        shards.length === count ? counted(count, "shard") : `shard ${listed(shards.map(String))} of ${count}`;
      return [
        count ? `${check} (${split})` : check,
        where,
        `${quoteCommand(words)}${directory === "." ? "" : ` (in ${directory})`}`,
      ];
    },
  );
  return [["check", "in", "command"], ...rows];
}

function reasonLines({ reasons }: Plan): string[] {
  return table(
    reasons.flatMap(({ topic, choice, because }) => [
      [topic, choice],
      ["", `└ ${because}`],
    ]),
  );
}

/** The plan and the reason for each choice, without a last line end. */
export function planText(plan: Plan): string {
  const sections: Record<string, string[]> = {
    Cells: plan.cells.length > 0 ? table(cellRows(plan)) : [],
    Steps: plan.steps.length > 0 ? table(stepRows(plan)) : [],
    Why: reasonLines(plan),
    "Not run": plan.notRun.flatMap(({ name, source, setting }) => [
      oneLine(`${name} (${source})`, LONGEST_ENTRY),
      oneLine(`└ ${setting}`, LONGEST_ENTRY),
    ]),
    Dropped: table(plan.dropped.map(({ id, reason }) => [id, reason])),
    Warnings: plan.warnings.map((warning) => oneLine(warning, LONGEST_ENTRY)),
  };
  const size = `${counted(plan.steps.length, "step")} in ${counted(plan.cells.length, "cell")}`;
  const body = Object.entries(sections).flatMap(([title, lines]) =>
    lines.length > 0 ? ["", title, ...indented(lines)] : [],
  );
  return withoutCommands([`Plan for ${oneLine(plan.directory)}: ${size}`, ...body].join("\n"));
}
