import { groupBy, memoized } from "../../../util/collections.js";
import { both, type Pair } from "../analysis/labelled-net.js";
import { pairBy } from "../pairing.js";

/** A setting of an element in a model, free of how the file spells it. */
export interface Property {
  /** In words, with what tells it from its siblings: `input mapping "amount"`. */
  readonly name: string;
  /** Whose extension it is. */
  readonly vendor?: string;
  readonly value?: string;
  /** The value is the id of an element of the diagram, which may have another id in the other version. */
  readonly isReference?: boolean;
  /** Its place among the siblings of its name means nothing. */
  readonly isUnordered?: boolean;
  readonly parts: readonly Property[];
}

/** A value is absent in the version that lacks the setting. */
export interface PropertyChange {
  readonly name: string;
  readonly values: Pair<string | undefined>;
}

export function property(name: string, value: string | undefined): Property[] {
  return value === undefined ? [] : [{ name, value, parts: [] }];
}

function keyOf({ vendor = "", name }: Property): string {
  return `${vendor}:${name}`;
}

/** Equal for lists that say the same. */
export function signatureOf(properties: readonly Property[]): string {
  const groups = [...groupBy(properties, keyOf).values()].map((group) => {
    const texts = group.map(textOf);
    return (group[0].isUnordered ? texts.sort() : texts).join();
  });
  return groups.sort().join();
}

const textOf = memoized(
  (each: Property): string => `${JSON.stringify([keyOf(each), each.value])}(${signatureOf(each.parts)})`,
);

/** A setting with all its parts, on one line. */
export function valueInWords({ value, parts }: Property): string {
  const words = parts.map((part) => {
    const inner = valueInWords(part);
    return part.parts.length > 0 ? `${part.name} (${inner})` : `${part.name}: ${inner}`.replace(/: $/, "");
  });
  return [value ?? [], words].flat().join(", ");
}

/** `newIdOf` gives the id that an element of the old version has now. */
export function changedProperties(
  lists: Pair<readonly Property[]>,
  newIdOf: (id: string) => string = (id) => id,
): PropertyChange[] {
  const groups = both(lists, (list) => groupBy(list, keyOf));
  const keys = [...new Set(groups.flatMap((byKey) => [...byKey.keys()]))];
  const namesakes = groupBy(keys, (key) => key.slice(key.indexOf(":") + 1));
  return keys.flatMap((key) => {
    const group = both(groups, (byKey) => byKey.get(key) ?? []);
    const { name } = group.flat()[0];
    return changesAmong(
      group,
      namesakes.get(name)?.length === 1 ? name : key.replace(/^(activiti)?:/, ""),
      newIdOf,
    );
  });
}

/** Among siblings of one name, such as the listeners of one event or the rules of a table. */
function changesAmong(
  group: Pair<readonly Property[]>,
  name: string,
  newIdOf: (id: string) => string,
): PropertyChange[] {
  const isOrdered = !group.flat()[0].isUnordered;
  const same = pairBy(group, textOf);
  const isEdited = isOrdered && group[0].length === group[1].length && same.rest[0].length > 0;
  const { pairs, rest } = pairBy(isEdited ? group : same.rest, () => "next");
  const positions = new Map(group.flatMap((list) => list.map((each, index) => [each, index + 1])));
  const nameOf = (each: Property): string =>
    group.some(({ length }) => length > 1) ? `${name} ${positions.get(each)}` : name;

  const changes = pairs.flatMap(([before, after]): PropertyChange[] => {
    if (textOf(before) === textOf(after)) return [];
    const isSame = after.value === (before.isReference ? newIdOf(before.value ?? "") : before.value);
    const inner = changedProperties([before.parts, after.parts], newIdOf);
    return [
      ...(isSame ? [] : [{ name: nameOf(after), values: [before.value, after.value] as const }]),
      ...inner.map((change) => ({ ...change, name: joined(nameOf(after), change.name) })),
    ];
  });
  for (const each of rest[0]) changes.push({ name: nameOf(each), values: [valueInWords(each), undefined] });
  for (const each of rest[1]) changes.push({ name: nameOf(each), values: [undefined, valueInWords(each)] });

  const place = (each: Property): number => positions.get(each) as number;
  const reordered = same.pairs.toSorted((a, b) => place(a[1]) - place(b[1]));
  if (isOrdered && !isEdited && reordered.some((pair, index) => pair !== same.pairs[index])) {
    const orders = both([same.pairs, reordered], (list) => list.map(([old]) => place(old)).join(", "));
    changes.push({ name: `${name} order`, values: orders });
  }
  return changes;
}

/** "loop" and "loop condition" give "loop condition". */
function joined(outer: string, inner: string): string {
  return inner.startsWith(`${outer} `) ? inner : `${outer} ${inner}`;
}
