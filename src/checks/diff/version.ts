import type { LabelledNet } from "./analysis/labelled-net.js";
import type { Collaboration, FlowNode, Scope } from "../../formats/bpmn/model.js";
import { readBpmn } from "../../formats/bpmn/read.js";
import { isBorder, stepsOfProcess } from "../../formats/bpmn/steps.js";
import { isActivity, nodesIn, scopesIn } from "../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import type { Run } from "../../net/net.js";
import type { PnmlModel } from "../../formats/pnml/model.js";
import { readPnml } from "../../formats/pnml/read.js";
import { stepsOfNet } from "../../formats/pnml/steps.js";
import { isTapaal } from "../../formats/tapaal/detect.js";
import { netTrace } from "../../formats/pnml/trace.js";
import { quote, type DraftStep } from "../../model/draft.js";
import type { SourceElement, XmlDocument } from "../../xml/document.js";
import { formatOf } from "../../xml/format.js";

/** A process or net, as the sequences of its tasks. */
export interface Model {
  readonly element: SourceElement;
  readonly net: LabelledNet["net"];
  /** By transition: the task that it completes. */
  readonly steps: readonly (SourceElement | undefined)[];
  readonly tasks: readonly SourceElement[];
  /** Why its net does not show all that the file says. Completes "The model …". */
  readonly obstacle?: string;
  readonly process?: Scope;
  readonly pnml?: PnmlModel;
  traceOf(run: Run): DraftStep[];
}

/** One of the two files. */
export interface Version {
  /** Undefined for timed nets, which are not compared. */
  readonly models?: readonly Model[];
  readonly collaborations: readonly Collaboration[];
}

/** Throws an `UnreadableError`. */
export function readVersion(document: XmlDocument): Version {
  if (formatOf(document) === "pnml")
    return {
      models: isTapaal(document.root) ? undefined : readPnml(document).map(netModel),
      collaborations: [],
    };
  const { processes, collaborations } = readBpmn(document);
  const pools = new Map(
    collaborations.flatMap(({ participants }) => participants).map((pool) => [pool.process, pool]),
  );
  const models = processes.map((process) => processModel(process, pools.get(process)?.label));
  return { models, collaborations };
}

/** A sub-process with something in it is only a frame around its own tasks. */
export function isTask(node: FlowNode): boolean {
  return isActivity(node) && !isBorder(node);
}

function processModel(process: Scope, pool?: string): Model {
  const translation = stepsOfProcess(process);
  const scopes = scopesIn(process);
  const unsupported = scopes.flatMap((scope) => scope.unsupported).at(0);
  return {
    element: { ...process.element, label: process.element.label ?? pool },
    net: translation.net,
    steps: translation.steps.map((node) => (node && isTask(node) ? node : undefined)),
    tasks: nodesIn(process).filter(isTask),
    obstacle: scopes.some(({ broken }) => broken.length > 0)
      ? "has a broken reference"
      : unsupported && `has ${quote(unsupported)}, an element that is not understood`,
    process,
    traceOf: (run) => bpmnTrace(translation, run),
  };
}

function netModel(pnml: PnmlModel): Model {
  const { element, net, broken, refusal } = pnml;
  const steps = stepsOfNet(pnml);
  const refused =
    refusal?.verdict === "skipped" ? "is not a workflow net" : "uses something that is not understood";
  return {
    element,
    net,
    steps,
    tasks: steps.flatMap((step) => step ?? []),
    obstacle: broken.length > 0 ? "has a broken reference" : refusal && refused,
    pnml,
    traceOf: (run) => netTrace(net, run),
  };
}
