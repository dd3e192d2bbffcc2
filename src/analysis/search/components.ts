/** A directed graph on the numbers below `size`. A `StateSpace` is one. */
export interface Digraph {
  readonly size: number;
  degree(node: number): number;
  target(node: number, nth: number): number;
}

export interface Components {
  readonly count: number;
  /** Each node's component, or -1 if it was left out. An edge never leads to a higher number. */
  readonly of: Int32Array;
}

/** Tarjan's strongly connected components, without recursion, on the nodes that `include` accepts. */
export function strongComponents(
  graph: Digraph,
  include: (node: number) => boolean = () => true,
): Components {
  const of = new Int32Array(graph.size).fill(-1);
  const order = new Int32Array(graph.size);
  const low = new Int32Array(graph.size);
  const cursor = new Int32Array(graph.size);
  const path: number[] = [];
  const unassigned: number[] = [];
  let visited = 0;
  let count = 0;
  const enter = (node: number): void => {
    order[node] = low[node] = ++visited;
    path.push(node);
    unassigned.push(node);
  };
  for (let root = 0; root < graph.size; root++) {
    if (order[root] === 0 && include(root)) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (cursor[node] < graph.degree(node)) {
        const next = graph.target(node, cursor[node]++);
        if (order[next] === 0) {
          if (include(next)) enter(next);
        } else if (of[next] < 0) low[node] = Math.min(low[node], order[next]);
        continue;
      }
      path.pop();
      if (low[node] === order[node]) {
        while (of[node] < 0) of[unassigned.pop() as number] = count;
        count++;
      } else {
        const parent = path[path.length - 1];
        low[parent] = Math.min(low[parent], low[node]);
      }
    }
  }
  return { count, of };
}

/** The components that no edge leaves for an included node, each by rising node, lowest first. */
export function bottomComponents(graph: Digraph, include?: (node: number) => boolean): number[][] {
  const { count, of } = strongComponents(graph, include);
  const hasExit = new Uint8Array(count);
  for (let node = 0; node < graph.size; node++) {
    if (of[node] < 0) continue;
    for (let nth = graph.degree(node) - 1; nth >= 0; nth--) {
      const other = of[graph.target(node, nth)];
      if (other >= 0 && other !== of[node]) hasExit[of[node]] = 1;
    }
  }
  const members = new Map<number, number[]>();
  of.forEach((component, node) => {
    if (component < 0 || hasExit[component]) return;
    const list = members.get(component);
    if (list) list.push(node);
    else members.set(component, [node]);
  });
  return [...members.values()];
}

/** 1 for each node that has a path to a goal, itself included. */
export function canReach(graph: Digraph, isGoal: (node: number) => boolean): Uint8Array {
  const starts = new Int32Array(graph.size + 2);
  const forEachEdge = (visit: (from: number, to: number) => void): void => {
    for (let node = 0; node < graph.size; node++) {
      for (let nth = graph.degree(node) - 1; nth >= 0; nth--) visit(node, graph.target(node, nth));
    }
  };
  forEachEdge((_, to) => starts[to + 2]++);
  for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
  const sources = new Int32Array(starts[graph.size + 1]);
  forEachEdge((from, to) => (sources[starts[to + 1]++] = from));

  const reaches = new Uint8Array(graph.size);
  const pending: number[] = [];
  const mark = (node: number): void => {
    reaches[node] = 1;
    pending.push(node);
  };
  for (let node = 0; node < graph.size; node++) if (isGoal(node)) mark(node);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    for (let i = starts[node]; i < starts[node + 1]; i++) if (!reaches[sources[i]]) mark(sources[i]);
  }
  return reaches;
}
