import {
  make,
  type Formula,
  type Operator,
  type Proposition,
} from "../../src/checks/policy/analysis/formula.js";
import { NO_STEP, type Subject } from "../../src/checks/policy/analysis/subject.js";
import { readBpmn } from "../../src/formats/bpmn/read.js";
import { tokensOn } from "../../src/net/marking.js";
import type { Marking } from "../../src/net/net.js";
import { TokenGame } from "../../src/net/token-game.js";
import { caseOf } from "../../src/checks/policy/bpmn/case.js";
import { CaseTarget } from "../../src/checks/policy/bpmn/target.js";
import { NO_SETTINGS } from "../../src/checks/settings.js";
import { inlineCalls } from "../../src/formats/bpmn/inline.js";
import { readXml } from "../../src/xml/read.js";
import { checkText } from "./check.js";
import { bpmnXml } from "./process-spec.js";
import { randomProcess } from "./random-process.js";
import type { Random } from "./random.js";
import { netOf, type Sketch } from "./sketch.js";

/** A random process, or a random net that need not be sound. */
export function randomSubject(random: Random): Subject {
  if (random.chance(0.3)) return randomNet(random);
  const text = bpmnXml({ process: randomProcess(random.below(2 ** 30), { edits: random.pick([0, 0, 1]) }) });
  const isSound = checkText(text).models[0].verdict === "sound";
  const [process] = readBpmn(readXml(text)).processes;
  const home = { settings: NO_SETTINGS };
  const target = new CaseTarget(
    caseOf(process.element, [inlineCalls(process, () => undefined)], home),
    isSound,
    home,
  );
  return target.view({ logic: "ltl", formula: { op: "and", args: [] }, comparisons: [] }).subject;
}

export function randomNet(random: Random): Subject {
  const sketch: Sketch = [[[0], [1]]];
  let places = 2;
  for (let n = 2 + random.below(5); n > 0; n--) {
    const transition = random.pick(sketch);
    const [inputs, outputs] = transition;
    const kind = random.below(6);
    const [a, b, c, d] = [places, places + 1, places + 2, places + 3];
    if (kind === 0) sketch.push([inputs, outputs]);
    else if (kind === 1) sketch.push([[a], outputs]);
    else if (kind === 2) sketch.push([[a], [b]], [[b], [a]], [[b], outputs]);
    else if (kind === 3) sketch.push([[a], [c]], [[b], [d]], [[c, d], outputs]);
    // Two blocks that no rule reduces: a loop with two exits, and choices that cross.
    else if (kind === 4)
      sketch.push([[a], [b]], [[b], [c]], [[c], [b]], [[b], [d]], [[c], [d]], [[d], outputs]);
    else sketch.push([[a], [b]], [[a], [c]], [[b], [c]], [[b], [d]], [[c], [d]], [[c], [b]], [[d], outputs]);
    transition[1] = [outputs, [a], [a], [a, b], [a], [a]][kind];
    places += [0, 1, 2, 4, 4, 4][kind];
  }
  if (places > 2 && random.chance(0.4)) {
    const transition = random.pick(sketch);
    const side = random.below(2);
    transition[side] = [...transition[side].slice(random.below(2)), 2 + random.below(places - 2)];
  }
  const hasSinks = random.chance(0.25);
  if (hasSinks) {
    const transition = random.pick(sketch);
    transition[1] = [...transition[1], places, places + 1];
    sketch.push([[places], [places + 2]], [[places + 1], [places + 3]]);
  }
  const steps = sketch.map((_, index) => (random.chance(0.25) ? NO_STEP : index));
  return { net: netOf(sketch, hasSinks ? "sinks" : undefined), steps, border: new Set() };
}

/** Two or three atoms, mostly steps. */
export function randomAtoms(random: Random, { net, steps }: Subject): Formula[] {
  const known = steps.filter((step) => step !== NO_STEP);
  return Array.from({ length: 2 + random.below(2) }, () => ({
    op: "atom",
    atom:
      known.length === 0 || random.chance(0.08)
        ? { kind: "place", places: [random.below(net.places.length)] }
        : {
            kind: "step",
            steps: new Set([random.pick(known), random.pick(known)].slice(random.pick([0, 1, 1, 1]))),
          },
  }));
}

const BINARY = ["and", "or", "implies", "iff", "U", "W", "R", "S", "AU", "EU", "AW", "EW"];

export function randomFormula<Atom>(
  random: Random,
  atoms: readonly Formula<Atom>[],
  operators: readonly Operator[],
  depth: number,
): Formula<Atom> {
  if (depth === 0 || random.chance(0.1)) return random.pick(atoms);
  const op = random.pick(operators);
  const arg = () =>
    randomFormula(random, atoms, operators, depth - 1 - random.below(depth) * random.below(2));
  return BINARY.includes(op) ? make(op, arg(), arg()) : make(op, arg());
}

export const CONNECTIVES = ["not", "and", "or", "implies", "iff"] as const;
export const LTL = [...CONNECTIVES, "X", "WX", "F", "G", "F", "G", "U", "W", "R"] as const;
export const PAST = ["Y", "O", "H", "S"] as const;
export const CTL = [
  ...CONNECTIVES,
  "AX",
  "EX",
  "AF",
  "EF",
  "AG",
  "EG",
  "AG",
  "EF",
  "AU",
  "EU",
  "AW",
  "EW",
] as const;

/** The textbook meaning of LTL on a finite word, where `holds` reads one position. */
export function meets<Atom, Letter>(
  formula: Formula<Atom>,
  word: readonly Letter[],
  holds: (atom: Atom, letter: Letter) => boolean,
  at = 0,
): boolean {
  if (formula.op === "atom") return at < word.length && holds(formula.atom, word[at]);
  const [a, b] = formula.args.map((arg) => (position: number) => meets(arg, word, holds, position));
  const later = [...word.keys()].slice(at);
  const before = (end: number) => later.filter((position) => position < end);
  const earlier = [...word.keys()].slice(0, at + 1);
  const results: Record<string, () => boolean> = {
    not: () => !a(at),
    and: () => formula.args.every((arg) => meets(arg, word, holds, at)),
    or: () => formula.args.some((arg) => meets(arg, word, holds, at)),
    implies: () => !a(at) || b(at),
    iff: () => a(at) === b(at),
    X: () => at + 1 < word.length && a(at + 1),
    WX: () => at + 1 >= word.length || a(at + 1),
    F: () => later.some(a),
    G: () => later.every(a),
    U: () => later.some((i) => b(i) && before(i).every(a)),
    W: () => results.U() || results.G(),
    R: () => later.every((i) => b(i) || before(i).some(a)),
    Y: () => at > 0 && a(at - 1),
    O: () => earlier.some(a),
    H: () => earlier.every(a),
    S: () => earlier.some((i) => b(i) && earlier.slice(i + 1).every(a)),
  };
  return results[formula.op]();
}

export function wordsUpTo<Letter>(length: number, letters: readonly Letter[]): Letter[][] {
  const words: Letter[][] = [[]];
  for (const word of words)
    if (word.length < length) for (const letter of letters) words.push([...word, letter]);
  return words;
}

/** A step, or none, and the marking after it. */
export interface Position {
  step: number;
  marking: Marking;
}

export function holdsAt(atom: Proposition, { step, marking }: Position) {
  if (atom.kind === "step") return atom.steps.has(step);
  return atom.kind === "place" && atom.places.some((place) => tokensOn(marking, place) > 0);
}

export interface PlainState {
  marking: Marking;
  final: boolean;
  /** `position` is absent for a move that the atoms cannot see. */
  moves: { transition: number; to: number; position?: Position }[];
}

const MOST_TOKENS = 5;

/** Every marking, with no reduction. Undefined when there are too many; `cut` when tokens pile up. */
export function plainGraph({ net, steps, border }: Subject, atoms: readonly Proposition[], limit = 1500) {
  const game = new TokenGame(net);
  const states: PlainState[] = [{ marking: net.initial, final: game.isFinal(net.initial), moves: [] }];
  const indexes = new Map([[String(net.initial), 0]]);
  const valuation = (marking: Marking) =>
    atoms.map((atom) => holdsAt(atom, { step: NO_STEP, marking })).join();
  const counts = (step: number) =>
    step !== NO_STEP && (!border.has(step) || atoms.some((atom) => holdsAt(atom, { step, marking: [] })));
  let cut = false;
  for (const { marking: from, moves } of states) {
    for (const firing of game.enabled(from).flatMap((transition) => [...game.firingsOf(transition)])) {
      const marking = game.fire(from, firing);
      if (marking.some((tokens, i) => i % 2 === 1 && tokens > MOST_TOKENS)) {
        cut = true;
        continue;
      }
      if (!indexes.has(String(marking)))
        indexes.set(String(marking), states.push({ marking, final: game.isFinal(marking), moves: [] }) - 1);
      const step = steps[firing.transition];
      const isSeen = counts(step) || valuation(from) !== valuation(marking);
      const position = isSeen ? { step, marking } : undefined;
      moves.push({ transition: firing.transition, to: indexes.get(String(marking))!, position });
    }
    if (states.length > limit) return undefined;
  }
  const start: Position[] = valuation(net.initial).includes("true")
    ? [{ step: NO_STEP, marking: net.initial }]
    : [];
  return { states, cut, start };
}

/** The runs that finish or get stuck, shortest first, as far as a number of prefixes goes. */
export function plainRuns({ states, start }: NonNullable<ReturnType<typeof plainGraph>>, limit = 3000) {
  const prefixes = [{ state: 0, word: start }];
  const runs: { word: Position[]; finishes: boolean }[] = [];
  for (const { state, word } of prefixes) {
    const { final, moves } = states[state];
    if (final || moves.length === 0) runs.push({ word, finishes: final });
    if (prefixes.length > limit || word.length > 14) return { runs, all: false };
    for (const { to, position } of moves)
      prefixes.push({ state: to, word: position ? [...word, position] : word });
  }
  return { runs, all: true };
}
