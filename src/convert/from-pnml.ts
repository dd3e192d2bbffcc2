import { readPnml } from "../formats/pnml/read.js";
import { isTapaal } from "../formats/tapaal/detect.js";
import type { XmlDocument, XmlElement } from "../xml/document.js";
import { choose, ConvertError, type SourceNet } from "./source.js";

export function netFromPnml(document: XmlDocument, wanted?: string): SourceNet {
  if (isTapaal(document.root)) {
    throw new ConvertError("This is a timed-arc net, and none of the formats can hold its times.");
  }
  const { model, notes } = choose(
    readPnml(document),
    "net",
    ({ net }) => net.transitions.length === 0,
    wanted,
  );
  const { net, element, transitionXml } = model;
  const problem = model.broken.at(0) ?? model.refusal;
  if (problem)
    throw new ConvertError(`Line ${document.positionAt(problem.at.start).line}: ${problem.message}`);
  if (model.hasData) notes.push("Guards and variables are left out, so the net can do more than the model.");
  const silent = net.transitions.flatMap(({ source }, index) =>
    source && isSilent(transitionXml[index]) ? [source] : [],
  );
  return { net, element, silent: new Set(silent), notes };
}

function isSilent({ attributes, children }: XmlElement): boolean {
  return (
    attributes.invisible === "true" || children.some((child) => child.attributes.activity === "$invisible$")
  );
}
