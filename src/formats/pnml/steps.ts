import type { SourceElement, XmlElement } from "../../xml/document.js";
import type { PnmlModel } from "./model.js";

/** What mining tools call a transition that only routes tokens: "tau", "tau split", "tau_3". */
const SILENT_NAME = /^(tau|τ)($|[\s_\d])/i;

/** By transition: its element, unless it is silent. */
export function stepsOfNet({ net, transitionXml }: PnmlModel): (SourceElement | undefined)[] {
  return net.transitions.map(({ source }, index) =>
    isMarkedSilent(transitionXml[index]) || SILENT_NAME.test(source?.label ?? "") ? undefined : source,
  );
}

function isMarkedSilent({ attributes, children }: XmlElement): boolean {
  return (
    attributes.invisible === "true" || children.some((child) => child.attributes.activity === "$invisible$")
  );
}
