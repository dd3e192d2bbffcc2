import { subsetsOf } from "../../util/collections.js";
import type { Draft, DraftPlace, Step } from "./draft.js";

/** Up to here, a step for each subset is smaller than a chain. */
const MAX_SUBSET_BRANCHES = 3;

/** Replaces each inclusive split by free choices. Returns the places between the choices of one split. */
export function lowerSplits(draft: Draft): Set<DraftPlace> {
  const deciding = new Set<DraftPlace>();
  for (const step of draft.remainingTransitions().filter(({ scatter }) => scatter.length > 0)) {
    if (step.scatter.length > MAX_SUBSET_BRANCHES) {
      for (const place of chain(draft, step)) deciding.add(place);
      continue;
    }
    for (const chosen of subsetsOf(step.scatter))
      draft.addVariant(step, { put: [...step.put, ...chosen], scatter: [] });
    draft.removeTransition(step);
  }
  return deciding;
}

/** Takes or skips one branch after the other, and remembers whether it has taken any. */
function chain(draft: Draft, step: Step): DraftPlace[] {
  const { scatter, put } = step;
  const places: DraftPlace[] = [];
  const before = (nth: number, state: string): DraftPlace[] => {
    if (nth === scatter.length) return [];
    const { id, scope } = scatter[nth];
    places.push(draft.addPlace({ id: `${id}_${state}`, scope, holds: "many" }));
    return places.slice(-1);
  };
  let none = before(0, "first");
  let some: DraftPlace[] = [];
  draft.change(step, { scatter: [], put: [...put, ...none] });
  scatter.forEach((branch, nth) => {
    const [nextNone, nextSome] = [before(nth + 1, "first"), before(nth + 1, "further")];
    draft.add({ take: none, put: [branch, ...nextSome] });
    if (nextNone.length > 0) draft.add({ take: none, put: nextNone });
    if (some.length > 0) draft.add({ take: some, put: [branch, ...nextSome] });
    if (some.length > 0) draft.add({ take: some, put: nextSome });
    [none, some] = [nextNone, nextSome];
  });
  for (const place of places)
    place.holds = scatter.some(({ holds }) => holds === "single") ? "single" : "many";
  draft.watchAlike(scatter[0], places);
  return places;
}
