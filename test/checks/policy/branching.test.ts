import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/analysis/budget.js";
import { checkBranching } from "../../../src/checks/policy/analysis/branching.js";
import { atomsOf, make, type Formula } from "../../../src/checks/policy/analysis/formula.js";
import { NO_STEP } from "../../../src/checks/policy/analysis/subject.js";
import { reachable } from "../../../src/net/graph.js";
import {
  CTL,
  holdsAt,
  meets,
  plainGraph,
  plainRuns,
  randomAtoms,
  randomFormula,
  randomSubject,
  type PlainState,
  type Position,
} from "../../support/plain-runs.js";
import { runs, seeded, seeds } from "../../support/random.js";

interface Node extends Position {
  isPosition: boolean;
  next: Node[];
}

/** The whole net as a Kripke structure, with a node of its own for the instant of each step. */
function kripkeOf(states: PlainState[]) {
  const nodes = states.map(({ marking, final, moves }): Node => ({
    step: NO_STEP,
    marking,
    isPosition: final || moves.length === 0,
    next: [],
  }));
  const stops = new Set(nodes.filter((node) => node.isPosition));
  states.forEach(({ moves }, from) => {
    if (stops.has(nodes[from])) nodes[from].next.push(nodes[from]);
    for (const { to, position } of moves)
      nodes[from].next.push(
        position ? nodes[nodes.push({ ...position, isPosition: true, next: [nodes[to]] }) - 1] : nodes[to],
      );
  });
  return { nodes, stops };
}

/** CTL by searches forwards from each node. A fair run stops, or stays in a bottom component and visits all of it. */
function plainCtl(formula: Formula, states: PlainState[]) {
  const { nodes, stops } = kripkeOf(states);
  type Test = (node: Node) => boolean;
  const cached = <T>(compute: (node: Node) => T) => {
    const known = new Map<Node, T>();
    return (node: Node) => (known.has(node) ? known : known.set(node, compute(node))).get(node) as T;
  };
  const not =
    (test: Test): Test =>
    (node) =>
      !test(node);
  const future = cached((from) => [...reachable([from], (node) => node.next)]);
  const until =
    (holds: Test, goal: Test): Test =>
    (from) =>
      [...reachable([from], (node) => (holds(node) ? node.next : []))].some(goal);
  const isBottom = cached((node) =>
    future(node).every((other) => future(other).length === future(node).length),
  );
  const forever = (holds: Test) =>
    until(
      holds,
      cached((node) => holds(node) && (stops.has(node) || (isBottom(node) && future(node).every(holds)))),
    );
  const next =
    (goal: Test): Test =>
    (from) =>
      from.next.some(
        until(
          (node) => !node.isPosition,
          (node) => node.isPosition && goal(node),
        ),
      );

  const between = (part: Formula): boolean | undefined => {
    if (part.op === "atom") return part.atom.kind === "step" ? false : undefined;
    if (/^[AE]/.test(part.op)) return undefined;
    const options = part.args.map(between).map((value) => (value === undefined ? [true, false] : [value]));
    const constant = (value: boolean) => make<never>(value ? "and" : "or");
    const results = options[0].flatMap((a) =>
      (options[1] ?? [a]).map((b) => meets(make(part.op, constant(a), constant(b)), [], () => false)),
    );
    return results.includes(!results[0]) ? undefined : results[0];
  };
  const label = (part: Formula): Test => {
    if (part.op === "atom") return (node) => holdsAt(part.atom, node);
    const [a, b = a] = part.args.map(label);
    const holds: Test = between(part.args[0]) === false ? (node) => a(node) || !node.isPosition : a;
    const goal: Test = between(part.args.at(-1)!) === true ? (node) => b(node) && node.isPosition : b;
    const unless = not(until(not(goal), (node) => !goal(node) && !holds(node)));
    const [always, never] = [forever(holds), forever(not(goal))];
    const tests: Record<string, Test> = {
      not: not(a),
      and: (node) => a(node) && b(node),
      or: (node) => a(node) || b(node),
      implies: (node) => !a(node) || b(node),
      iff: (node) => a(node) === b(node),
      EX: next(a),
      AX: not(next(not(a))),
      EF: until(() => true, goal),
      AG: not(until(() => true, not(holds))),
      EG: always,
      AF: not(never),
      EU: until(holds, goal),
      AU: (node) => unless(node) && !never(node),
      EW: (node) => until(holds, goal)(node) || always(node),
      AW: unless,
    };
    return cached(tests[part.op]);
  };
  return label(formula)(nodes[0]);
}

test("CTL agrees with a plain search of the whole net", async () => {
  const tally = { holds: 0, violated: 0, unknown: 0 };
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const random = seeded(seed);
      const subject = await randomSubject(random);
      for (let n = 0; n < 4; n++) {
        const atoms = randomAtoms(random, subject);
        const inner = randomFormula(random, atoms, CTL, 3);
        const formula = n % 2 === 0 ? inner : make("AG", make("implies", atoms[0], inner));
        const graph = plainGraph(subject, atomsOf(formula), 150);
        if (!graph) return;
        const { verdict } = checkBranching(subject, formula, new Budget(graph.cut ? 5000 : 200_000));
        tally[verdict]++;
        // A plain search of a net that grows without limit has states at its edge that seem stuck.
        if (
          graph.cut &&
          (verdict === "unknown" || !subject.net.places.some(({ holds }) => holds === "single"))
        )
          continue;
        compared++;
        expect(verdict).toBe(plainCtl(formula, graph.states) ? "holds" : "violated");
      }
    }),
    runs(35),
  );
  expect(Math.min(tally.holds, tally.violated)).toBeGreaterThan(5 * tally.unknown);
  expect(compared).toBeGreaterThan(70);
});

test("without loops, CTL says of all or some runs what an enumeration of them says", async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const random = seeded(seed);
      const subject = await randomSubject(random);
      const [a, b] = randomAtoms(random, subject);
      const atoms = atomsOf(make("and", a, b));
      const graph = atoms.every(({ kind }) => kind === "step") && plainGraph(subject, atoms);
      const listed = graph && !graph.cut && plainRuns(graph);
      if (!listed || !listed.all) return;
      compared++;
      const notA = make("not", a);
      const pairs: [Formula, "every" | "some", Formula][] = [
        [make("AG", make("implies", a, make("AF", b))), "every", make("G", make("implies", a, make("F", b)))],
        [make("AG", make("implies", a, make("AX", b))), "every", make("G", make("implies", a, make("X", b)))],
        [make("AU", notA, b), "every", make("U", notA, b)],
        [make("EU", notA, b), "some", make("U", notA, b)],
        [make("EF", make("and", a, make("EF", b))), "some", make("F", make("and", a, make("F", b)))],
      ];
      for (const [branching, quantifier, linear] of pairs) {
        const holds = listed.runs[quantifier](({ word }) => meets(linear, word, holdsAt));
        expect(checkBranching(subject, branching, new Budget(200_000)).verdict).toBe(
          holds ? "holds" : "violated",
        );
      }
    }),
    runs(35),
  );
  expect(compared).toBeGreaterThan(5);
});
