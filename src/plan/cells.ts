// Turns the axes into cells.
import { distinct } from "../base/data.ts";
import { UsageError } from "../base/errors.ts";
import { keyOf } from "../project/bundles.ts";
import type { Project } from "../project/types.ts";
import type { Resolution, Settings } from "../settings/types.ts";
import { conflictSets } from "./conflicts.ts";
import { idMaker, pinsLabel } from "./ids.ts";
import { installOf } from "./install.ts";
import { isSwitchedOff } from "./marker.ts";
import { fit, type PythonChoice, type PythonLimit } from "./python-choice.ts";
import { conflictAmong, namedOption, type Scope } from "./scope.ts";
import { select } from "./selection.ts";
import { checkSize } from "./size.ts";
import type { Cell, CheckCommand, Dropped, Notes, PlanContext } from "./types.ts";
import { type Usual, usualOptions } from "./usual.ts";
import { type Variant, variantsOf } from "./variants.ts";

/** What every part of the planner works from. */
export interface Planning {
  project: Project;
  settings: Settings;
  context: PlanContext;
  whole: Scope;
  /** The ranges of Pythons that the members ask for. */
  limits: PythonLimit[];
  notes: Notes;
}

/** A scope with its extras and groups axes. */
export interface Ground {
  scope: Scope;
  variants: Variant[];
  usual: Usual;
}

/** One entry of each axis. */
export interface Point {
  id: string;
  python: PythonChoice;
  ground: Ground;
  variant: Variant;
  pins: string[];
  resolution: Resolution;
}

export function groundOf({ settings, context, whole, notes }: Planning, scope: Scope): Ground {
  const axes = { whole, scope, sets: conflictSets(scope), settings };
  const usual = usualOptions(axes, context, notes);
  return { scope, variants: variantsOf(axes, notes), usual };
}

export function defaultResolution({ lock }: Project): Resolution {
  return lock ? "locked" : "highest";
}

function resolutionsOf({ project, settings, notes }: Planning): Resolution[] {
  const { resolution: given } = settings.values;
  if (given?.includes("locked") && !project.lock) {
    throw new UsageError(
      `${settings.origins.resolution} asks for locked, and there is no uv.lock. Run "uv lock" and commit it, or ask for highest.`,
    );
  }
  const resolutions = given ?? [defaultResolution(project)];
  const because = settings.origins.resolution ?? `there is ${project.lock ? "a" : "no"} uv.lock`;
  notes.reasons.push({ topic: "resolution", choice: resolutions.join(", "), because });
  return resolutions;
}

export function pointsOf(planning: Planning, pythons: PythonChoice[], grounds: Ground[]): Point[] {
  const { values } = planning.settings;
  const [allPins = [[]], resolutions] = [values.pins, resolutionsOf(planning)];
  const rows = grounds.flatMap((ground) => ground.variants.map((variant) => ({ ground, variant })));
  checkSize([pythons.length, rows.length, allPins.length, resolutions.length]);
  const makeId = idMaker();
  return pythons.flatMap((python) =>
    rows.flatMap(({ ground, variant }) =>
      allPins.flatMap((pins) =>
        resolutions.map((resolution) => {
          const { extras, groups } = variant.labels;
          const ending = [values.pins ? pinsLabel(pins) : "", values.resolution ? resolution : ""];
          const id = makeId([python.label, ground.scope.package ?? "", extras, groups, ...ending]);
          return { id, python, ground, variant, pins, resolution };
        }),
      ),
    ),
  );
}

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
