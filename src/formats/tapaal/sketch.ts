import { sourceOf, valueOf } from "../pnml/read/labels.js";
import { idInWholeNet } from "./nodes.js";
import { nameOf } from "../../model/draft.js";
import type { XmlElement } from "../../xml/document.js";
import { childrenNamed, flagOf } from "../../xml/elements.js";
import { Positions } from "../pnml/positions.js";
import { tidy, type ModelSketch, type SketchEdge, type SketchNode } from "../../model/sketch.js";

/** The active components of a TAPAAL file as one net. A shared node is drawn once. */
export function sketchTapaal(root: XmlElement): ModelSketch {
  const components = childrenNamed(root, "net").filter(
    ({ attributes }) => flagOf(attributes.active) !== false,
  );
  const declarations = new Map(root.children.map((xml) => [`${xml.name} ${xml.attributes.name}`, xml]));
  const positions = new Positions(components);
  const drawn = new Map<XmlElement, string>();
  const nodes = new Map<string, SketchNode>();
  const edges: SketchEdge[] = [];
  let isJoined = false;

  for (const component of components) {
    const { children } = component;
    const ids = new Map<string | undefined, string>();
    for (const xml of children) {
      const shape = xml.name;
      if (shape !== "place" && shape !== "transition") continue;
      const source = sourceOf(xml);
      const written = source.id || (source.label ?? "");
      const declaration = declarations.get(`shared-${shape} ${source.label ?? source.id}`) ?? xml;
      const id = drawn.get(declaration) ?? idInWholeNet(written, sourceOf(component).id, nodes);
      ids.set(written, id);
      if (drawn.has(declaration)) {
        isJoined = true;
        continue;
      }
      drawn.set(declaration, id);
      const tokens = Number(valueOf(declaration, "initialMarking")) || undefined;
      nodes.set(id, {
        id,
        shape,
        label: nameOf(source) + invariantOf(declaration),
        tokens,
        at: positions.centreOf(xml),
      });
    }
    for (const arc of children.filter(({ attributes }) => "source" in attributes)) {
      // The export for the engines writes a transport arc as one element, through its transition.
      const { id, source, transition, target } = arc.attributes;
      const stops = [source, transition, target].flatMap((stop) => ids.get(stop) ?? []);
      const kind = /inhibitor/i.test(arc.name + (valueOf(arc, "type") ?? "")) ? "inhibitor" : "flow";
      const bends = positions.bendsOf(arc);
      stops.slice(1).forEach((to, index) => {
        const from = stops[index];
        edges.push({
          id,
          from,
          to,
          kind,
          bends,
          label: inscriptionOf(arc, nodes.get(from)?.shape === "place"),
        });
      });
    }
  }
  const id = (components.length > 0 && sourceOf(components[0]).id) || "net";
  // Each component has its own place for a shared node, so the positions do not add up to one picture.
  const placed = [...nodes.values()].map((node) => (isJoined ? { ...node, at: undefined } : node));
  return { id, sketch: tidy({ nodes: placed, edges }) };
}

function invariantOf(place: XmlElement): string {
  const invariant = valueOf(place, "invariant") ?? "inf";
  return invariant.includes("inf") ? "" : ` (${invariant.replace("<=", "≤").slice(0, 40)})`;
}

/** The weight, unless it is one, and an input's interval, unless it allows any age. */
function inscriptionOf(arc: XmlElement, isInput: boolean): string | undefined {
  const weight = valueOf(arc, "weight")?.slice(0, 20) ?? "1";
  const interval = /^[[(].{1,40}[\])]/.exec(valueOf(arc, "inscription") ?? "")?.[0].replaceAll(" ", "");
  const parts = [weight === "1" ? "" : `${weight}×`, isInput && interval !== "[0,inf)" ? interval : ""];
  return parts.filter(Boolean).join(" ") || undefined;
}
