import { arcsOf, tokensOn } from "../../net/marking.js";
import type { Net } from "../../net/net.js";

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
  const node = (tag: string, { id, name }: NamedNode, extra: string[]): string[] => {
    const { x, y } = centres.get(id) as Point;
    const [left, top] = [x - NODE_SIZE / 2, y - NODE_SIZE / 2];
    return element(`${tag} id="${id}"`, [
      `<name>${text(name)}<graphics>${point("offset", left, top + NODE_SIZE)}</graphics></name>`,
      `<graphics>${point("position", left, top)}${point("dimension", NODE_SIZE, NODE_SIZE)}</graphics>`,
      ...extra,
    ]);
  };
  const placeLines = places.flatMap((place, index) => {
    const tokens = tokensOn(net.initial, index);
    return node("place", place, tokens > 0 ? [`<initialMarking>${text(tokens)}</initialMarking>`] : []);
  });
  const transitionLines = transitions.flatMap((transition) =>
    node("transition", transition, transition.silent ? [SILENT] : []),
  );

  let prefix = "arc";
  while ([named, ...places, ...transitions].some(({ id }) => id.startsWith(prefix))) prefix = `_${prefix}`;
  let plain = 0;
  const arcLines = arcsIn(named).flatMap(({ from, to, weight, type }, index) => {
    const corners = (type ? [] : (bends[plain++] ?? [])).map(({ x, y }) => point("position", x, y));
    return element(`arc id="${prefix}${index + 1}" source="${from}" target="${to}"`, [
      `<inscription>${text(weight)}</inscription>`,
      ...(type ? [`<arctype>${text(type)}</arctype>`] : []),
      ...(corners.length > 0 ? [`<graphics>${corners.join("")}</graphics>`] : []),
    ]);
  });

  // Without them, a reader takes the sinks for the end.
  const finals = (net.end.kind === "markings" ? net.end.markings : []).flatMap((marking) =>
    element(
      "marking",
      arcsOf(marking).map(
        ({ place, weight }) => `<place idref="${places[place].id}">${text(weight)}</place>`,
      ),
    ),
  );
  const body = element(`net id="${named.id}" type="http://www.informatik.hu-berlin.de/top/pntd/ptNetb"`, [
    `<name>${text(named.name)}</name>`,
    ...placeLines,
    ...transitionLines,
    ...arcLines,
    ...(finals.length > 0 ? element("finalmarkings", finals) : []),
  ]);
  return [`<?xml version="1.0" encoding="UTF-8"?>`, ...element("pnml", body), ""].join("\n");
}

const SILENT = `<toolspecific tool="ProM" version="6.4" activity="$invisible$"/>`;

function element(opening: string, lines: readonly string[]): string[] {
  return [`<${opening}>`, ...lines.map((line) => `  ${line}`), `</${opening.split(" ", 1)[0]}>`];
}

function point(tag: string, x: number, y: number): string {
  return `<${tag} x="${Math.round(x)}" y="${Math.round(y)}"/>`;
}

function text(value: string | number): string {
  const escaped = String(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return `<text>${escaped}</text>`;
}
