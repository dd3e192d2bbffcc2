import { atomsOf, type Formula, type Proposition } from "./formula.js";

/**
 * CTL with the fewest operators. `position` holds right after a step and where nothing more can happen;
 * `end` holds where a case may stop. `next` is one move of the graph, or none where a run may stay.
 */
export type Core =
  | { readonly op: "atom"; readonly atom: Proposition }
  | { readonly op: "position" | "end" | "not" | "and" | "until" | "next"; readonly args: readonly Core[] };

const TRUE: Core = { op: "and", args: [] };
const POSITION: Core = { op: "position", args: [] };
const END: Core = { op: "end", args: [] };

const and = (...args: Core[]): Core => ({ op: "and", args });
const not = (arg: Core): Core => (arg.op === "not" ? arg.args[0] : { op: "not", args: [arg] });
const or = (a: Core, b: Core): Core => not(and(not(a), not(b)));
const until = (...args: [Core, Core]): Core => ({ op: "until", args });

export interface Lowered {
  readonly core: Core;
  /** Whether the formula can tell that an unnamed step happened. */
  readonly countsSteps: boolean;
}

export function lower(formula: Formula): Lowered {
  let countsSteps = false;
  const position = (): Core => ((countsSteps = true), POSITION);
  // An invariant that only a step can meet, such as "A or B", is asked of steps, not of the time between.
  const invariant = (part: Formula): Core =>
    needsAStep(part, true) ? or(visit(part), not(position())) : visit(part);
  const goal = (part: Formula): Core =>
    needsAStep(part, false) ? and(visit(part), position()) : visit(part);
  const next = (arg: Core): Core => ({ op: "next", args: [until(not(position()), and(POSITION, arg))] });

  function visit(part: Formula): Core {
    if (part.op === "atom") return part;
    const { op, args } = part;
    const [first, second] = args;
    switch (op) {
      case "and":
        return { op, args: args.map(visit) };
      case "or":
        return not({ op: "and", args: args.map((arg) => not(visit(arg))) });
      case "implies":
        return or(not(visit(first)), visit(second));
      case "iff": {
        const [a, b] = args.map(visit);
        return and(or(not(a), b), or(a, not(b)));
      }
      case "EX":
        return next(visit(first));
      case "AX":
        return not(next(not(visit(first))));
      case "EF":
        return until(TRUE, goal(first));
      case "AG":
        return not(until(TRUE, not(invariant(first))));
      case "AF":
        return inevitably(TRUE, goal(first));
      case "EG":
        return forever(invariant(first));
      case "EU":
        return until(invariant(first), goal(second));
      case "AU":
        return inevitably(invariant(first), goal(second));
      case "EW": {
        const holds = invariant(first);
        return or(until(holds, goal(second)), forever(holds));
      }
      case "AW": {
        const waiting = not(goal(second));
        return not(until(waiting, and(waiting, not(invariant(first)))));
      }
      default:
        return not(visit(first));
    }
  }
  return { core: visit(formula), countsSteps };
}

/**
 * A[holds U goal] under strong fairness: a move that is open again and again is taken in the end. Such a
 * run stops, or visits a whole bottom component, so it misses the goal only by getting out of its reach.
 */
function inevitably(holds: Core, goal: Core): Core {
  const fails = or(or(not(holds), END), not(until(TRUE, goal)));
  return not(until(not(goal), and(not(goal), fails)));
}

function forever(holds: Core): Core {
  return not(inevitably(TRUE, not(holds)));
}

/** Whether a formula can have this value only right after a step that it names. */
function needsAStep(formula: Formula, value: boolean): boolean {
  return valueBetweenSteps(formula) === !value && atomsOf(formula).some(({ kind }) => kind === "step");
}

/** Undefined when it depends on the state. */
function valueBetweenSteps(formula: Formula): boolean | undefined {
  if (formula.op === "atom") return formula.atom.kind === "step" ? false : undefined;
  const { op } = formula;
  if (!["not", "and", "or", "implies", "iff"].includes(op)) return undefined;
  const values = formula.args.map(valueBetweenSteps);
  if (op === "iff") return values.includes(undefined) ? undefined : values[0] === values[1];
  if ((op === "not" || op === "implies") && values[0] !== undefined) values[0] = !values[0];
  const decisive = op !== "and";
  return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
}
