import type { Budget } from "../../analysis/budget.js";
import type { Surplus } from "./analysis/compare.js";
import { contrastWith } from "./analysis/contrast.js";
import { both, SILENT, wordOf, type Pair } from "./analysis/labelled-net.js";
import type { Run } from "../../net/net.js";
import type { Change } from "./rules/behavior-change.js";
import { quote } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import { labelledNet, type Numbering } from "./matching.js";
import { doubt, merged, UNCHANGED, type Outcome } from "./outcome.js";
import type { ComparedModel } from "./version.js";

/** What the comparison of the two languages means for the models. */
export function sequenceOutcome(
  models: Pair<ComparedModel>,
  letters: Numbering,
  surplus: Pair<Surplus>,
  budget: Budget,
): Outcome {
  if (surplus.every((found) => !found)) return undecided(models, "other sequences of tasks");
  const outcomes = both(surplus, (found, side) => {
    if (found === "included") return UNCHANGED;
    if (!found)
      return undecided(models, side === 0 ? "lost a sequence of tasks" : "gained a sequence of tasks");
    return { changes: [sequenceChange(models, letters, side, found, budget)], doubts: [] };
  });
  return merged(outcomes.toReversed());
}

function undecided([, { element }]: Pair<ComparedModel>, what: string): Outcome {
  return doubt(
    `whether ${quote(element)} has ${what}: there are too many states to compare. A higher --max-states may help`,
  );
}

function sequenceChange(
  models: Pair<ComparedModel>,
  letters: Numbering,
  side: 0 | 1,
  run: Run,
  budget: Budget,
): Change {
  const nets = both(models, (model) => labelledNet(model, letters));
  const word = wordOf(nets[side], run);
  const contrast = contrastWith(nets[1 - side], word, budget.share(budget.states / 16));
  const tasksOf = both(models, ({ tasks }) => new Map(tasks.map((task) => [letters.get(task), task])));
  const missing = contrast?.kind === "without" ? contrast.letters : [];
  const near = [
    missing[0],
    word[contrast?.at ?? 0],
    word[(contrast?.at ?? 0) + 1],
    word[(contrast?.at ?? 0) - 1],
  ];
  const [was, at] = both(
    models,
    ({ element }, each) =>
      near.flatMap((letter: number | undefined) => tasksOf[each].get(letter ?? SILENT) ?? []).at(0) ??
      element,
  );
  return {
    kind: side === 0 ? "removed" : "added",
    at,
    was,
    tasks: run.flatMap(({ transition }) =>
      nets[side].letters[transition] === SILENT ? [] : (models[side].steps[transition] ?? []),
    ),
    contrast,
    missing: missing.map((letter) => tasksOf[1 - side].get(letter) as SourceElement),
    trace: models[side].traceOf(run),
  };
}
