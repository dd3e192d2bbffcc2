import type { TimedArc } from "../../net/timed-arc-net.js";
import type { SourceElement, XmlElement } from "../../xml/document.js";
import { quote } from "../../xml/elements.js";
import { sourceOf, valueOf } from "../pnml/read/labels.js";
import type { Component, OpenTransition } from "./nodes.js";
import type { Reading } from "./reading.js";

/** The editor writes `<arc type>`; its export for the engines has an element for each type. */
const ARC_TYPES = new Map([
  ["arc", "normal"],
  ["inputArc", "timed"],
  ["outputArc", "normal"],
  ["inhibitorArc", "inhibitor"],
  ["transportArc", "transport"],
]);
const KNOWN_TYPES = new Set([...ARC_TYPES.values(), "tapnInhibitor"]);

interface FileArc {
  readonly at: SourceElement;
  readonly type: string;
  readonly transition: OpenTransition;
  readonly isInput: boolean;
  readonly place: number;
  readonly weight: number;
  readonly inscription?: string;
  /** What the two halves of a transport arc have in common. */
  readonly pair: string;
}

/** Adds the arcs of one component to its transitions. */
export function readArcs(net: XmlElement, component: Component, reading: Reading): void {
  const arcs = net.children.flatMap((xml) => arcsIn(xml, component, reading));
  const isTransport = ({ type }: FileArc): boolean => type === "transport";
  const exits = new Map(arcs.filter((arc) => isTransport(arc) && !arc.isInput).map((arc) => [arc.pair, arc]));
  const unpaired = new Set(arcs.filter(isTransport));
  for (const arc of arcs) {
    const { at, type, transition, place, weight } = arc;
    if (!arc.isInput) {
      if (!isTransport(arc)) transition.produce.push({ place, weight });
      continue;
    }
    const input: TimedArc = { place, weight, ...reading.interval(arc.inscription, at) };
    const inhibits = /inhibitor/i.test(type);
    if ((inhibits || transition.urgent) && (input.min > 0 || input.max < Infinity)) {
      const kind = inhibits ? "is an inhibitor arc" : "leads to an urgent transition";
      reading.refuse(
        at,
        `The arc ${quote(at)} ${kind} and has an interval, which timed soundness does not cover.`,
        "Give it the interval [0,inf).",
      );
    }
    const exit = isTransport(arc) ? exits.get(arc.pair) : undefined;
    if (exit && unpaired.delete(exit)) unpaired.delete(arc);
    if (inhibits) transition.inhibit.push({ place, weight });
    else transition.consume.push({ ...input, to: exit?.place });
  }
  // A half that leads nowhere is reported already, and leaves the other half alone.
  if (reading.broken.length > 0) return;
  for (const { at } of unpaired)
    reading.broken.push({
      at,
      message: `The transport arc ${quote(at)} has no other half with the same number.`,
    });
}

function arcsIn(xml: XmlElement, { places, transitions }: Component, reading: Reading): FileArc[] {
  const defaultType = ARC_TYPES.get(xml.name);
  if (!defaultType) return [];
  const { source = "", transition: through, target = "" } = xml.attributes;
  const named = sourceOf(xml);
  const at = { ...named, label: named.label ?? (named.id || `${source} to ${target}`) };
  const type = valueOf(xml, "type") ?? defaultType;
  if (!KNOWN_TYPES.has(type)) reading.refuse(at, `The arc ${quote(at)} has the unknown type ${quote(type)}.`);
  const inscription = valueOf(xml, "inscription");
  const weight = reading.number(valueOf(xml, "weight") ?? /^\d+$/.exec(inscription ?? "")?.[0] ?? "1", at);
  if (weight === 0) reading.refuse(at, `The arc ${quote(at)} has the weight 0.`);
  const group =
    through === undefined ? (xml.attributes.transportID ?? inscription?.split(":")[1]?.trim()) : xml.start;
  const ends =
    through === undefined
      ? [[source, target]]
      : [
          [source, through],
          [through, target],
        ];
  return ends.flatMap(([from, to]) => {
    const isInput = places.has(from);
    const [place, transition] = [places.get(isInput ? from : to), transitions.get(isInput ? to : from)];
    if (place !== undefined && transition) {
      const pair = `${group} ${isInput ? to : from}`;
      return { at, type, transition, isInput, place, weight, inscription, pair };
    }
    const missing = [from, to].find((id) => !places.has(id) && !transitions.has(id));
    const fault =
      missing === undefined
        ? "does not join a place and a transition"
        : `refers to ${quote(missing)}, which is not in its component`;
    reading.broken.push({ at, message: `The arc ${quote(at)} ${fault}.` });
    return [];
  });
}
