// Nets whose faults are many, or show only with many cases.
import { industrialChain } from "./families.mjs";
import { dice, pnml } from "./models.mjs";

/** Industrial-style nets in a chain. In every second one, a choice can send on too few tokens for its last step. */
export function faultyChain(links) {
  const roll = dice(3);
  const transitions = [];
  let [entry, next] = [0, 2];
  for (let link = 0; link < links; link++) {
    const own = industrialChain(1, 24, roll);
    const [last] = own.at(-1);
    const feeding = own.findLast(([, outputs]) => outputs.includes(last[0]));
    const dropping =
      own.findLast(([inputs, outputs]) => inputs.length === 1 && outputs.length > 1) ?? feeding;
    if (link % 2 === 1) own.push([dropping[0], dropping[1].slice(1)]);
    const offset = next - 2;
    next = offset + Math.max(...own.flat(2)) + 1;
    const exit = link === links - 1 ? 1 : next++;
    const renamed = (place) => (place === 0 ? entry : place === 1 ? exit : place + offset);
    transitions.push(...own.map((arcs) => arcs.map((places) => places.map(renamed))));
    entry = exit;
  }
  return pnml(transitions);
}

/** First fails with k cases, after Blondin, Mazowiecki and Offtermatt, "Verifying Generalised and Structural Soundness of Workflow Nets via Relaxations". */
export function failsAt(k) {
  const many = (place) => Array(k).fill(place);
  return pnml([
    [[0], [5]],
    [[5], [2, 3]],
    [[3], many(2)],
    [many(2), [4]],
    [[2, 4], [6]],
    [[6], [1]],
  ]);
}
