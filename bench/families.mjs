// Models that grow with n, each with the verdict that it has by construction.
import { bpmn, dice, pnml, Process } from "./models.mjs";

function block(n, gateway, firstBranch = (process) => [process.add("task")]) {
  const process = new Process("process");
  const [split, join] = [process.add(gateway), process.add(gateway)];
  process.chain(split, ...firstBranch(process), join);
  for (let i = 1; i < n; i++) process.chain(split, process.add("task"), join);
  return bpmn([process.enclose(split, join)]);
}

function leavesEarly(process) {
  const choice = process.add("exclusiveGateway");
  process.chain(choice, process.add("endEvent"));
  return [process.add("task"), choice];
}

/** Parallel, exclusive, inclusive and loop blocks in turn, each around the one before. */
export function nestedProcess(n, id = "process") {
  const process = new Process(id);
  let first = process.add("task");
  let last = first;
  for (let i = 0; i < n; i++) {
    const gateway = ["parallelGateway", "exclusiveGateway", "inclusiveGateway", "exclusiveGateway"][i % 4];
    const [split, join, task] = [process.add(gateway), process.add(gateway), process.add("task")];
    process.chain(split, first);
    process.chain(last, join);
    if (i % 4 === 3) process.chain(join, task, split);
    else process.chain(split, task, join);
    [first, last] = [split, join];
  }
  return process.enclose(first, last);
}

/** In each branch one pool asks, and the other answers. */
function pools(n) {
  const [asking, answering] = [new Process("asking"), new Process("answering")];
  const branches = (process, tags) => {
    const [split, join] = [process.add("parallelGateway"), process.add("parallelGateway")];
    process.enclose(split, join);
    return Array.from({ length: n }, () => {
      const tasks = tags.map((tag) => process.add(tag));
      process.chain(split, ...tasks, join);
      return tasks;
    });
  };
  const questions = branches(asking, ["sendTask", "receiveTask"]);
  const answers = branches(answering, ["receiveTask", "sendTask"]);
  const messages = questions.flatMap(([ask, hear], i) => [
    [ask, answers[i][0]],
    [answers[i][1], hear],
  ]);
  return bpmn([asking, answering], { messages });
}

/** Two branches that take turns with a lock: generalized sound, and not free-choice. From place 0 to place 1. */
const SHARED_LOCK = [
  [[0], [2, 3, 4]],
  [[2, 4], [5]],
  [[5], [6, 4]],
  [[3, 4], [7]],
  [[7], [8, 4]],
  [[6, 8, 4], [1]],
];
const SHARED_LOCK_PLACES = 9;

/** Each round replaces an inner place by a copy of the net. */
export function refinedNet(copies, roll = dice(7)) {
  const transitions = structuredClone(SHARED_LOCK);
  for (let copy = 1; copy <= copies; copy++) {
    const offset = copy * SHARED_LOCK_PLACES;
    const place = roll(copy) * SHARED_LOCK_PLACES + 2 + roll(SHARED_LOCK_PLACES - 2);
    // The copy's source is the place itself, and the place's consumers now take from the copy's sink.
    for (const transition of transitions)
      transition[0] = transition[0].map((input) => (input === place ? offset : input));
    const renamed = (each) => (each === 0 ? place : each === 1 ? offset : offset + each);
    for (const arcs of SHARED_LOCK) transitions.push(arcs.map((places) => places.map(renamed)));
  }
  return compacted(transitions);
}

/** Renumbers places without gaps, keeping the source and the sink. */
function compacted(transitions) {
  const numbers = new Map([
    [0, 0],
    [1, 1],
  ]);
  const number = (place) => numbers.get(place) ?? numbers.set(place, numbers.size).get(place);
  return transitions.map((arcs) => arcs.map((places) => places.map(number)));
}

/**
 * Free-choice nets in the manner of exported industrial models: several data items travel side by side, steps
 * take and give any subset of them, and decisions and rework loops move a whole subset at once.
 */
export function industrialChain(links, steps = 24, roll = dice(3)) {
  const transitions = [];
  let next = 2;
  const fresh = (count) => Array.from({ length: count }, () => next++);
  let entry = 0;
  for (let link = 0; link < links; link++) {
    const open = fresh(4);
    transitions.push([[entry], [...open]]);
    for (let step = 0; step < steps; step++) {
      const inputs = [open.splice(roll(open.length), 1), open.splice(roll(open.length), roll(3))].flat();
      const outputs = fresh(open.length < 3 ? 2 + roll(2) : 1 + roll(2));
      const [running, decided] = fresh(2);
      transitions.push([inputs, [running]], [[running], [decided]], [[decided], outputs]);
      if (roll(3) === 0) transitions.push([[decided], [running]]);
      if (roll(2) === 0) {
        const other = fresh(outputs.length);
        transitions.push([[decided], other], ...other.map((place, i) => [[place], [outputs[i]]]));
      }
      open.push(...outputs);
    }
    entry = link === links - 1 ? 1 : next++;
    transitions.push([open, [entry]]);
  }
  return transitions;
}

/** Adds steps that undo inner ones, up to this many transitions. The net's invariants stay, and so does its verdict. */
export function withUndoSteps(transitions, total) {
  const inner = transitions.filter(([inputs, outputs]) => !inputs.includes(0) && !outputs.includes(1));
  const undoing = inner.map(([inputs, outputs]) => [outputs, inputs]);
  return [...transitions, ...undoing.slice(0, Math.max(0, total - transitions.length))];
}

const MESH_ROWS = 4;

/** n lanes side by side; each step waits for its own lane and the next, so no part has a single entry. */
function mesh(n) {
  const process = new Process("process");
  const [split, join] = [process.add("parallelGateway"), process.add("parallelGateway")];
  let row = [split];
  for (let depth = 0; depth < MESH_ROWS; depth++) {
    const above = row;
    row = Array.from({ length: n }, (_, lane) => {
      const [wait, task, fork] = ["parallelGateway", "task", "parallelGateway"].map((tag) =>
        process.add(tag),
      );
      for (const from of new Set([above[lane % above.length], above[(lane + 1) % above.length]]))
        process.chain(from, wait);
      process.chain(wait, task, fork);
      return fork;
    });
  }
  for (const last of row) process.chain(last, join);
  return bpmn([process.enclose(split, join)]);
}

export const FAMILIES = [
  { name: "Parallel branches", n: 500, verdict: "sound", make: (n) => block(n, "parallelGateway") },
  {
    name: "The same, one leaves early",
    n: 500,
    verdict: "unsound",
    make: (n) => block(n, "parallelGateway", leavesEarly),
  },
  { name: "Inclusive branches", n: 40, verdict: "sound", make: (n) => block(n, "inclusiveGateway") },
  { name: "Nested blocks", n: 200, verdict: "sound", make: (n) => bpmn([nestedProcess(n)]) },
  { name: "Two pools, parallel messages", n: 10, verdict: "sound", make: pools },
  { name: "Net refined by copies of itself", n: 100, verdict: "sound", make: (n) => pnml(refinedNet(n)) },
  {
    name: "Industrial-style nets in a chain",
    n: 40,
    verdict: "sound",
    make: (n) => pnml(industrialChain(n)),
  },
  { name: "Parallel mesh", n: 50, verdict: "sound", make: mesh },
];
