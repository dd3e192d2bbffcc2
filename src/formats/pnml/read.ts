import { UnreadableError, type XmlDocument, type XmlElement } from "../../xml/document.js";
import { childrenNamed } from "../../xml/elements.js";
import { ModelSize } from "../../xml/limits.js";
import type { PnmlModel } from "./model.js";
import { readArcs } from "./read/arcs.js";
import { hasGuardOrWrite, refuseUnsupported } from "./read/features.js";
import { sourceOf } from "./read/labels.js";
import { countsOf, finalMarkingsOf, markingFrom } from "./read/markings.js";
import { readNodes } from "./read/nodes.js";
import { contentsOf, isFinalMarkings } from "./read/pages.js";
import { Problems } from "./read/problems.js";
import { transitionOf } from "./read/transitions.js";
import { workflowOf } from "./read/workflow.js";

/** Reads the nets of a document whose format is PNML. */
export function readPnml(document: XmlDocument): PnmlModel[] {
  const { root } = document;
  const size = new ModelSize(document);
  const models = [root, ...childrenNamed(root, "module")].flatMap((wrapper) => {
    const nets = childrenNamed(wrapper, "net");
    // The Petri Net API writes the final markings after the net, inside the module.
    const finals = nets.length === 1 ? wrapper.children.filter(isFinalMarkings) : [];
    return nets.map((net) => readNet(net, finals, size, new Problems(document)));
  });
  if (models.length > 0) return models;
  throw new UnreadableError("The PNML file holds no <net>.", document.positionAt(root.start));
}

function readNet(
  xml: XmlElement,
  outerFinals: readonly XmlElement[],
  size: ModelSize,
  problems: Problems,
): PnmlModel {
  const named = sourceOf(xml);
  const element = named.id === "" ? { ...named, id: "net" } : named;
  const contents = contentsOf(xml, size);
  const nodes = readNodes(contents, problems);
  refuseUnsupported(nodes, contents.arcs, problems);
  const hasData = nodes.transitions.some(hasGuardOrWrite);
  const arcs = readArcs(contents.arcs, nodes, hasData || contents.hasVariables, problems);
  const capacities = countsOf(nodes.places, "capacity", problems);
  const places = nodes.places.map(sourceOf);
  const transitions = nodes.transitions.map((node, i) => transitionOf(node, arcs[i], capacities, problems));
  const { initial, end, refusal } = workflowOf({
    element,
    places,
    arcs,
    initial: markingFrom(countsOf(nodes.places, "initialMarking", problems)),
    finals: finalMarkingsOf(contents.finalMarkings.concat(outerFinals), nodes, problems),
  });
  const { broken, coloured, notUnderstood } = problems;
  return {
    element,
    xml,
    net: { places: places.map((source) => ({ source })), transitions, initial, end },
    placeXml: nodes.places,
    transitionXml: nodes.transitions,
    hasData,
    broken,
    // A broken or misread arc can be the very reason why the net seems to have no start or end.
    refusal: coloured ?? notUnderstood ?? (broken.length > 0 ? undefined : refusal),
  };
}
