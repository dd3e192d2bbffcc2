import { hilbertBasis } from "../../util/algebra/hilbert.js";
import { leftKernel, type Row } from "../../util/algebra/lattice.js";
import { addTokens, arcsOf, markingOf, scaleMarking } from "../../net/marking.js";
import type { Marking, Net, Transition } from "../../net/net.js";
import type { Budget } from "../budget.js";
import type { Settle } from "./settle.js";

const WORK_PER_ROW_NUMBER = 50;

/** A basis of the weightings of places that no transition changes. Undefined past the budget. */
export function placeInvariants(net: Net, budget: Budget): Row[] | undefined {
  const rows = net.places.map((): Row => new Map());
  net.transitions.forEach((transition, index) => {
    for (const [place, change] of rowOf(effectOf(transition))) rows[place].set(index, change);
  });
  return leftKernel(rows, net.transitions.length, budget);
}

export function weigh(invariant: Row, marking: Marking): bigint {
  return arcsOf(marking).reduce(
    (sum, { place, weight }) => sum + (invariant.get(place) ?? 0n) * BigInt(weight),
    0n,
  );
}

/**
 * The paper's Y: the minimal non-empty markings in the lattice spanned by the initial marking and the
 * transitions' effects. With `settle`, only those that are settled. Undefined past the budget.
 */
export function minimalMarkings(
  net: Net,
  budget: Budget,
  settle: Settle = (same) => same,
): Marking[] | undefined {
  const rows: Row[] = [];
  for (const generator of [net.initial, ...net.transitions.map(effectOf)]) {
    const settled = settle(generator);
    if (!settled || !budget.work(WORK_PER_ROW_NUMBER * settled.length)) return undefined;
    rows.push(rowOf(settled));
  }
  return hilbertBasis(rows, net.places.length, budget);
}

/** Whether some bag of transitions adds tokens and takes none. Undefined past the budget. */
export function canPileUp(net: Net, budget: Budget): boolean | undefined {
  const places = net.places.length;
  const rows = net.transitions.map((transition, index) =>
    rowOf(effectOf(transition)).set(places + index, 1n),
  );
  return hilbertBasis(rows, places + rows.length, budget)?.some(([first]) => first < places);
}

function effectOf({ consume, produce }: Transition): Marking {
  return addTokens(markingOf(produce), scaleMarking(markingOf(consume), -1));
}

function rowOf(marking: Marking): Row {
  return new Map(arcsOf(marking).map(({ place, weight }) => [place, BigInt(weight)]));
}
