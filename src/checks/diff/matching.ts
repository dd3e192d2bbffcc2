import { addTo, both, SILENT, type LabelledNet, type Pair } from "./analysis/labelled-net.js";
import { haveSameShape } from "./analysis/same-shape.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import type { SourceElement } from "../../xml/document.js";
import { type ComparedModel } from "./version.js";
import { isTask } from "../../formats/bpmn/behaviour.js";
import { originalOf } from "../../formats/bpmn/inline.js";
import { pairBy, pairSimilar, type Pairing } from "./pairing.js";
import type { Change } from "./rules/behavior-change.js";
import { groupBy } from "../../util/collections.js";

/** Elements of the two versions that count as the same have the same number. */
export type Numbering = ReadonlyMap<SourceElement, number>;

export function shownName({ id, label }: SourceElement): string {
  return label ?? id;
}

/**
 * Matches by id, then by label. Elements that are left with one label are all the same, and a copy is the
 * same as the one element that it shares a label with.
 */
export function numberElements(elements: Pair<readonly SourceElement[]>, nameOf = shownName): Numbering {
  const { pairs, rest } = pairById(elements, nameOf);
  const numbers = new Map<SourceElement, number>();
  const pairsNamed = new Map<string, number[]>();
  pairs.forEach((pair, number) => {
    for (const element of pair) numbers.set(element, number);
    for (const name of new Set(pair.map(nameOf))) addTo(pairsNamed, name, number);
  });
  const names = both(rest, (list) => new Set(list.map(nameOf)));
  let count = pairs.length;
  for (const [name, namesakes] of groupBy(rest.flat(), nameOf)) {
    const originals = pairsNamed.get(name) ?? [];
    const keptName = originals.length === 1 && pairs[originals[0]].every((each) => nameOf(each) === name);
    const isCopy = keptName && !names.every((set) => set.has(name));
    const number = isCopy ? originals[0] : count++;
    for (const element of namesakes) numbers.set(element, number);
  }
  return numbers;
}

export function labelledNet({ net, steps }: ComparedModel, letters: Numbering): LabelledNet {
  return { net, letters: steps.map((step) => (step && letters.get(step)) ?? SILENT) };
}

export interface Matching {
  /** The letter of each task. */
  readonly letters: Numbering;
  /** Ids say nothing: a tool has numbered the elements afresh. */
  readonly hasNewIds: boolean;
}

export function matchTasks(models: Pair<ComparedModel>): Matching {
  const tasks = both(models, (model, side) => tasksFacing(model, models[1 - side]));
  const nameOf = distinctNames(models);
  const byId = withCopies(numberElements(tasks, nameOf));
  const keptIds = pairById(tasks, nameOf).pairs;
  if (keptIds.every(([before, after]) => nameOf(before) === nameOf(after)))
    return { letters: byId, hasNewIds: false };
  // A tool that numbers its elements afresh gives old ids to other tasks, and yet the diagram is the same.
  const namesakes = [...groupBy(tasks.flat(), nameOf).values()];
  const byName = new Map(namesakes.flatMap((list, number) => list.map((task) => [task, number] as const)));
  const isSameBy = (letters: Numbering): boolean =>
    haveSameShape(both(models, (model) => labelledNet(model, letters)));
  const hasNewIds = isSameBy(byName) && !(isSameBy(byId) && haveSameArrows(models));
  return { letters: hasNewIds ? byName : byId, hasNewIds };
}

/** Then only labels or settings were edited. */
function haveSameArrows(models: Pair<ComparedModel>): boolean {
  const [before, after] = both(
    models,
    ({ process }) =>
      process &&
      nodesIn(process).flatMap(({ id, outgoing }) =>
        outgoing.map((flow) => `${flow.id} ${id} ${flow.target.id}`),
      ),
  );
  return before !== undefined && String(before.sort()) === String(after?.sort());
}

/** A task is known by its label. Its settings stand in for one that it lacks, or shares with a different task. */
function distinctNames(models: Pair<ComparedModel>): (task: SourceElement) => string {
  const signatures = new Map(models.flatMap((model) => [...(model.signatures ?? [])]));
  const shared = new Set(
    models.flatMap(({ tasks }) =>
      [...groupBy(tasks, ({ label }) => label)].flatMap(([label, namesakes]) =>
        namesakes.some((task) => signatures.get(task) !== signatures.get(namesakes[0])) ? [label] : [],
      ),
    ),
  );
  return (task) =>
    signatures.has(task) && (task.label === undefined || shared.has(task.label))
      ? `${task.label} ${signatures.get(task)}`
      : shownName(task);
}

/** A process that is called twice has each of its tasks twice. */
function withCopies(letters: Numbering): Numbering {
  const merged = new Map<number, number>();
  const last = (letter: number): number => (merged.has(letter) ? last(merged.get(letter) as number) : letter);
  for (const [, copies] of groupBy(letters, ([task]) => originalOf(task)))
    for (const [, letter] of copies) {
      const [low, high] = [last(letter), last(copies[0][1])].sort((a, b) => a - b);
      if (low !== high) merged.set(high, low);
    }
  return new Map([...letters].map(([task, letter]) => [task, last(letter)]));
}

/** A called process may use an id of its caller for something else. */
function pairById(elements: Pair<readonly SourceElement[]>, nameOf = shownName): Pairing<SourceElement> {
  return pairBy(
    elements,
    (element) => JSON.stringify([element.id, nameOf(element)]),
    ({ id }) => id,
  );
}

/** Each element that has taken over the label of another of them. */
export function movedLabels(pairs: readonly Pair<SourceElement>[]): Change[] {
  const textOf = ({ label }: SourceElement): string | undefined => label?.toLowerCase();
  const renamed = pairs.filter(([before, after]) => textOf(before) !== textOf(after));
  const given = new Set(renamed.map(([before]) => textOf(before)));
  return renamed.flatMap(([was, at]) =>
    at.label !== undefined && given.has(textOf(at)) ? { kind: "label", at, was } : [],
  );
}

/** The tasks that have kept their id and changed their label. */
export function renamesOf(tasks: Pair<readonly SourceElement[]>): Pair<SourceElement>[] {
  return pairById(tasks).pairs.filter(([before, after]) => shownName(before) !== shownName(after));
}

/** A net that is compared with a process has transitions for its gateways and events too, which are no tasks. */
function tasksFacing({ tasks, pnml }: ComparedModel, { process }: ComparedModel): readonly SourceElement[] {
  if (!pnml || !process) return tasks;
  const nodes = nodesIn(process);
  const [ofTasks, ofOthers] = [true, false].map(
    (wanted) =>
      new Set(nodes.filter((node) => isTask(node) === wanted).flatMap((node) => [node.id, shownName(node)])),
  );
  return tasks.filter(({ id, label }) => {
    if (ofTasks.has(id) || ofOthers.has(id)) return ofTasks.has(id);
    return label !== undefined && (ofTasks.has(label) || !ofOthers.has(label));
  });
}

/** Pairs processes or nets by id, by name, by the tasks that they share, and a last one with a last one. */
export function matchModels(models: Pair<readonly ComparedModel[]>): Pairing<ComparedModel> {
  const { pairs, rest } = pairBy(
    models,
    ({ element }) => element.id,
    ({ element }) => element.label,
  );
  const similar = pairSimilar(rest, ({ tasks }) => tasks.map(shownName));
  const left = both(similar.rest, (list) => list.filter(({ tasks }) => tasks.length > 0));
  const last = [similar.rest, left].find((lists) => lists.every(({ length }) => length === 1));
  return {
    pairs: [...pairs, ...similar.pairs, ...(last ? [both(last, ([model]) => model)] : [])],
    rest: last ? [[], []] : left,
  };
}
