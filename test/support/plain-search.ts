import type { Marking, Net, Run } from "../../src/net/net.js";

/** The yardstick for nets: every marking in a plain list, with its own firing rule and no shortcut. */
export interface Searched {
  canAlwaysFinish: boolean;
  live: Set<number>;
  /** Whether a final marking is reachable after this run. Throws if the run cannot be fired. */
  canFinishAfter(run: Run): boolean;
}

const MOST_STATES = 4000;

/** For a net whose end is given as markings. Undefined when it has too many states. */
export function searchPlainly(net: Net): Searched | undefined {
  const dense = (marking: Marking) =>
    net.places.map(
      (_, place) => marking[marking.findIndex((p, i) => i % 2 === 0 && p === place) + 1 || -1] ?? 0,
    );
  const fire = (tokens: number[], index: number) => {
    const { consume, produce, inhibit = [], reset = [] } = net.transitions[index];
    if (
      consume.some(({ place, weight }) => tokens[place] < weight) ||
      inhibit.some(({ place, weight }) => tokens[place] >= weight)
    )
      return undefined;
    const next = [...tokens];
    for (const { place, weight } of consume) next[place] -= weight;
    for (const place of reset) next[place] = 0;
    for (const { place, weight } of produce) next[place] += weight;
    return next;
  };

  const live = new Set<number>();
  const states = new Map([[dense(net.initial).join(), { tokens: dense(net.initial), from: [] as string[] }]]);
  for (const [key, { tokens }] of states) {
    if (states.size > MOST_STATES) return undefined;
    net.transitions.forEach((_, index) => {
      const next = fire(tokens, index);
      if (!next) return;
      live.add(index);
      if (!states.has(next.join())) states.set(next.join(), { tokens: next, from: [] });
      states.get(next.join())!.from.push(key);
    });
  }
  const finals = net.end.kind === "markings" ? net.end.markings.map((final) => dense(final).join()) : [];
  const finishing = new Set(finals.filter((key) => states.has(key)));
  for (const key of finishing) for (const earlier of states.get(key)!.from) finishing.add(earlier);
  return {
    canAlwaysFinish: finishing.size === states.size,
    live,
    canFinishAfter: (run) =>
      finishing.has(
        run.reduce((tokens, { transition }) => fire(tokens, transition)!, dense(net.initial)).join(),
      ),
  };
}
