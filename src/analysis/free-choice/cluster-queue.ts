/** A binary heap of distinct cluster numbers that gives the highest, the farthest from the end, first. */
export class ClusterQueue {
  private readonly heap: number[] = [];
  private readonly isQueued: Uint8Array;

  constructor(clusters: number) {
    this.isQueued = new Uint8Array(clusters);
  }

  push(cluster: number): void {
    if (this.isQueued[cluster]) return;
    this.isQueued[cluster] = 1;
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1] < cluster; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = cluster;
  }

  pop(): number | undefined {
    const { heap } = this;
    const last = heap.pop();
    if (last === undefined) return undefined;
    const highest = heap.length > 0 ? heap[0] : last;
    this.isQueued[highest] = 0;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1] > heap[child]) child++;
      if (heap[child] < last) break;
      heap[at] = heap[child];
      at = child;
    }
    if (heap.length > 0) heap[at] = last;
    return highest;
  }
}
