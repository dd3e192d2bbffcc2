import { all, any, atomsOf, FALSE, not, TRUE, type Guard } from "../../../../expr/guard.js";
import { printGuard } from "../../../../expr/print.js";
import { charge } from "./elimination.js";
import { every, type Encoding } from "./encoding.js";
import type { Formula, Regions } from "./regions.js";

/** One way for the linear parts of some guards to come out. */
export interface Case {
  /** The guards with those outcomes filled in. */
  readonly rest: readonly Guard[];
  /** Where they come out that way. */
  readonly formula: Formula;
}

/** Takes the linear parts out of guards. Cases that are impossible, or make the first guard false, are left out. */
export function* casesOf(
  guards: readonly Guard[],
  given: Formula,
  encoding: Encoding,
  regions: Regions,
): Generator<Case> {
  const open: Case[] = [{ rest: guards, formula: given }];
  for (let next = open.pop(); next; next = open.pop()) {
    const { rest, formula } = next;
    if (rest[0] === FALSE || regions.of(formula).next().done) continue;
    charge(regions.budget, rest.flatMap((guard) => atomsOf(guard)).length);
    const parts: Guard[] = [];
    for (const guard of rest) mapLinearParts(guard, encoding, (part) => (parts.push(part), part));
    if (parts.length === 0) {
      yield next;
      continue;
    }
    const text = printGuard(parts[0]);
    for (const holds of [false, true]) {
      const filled = (part: Guard): Guard => (printGuard(part) !== text ? part : holds ? TRUE : FALSE);
      open.push({
        rest: rest.map((guard) => mapLinearParts(guard, encoding, filled)),
        formula: every([formula, encoding.formulaOf(parts[0], holds)]),
      });
    }
  }
}

/** Replaces the largest parts that are all linear. The linear operands of an `and` or `or` are one part. */
function mapLinearParts(guard: Guard, encoding: Encoding, map: (part: Guard) => Guard): Guard {
  if (guard === TRUE || guard === FALSE) return guard;
  if (guard.kind === "not") return not(mapLinearParts(guard.operand, encoding, map));
  if (guard.kind === "compare" || guard.kind === "defined")
    return encoding.covers(guard) ? map(guard) : guard;
  const linear = new Set(
    guard.operands.filter((each) => atomsOf(each).every((atom) => encoding.covers(atom))),
  );
  const join = guard.kind === "all" ? all : any;
  return join([
    ...(linear.size > 0 ? [map(join([...linear]))] : []),
    ...guard.operands.filter((each) => !linear.has(each)).map((each) => mapLinearParts(each, encoding, map)),
  ]);
}
