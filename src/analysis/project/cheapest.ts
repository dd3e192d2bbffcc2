import type { Edge, StateSpace } from "../search/state-space.js";

export interface Quest {
  readonly from: number;
  /** What a move costs on the way; undefined if it may not be taken. */
  cost(edge: Edge): number | undefined;
  /** What a move costs as the last one; undefined if it does not reach the goal. */
  lastCost(edge: Edge): number | undefined;
}

/** Dijkstra's search, for moves that each stand for several firings. The path has at least one move. */
export function cheapestPath(space: StateSpace, quest: Quest): Edge[] | undefined {
  const best = new Map<number, { readonly cost: number; readonly by?: Edge }>([[quest.from, { cost: 0 }]]);
  // Costs are small whole numbers, so a list of states for each cost serves as the queue.
  const queue = new Map([[0, [quest.from]]]);
  let goal: { readonly cost: number; readonly by: Edge } | undefined;
  for (let cost = 0; queue.size > 0 && cost < (goal?.cost ?? Infinity); queue.delete(cost++)) {
    for (const from of queue.get(cost) ?? []) {
      if (best.get(from)?.cost !== cost) continue;
      for (let nth = 0; nth < space.degree(from); nth++) {
        const by = { from, step: space.step(from, nth), to: space.target(from, nth) };
        const last = cost + (quest.lastCost(by) ?? Infinity);
        if (last < (goal?.cost ?? Infinity)) goal = { cost: last, by };
        const total = cost + (quest.cost(by) ?? Infinity);
        if (total >= (best.get(by.to)?.cost ?? Infinity)) continue;
        best.set(by.to, { cost: total, by });
        if (!queue.get(total)?.push(by.to)) queue.set(total, [by.to]);
      }
    }
  }
  if (!goal) return undefined;
  const path: Edge[] = [];
  for (let edge: Edge | undefined = goal.by; edge; edge = best.get(edge.from)?.by) path.push(edge);
  return path.reverse();
}
