import { behaviourOfProcess } from "../../formats/bpmn/behaviour.js";
import { isBpmn, isProcess } from "../../formats/bpmn/index.js";
import type { Collaboration, Scope } from "../../formats/bpmn/model.js";
import { hasConditions, nodesIn } from "../../formats/bpmn/structure.js";
import { isNet } from "../../formats/pnml/index.js";
import type { PnmlModel } from "../../formats/pnml/model.js";
import { isTimedNet } from "../../formats/tapaal/index.js";
import type { CheckContext } from "../../model/check.js";
import type { Behaviour, ModelFile } from "../../model/format.js";
import type { SourceElement } from "../../xml/document.js";
import * as narrowing from "../data/bpmn/narrowed-exits.js";
import { NodeProperties } from "./bpmn/node-properties.js";
import { isStep } from "./bpmn/steps.js";
import { signatureOf } from "./properties/property.js";

/** A process or net, as the sequences of its tasks. */
export interface ComparedModel extends Behaviour {
  readonly element: SourceElement;
  readonly process?: Scope;
  readonly properties?: NodeProperties;
  readonly pnml?: PnmlModel;
  /** By task: a text that is equal for equal settings. Absent for an unnamed task with none. */
  readonly signatures?: ReadonlyMap<SourceElement, string>;
}

/** One of the two files. */
export interface Version {
  /** Undefined for timed nets, which are not compared. */
  readonly models?: readonly ComparedModel[];
  readonly collaborations: readonly Collaboration[];
}

/** A file can hold hundreds of models. One that the other version has just so is left out. */
export function versionOf(file: ModelFile, other?: ModelFile): Version {
  const kept = new Set(other?.models.map((model) => model.signature?.()));
  const collaborations = isBpmn(file) ? file.definitions.collaborations : [];
  const pools = new Map(
    collaborations.flatMap(({ participants }) => participants).map((pool) => [pool.process, pool]),
  );
  const properties = new NodeProperties(file.document.root);
  const models = file.models.flatMap((model): ComparedModel | [] => {
    const { element } = model;
    const behaviour = model.signature && kept.has(model.signature()) ? undefined : model.behaviour?.();
    if (!behaviour) return [];
    if (!isProcess(model)) return { ...behaviour, element, pnml: isNet(model) ? model.pnml : undefined };
    const { process } = model;
    return {
      ...behaviour,
      element: { ...element, label: element.label ?? pools.get(process)?.label },
      process,
      properties,
    };
  });
  return { models: file.models.some(isTimedNet) ? undefined : models, collaborations };
}

/** A process as it is compared with another: its events are steps too. `process` has some calls drawn out. */
export function withEvents(
  model: ComparedModel,
  process: Scope,
  { data, settings }: CheckContext,
): ComparedModel {
  const signatures = nodesIn(process)
    .filter(isStep)
    .flatMap((step) => {
      const own = model.properties?.of(step) ?? [];
      const isBare = step.label === undefined && own.every(({ name }) => name === "type" || name === "lane");
      return isBare ? [] : [[step, signatureOf(own)] as const];
    });
  const exits = data && hasConditions(process) ? narrowing.narrowedExits(settings.variables) : undefined;
  return {
    ...model,
    ...behaviourOfProcess(process, isStep, { exits }),
    process,
    signatures: new Map(signatures),
  };
}
