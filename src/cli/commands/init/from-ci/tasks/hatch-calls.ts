// Which scripts `hatch run` starts, in which environments.
import type { Task } from "../../../../../project/stated/task.ts";
import { pythonOf, type TaskCall } from "./call.ts";

/** Whether an environment of hatch's matrix passes `+VARIABLE=A,B` and `-VARIABLE=A`. */
function passesFilters({ matrix = {} }: Task, filters: string[]): boolean {
  return filters.every((filter) => {
    const [variable = "", values] = filter.slice(1).split("=");
    const value = matrix[variable === "py" ? "python" : variable];
    const isNamed = value !== undefined && (values?.split(",").includes(value) ?? true);
    return filter.startsWith("+") === isNamed;
  });
}

export function callHatch(args: string[], own: Task[]): TaskCall[] {
  const start = args.findIndex((word) => !/^(\+|-\w+=)/.test(word));
  const [filters, [written = "", ...rest]] = [args.slice(0, Math.max(start, 0)), args.slice(start)];
  const full = written.includes(":") ? written : `default:${written}`;
  const runs = own
    .filter(({ name }) => name.endsWith(full.slice(full.indexOf(":"))))
    .flatMap((task) => task.inMatrix?.(rest).filter(({ name }) => full === task.name || full === name) ?? []);
  // hatch names each environment of a matrix after its Python.
  const [, environment, ofName, script] =
    /^(?:(.*)\.)?(?:py(?=\d)|(?=pypy))((?:pypy)?3\.\d+t?):(.*)/.exec(written) ?? [];
  const name = script ? `${environment ?? "default"}:${script}` : written;
  const ofPython = filters.filter((word) => /^\+py(thon)?=/.test(word));
  const alone = ["hatch", "run", ...filters.filter((word) => !ofPython.includes(word)), name, ...rest];
  const chosen = runs.filter((task) => passesFilters(task, filters));
  const plain = own.find((task) => [name, `default:${name}`].includes(task.name));
  if (chosen.length === 0) return [{ name, plain, python: ofPython[0]?.split("=")[1] ?? ofName, alone }];
  return chosen.map((task) => ({
    name: chosen.length > 1 ? task.name : name,
    task,
    python: task.python && pythonOf(task.python),
    alone,
    caveat:
      chosen.length < runs.length && ofPython.length > 0
        ? "now runs on every Python of hatch's matrix, in each cell"
        : undefined,
  }));
}
