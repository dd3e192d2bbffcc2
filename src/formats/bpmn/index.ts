import type { Format, Model, ModelFile } from "../../model/format.js";
import { secondsInWords } from "../../model/run-words.js";
import * as behaviour from "./behaviour.js";
import type { BpmnDefinitions, Collaboration, Scope } from "./model.js";
import { readBpmn } from "./read.js";
import * as sketch from "./sketch.js";
import { isBpmnRoot } from "../../xml/root.js";
import { shorten } from "../../xml/refusals.js";
import { describeUnlabelled } from "./describe.js";

export interface ProcessModel extends Model {
  readonly process: Scope;
}

export interface CollaborationModel extends Model {
  readonly collaboration: Collaboration;
}

export interface BpmnFile extends ModelFile {
  readonly definitions: BpmnDefinitions;
}

export const BPMN: Format = {
  id: "bpmn",
  fileNames: /\.(bpmn2?|bpmn20\.xml)$/i,
  detects: isBpmnRoot,
  timeInWords: secondsInWords,

  read(document, { engine }): BpmnFile {
    const definitions = readBpmn(document, engine === "auto" ? undefined : engine);
    describeUnlabelled(definitions.processes);
    const pools = definitions.collaborations.flatMap(({ participants }) => participants);
    const poolNames = new Map(pools.map(({ process, label }) => [process, label]));
    const processes = definitions.processes.map((process): ProcessModel => ({
      element: process.element,
      kind: "process",
      name: poolNames.get(process),
      engine: process.engine.name,
      process,
      behaviour: () => behaviour.behaviourOfProcess(process),
    }));
    // Pools that exchange no messages have nothing to be judged on together.
    const collaborations = definitions.collaborations
      .filter(({ messageFlows, broken }) => messageFlows.length + broken.length > 0)
      .map((collaboration): CollaborationModel => ({
        element: collaboration,
        kind: "collaboration",
        name: shorten(collaboration.participants.flatMap(({ label }) => label ?? []).join(", ")),
        collaboration,
      }));
    return {
      format: BPMN,
      document,
      definitions,
      models: [...processes, ...collaborations],
      sketches: () => [{ sketch: sketch.sketchBpmn(definitions) }],
    };
  },
};

export function isBpmn(file: ModelFile): file is BpmnFile {
  return file.format === BPMN;
}

export function isProcess(model: Model): model is ProcessModel {
  return "process" in model;
}

export function isCollaboration(model: Model): model is CollaborationModel {
  return "collaboration" in model;
}
