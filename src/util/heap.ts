/** A binary heap. Items of which neither precedes the other come out in an arbitrary but repeatable order. */
export class Heap<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly precedes: (a: Item, b: Item) => boolean) {}

  push(item: Item): void {
    const { items, precedes } = this;
    let at = items.length;
    for (; at > 0 && precedes(item, items[(at - 1) >> 1]); at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): Item | undefined {
    const { items, precedes } = this;
    if (items.length < 2) return items.pop();
    const first = items[0];
    const last = items.pop() as Item;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && precedes(items[child + 1], items[child])) child++;
      if (!precedes(items[child], last)) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return first;
  }

  /** Takes all items out, also those that are pushed meanwhile. */
  *drain(): Generator<Item> {
    while (this.items.length > 0) yield this.pop() as Item;
  }
}
