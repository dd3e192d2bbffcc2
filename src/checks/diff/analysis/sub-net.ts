import { adjacencyOf, placesAfter, placesFeeding } from "../../../net/graph.js";
import { markedPlaces } from "../../../net/marking.js";
import { inputsOf, type Net } from "../../../net/net.js";
import type { Budget } from "../../../analysis/budget.js";
import { SILENT, type LabelledNet } from "./labelled-net.js";
import { normalForm } from "./normal-form.js";
import { haveSameShape } from "./same-shape.js";

/** What one attempt is charged for a node: it builds a normal form and compares shapes. */
const WORK_PER_NODE = 400;

/**
 * Whether one normal form is the other with its new tasks, and at most one more way through, left out.
 * A net with fewer transitions has fewer runs, so "yes" proves inclusion however many states there are.
 */
export function isPartOf(part: LabelledNet, whole: LabelledNet, budget: Budget): boolean {
  const { net, letters } = whole;
  const known = new Set([SILENT, ...part.letters]);
  const { consumers } = adjacencyOf(net);
  const alternatives = [...letters.keys()].filter(
    (index) =>
      letters[index] === SILENT &&
      net.transitions[index].consume.some(({ place }) => consumers[place].length > 1),
  );
  for (const dropped of [undefined, ...alternatives]) {
    if (!budget.work(WORK_PER_NODE * (net.places.length + net.transitions.length))) return false;
    const chosen = restricted(whole, (index) => index !== dropped && known.has(letters[index]));
    const reached = placesAfter(chosen.net, markedPlaces(net.initial));
    const rest = restricted(chosen, (index) =>
      inputsOf(chosen.net.transitions[index]).some((place) => reached.has(place)),
    );
    if (haveSameShape([part, normalForm(rest, budget)]) && joinsWaitAlike(net, rest.net, reached))
      return true;
  }
  return false;
}

function restricted({ net, letters }: LabelledNet, keeps: (transition: number) => boolean): LabelledNet {
  const kept = [...letters.keys()].filter(keeps);
  return {
    net: { ...net, transitions: kept.map((index) => net.transitions[index]) },
    letters: kept.map((index) => letters[index]),
  };
}

/** An inclusive join looks at paths, so leaving one out could let it fire sooner. */
function joinsWaitAlike(whole: Net, part: Net, reached: ReadonlySet<number>): boolean {
  return part.transitions.every((join, index) =>
    (join.gather ?? []).every((input) => {
      const feeding = placesFeeding(part, [input], index);
      const before = placesFeeding(whole, [input], whole.transitions.indexOf(join));
      return [...before].every((place) => feeding.has(place) || !reached.has(place));
    }),
  );
}
