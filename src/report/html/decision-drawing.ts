import { isDecision } from "../../formats/dmn/index.js";
import type { ModelFile } from "../../model/format.js";
import type { Position, SourceElement } from "../../xml/document.js";
import { nameOf } from "../../xml/elements.js";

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

export function drawDecisions({ models, document }: ModelFile): DecisionDrawing {
  const namesOf = (columns: readonly SourceElement[]): string[] => columns.map(({ label }) => label ?? "");
  const tables = models.filter(isDecision).flatMap(({ decision }) =>
    decision.tables.map(({ hitPolicy, aggregation, inputs, outputs, rules }) => ({
      model: decision.id,
      title: nameOf(decision),
      hitPolicy: aggregation ? `${hitPolicy} ${aggregation}` : hitPolicy,
      inputs: namesOf(inputs),
      outputs: namesOf(outputs),
      rules: rules.map((rule) => ({
        id: rule.id,
        ...document.positionAt(rule.start),
        entries: [...rule.inputs.map(({ text }) => text || "-"), ...rule.outputs.map(({ text }) => text)],
      })),
    })),
  );
  return { kind: "decisions", tables };
}
