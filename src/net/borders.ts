import { markedPlaces, renumberMarking, scaleMarking } from "./marking.js";
import type { Marking, Net } from "./net.js";

/** The places that may hold tokens in a final marking. */
export function endPlacesOf({ end }: Net): readonly number[] {
  return end.kind === "markings" ? end.markings.flatMap(markedPlaces) : end.places;
}

/** The places that the start or the end speaks of. */
export function borderPlacesOf(net: Net): Set<number> {
  return new Set([...markedPlaces(net.initial), ...endPlacesOf(net)]);
}

/** A net's start and end on new place numbers. An end place that is numbered below zero is left out. */
export function renumberBorders(
  { initial, end }: Net,
  renumber: (place: number) => number,
): Pick<Net, "initial" | "end"> {
  const marking = (old: Marking): Marking => renumberMarking(old, renumber);
  return {
    initial: marking(initial),
    end:
      end.kind === "markings"
        ? { kind: "markings", markings: end.markings.map(marking) }
        : { kind: end.kind, places: end.places.map(renumber).filter((place) => place >= 0) },
  };
}

/** The same net with several cases in it at once. Its end must be given as markings. */
export function withCases(net: Net, cases: number): Net {
  const markings =
    net.end.kind === "markings" ? net.end.markings.map((final) => scaleMarking(final, cases)) : [];
  return cases === 1
    ? net
    : { ...net, initial: scaleMarking(net.initial, cases), end: { kind: "markings", markings } };
}
