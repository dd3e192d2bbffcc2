import { describe, expect, it } from "vitest";
import { Replayer } from "../../../src/checks/logs/analysis/replayer.js";
import { subjectsIn } from "../../../src/checks/logs/subject.js";
import { parseEngine } from "../../../src/formats/bpmn/engine.js";
import { readModelFile } from "../../../src/formats/index.js";
import { TokenGame } from "../../../src/net/token-game.js";
import { readXml } from "../../../src/xml/read.js";
import { compareOnSeeds } from "../../support/compared.js";
import { bpmnXml } from "../../support/process-spec.js";
import { randomNet, randomNetWithSpecialArcs } from "../../support/random-net.js";
import { randomProcess } from "../../support/random-process.js";
import { seeded } from "../../support/random.js";

const MOST_TOKENS = 4;
const MOST_STATES = 1500;

/** Every marking and every firing. Where tokens pile up, it stops at more than a short word can use. */
function wholeGraph(net) {
  const game = new TokenGame(net);
  const states = [{ marking: net.initial, edges: [] }];
  const indexes = new Map([[String(net.initial), 0]]);
  for (const { marking, edges } of states) {
    if (states.length > MOST_STATES) return undefined;
    for (const firing of game.enabled(marking).flatMap((index) => [...game.firingsOf(index)])) {
      const next = game.fire(marking, firing);
      if (next.some((count, i) => i % 2 === 1 && count > MOST_TOKENS)) {
        states.isCut = true;
        continue;
      }
      if (!indexes.has(String(next)))
        indexes.set(String(next), states.push({ marking: next, edges: [] }) - 1);
      edges.push([firing.transition, indexes.get(String(next))]);
    }
  }
  for (const state of states) state.isFinal = game.isFinal(state.marking);
  return states;
}

function plainReplay(graph, isSilent, word) {
  const closed = (states) => {
    const set = new Set(states);
    for (const state of set) for (const [fired, to] of graph[state].edges) if (isSilent[fired]) set.add(to);
    return [...set];
  };
  let states = closed([0]);
  for (const [followed, letter] of word.entries()) {
    states = closed(
      states.flatMap((state) => graph[state].edges.flatMap(([t, to]) => (letter.has(t) ? to : []))),
    );
    if (states.length === 0) return { outcome: "deviating", followed };
  }
  return {
    outcome: states.some((state) => graph[state].isFinal) ? "fit" : "unfinished",
    followed: word.length,
  };
}

/** The table of an edit distance, with a row for each letter and a column for each marking. */
function plainCost(graph, isSilent, word) {
  const relaxed = (row) => {
    const queue = [...row.keys()].filter((state) => row[state] < Infinity);
    for (const state of queue)
      for (const [fired, to] of graph[state].edges) {
        const cost = row[state] + (isSilent[fired] ? 0 : 1);
        if (cost < row[to]) [row[to]] = [cost, queue.push(to)];
      }
    return row;
  };
  let row = relaxed(graph.map((_, state) => (state === 0 ? 0 : Infinity)));
  for (const letter of word) {
    const next = row.map((cost) => cost + 1);
    graph.forEach(({ edges }, state) => {
      for (const [fired, to] of edges) if (letter.has(fired)) next[to] = Math.min(next[to], row[state]);
    });
    row = relaxed(next);
  }
  return Math.min(...row.filter((_, state) => graph[state].isFinal));
}

/** A walk through the net, mostly with a few events dropped, added or swapped. */
function randomWord(random, graph, isSilent, letters) {
  const word = [];
  for (let state = 0, left = 40; left > 0 && word.length < 9 && graph[state].edges.length > 0; left--) {
    const [fired, to] = random.pick(graph[state].edges);
    const letter = letters.find((each) => each.has(fired));
    if (letter && (!isSilent[fired] || random.chance(0.3))) word.push(letter);
    state = to;
  }
  for (let edits = random.below(4); edits > 0; edits--) {
    const moved = word.splice(random.below(word.length + 1), random.below(2));
    if (random.chance(0.6)) word.splice(random.below(word.length + 1), 0, moved[0] ?? random.pick(letters));
  }
  return word;
}

function compare(seed, recorded, letters) {
  const { net, isSilent } = recorded;
  const graph = wholeGraph(net);
  if (!graph) return 0;
  const random = seeded(seed);
  const replayer = new Replayer(recorded, 20_000);
  const game = new TokenGame(net);
  let compared = 0;
  for (let n = 0; n < 8; n++) {
    const word = randomWord(random, graph, isSilent, [...letters, new Set()]);
    if (
      graph.isCut &&
      (word.length > 6 || word.some((letter) => word.filter((each) => each === letter).length > 2))
    )
      continue;
    const { outcome, followed } = replayer.judge(word);
    if (outcome === "undecided" && graph.isCut) continue;
    expect({ outcome, followed }).toEqual(plainReplay(graph, isSilent, word));
    expect(game.replay(replayer.runOf(word.slice(0, followed)))).toBeDefined();

    const alignment = replayer.align(word);
    if (!alignment && graph.isCut) continue;
    expect(alignment?.cost ?? Infinity).toBe(plainCost(graph, isSilent, word));
    compared++;
    if (!alignment) continue;
    const { moves, cost } = alignment;
    const events = moves.filter(({ kind }) => kind === "recorded" || kind === "inserted");
    expect(game.isFinal(game.replay(moves.flatMap(({ firing }) => firing ?? [])))).toBe(true);
    expect(events.map(({ firing }, at) => !firing || word[at].has(firing.transition))).toEqual(
      word.map(() => true),
    );
    expect(moves.filter(({ kind }) => kind === "skipped" || kind === "inserted")).toHaveLength(cost);
  }
  return compared;
}

function compareNet(seed, net) {
  const random = seeded(seed + 1);
  const names = net.transitions.map((_, index) =>
    random.chance(0.35) ? -1 : random.chance(0.7) ? index : 0,
  );
  const letters = [...new Set(names)]
    .filter((name) => name >= 0)
    .map((name) => new Set([...names.keys()].filter((index) => names[index] === name)));
  return compare(seed, { net, isSilent: names.map((name) => name < 0 || random.chance(0.1)) }, letters);
}

function processOf(seed) {
  const xml = bpmnXml({ process: randomProcess(seed) }).replace("<process", '$& isExecutable="true"');
  const file = readModelFile(readXml(xml), {
    engine: parseEngine(["standard", "camunda7", "flowable"][seed % 3]),
  });
  const [subject] = subjectsIn(file, 20_000);
  const ids = new Set(subject.replayable.steps.flatMap((step) => step?.id ?? []));
  return { subject, letters: subject.wordOf([...ids]) };
}

describe("replay and alignments against the whole state space", () => {
  it("agree on nets with silent and repeated labels", () => {
    compareOnSeeds(40, 150, (seed) => compareNet(seed, randomNet(seed)));
  });

  it("agree on nets with inhibitor and reset arcs", () => {
    compareOnSeeds(40, 150, (seed) => compareNet(seed, randomNetWithSpecialArcs(seed)));
  });

  it("agree on BPMN processes", () => {
    compareOnSeeds(30, 90, (seed) => {
      const { subject, letters } = processOf(seed);
      return compare(seed, subject.replayable, letters);
    });
  });
});

it("finds an order of equal times whenever one of all orders fits", () => {
  const ordersOf = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, i) => ordersOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
  compareOnSeeds(30, 8, (seed) => {
    const { subject, letters } = processOf(seed);
    const { net, isSilent } = subject.replayable;
    const graph = wholeGraph(net);
    if (!graph || graph.isCut) return 0;
    const walk = randomWord(seeded(seed), graph, isSilent, letters).slice(0, 6);
    const groups = [walk.slice(0, 3).reverse(), walk.slice(3).reverse()];
    const word = groups.flat();
    const follows = (each) => plainReplay(graph, isSilent, each).outcome !== "deviating";
    const order = subject.replayer.order(
      word,
      word.map((_, at) => (at < 3 ? 0 : 1)),
      false,
    );
    expect(follows(order.map((at) => word[at]))).toBe(
      ordersOf(groups[0]).some((first) =>
        ordersOf(groups[1]).some((second) => follows([...first, ...second])),
      ),
    );
    return 1;
  });
});
