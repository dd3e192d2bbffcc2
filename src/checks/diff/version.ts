import { isBpmn, isProcess } from "../../formats/bpmn/index.js";
import type { Collaboration, Scope } from "../../formats/bpmn/model.js";
import { isNet } from "../../formats/pnml/index.js";
import type { PnmlModel } from "../../formats/pnml/model.js";
import { isTimedNet } from "../../formats/tapaal/index.js";
import type { Behaviour, ModelFile } from "../../model/format.js";
import type { SourceElement } from "../../xml/document.js";

/** A process or net, as the sequences of its tasks. */
export interface ComparedModel extends Behaviour {
  readonly element: SourceElement;
  readonly process?: Scope;
  readonly pnml?: PnmlModel;
}

/** One of the two files. */
export interface Version {
  /** Undefined for timed nets, which are not compared. */
  readonly models?: readonly ComparedModel[];
  readonly collaborations: readonly Collaboration[];
}

export function versionOf(file: ModelFile): Version {
  const collaborations = isBpmn(file) ? file.definitions.collaborations : [];
  const pools = new Map(
    collaborations.flatMap(({ participants }) => participants).map((pool) => [pool.process, pool]),
  );
  const models = file.models.flatMap((model): ComparedModel | [] => {
    const { element } = model;
    const behaviour = model.behaviour?.();
    if (!behaviour) return [];
    if (!isProcess(model)) return { ...behaviour, element, pnml: isNet(model) ? model.pnml : undefined };
    const { process } = model;
    return {
      ...behaviour,
      element: { ...element, label: element.label ?? pools.get(process)?.label },
      process,
    };
  });
  return { models: file.models.some(isTimedNet) ? undefined : models, collaborations };
}
