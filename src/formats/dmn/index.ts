import type { Format, Model, ModelFile } from "../../model/format.js";
import * as engines from "./engine.js";
import type { Decision } from "./model.js";
import * as reader from "./read.js";

export interface DecisionModel extends Model {
  readonly decision: Decision;
}

export const DMN: Format = {
  id: "dmn",
  fileNames: /\.(dmn|dmn1\d\.xml|dmn\.xml)$/i,
  detects: ({ name, namespace }) => /^definitions$/i.test(name) && /omg\.org\/spec\/DMN\//i.test(namespace),

  read(document, settings): ModelFile {
    const engine = engines.engineOfDecisions(document.root, settings);
    const models = reader
      .readDecisions(document, engine)
      .map((decision): DecisionModel => ({ element: decision, kind: "decision", engine, decision }));
    return { format: DMN, document, models, sketches: () => [] };
  },
};

export function isDecision(model: Model): model is DecisionModel {
  return "decision" in model;
}
