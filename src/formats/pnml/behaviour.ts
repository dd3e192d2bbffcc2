import type { SourceElement, XmlElement } from "../../xml/document.js";
import type { Behaviour, Obstacle } from "../../model/format.js";
import type { PnmlModel } from "./model.js";
import { netTrace } from "./trace.js";

/** What mining tools call a transition that only routes tokens: "tau", "tau split", "tau_3". */
const SILENT_NAME = /^(tau|τ)($|[\s_\d])/i;

export function behaviourOfNet(model: PnmlModel): Behaviour {
  const steps = stepsOfNet(model);
  return {
    net: model.net,
    steps,
    tasks: steps.flatMap((step) => step ?? []),
    obstacle: obstacleOf(model),
    traceOf: (run) => netTrace(model.net, run),
  };
}

function obstacleOf({ broken, refusal }: PnmlModel): Obstacle | undefined {
  if (broken.length > 0) return { ...broken[0], reason: "has a broken reference" };
  const reason =
    refusal?.verdict === "skipped" ? "is not a workflow net" : "uses something that is not understood";
  return refusal && { ...refusal, reason };
}

/** By transition: its element, unless it is silent. */
function stepsOfNet({ net, transitionXml }: PnmlModel): (SourceElement | undefined)[] {
  return net.transitions.map(({ source }, index) =>
    isMarkedSilent(transitionXml[index]) || SILENT_NAME.test(source?.label ?? "") ? undefined : source,
  );
}

function isMarkedSilent({ attributes, children }: XmlElement): boolean {
  return (
    attributes.invisible === "true" || children.some((child) => child.attributes.activity === "$invisible$")
  );
}
