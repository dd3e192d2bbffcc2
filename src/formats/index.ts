import type { Format, ModelFile } from "../model/format.js";
import type { ModelSettings } from "../model/settings.js";
import { UnreadableError, type XmlDocument } from "../xml/document.js";
import { BPMN } from "./bpmn/index.js";
import { DMN } from "./dmn/index.js";
import { whatElse } from "./others.js";
import { PNML } from "./pnml/index.js";
import { TAPAAL } from "./tapaal/index.js";
import { EPC } from "./epc/index.js";
import { readXml } from "../xml/read.js";

/** The first that detects a file reads it. */
const FORMATS: readonly Format[] = [BPMN, TAPAAL, PNML, DMN, EPC];

export const MODEL_NAME = new RegExp(FORMATS.map(({ fileNames }) => fileNames.source).join("|"), "i");

export function isModelName(name: string): boolean {
  return MODEL_NAME.test(name);
}

/** Other formats are refused by name, with an `UnreadableError`. */
export function formatOf(document: XmlDocument): Format {
  const { root } = document;
  const format = FORMATS.find((each) => each.detects(root));
  if (!format) throw new UnreadableError(whatElse(root), document.positionAt(root.start));
  return format;
}

/** Throws an `UnreadableError`. */
export function readModelFile(document: XmlDocument, settings: Partial<ModelSettings> = {}): ModelFile {
  return formatOf(document).read(document, settings);
}

/** Undefined for a file that cannot be read, which gets its finding when it is checked itself. */
export function openModelFile(
  content: Uint8Array | undefined,
  settings: ModelSettings,
): ModelFile | undefined {
  try {
    return content && readModelFile(readXml(content), settings);
  } catch (error) {
    if (error instanceof UnreadableError) return undefined;
    throw error;
  }
}
