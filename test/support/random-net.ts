import type { Net } from "../../src/net/net.js";
import { seeded, type Random } from "./random.js";
import { netOf, placeCount, type Sketch } from "./sketch.js";

/** Small nets from place 0 to place 1 that are not free-choice, some with weights, with different verdicts. */
const CORES: Sketch[] = [
  [[[0], [1]]],
  // Generalized sound: two steps that share a lock.
  [
    [[0], [2, 3, 4]],
    [
      [2, 4],
      [5, 4],
    ],
    [
      [3, 4],
      [6, 4],
    ],
    [[5, 6, 4], [1]],
  ],
  // Generalized sound, with weights.
  [
    [[0], [2, 2]],
    [[2], [3]],
    [[3, 3], [1]],
    [[2, 3], [1]],
  ],
  // Sound for one case and not for two.
  [
    [[0], [2, 2]],
    [
      [2, 2],
      [2, 3],
    ],
    [[2, 3], [1]],
  ],
  // Generalized sound, with a transition that is dead for one case.
  [
    [[0], [2]],
    [[2], [1]],
    [
      [2, 2],
      [1, 1],
    ],
  ],
  // Sound for two cases and not for one.
  [
    [[0], [2]],
    [
      [2, 2],
      [1, 1],
    ],
  ],
  // Sound for one and two cases and not for three.
  [
    [[0], [2]],
    [[2], [1]],
    [[2, 2, 2], [1]],
  ],
];

/** A workflow net from a core, refined by blocks and other cores, then edited at random. */
export function randomSketch(random: Random): Sketch {
  let sketch = structuredClone(random.pick(CORES));
  for (let n = 1 + random.below(4); n > 0; n--) sketch = refine(sketch, random);
  if (random.chance(0.4)) edit(sketch, random);
  return sketch;
}

export function randomNet(seed: number): Net {
  return netOf(randomSketch(seeded(seed)));
}

/** The same, with an inhibitor or reset arc or two. */
export function randomNetWithSpecialArcs(seed: number): Net {
  const random = seeded(seed);
  const net = netOf(randomSketch(random));
  const transitions = [...net.transitions];
  for (let n = 1 + random.below(2); n > 0; n--) {
    const index = random.below(transitions.length);
    const places = [...net.places.keys()].filter((place) => place > 1 && random.chance(0.3));
    const inhibit = places.map((place) => ({ place, weight: random.chance(0.8) ? 1 : 2 }));
    transitions[index] = { ...transitions[index], ...(random.chance(0.5) ? { inhibit } : { reset: places }) };
  }
  return { ...net, transitions };
}

function refine(sketch: Sketch, random: Random): Sketch {
  const fresh = placeCount(sketch);
  const index = random.below(sketch.length);
  const [inputs, outputs] = sketch[index];
  const others = sketch.toSpliced(index, 1);
  const through = (block: Sketch, times = 1): Sketch => [
    ...others,
    [inputs, Array(times).fill(fresh)],
    ...block.map((arcs) => arcs.map((places) => places.map((place) => place + fresh)) as Sketch[0]),
    [Array(times).fill(fresh + 1), outputs],
  ];
  switch (random.below(7)) {
    case 0:
      return [...sketch, [[...inputs], [...outputs]]];
    case 1:
      return through([
        [[0], [2, 3]],
        [[2], [4]],
        [[4, 3], [1]],
      ]);
    case 2:
      return through([
        [[0], [2]],
        [[2], [3]],
        [[3], [2]],
        [[3], [1]],
      ]);
    case 3:
      return through([
        [[0], [2]],
        [[0], [3]],
        [[2], [3]],
        [[2], [1]],
        [[3], [1]],
        [[3], [3]],
      ]);
    default:
      return through(random.pick(CORES), random.chance(0.25) ? 2 : 1);
  }
}

function edit(sketch: Sketch, random: Random) {
  const [inputs, outputs] = random.pick(sketch);
  const arcs = random.pick([inputs, outputs]);
  const inner = placeCount(sketch) - 2;
  if (inner === 0) return;
  const place = 2 + random.below(inner);
  if (random.chance(0.5)) arcs.push(place);
  else arcs[random.below(arcs.length)] = place;
}
