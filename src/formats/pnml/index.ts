import type { Format, Model } from "../../model/format.js";
import * as behaviour from "./behaviour.js";
import type { PnmlModel } from "./model.js";
import * as reader from "./read.js";
import * as sketch from "./sketch.js";

export interface NetModel extends Model {
  readonly pnml: PnmlModel;
}

export const PNML: Format = {
  id: "pnml",
  fileNames: /\.pnmlx?$/i,
  detects: ({ name }) => name === "pnml",

  read(document) {
    const nets = reader.readPnml(document);
    return {
      format: PNML,
      document,
      models: nets.map((pnml): NetModel => ({
        element: pnml.element,
        kind: "net",
        pnml,
        behaviour: () => behaviour.behaviourOfNet(pnml),
      })),
      sketches: () => nets.map((pnml) => ({ id: pnml.element.id, sketch: sketch.sketchNet(pnml) })),
    };
  },
};

export function isNet(model: Model): model is NetModel {
  return "pnml" in model;
}
