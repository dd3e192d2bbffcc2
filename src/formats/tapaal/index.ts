import type { Format, Model } from "../../model/format.js";
import type { XmlElement } from "../../xml/document.js";
import type { TapaalModel } from "./read.js";
import * as reader from "./read.js";
import * as sketch from "./sketch.js";

/** It has no `behaviour`, since a net without its times does more than the model. */
export interface TimedNetModel extends Model {
  readonly tapaal: TapaalModel;
}

export const TAPAAL: Format = {
  id: "pnml",
  fileNames: /\.tapn$/i,
  detects: (root) => root.name === "pnml" && isTapaal(root),

  read(document) {
    const tapaal = reader.readTapaal(document);
    const model: TimedNetModel = { element: tapaal.element, kind: "net", tapaal };
    return {
      format: TAPAAL,
      document,
      models: [model],
      sketches: () => [sketch.sketchTapaal(document.root)],
    };
  },
};

export function isTimedNet(model: Model): model is TimedNetModel {
  return "tapaal" in model;
}

const OWN_ELEMENTS = new Set(["k-bound", "shared-place", "shared-transition"]);

/** WoPeD and Yasper share TAPAAL's namespace, but only TAPAAL gives every place an invariant. */
function isTapaal(root: XmlElement): boolean {
  return root.children.some(({ name, children }) => {
    const place = name === "net" ? children.find((child) => child.name === "place") : undefined;
    if (!place) return OWN_ELEMENTS.has(name);
    return "invariant" in place.attributes || place.children.some((child) => child.name === "invariant");
  });
}
