import type { BpmnDefinitions } from "../formats/bpmn/model.js";
import { readBpmn } from "../formats/bpmn/read.js";
import { readPnml } from "../formats/pnml/read.js";
import { isTapaal } from "../formats/tapaal/detect.js";
import type { FileReport } from "../model/report.js";
import { UnreadableError, type XmlElement } from "../xml/document.js";
import { formatOf } from "../xml/format.js";
import { readXml, type ReadOptions } from "../xml/read.js";
import { sketchNet } from "../formats/pnml/sketch.js";
import type { NetSketch } from "../model/sketch.js";
import { sketchTapaal } from "../formats/tapaal/sketch.js";

type Models =
  | { readonly format: "bpmn"; readonly root: XmlElement; readonly definitions: BpmnDefinitions }
  | { readonly format: "pnml"; readonly nets: readonly NetSketch[] };

/** Reads a checked file again, to draw it. It may have changed since, or never have been readable. */
export function readModels(
  file: FileReport,
  content: Uint8Array | undefined,
  options: ReadOptions,
): Models | undefined {
  if (!content || file.models.length === 0) return undefined;
  try {
    const document = readXml(content, options);
    if (formatOf(document) === "bpmn")
      return { format: "bpmn", root: document.root, definitions: readBpmn(document) };
    if (isTapaal(document.root)) return { format: "pnml", nets: [sketchTapaal(document.root)] };
    return {
      format: "pnml",
      nets: readPnml(document).map((net) => ({ id: net.element.id, sketch: sketchNet(net) })),
    };
  } catch (error) {
    if (error instanceof UnreadableError) return undefined;
    throw error;
  }
}
