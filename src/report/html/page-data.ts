import type { MarkedChanges } from "../../model/comparison.js";
import type { Report } from "../../model/report.js";
import type { ModelSketch, Sketch } from "../../model/sketch.js";
import type { DecisionDrawing } from "./decision-data.js";

/** What the page hands to the code in src/report/html/viewer. */
export interface PageData {
  readonly report: Report;
  /** For each file, its `Drawing` as gzipped JSON in base64, so that only the open one is unpacked. */
  readonly drawings: readonly (string | null)[];
  /** For each file that has an old version. */
  readonly comparisons?: readonly (PageComparison | null)[];
  /** Of `flowproof diff` or `flowproof replay`, whose pages have no verdicts. */
  readonly result?: string;
  readonly replay?: PageReplay;
}

export interface PageReplay {
  /** The id of the process or net. */
  readonly model: string;
  readonly figures: readonly { readonly text: string; readonly tone: string }[];
  readonly caption: string;
  /** By element id: how often it ran, and how many cases leave the model after it. */
  readonly passes: readonly (readonly [string, number])[];
  readonly leaving: readonly (readonly [string, number])[];
}

export interface PageComparison {
  readonly oldPath: string;
  readonly oldDrawing: string | null;
  readonly changes: MarkedChanges;
}

export type Drawing = BpmnDrawing | NetDrawing | DecisionDrawing;

export interface BpmnDrawing {
  readonly kind: "bpmn";
  /** What can be seen of the file, with ids that bpmn-js accepts. */
  readonly xml: string;
  /** From the file's ids to those in `xml`. */
  readonly ids: readonly (readonly [string, string])[];
  /** Set when `xml` has no diagram: what to lay out, and the id of the process or collaboration to draw. */
  readonly unplaced?: { readonly sketch: Sketch; readonly root: string };
}

export interface NetDrawing {
  readonly kind: "nets";
  readonly nets: readonly ModelSketch[];
}
