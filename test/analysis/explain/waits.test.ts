import { expect, test } from "vitest";
import { History } from "../../../src/analysis/explain/history.js";
import { rootWaits } from "../../../src/analysis/explain/waits.js";
import { traverse } from "../../../src/net/order.js";
import { TokenGame } from "../../../src/net/token-game.js";

const arcs = (...places) => places.map((place) => ({ place, weight: 1 }));

test("an inclusive join that waits for a stuck token is not blamed, though it has another empty input", () => {
  const net = {
    places: Array.from({ length: 7 }, () => ({})),
    transitions: [
      { consume: arcs(0), produce: arcs(1, 4) },
      { consume: arcs(1, 2), produce: arcs(3) },
      { consume: [], gather: [3, 4, 5], produce: arcs(6) },
    ],
    initial: [0, 1],
    end: { kind: "markings", markings: [[6, 1]] },
  };
  const history = new History(new TokenGame(net), [{ transition: 0 }]);
  expect(rootWaits(net, history, traverse(net).ranks)).toEqual([{ transition: 1, held: 1, missing: [2] }]);
});
