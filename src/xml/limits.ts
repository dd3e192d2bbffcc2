import { UnreadableError, type XmlDocument, type XmlElement } from "./document.js";

/** The caller can refuse a larger file by its size, without reading it. */
export const MAX_FILE_BYTES = 50 * 1024 * 1024;

/** XML elements inside each other. */
export const MAX_DEPTH = 20_000;

/** XML elements in a file. A plain BPMN diagram part that is not asked for does not count. */
export const MAX_ELEMENTS = 750_000;

/** XML attributes in a file, counted over the same elements. */
export const MAX_ATTRIBUTES = 1_500_000;

/** Nodes and flows in a file. Each costs the analysis far more than its XML, which an arc does not. */
export const MAX_MODEL_ELEMENTS = 250_000;

/** Processes, sub-processes and nets in a file. */
export const MAX_SCOPES = 50_000;

/** A longer label is cut, not refused. */
export const MAX_LABEL_LENGTH = 2_000;

/** Tokens on a place at the start or the end, and the weight of an arc. */
export const MAX_TOKENS = 1_000_000;

/** Groups digits by hand, as `toLocaleString` first has to load the locale data. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Why a file of more than `MAX_FILE_BYTES` is refused. */
export const TOO_LARGE = `The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB.`;

export function pastLimit(limit: number, what: string): string {
  return `The file is past the limit of ${formatCount(limit)} ${what}.`;
}

/** Counts what a reader builds from one file, and refuses the file at the first element too many. */
export class ModelSize {
  private elements = 0;
  private scopes = 0;

  constructor(private readonly document: XmlDocument) {}

  addElement(xml: XmlElement): void {
    if (++this.elements > MAX_MODEL_ELEMENTS) this.refuse(xml, MAX_MODEL_ELEMENTS, "nodes and flows");
  }

  addScope(xml: XmlElement): void {
    if (++this.scopes > MAX_SCOPES) this.refuse(xml, MAX_SCOPES, "processes, sub-processes and nets");
  }

  private refuse(xml: XmlElement, limit: number, what: string): never {
    throw new UnreadableError(pastLimit(limit, what), this.document.positionAt(xml.start));
  }
}
