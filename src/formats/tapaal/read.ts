import { outputArcsOf, type TimedArcNet } from "../../net/timed-arc-net.js";
import {
  UnreadableError,
  type BrokenReference,
  type SourceElement,
  type XmlDocument,
  type XmlElement,
} from "../../xml/document.js";
import { childNamed, childrenNamed, flagOf, quote } from "../../xml/elements.js";
import type { Refusal } from "../pnml/model.js";
import { sourceOf } from "../pnml/read/labels.js";
import { readArcs } from "./arcs.js";
import { Nodes } from "./nodes.js";
import { Reading } from "./reading.js";

/** The active components of a TAPAAL file, which form one net. `element` is the first. */
export type TapaalModel = { readonly element: SourceElement } & (
  | { readonly net: TimedArcNet }
  | { readonly refusal: Refusal }
  | { readonly broken: readonly BrokenReference[] }
);

export function readTapaal(document: XmlDocument): TapaalModel {
  const { root } = document;
  const all = childrenNamed(root, "net");
  if (all.length === 0)
    throw new UnreadableError("The PNML file holds no <net>.", document.positionAt(root.start));
  const active = all.filter(({ attributes }) => flagOf(attributes.active) !== false);
  const named = sourceOf(active[0] ?? all[0]);
  const element = { ...named, id: named.id || "net" };
  const extension = unsupportedExtension(root, active, element);
  if (extension) return { element, refusal: extension };

  const reading = new Reading(root);
  const nodes = new Nodes(root, reading);
  for (const xml of active)
    readArcs(xml, nodes.addComponent(xml, active.length > 1 ? `${sourceOf(xml).id}.` : ""), reading);
  const bound = childNamed(root, "k-bound")?.attributes.bound?.trim();
  // TAPAAL's bound counts the tokens beyond those of the initial marking.
  const maxTokens = bound ? 1 + reading.number(bound, element) : Infinity;
  if (reading.broken.length > 0) return { element, broken: reading.broken };
  const ends = reading.refusal ?? endsOf(nodes, element);
  if ("verdict" in ends) return { element, refusal: ends };
  const transitions = nodes.transitions.filter(({ consume }) => consume.length > 0);
  return { element, net: { places: nodes.places, transitions, ...ends, maxTokens } };
}

function unsupportedExtension(
  root: XmlElement,
  nets: readonly XmlElement[],
  at: SourceElement,
): Refusal | undefined {
  const features = childNamed(root, "feature")?.attributes;
  const hasColours = (): boolean =>
    nets.some(({ children }) => children.some((node) => childNamed(node, "hlinitialMarking")));
  if (flagOf(features?.isColored) ?? hasColours())
    return skipped(
      at,
      "The net is coloured, which timed soundness does not cover.",
      "Unfold it in TAPAAL, and check the result.",
    );
  if (!flagOf(features?.isStochastic)) return undefined;
  const message = "The net is stochastic, which timed soundness does not cover.";
  return {
    verdict: "unknown",
    at,
    message,
    advice: "Save a copy without the stochastic feature, and check that.",
  };
}

/** The start and end of a workflow net as Mateo, Srba and Sørensen define it. Nodes without arcs do not count. */
function endsOf(
  { places, transitions }: Nodes,
  element: SourceElement,
): { start: number; end: number } | Refusal {
  const drained = new Set(transitions.flatMap(({ consume }) => consume.map(({ place }) => place)));
  const filled = new Set(
    transitions.flatMap((transition) => outputArcsOf(transition).map(({ place }) => place)),
  );
  const watched = new Set(transitions.flatMap(({ inhibit }) => inhibit.map(({ place }) => place)));
  const sources = [...drained].filter((place) => !filled.has(place));
  const sinks = [...filled].filter((place) => !drained.has(place));
  const marked = [...places.keys()].filter(
    (p) => places[p].tokens > 0 && (drained.has(p) || filled.has(p) || watched.has(p)),
  );
  const nameOf = (place: number): string => quote(places[place].source);

  const unfed = transitions.find(
    ({ consume, produce, inhibit }) => consume.length === 0 && produce.length + inhibit.length > 0,
  );
  if (unfed)
    return skipped(
      unfed.source,
      `The transition ${quote(unfed.source)} takes no token, so it can fire without a case.`,
      "Give it an input place.",
    );
  if (drained.size === 0)
    return skipped(element, "The net has no arcs in an active component, so there is nothing to check.");
  for (const [found, role, arcs] of [
    [sources, "start", "outgoing"],
    [sinks, "end", "incoming"],
  ] as const) {
    if (found.length === 1) continue;
    const advice = `A timed workflow net has one ${role} place. Switch off components that only observe it.`;
    if (found.length === 0)
      return skipped(element, `The net has no ${role}: no place has ${arcs} arcs only.`, advice);
    const both = `both ${nameOf(found[0])} and ${nameOf(found[1])}`;
    return skipped(
      places[found[1]].source,
      `The net has no clear ${role}: ${both} have ${arcs} arcs only.`,
      advice,
    );
  }
  const inner = marked.find((place) => place !== sources[0]);
  if (inner === undefined) return { start: sources[0], end: sinks[0] };
  return skipped(
    places[inner].source,
    `${nameOf(inner)} holds a token at the start without being the start place.`,
    `Start with one token on ${nameOf(sources[0])} alone, and let the first transition produce the others.`,
  );
}

function skipped(at: SourceElement, message: string, advice?: string): Refusal {
  return { verdict: "skipped", at, message, advice };
}
