import type { Arc, End, Marking, Place, Transition } from "../../../net/net.js";
import type { SourceElement } from "../../../xml/document.js";
import type { Move, Spot, Translation } from "./translation.js";

/** Lists of places that may still grow until the net is built. */
type Regions = readonly (readonly number[])[];

/** A transition. A place that `take` or `put` lists twice has weight two. */
export interface Step {
  readonly take?: readonly number[];
  readonly put?: readonly number[];
  readonly gather?: readonly number[];
  readonly scatter?: readonly number[];
  readonly needsEmpty?: Regions;
  /** Each of these places must hold fewer tokens than the weight. */
  readonly below?: readonly Arc[];
  readonly clears?: Regions;
  readonly aborts?: boolean;
}

/** The step that does all of these at once. */
export function combine(...steps: Step[]): Step {
  const all = <K extends Exclude<keyof Step, "aborts">>(key: K): Step[K] =>
    steps.flatMap((step): readonly unknown[] => step[key] ?? []) as Step[K];
  return {
    take: all("take"),
    put: all("put"),
    gather: all("gather"),
    scatter: all("scatter"),
    needsEmpty: all("needsEmpty"),
    below: all("below"),
    clears: all("clears"),
    aborts: steps.some((step) => step.aborts),
  };
}

export class NetBuilder {
  private readonly places: Place[] = [];
  private readonly spots: Spot[] = [];
  private readonly steps: Step[] = [];
  private readonly moves: (Move | undefined)[] = [];

  place(spot: Spot, holds: Place["holds"], passive = false): number {
    this.spots.push(spot);
    return this.places.push({ source: sourceOf(spot), holds, passive }) - 1;
  }

  transition(move: Move | undefined, step: Step): void {
    this.moves.push(move);
    this.steps.push(step);
  }

  spotOf(place: number): Spot {
    return this.spots[place];
  }

  /** Replaces each transition that has been added. */
  amend(change: (step: Step, move: Move | undefined) => Step): void {
    this.steps.forEach((step, index) => (this.steps[index] = change(step, this.moves[index])));
  }

  build(initial: Marking, end: End): Translation {
    const transitions = this.steps.map((step, index) => transitionOf(step, this.moves[index]));
    return { net: { places: this.places, transitions, initial, end }, moves: this.moves, spots: this.spots };
  }
}

function sourceOf(spot: Spot): SourceElement {
  if (spot.kind === "flow") return spot.flow;
  if (spot.kind === "scope") return spot.scope.element;
  return spot.kind === "message" ? spot.target : spot.node;
}

export function copiesOf(place: number, count: number): number[] {
  return Array.from({ length: count }, () => place);
}

function arcs(places: readonly number[] = []): Arc[] {
  if (places.length < 2) return places.map((place) => ({ place, weight: 1 }));
  const weights = new Map<number, number>();
  for (const place of places) weights.set(place, (weights.get(place) ?? 0) + 1);
  return [...weights].map(([place, weight]) => ({ place, weight }));
}

function transitionOf(step: Step, move: Move | undefined): Transition {
  const unlessEmpty = <T>(list: readonly T[] | undefined): readonly T[] | undefined =>
    list?.length ? list : undefined;
  const flatten = (regions: Regions = []): number[] =>
    regions.length > 0 ? [...new Set(regions.flat())] : [];
  return {
    source: move?.node,
    consume: arcs(step.take),
    produce: step.aborts ? [] : arcs(step.put),
    inhibit: unlessEmpty([...arcs(flatten(step.needsEmpty)), ...(step.below ?? [])]),
    reset: step.aborts ? undefined : unlessEmpty(flatten(step.clears)),
    gather: unlessEmpty(step.gather),
    scatter: unlessEmpty(step.scatter),
    aborts: step.aborts,
  };
}
