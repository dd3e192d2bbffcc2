import { SILENT, type LabelledNet, type Word } from "../../../src/checks/diff/analysis/labelled-net.js";
import type { Marking } from "../../../src/net/net.js";
import { TokenGame } from "../../../src/net/token-game.js";

/** A net's whole reachability graph, with no reduction. */
export interface PlainGraph {
  moves: [letter: number, to: number][][];
  finals: boolean[];
  /** Markings with more than `tokens` on a place were left out, so it has only some of the words. */
  isPartial: boolean;
}

export function plainGraph({ net, letters }: LabelledNet, tokens = 5, limit = 1000): PlainGraph | undefined {
  const game = new TokenGame(net);
  const markings: Marking[] = [net.initial];
  const indexes = new Map([[String(net.initial), 0]]);
  const graph: PlainGraph = { moves: [], finals: [], isPartial: false };
  for (const marking of markings) {
    if (markings.length > limit) return undefined;
    const moves: [number, number][] = [];
    for (const firing of game.enabled(marking).flatMap((index) => [...game.firingsOf(index)])) {
      const next = game.fire(marking, firing);
      if (next.some((count, i) => i % 2 === 1 && count > tokens)) graph.isPartial = true;
      else {
        if (!indexes.has(String(next))) indexes.set(String(next), markings.push(next) - 1);
        moves.push([letters[firing.transition], indexes.get(String(next))!]);
      }
    }
    graph.moves.push(moves);
    graph.finals.push(game.isFinal(marking));
  }
  return graph;
}

function closed({ moves }: PlainGraph, states: number[]) {
  const all = new Set(states);
  for (const state of all) for (const [letter, to] of moves[state]) if (letter === SILENT) all.add(to);
  return [...all].sort();
}

function after(graph: PlainGraph, states: number[], letter: number) {
  return closed(
    graph,
    states.flatMap((state) => graph.moves[state].flatMap(([each, to]) => (each === letter ? to : []))),
  );
}

export function accepts(graph: PlainGraph, word: Word) {
  const states = word.reduce((current, letter) => after(graph, current, letter), closed(graph, [0]));
  return states.some((state) => graph.finals[state]);
}

/** Tries every word of the first graph, by length, until one is not in the second. */
export function shortestSurplus(ours: PlainGraph, theirs: PlainGraph, longest = Infinity): Word | undefined {
  const queue = [{ word: [] as number[], left: closed(ours, [0]), right: closed(theirs, [0]) }];
  const seen = new Set<string>();
  for (const { word, left, right } of queue) {
    if (left.some((state) => ours.finals[state]) && !right.some((state) => theirs.finals[state])) return word;
    if (word.length >= longest) continue;
    for (const letter of new Set(left.flatMap((state) => ours.moves[state].map(([each]) => each)))) {
      if (letter === SILENT) continue;
      const next = {
        word: [...word, letter],
        left: after(ours, left, letter),
        right: after(theirs, right, letter),
      };
      const key = `${next.left} ${next.right}`;
      if (!seen.has(key)) queue.push(next);
      seen.add(key);
    }
  }
  return undefined;
}
