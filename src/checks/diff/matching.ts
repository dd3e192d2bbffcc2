import { addTo, both, SILENT, type LabelledNet, type Pair } from "./analysis/labelled-net.js";
import { haveSameShape } from "./analysis/same-shape.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import type { SourceElement } from "../../xml/document.js";
import { type ComparedModel } from "./version.js";
import { isTask } from "../../formats/bpmn/behaviour.js";
import { groupBy } from "../../util/collections.js";

/** Elements of the two versions that count as the same have the same number. */
export type Numbering = ReadonlyMap<SourceElement, number>;

export function shownName({ id, label }: SourceElement): string {
  return label ?? id;
}

export interface Pairing<T> {
  readonly pairs: Pair<T>[];
  readonly rest: Pair<T[]>;
}

/** Pairs items whose first key is equal, then those of the rest whose second key is, and so on. */
export function pairBy<T>(
  items: Pair<readonly T[]>,
  ...keys: ((item: T) => string | undefined)[]
): Pairing<T> {
  const pairs: Pair<T>[] = [];
  let rest = both(items, (list) => [...list]);
  for (const keyOf of keys) {
    const candidates = groupBy(rest[1].toReversed(), keyOf);
    const paired = new Set<T>();
    for (const item of rest[0]) {
      const other = keyOf(item) ? candidates.get(keyOf(item))?.pop() : undefined;
      if (other === undefined) continue;
      pairs.push([item, other]);
      paired.add(item).add(other);
    }
    rest = both(rest, (list) => list.filter((item) => !paired.has(item)));
  }
  return { pairs, rest };
}

/**
 * Matches by id, then by label. Elements that are left with one label are all the same, and a copy is the
 * same as the one element that it shares a label with.
 */
export function numberElements(elements: Pair<readonly SourceElement[]>): Numbering {
  const { pairs, rest } = pairBy(elements, ({ id }) => id);
  const numbers = new Map<SourceElement, number>();
  const pairsNamed = new Map<string, number[]>();
  pairs.forEach((pair, number) => {
    for (const element of pair) numbers.set(element, number);
    for (const name of new Set(pair.map(shownName))) addTo(pairsNamed, name, number);
  });
  const names = both(rest, (list) => new Set(list.map(shownName)));
  let count = pairs.length;
  for (const [name, namesakes] of groupBy(rest.flat(), shownName)) {
    const originals = pairsNamed.get(name) ?? [];
    const keptName = originals.length === 1 && pairs[originals[0]].every((each) => shownName(each) === name);
    const isCopy = keptName && !names.every((set) => set.has(name));
    const number = isCopy ? originals[0] : count++;
    for (const element of namesakes) numbers.set(element, number);
  }
  return numbers;
}

export function labelledNet({ net, steps }: ComparedModel, letters: Numbering): LabelledNet {
  return { net, letters: steps.map((step) => (step && letters.get(step)) ?? SILENT) };
}

/** The letter of each task. */
export function matchTasks(models: Pair<ComparedModel>): Numbering {
  const tasks = both(models, (model, side) => tasksFacing(model, models[1 - side]));
  const byId = numberElements(tasks);
  if (renamesOf(tasks).length === 0) return byId;
  // A tool that numbers its elements afresh gives old ids to other tasks, and yet the diagram is the same.
  const namesakes = [...groupBy(tasks.flat(), shownName).values()];
  const byName = new Map(namesakes.flatMap((list, number) => list.map((task) => [task, number] as const)));
  return haveSameShape(both(models, (model) => labelledNet(model, byName))) ? byName : byId;
}

/** The tasks that have kept their id and changed their label. */
export function renamesOf(tasks: Pair<readonly SourceElement[]>): Pair<SourceElement>[] {
  return pairBy(tasks, ({ id }) => id).pairs.filter(
    ([before, after]) => shownName(before) !== shownName(after),
  );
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

/** Pairs items of which at least half the names are shared, the most alike first. */
export function pairSimilar<T>(
  items: Pair<readonly T[]>,
  namesOf: (item: T) => readonly string[],
): Pairing<T> {
  const names = new Map(items.flat().map((item) => [item, new Set(namesOf(item))]));
  const sizeOf = (item: T): number => names.get(item)?.size ?? 0;
  const holders = new Map<string, T[]>();
  for (const item of items[1]) for (const name of names.get(item) ?? []) addTo(holders, name, item);
  const candidates = items[0].flatMap((item) => {
    const sharers = [...(names.get(item) ?? [])].flatMap((name) => holders.get(name) ?? []);
    return [...groupBy(sharers, (other) => other)]
      .map(([other, { length }]) => ({ item, other, share: length / Math.max(sizeOf(item), sizeOf(other)) }))
      .filter(({ share }) => share >= 0.5);
  });
  const pairs: Pair<T>[] = [];
  const paired = new Set<T>();
  for (const { item, other } of candidates.sort((a, b) => b.share - a.share)) {
    if (paired.has(item) || paired.has(other)) continue;
    pairs.push([item, other]);
    paired.add(item).add(other);
  }
  return { pairs, rest: both(items, (list) => list.filter((item) => !paired.has(item))) };
}
