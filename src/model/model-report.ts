import { groupBy } from "../util/collections.js";
import type { Checking } from "./check.js";
import type { Coverage, ModelReport } from "./report.js";
import { inSentenceCase } from "../xml/elements.js";

/** What the report says about each model of a checked file. */
export function modelReportsOf({ file, results, coverage }: Checking): ModelReport[] {
  const notes = groupBy(coverage, ({ model }) => model);
  return [...results].map(([model, { report }]) => {
    const { element, engine } = model;
    const name = element.label ?? model.name;
    const lists: Coverage = {
      policiesThatHold: [],
      conditionsNotUnderstood: [],
      callsNotResolved: [],
      notChecked: [],
    };
    for (const { kind, at, text } of notes.get(model) ?? [])
      lists[kind].push({
        element: at.id || null,
        line: file.document.positionAt(at.start).line,
        text: inSentenceCase(text),
      });
    return {
      ...report,
      ...(name && { name }),
      ...(engine && { engine }),
      coverage: lists,
    };
  });
}
