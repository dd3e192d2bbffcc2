import { describe, expect, it } from "vitest";
import { WorkNet } from "../../../src/analysis/reduce/work-net.js";
import { OPTIONAL } from "../../../src/net/mutable-net.js";
import type { Net } from "../../../src/net/net.js";

const NAMES = "ifabcdeghjk";

/** A string lists places by name. */
export interface Traits {
  single?: string;
  many?: string;
  passive?: string;
  /** Start marked, as `i` does. */
  marked?: string;
  /** The net may end on any of these, rather than on `f`. */
  sinks?: string;
  /** These two are set on the work net, to spare a sketch the transitions that would cause them. */
  inhibiting?: string;
  feedsJoin?: string;
  /** For a projection: the places that must stay, and transitions by their index. */
  kept?: string;
  visible?: number[];
  anonymous?: number[];
}

export const indexesOf = (names = "") => [...names].map((name) => NAMES.indexOf(name));

/** Reads "i > 2a ?b; a !c > f; b > X": `?` marks an optional arc, `!` an inhibitor arc, and `X` an abort. */
export function sketchNet(text: string, traits: Traits = {}): Net {
  const arcs = (side: string, sign = "") =>
    [...side.matchAll(/([?!]?)(\d*)([a-z])/g)]
      .filter((match) => match[1] === sign)
      .map(([, , weight, name]) => ({ place: NAMES.indexOf(name), weight: Number(weight || 1) }));
  const optional = (side: string) => arcs(side, "?").map(({ place }) => place);
  return {
    places: [...NAMES].map((name) => ({
      holds: traits.single?.includes(name) ? "single" : traits.many?.includes(name) ? "many" : undefined,
      passive: traits.passive?.includes(name),
    })),
    transitions: text.split(";").map((transition) => {
      const [from, to] = transition.split(">");
      return {
        consume: arcs(from),
        produce: arcs(to),
        inhibit: arcs(from, "!"),
        gather: optional(from),
        scatter: optional(to),
        aborts: to.includes("X"),
      };
    }),
    initial: indexesOf(`i${traits.marked ?? ""}`).flatMap((place) => [place, 1]),
    end: traits.sinks
      ? { kind: "sinks", places: indexesOf(traits.sinks) }
      : { kind: "markings", markings: [[1, 1]] },
  };
}

export function sketchWorkNet(text: string, traits: Traits = {}) {
  const net = sketchNet(text, traits);
  const work = new WorkNet(net);
  for (const place of indexesOf(traits.inhibiting)) Object.assign(work.places[place], { placeClass: 99 });
  for (const place of indexesOf(traits.feedsJoin)) work.places[place].feedsJoin = true;
  return { net, work, place: (name: string) => work.places[NAMES.indexOf(name)] };
}

/** What is left of a work net, in the notation of `sketchNet`. */
export function textOf(work: WorkNet): string {
  const side = (arcs) =>
    [...arcs].map(
      ([{ index }, weight]) => (weight === OPTIONAL ? "?" : weight > 1 ? weight : "") + NAMES[index],
    );
  return work
    .remainingTransitions()
    .map(({ consume, produce, guard, aborts }) => {
      const inhibitors = guard?.inhibit?.map(({ place }) => `!${NAMES[place]}`) ?? [];
      return [...side(consume), ...inhibitors, ">", ...side(produce), ...(aborts ? "X" : "")].join(" ");
    })
    .join("; ");
}

interface Examples {
  applies: [what: string, before: string, after: string, traits?: Traits][];
  /** Each breaks one side condition of the rule, and meets the others. */
  refuses: [why: string, net: string, traits?: Traits][];
}

export function describeRule(
  name: string,
  apply: (sketch: ReturnType<typeof sketchWorkNet>, traits: Traits) => unknown,
  { applies, refuses }: Examples,
): void {
  const result = (text: string, traits: Traits = {}) => {
    const sketch = sketchWorkNet(text, traits);
    apply(sketch, traits);
    return textOf(sketch.work);
  };
  describe(name, () => {
    for (const [what, before, after, traits] of applies)
      it(`applies to ${what}`, () => expect(result(before, traits)).toBe(after));
    for (const [why, text, traits] of refuses)
      it(`does not apply when ${why}`, () =>
        expect(result(text, traits)).toBe(textOf(sketchWorkNet(text).work)));
  });
}
