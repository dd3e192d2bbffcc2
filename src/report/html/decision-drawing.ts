import { isDecision } from "../../formats/dmn/index.js";
import type { ModelFile } from "../../model/format.js";
import type { SourceElement } from "../../xml/document.js";
import { nameOf } from "../../xml/elements.js";
import type { DecisionDrawing } from "./decision-data.js";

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
