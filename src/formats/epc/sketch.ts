import { tidy, type Sketch } from "../../model/sketch.js";
import { nameOf } from "../../xml/elements.js";
import { isConnector, type Chain } from "./model.js";

export function sketchChain({ nodes, arcs }: Chain): Sketch {
  return tidy({
    nodes: nodes.map((node) => ({
      id: node.id,
      label: isConnector(node) ? (node.label ?? "") : nameOf(node),
      shape: isConnector(node) ? "gateway" : node.kind === "event" ? "event" : "task",
      sign: isConnector(node) ? node.kind.toUpperCase() : undefined,
      at: node.centre,
    })),
    edges: arcs.map(({ id, source, target, bends }) => ({
      id,
      from: source.id,
      to: target.id,
      kind: "flow",
      bends,
    })),
  });
}
