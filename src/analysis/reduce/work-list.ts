/** Nodes that wait for a visit, first come first served. A node waits at most once. */
export class WorkList<Node extends { waiting: boolean }> {
  private readonly nodes: Node[] = [];
  private next = 0;

  get size(): number {
    return this.nodes.length - this.next;
  }

  add(node: Node): void {
    if (node.waiting) return;
    node.waiting = true;
    this.nodes.push(node);
  }

  take(): Node | undefined {
    if (this.next === this.nodes.length) return undefined;
    const node = this.nodes[this.next++];
    node.waiting = false;
    return node;
  }
}
