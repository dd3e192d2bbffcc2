/** A binary heap that gives its items by rising time. */
export class Agenda<T> {
  private readonly heap: (readonly [time: number, item: T])[] = [];

  add(time: number, item: T): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1][0] > time; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = [time, item];
  }

  /** Takes the items out, also those that are added meanwhile. */
  *[Symbol.iterator](): Iterator<readonly [time: number, item: T]> {
    const { heap } = this;
    for (let last = heap.pop(); last; last = heap.pop()) {
      const first = heap[0] ?? last;
      let at = 0;
      for (let child = 1; child < heap.length; child = 2 * at + 1) {
        if (child + 1 < heap.length && heap[child + 1][0] < heap[child][0]) child++;
        if (heap[child][0] >= last[0]) break;
        heap[at] = heap[child];
        at = child;
      }
      if (heap.length > 0) heap[at] = last;
      yield first;
    }
  }
}
