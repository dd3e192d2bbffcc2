import type { Position } from "../../xml/document.js";

export interface DecisionDrawing {
  readonly kind: "decisions";
  readonly tables: readonly DrawnTable[];
}

export interface DrawnTable {
  /** The id of its decision in the report. */
  readonly model: string;
  readonly title: string;
  readonly hitPolicy: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly rules: readonly DrawnRule[];
}

/** A finding names a rule by its position, since a rule needs no id. */
export interface DrawnRule extends Position {
  readonly id: string;
  readonly entries: readonly string[];
}
