import { arcsOf, markedPlaces } from "../../../net/marking.js";
import type { End, Marking } from "../../../net/net.js";
import type { SourceElement } from "../../../xml/document.js";
import { quote } from "../../../xml/elements.js";
import type { Refusal } from "../model.js";
import type { ArcRole, FileArc } from "./arcs.js";

/** A net as its file declares it. */
interface DeclaredNet {
  readonly element: SourceElement;
  readonly places: readonly SourceElement[];
  readonly arcs: readonly (readonly FileArc[])[];
  readonly initial: Marking;
  readonly finals: readonly Marking[];
}

export interface Workflow {
  readonly initial: Marking;
  readonly end: End;
  readonly refusal?: Refusal;
}

const FILLED = 1;
const DRAINED = 2;
const WATCHED = 4;

const USES: Readonly<Record<ArcRole, number>> = {
  produce: FILLED,
  consume: DRAINED,
  test: FILLED | DRAINED,
  inhibit: WATCHED,
  reset: WATCHED,
};

/** Where a case starts and ends. A place without arcs is a stray, and neither a source nor a sink. */
export function workflowOf(net: DeclaredNet): Workflow {
  const uses = new Uint8Array(net.places.length);
  for (const arcs of net.arcs) for (const { place, role } of arcs) uses[place] |= USES[role];
  const isSource = (use: number): boolean => (use & ~WATCHED) === DRAINED;
  const sources = placesWith(uses, isSource);
  // A place that is only inhibited on or reset is a flag, unless nothing else can be the end.
  const plainSinks = placesWith(uses, (use) => use === FILLED);
  const sinks = plainSinks.length > 0 ? plainSinks : placesWith(uses, (use) => use === (FILLED | WATCHED));

  const isDeclared = net.finals.length > 0;
  // Tokens on a stray can never move; only a declared end can say anything about them.
  let initial: Marking = arcsOf(net.initial).flatMap(({ place, weight }) =>
    isDeclared || uses[place] !== 0 ? [place, weight] : [],
  );
  let { finals } = net;
  if (initial.length === 0 && sources.length === 1) initial = [sources[0], 1];
  else if (initial.length === 2 && isSource(uses[initial[0]])) {
    finals = forOneCase(finals, initial[1]);
    initial = [initial[0], 1];
  }

  let end: End = { kind: "sinks", places: sinks };
  if (isDeclared) end = { kind: "markings", markings: finals };
  else if (sinks.length === 1) end = { kind: "markings", markings: [[sinks[0], 1]] };

  const inner = isDeclared ? undefined : markedPlaces(initial).find((place) => uses[place] & FILLED);
  let refusal: Refusal | undefined;
  if (net.arcs.length === 0)
    refusal = general(net.element, "The net has no transitions, so there is nothing to check.");
  else if (initial.length === 0) refusal = noStart(net, sources);
  else if (!isDeclared && sinks.length === 0) refusal = noEnd(net);
  else if (inner !== undefined) refusal = { ...startsInside(net.places[inner]), isMarkedInside: true };
  return { initial, end, refusal };
}

function placesWith(uses: Uint8Array, test: (use: number) => boolean): number[] {
  const places: number[] = [];
  for (let place = 0; place < uses.length; place++) if (test(uses[place])) places.push(place);
  return places;
}

/** A file that starts several cases may also end with as many. */
function forOneCase(finals: readonly Marking[], cases: number): readonly Marking[] {
  const isMultiple = finals.every((final) => arcsOf(final).every(({ weight }) => weight % cases === 0));
  return isMultiple
    ? finals.map((final) => final.map((value, i) => (i % 2 ? value / cases : value)))
    : finals;
}

function general(at: SourceElement, message: string, advice?: string): Refusal {
  return { verdict: "skipped", at, message, advice };
}

function noStart({ element, places }: DeclaredNet, sources: readonly number[]): Refusal {
  const advice = "Put a token on the place where a case starts.";
  if (sources.length === 0) {
    return general(
      element,
      "The net has no start: no place holds a token, and none has outgoing arcs only.",
      advice,
    );
  }
  const [first, second] = sources.map((place) => places[place]);
  const names =
    sources.length === 2
      ? `both ${quote(first)} and ${quote(second)}`
      : `${quote(first)}, ${quote(second)} and ${sources.length - 2} more`;
  const message = `The net has no clear start: no place holds a token, and ${names} have no incoming arc.`;
  return general(second, message, advice);
}

function noEnd({ element }: DeclaredNet): Refusal {
  return general(
    element,
    "The net has no end: it declares no final marking, and no place has incoming arcs only.",
    "Add an end place or a final marking. If the net is meant to run forever, exclude the file.",
  );
}

function startsInside(place: SourceElement): Refusal {
  return general(
    place,
    `The net has no clear end: ${quote(place)} holds a token at the start without being a start place, and no final marking says what may be left.`,
    "Declare a final marking, or start with one token on the start place alone.",
  );
}
