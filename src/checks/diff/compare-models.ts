import { Budget } from "../../analysis/budget.js";
import { compareLanguages, type Surplus } from "./analysis/compare.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { normalForm } from "./analysis/normal-form.js";
import { haveSameShape } from "./analysis/same-shape.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import type { CheckContext } from "../../model/check.js";
import type { Change } from "./rules/behavior-change.js";
import { quote } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import {
  labelledNet,
  matchTasks,
  movedLabels,
  numberElements,
  renamesOf,
  type Numbering,
} from "./matching.js";
import { doubt, isUnchanged, merged, SIDES, UNCHANGED, type Outcome } from "./outcome.js";
import { sequenceOutcome } from "./sequences.js";
import type { ComparedModel } from "./version.js";
import * as dataNets from "./data-nets.js";
import { besidesTheFlow, inUnfinishedCases, withConditions } from "./bpmn/compare-processes.js";
import { ElementPairs } from "./bpmn/elements.js";

/** All but the verdict. */
export interface ModelDifference {
  readonly outcome: Outcome;
  /** They are one net, so they have one verdict even where that is not known. */
  readonly isSameNet: boolean;
  readonly renames: readonly Pair<SourceElement>[];
  /** Of two processes. */
  readonly elements?: ElementPairs;
  /** What else differs if the models are not sound, so that their finished cases do not show all they do. */
  ifUnsound(): Outcome;
}

/** Compares two versions of a process or net. The guard language loads only for those that use it. */
export function compareModels(models: Pair<ComparedModel>, context: CheckContext): ModelDifference {
  const matching = matchTasks(models);
  const { letters } = matching;
  const { data, maxStates, settings } = context;
  const blocked = models.findIndex(({ obstacle }) => obstacle);
  const name = quote(models[1].element);
  let flow: Outcome;
  if (blocked >= 0)
    flow = doubt(
      `which sequences of ${name} changed: the ${SIDES[blocked]} version ${models[blocked].obstacle?.reason}`,
    );
  else if (data && models.some(({ pnml }) => pnml?.hasData))
    flow = dataNets.compareDataNets(models, letters, settings.variables, new Budget(maxStates));
  else flow = compareSequences(models, letters, maxStates);

  const renames = renamesOf(both(models, ({ tasks }) => tasks)).filter(
    ([old, now]) => letters.has(old) && letters.get(old) === letters.get(now),
  );
  const moved = movedLabels(renames);
  const hasMoved = new Set(moved.map(({ at }) => at));
  const labels = { changes: moved, doubts: [] };
  const hasSameShape =
    isUnchanged(flow) && haveSameShape(both(models, (model) => labelledNet(model, letters)));
  const difference = { renames: renames.filter(([, now]) => !hasMoved.has(now)) };

  const firingPart = (model: ComparedModel): ComparedModel =>
    data && model.pnml?.hasData
      ? dataNets.firingPartOf(model, settings.variables, new Budget(maxStates))
      : model;
  const [before, after] = models;
  if (!before.process || !after.process || !before.properties || !after.properties)
    return {
      ...difference,
      outcome: merged([flow, labels]),
      isSameNet: hasSameShape,
      ifUnsound: () =>
        hasSameShape || !isUnchanged(flow) || haveSameNormalForm(both(models, firingPart), letters, maxStates)
          ? UNCHANGED
          : doubt(`what changed in the cases of ${name} that never finish: those that do are the same`),
    };

  const processes = [before.process, after.process] as const;
  const elements = new ElementPairs(processes, matching, [before.properties, after.properties]);
  flow = withConditions(flow, processes, elements, context);
  return {
    ...difference,
    outcome: merged([flow, labels, besidesTheFlow(processes, elements, flow)]),
    isSameNet: hasSameShape && isUnchanged(flow),
    elements,
    ifUnsound: () =>
      hasSameShape || flow.changes.length > 0
        ? UNCHANGED
        : { changes: inUnfinishedCases(processes, elements), doubts: [] },
  };
}

function haveSameNormalForm(models: Pair<ComparedModel>, letters: Numbering, maxStates: number): boolean {
  return haveSameShape(
    both(models, (model) => normalForm(labelledNet(model, letters), new Budget(maxStates))),
  );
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
    {
      kind: "model",
      at,
      was: side === 0 ? model.element : undefined,
      model: model.element,
      isNew: side === 1,
    },
    ...sequences.map((change) => ({ ...change, contrast: undefined })),
  ];
  return { changes, doubts: [] };
}

function compareSequences(models: Pair<ComparedModel>, letters: Numbering, maxStates: number): Outcome {
  const compare = (numbering: Numbering): Pair<Surplus> =>
    compareLanguages(
      both(models, (model) => labelledNet(model, numbering)),
      new Budget(maxStates),
    );
  let surplus = compare(letters);
  const ofTasks = new Map([...letters].filter(([step]) => !(step as Partial<FlowNode>).events?.length));
  if (surplus.includes(undefined) && ofTasks.size < letters.size) {
    // Without the events there are fewer orders. A sequence of tasks that one version lacks is still a difference.
    const coarse = compare(ofTasks);
    surplus = both(
      surplus,
      (found, side) => found ?? (coarse[side] === "included" ? undefined : coarse[side]),
    );
  }
  return sequenceOutcome(models, letters, surplus, new Budget(maxStates));
}
