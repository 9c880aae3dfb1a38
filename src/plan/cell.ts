import { distinct } from "../base/data.ts";
import { keyOf } from "../project/bundles.ts";
import type { Planning, Point } from "./cells.ts";
import { installOf } from "./install.ts";
import { isSwitchedOff } from "./marker.ts";
import { fit } from "./python-choice.ts";
import { conflictAmong, namedOption } from "./scope.ts";
import { select } from "./selection.ts";
import type { Cell, CheckCommand, Dropped } from "./types.ts";

/** The cell that runs the commands at a point, or why there is none. */
export function cellAt(planning: Planning, point: Point, commands: CheckCommand[]): Cell | Dropped {
  const { project, settings, whole } = planning;
  const { id, python, variant, pins, resolution } = point;
  const { scope, usual } = point.ground;
  const asked = commands.flatMap(({ parts, check }) =>
    parts.map((part) => namedOption(whole, part, `The ${check} check`)),
  );
  const required = [...variant.options, ...asked.flatMap((part) => scope.options.get(keyOf(part)) ?? [])];
  const clash = conflictAmong(scope, required);
  if (clash) return { id, reason: `tool.uv.conflicts keeps the ${clash.join(" and the ")} apart.` };
  const isEmpty = variant.named.every(
    ({ own }) => own.length > 0 && own.every((one) => isSwitchedOff(one, python.minor)),
  );
  if (variant.named.length > 0 && isEmpty) {
    const names = variant.named.map(keyOf).join(" and the ");
    return { id, reason: `Markers switch off every requirement of the ${names} on Python ${python.request}.` };
  }
  const hardware = usual.hardware.filter(({ kind }) => variant.labels[`${kind}s`] !== "none");
  const typing = commands.some(({ check }) => check === "typecheck") ? usual.typing : [];
  const selection = select(project, scope, {
    required,
    needs: distinct(commands.flatMap(({ needs }) => needs)),
    usual: [...hardware, ...usual.always, ...variant.wanted, ...typing],
    minor: python.minor,
    locked: resolution === "locked",
  });
  const limits = selection.options.flatMap((option) =>
    [...new Set(option.requiresPython)].map((range) => ({ range, owner: `The ${option.name} ${option.kind}` })),
  );
  const fitted = fit(python, [...planning.limits, ...limits]);
  if ("reason" in fitted) return { id, reason: fitted.reason };
  return {
    id,
    python: fitted.request,
    pythonInferred: settings.values["python-version"] === undefined,
    ...(scope.package && { package: scope.package }),
    variant: variant.labels,
    ...installOf(project, scope, selection),
    pins,
    resolution,
    allowFailure: false,
  };
}
