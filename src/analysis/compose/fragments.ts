import { borderPlacesOf } from "../../net/borders.js";
import { adjacencyOf, reachable } from "../../net/graph.js";
import { inputsOf, outputsOf, type Net } from "../../net/net.js";
import { traverse } from "../../net/order.js";
import { placeClassesOf } from "../../net/place-classes.js";
import { strongComponents } from "../search/components.js";
import { cycleLabelsOf } from "./cycle-classes.js";

/** A transition's index, or a fragment that stands in the net like one transition. */
export type Part = number | Fragment;

/** A part of a net that tokens enter by one place and leave by another. */
export interface Fragment {
  readonly entry: number;
  readonly exit: number;
  /** What lies directly in it. */
  readonly parts: readonly Part[];
  parent?: Fragment;
}

export interface Decomposition {
  /** What lies in no fragment. */
  readonly parts: readonly Part[];
  /** Each comes before the one that contains it. */
  readonly fragments: readonly Fragment[];
}

/** Refused candidates may be walked again by the ones around them; this keeps the total linear. */
const VISITS_PER_NODE = 16;

/** Finds the single-entry single-exit fragments of more than one part, innermost first. */
export function decompose(net: Net): Decomposition {
  const labels = cycleLabelsOf(net);
  const finder = new FragmentFinder(net);
  const nextInClass = new Map<number, number>();
  // An entry dominates all inside it, so in reverse order of visit the inner fragments come first.
  for (const entry of traverse(net).places.toReversed()) {
    const exit = nextInClass.get(labels[entry]);
    if (exit !== undefined && labels[entry] !== 0) finder.tryBetween(entry, exit);
    nextInClass.set(labels[entry], entry);
  }
  const { fragments, taken } = finder;
  const parts = [
    ...[...net.transitions.keys()].filter((index) => !taken[index]),
    ...fragments.filter(({ parent }) => !parent),
  ];
  if (parts.length > 1 || typeof parts[0] !== "object") return { parts, fragments };
  // A fragment that is the whole net would only be checked twice.
  const whole = parts[0];
  for (const part of whole.parts) if (typeof part !== "number") part.parent = undefined;
  return { parts: whole.parts, fragments: fragments.filter((fragment) => fragment !== whole) };
}

class FragmentFinder {
  readonly fragments: Fragment[] = [];
  /** The transitions that lie in some fragment. */
  readonly taken: Uint8Array;
  private readonly byEntry = new Map<number, Fragment>();
  private readonly byExit = new Map<number, Fragment>();
  private readonly borders: Set<number>;
  private readonly placeClasses: Int32Array;
  private loops?: Int32Array;
  private visitsLeft: number;

  constructor(private readonly net: Net) {
    this.taken = new Uint8Array(net.transitions.length);
    this.borders = borderPlacesOf(net);
    this.placeClasses = placeClassesOf(net);
    this.visitsLeft = VISITS_PER_NODE * (net.places.length + net.transitions.length);
  }

  tryBetween(entry: number, exit: number): void {
    const parts = this.visitsLeft > 0 ? this.partsBetween(entry, exit) : undefined;
    if (!parts || parts.length < 2 || !parts.every((part) => this.ignoresSurroundings(part, entry, exit)))
      return;
    const fragment: Fragment = { entry, exit, parts };
    for (const part of parts) {
      if (typeof part === "number") this.taken[part] = 1;
      else part.parent = fragment;
    }
    this.fragments.push(fragment);
    this.byEntry.set(entry, fragment);
    this.byExit.set(exit, fragment);
  }

  /** All that is connected to the two places from within, if no other way leads in or out. */
  private partsBetween(entry: number, exit: number): Part[] | undefined {
    if (this.placeClasses[entry] !== 0 || this.placeClasses[exit] !== 0) return undefined;
    const parts = new Set<Part>();
    const add = (part: Part): unknown => parts.add(part);
    const places = new Set([entry, exit]);
    const takeIn = (place: number): boolean => {
      if (places.has(place)) return true;
      places.add(place);
      this.before(place).forEach(add);
      this.after(place).forEach(add);
      return !this.borders.has(place) && this.placeClasses[place] === 0 && !this.net.places[place].passive;
    };
    this.after(entry).forEach(add);
    this.before(exit).forEach(add);
    for (const part of parts) {
      const inputs = this.inputs(part);
      const outputs = this.outputs(part);
      this.visitsLeft--;
      if (!this.isFree(part) || inputs.includes(exit) || outputs.includes(entry)) return undefined;
      if (inputs.length === 0 || outputs.length === 0) return undefined;
      if (!inputs.every(takeIn) || !outputs.every(takeIn)) return undefined;
    }
    return [...parts];
  }

  private isFree(part: Part): boolean {
    if (typeof part !== "number") return !part.parent;
    const { inhibit, reset } = this.net.transitions[part];
    return !this.taken[part] && !inhibit?.length && !reset?.length;
  }

  /**
   * An inclusive join looks at the whole net. A token outside never holds it up if the entry has a path
   * to each input; a token inside gains no path to it unless it can go around the join and come back.
   */
  private ignoresSurroundings(part: Part, entry: number, exit: number): boolean {
    const gather = typeof part === "number" ? this.net.transitions[part].gather : undefined;
    if (!gather?.length) return true;
    const ahead = reachable([entry], (place) =>
      place === exit ? [] : this.after(place).flatMap((next) => (next === part ? [] : this.outputs(next))),
    );
    this.visitsLeft -= ahead.size;
    return gather.every((place) => ahead.has(place)) && !(ahead.has(exit) && this.onOneLoop(entry, exit));
  }

  private onOneLoop(a: number, b: number): boolean {
    if (!this.loops) {
      const { places, transitions } = this.net;
      const after = [
        ...adjacencyOf(this.net).consumers.map((list) => list.map((index) => places.length + index)),
        ...transitions.map(outputsOf),
      ];
      const graph = {
        size: after.length,
        degree: (node: number) => after[node].length,
        target: (node: number, nth: number) => after[node][nth],
      };
      this.loops = strongComponents(graph).of;
    }
    return this.loops[a] === this.loops[b];
  }

  private after(place: number): readonly Part[] {
    const fragment = this.byEntry.get(place);
    return fragment ? [fragment] : adjacencyOf(this.net).consumers[place];
  }

  private before(place: number): readonly Part[] {
    const fragment = this.byExit.get(place);
    return fragment ? [fragment] : adjacencyOf(this.net).producers[place];
  }

  private inputs(part: Part): number[] {
    return typeof part === "number" ? inputsOf(this.net.transitions[part]) : [part.entry];
  }

  private outputs(part: Part): number[] {
    return typeof part === "number" ? outputsOf(this.net.transitions[part]) : [part.exit];
  }
}
