import type { Arc } from "../../net/net.js";
import type { PnmlModel } from "./model.js";
import { nameOf } from "../../model/draft.js";
import type { SourceElement, XmlElement } from "../../xml/document.js";
import { Positions } from "./positions.js";
import { tidy, type Shape, type Sketch, type SketchEdge, type SketchNode } from "../../model/sketch.js";

/** The arcs are those of the net that was checked; the file only adds their ids and bends. */
export function sketchNet({ net, xml, placeXml, transitionXml }: PnmlModel): Sketch {
  const positions = new Positions([xml]);
  const nodeOf = (source: SourceElement, shape: Shape, node: XmlElement): SketchNode => ({
    id: source.id,
    label: nameOf(source),
    shape,
    at: positions.centreOf(node),
  });
  const tokens = new Map<number, number>();
  for (let i = 0; i < net.initial.length; i += 2) tokens.set(net.initial[i], net.initial[i + 1]);
  const places = net.places.map(({ source }, index) => ({
    ...nodeOf(source!, "place", placeXml[index]),
    tokens: tokens.get(index),
  }));
  const transitions = net.transitions.map(({ source }, index) =>
    nodeOf(source!, "transition", transitionXml[index]),
  );

  const written = new Map(
    positions.arcs.map((arc) => [arcKey(arc.attributes.source, arc.attributes.target), arc]),
  );
  const edges: SketchEdge[] = [];
  const connect = (from: string, to: string, kind: SketchEdge["kind"], weight: number): void => {
    const arc = written.get(arcKey(from, to));
    const label = weight > 1 ? String(weight) : undefined;
    edges.push({ id: arc?.attributes.id, from, to, kind, label, bends: arc && positions.bendsOf(arc) });
  };
  net.transitions.forEach(({ consume, produce, inhibit = [], reset = [] }, index) => {
    const { id } = transitions[index];
    const filled = new Set(produce.map((arc) => arc.place));
    const isCapacity = ({ place }: Arc): boolean =>
      filled.has(place) && !written.has(arcKey(places[place].id, id));
    for (const { place, weight } of consume) connect(places[place].id, id, "flow", weight);
    for (const { place, weight } of produce) connect(id, places[place].id, "flow", weight);
    for (const arc of inhibit)
      if (!isCapacity(arc)) connect(places[arc.place].id, id, "inhibitor", arc.weight);
    for (const place of reset) connect(places[place].id, id, "reset", 1);
  });
  return tidy({ nodes: [...places, ...transitions], edges });
}

function arcKey(from: string | undefined, to: string | undefined): string {
  return JSON.stringify([from, to]);
}
