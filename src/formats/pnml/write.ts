import * as fastXml from "fast-xml-parser";
import { arcsOf, tokensOn } from "../../net/marking.js";
import type { Net } from "../../net/net.js";
import { escapeXml } from "../../xml/escape.js";

export interface NamedNode {
  /** Unique among places and transitions, and a valid XML name. */
  readonly id: string;
  readonly name: string;
  /** For a transition: it stands for no activity. */
  readonly silent?: boolean;
}

/** A net with only plain, inhibitor and reset arcs, and what to call its parts. */
export interface NamedNet {
  readonly net: Net;
  readonly id: string;
  readonly name: string;
  readonly places: readonly NamedNode[];
  readonly transitions: readonly NamedNode[];
}

export interface NamedArc {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
  readonly type?: "inhibitor" | "reset";
}

interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Layout {
  /** Of each node, by id. */
  readonly centres: ReadonlyMap<string, Point>;
  /** Of each plain arc, in order. */
  readonly bends: readonly (readonly Point[] | undefined)[];
}

export const NODE_SIZE = 40;

export function arcsIn({ net, places, transitions }: NamedNet): NamedArc[] {
  return net.transitions.flatMap(({ consume, produce, inhibit = [], reset = [] }, index): NamedArc[] => {
    const { id } = transitions[index];
    return [
      ...consume.map(({ place, weight }) => ({ from: places[place].id, to: id, weight })),
      ...produce.map(({ place, weight }) => ({ from: id, to: places[place].id, weight })),
      ...inhibit.map(({ place, weight }) => ({
        from: places[place].id,
        to: id,
        weight,
        type: "inhibitor" as const,
      })),
      ...reset.map((place) => ({ from: places[place].id, to: id, weight: 1, type: "reset" as const })),
    ];
  });
}

/**
 * PNML as ProM, pm4py and WoPeD all read it: nodes directly in the net, since WoPeD takes a page for a
 * sub-process, with ProM's marks for silent transitions, arc types and final markings.
 */
export function writePnml(named: NamedNet, { centres, bends }: Layout): string {
  const { net, places, transitions } = named;
  const node = ({ id, name }: NamedNode): object => {
    const { x, y } = centres.get(id) as Point;
    const [left, top] = [x - NODE_SIZE / 2, y - NODE_SIZE / 2];
    return {
      "@id": id,
      name: { text: name, graphics: { offset: point(left, top + NODE_SIZE) } },
      graphics: { position: point(left, top), dimension: point(NODE_SIZE, NODE_SIZE) },
    };
  };
  const place = places.map((each, index) => {
    const tokens = tokensOn(net.initial, index);
    return { ...node(each), initialMarking: tokens > 0 ? { text: tokens } : undefined };
  });
  const transition = transitions.map((each) => ({
    ...node(each),
    toolspecific: each.silent ? SILENT : undefined,
  }));

  let prefix = "arc";
  while ([named, ...places, ...transitions].some(({ id }) => id.startsWith(prefix))) prefix = `_${prefix}`;
  let plain = 0;
  const arc = arcsIn(named).map(({ from, to, weight, type }, index) => {
    const corners = (type ? [] : (bends[plain++] ?? [])).map(({ x, y }) => point(x, y));
    return {
      "@id": `${prefix}${index + 1}`,
      "@source": from,
      "@target": to,
      inscription: { text: weight },
      arctype: type && { text: type },
      graphics: corners.length > 0 ? { position: corners } : undefined,
    };
  });

  // Without them, a reader takes the sinks for the end.
  const finals = (net.end.kind === "markings" ? net.end.markings : []).map((marking) => ({
    place: arcsOf(marking).map(({ place, weight }) => ({ "@idref": places[place].id, text: weight })),
  }));
  return new fastXml.XMLBuilder(BUILDER_OPTIONS).build({
    "?xml": { "@version": "1.0", "@encoding": "UTF-8" },
    pnml: {
      net: {
        "@id": named.id,
        "@type": "http://www.informatik.hu-berlin.de/top/pntd/ptNetb",
        name: { text: named.name },
        place,
        transition,
        arc,
        finalmarkings: finals.length > 0 ? { marking: finals } : undefined,
      },
    },
  });
}

const SILENT = { "@tool": "ProM", "@version": "6.4", "@activity": "$invisible$" };

const BUILDER_OPTIONS: fastXml.XmlBuilderOptions = {
  format: true,
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  suppressEmptyNode: true,
  // Or an id "true" would be written as an attribute without a value.
  suppressBooleanAttributes: false,
  processEntities: false,
  tagValueProcessor: (_, value) => escapeXml(String(value)),
  attributeValueProcessor: (_, value) => escapeXml(String(value), "attribute"),
};

function point(x: number, y: number): object {
  return { "@x": Math.round(x), "@y": Math.round(y) };
}
