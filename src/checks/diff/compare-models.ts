import { Budget } from "../../analysis/budget.js";
import { compareLanguages } from "./analysis/compare.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { haveSameShape } from "./analysis/same-shape.js";
import { hasConditions } from "../../formats/bpmn/structure.js";
import type { CheckContext } from "../../model/check.js";
import type { Change } from "./rules/behavior-change.js";
import { quote } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import { labelledNet, matchTasks, numberElements, renamesOf, type Numbering } from "./matching.js";
import { doubt, isUnchanged, merged, SIDES, type Outcome } from "./outcome.js";
import { sequenceOutcome } from "./sequences.js";
import type { ComparedModel } from "./version.js";
import * as dataNets from "./data-nets.js";
import * as conditions from "./conditions.js";

/** All but the verdict. */
export interface ModelDifference {
  readonly outcome: Outcome;
  /** They are one net, so they have one verdict even where that is not known. */
  readonly isSameNet: boolean;
  readonly renames: readonly Pair<SourceElement>[];
}

/** Compares two versions of a process or net. The guard language loads only for those that use it. */
export function compareModels(models: Pair<ComparedModel>, context: CheckContext): ModelDifference {
  const blocked = models.findIndex(({ obstacle }) => obstacle);
  if (blocked >= 0) {
    const reason = `the ${SIDES[blocked]} version ${models[blocked].obstacle?.reason}`;
    const outcome = doubt(`which sequences of ${quote(models[1].element)} changed: ${reason}`);
    return { outcome, isSameNet: false, renames: [] };
  }
  const letters = matchTasks(models);
  const { data, maxStates, settings } = context;
  let outcome =
    data && models.some(({ pnml }) => pnml?.hasData)
      ? dataNets.compareDataNets(models, letters, settings.variables, new Budget(maxStates))
      : compareSequences(models, letters, maxStates);

  const [before, after] = both(models, ({ process }) => process);
  if (data && before && after && [before, after].some(hasConditions)) {
    const found = conditions.compareConditions(
      [before, after],
      letters,
      settings.variables,
      new Budget(maxStates),
    );
    outcome = merged([outcome, found.outcome, ...(isUnchanged(outcome) ? [found.ifSameSequences] : [])]);
  }
  return {
    outcome,
    isSameNet: isUnchanged(outcome) && haveSameShape(both(models, (model) => labelledNet(model, letters))),
    renames: renamesOf(both(models, ({ tasks }) => tasks)).filter(
      ([old, now]) => letters.has(old) && letters.get(old) === letters.get(now),
    ),
  };
}

/** A model in which no case ever finishes. */
const NO_RUNS: Omit<ComparedModel, "element"> = {
  net: { places: [], transitions: [], initial: [], end: { kind: "markings", markings: [] } },
  steps: [],
  tasks: [],
  traceOf: () => [],
};

/** A process or net that only one version has, with one of its sequences. `at` is where to tell of it. */
export function loneModel(
  model: ComparedModel,
  side: 0 | 1,
  at: SourceElement,
  context: CheckContext,
): Outcome {
  const models = both([0, 1], (each) => (each === side ? model : { ...NO_RUNS, element: at }));
  const canRun = !model.obstacle && !(context.data && model.pnml?.hasData);
  const sequences = canRun
    ? compareSequences(models, numberElements([model.tasks, []]), context.maxStates).changes
    : [];
  const changes: Change[] = [
    { kind: "model", at, model: model.element, isNew: side === 1 },
    ...sequences.map((change) => ({ ...change, contrast: undefined })),
  ];
  return { changes, doubts: [] };
}

function compareSequences(models: Pair<ComparedModel>, letters: Numbering, maxStates: number): Outcome {
  const nets = both(models, (model) => labelledNet(model, letters));
  return sequenceOutcome(
    models,
    letters,
    compareLanguages(nets, new Budget(maxStates)),
    new Budget(maxStates),
  );
}
