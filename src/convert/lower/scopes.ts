import type { Scope } from "../../formats/bpmn/model.js";
import { hasEvent, isCompensation } from "../../formats/bpmn/structure.js";
import { Block } from "./block.js";
import { isOrdinary, stepsFrom, type Draft, type DraftPlace, type Step } from "./draft.js";

/**
 * The translation lets a sub-process finish when its places are empty, and interrupts it by resetting them.
 * Where it can, this uses plain arcs instead: a `done` place, and for a sub-process that never holds two
 * tokens a copy of each boundary event for each of its places.
 */
export function lowerSubProcess(draft: Draft, scope: Scope): void {
  const { owner } = scope;
  const inside = owner && !owner.isEventSubProcess ? draft.find(owner, "inside") : undefined;
  if (!owner || !inside || inside.removed) return;
  if (owner.boundaries.some((event) => !event.interrupting && !isCompensation(event))) return;
  const finishes = [...inside.consumers.keys()].filter(({ move }) => move?.node === owner);
  const interruptions = [...inside.consumers.keys()].filter(({ move }) => move?.node !== owner);
  // Without an inhibitor arc, `inside` only stands between a sub-process that is plain already and its exits.
  if (finishes.some(({ inhibit }) => inhibit.size === 0)) return;
  const done = closeScope(
    draft,
    scope,
    interruptions.length > 0,
    (step) => !step.aborts && !step.reset.has(inside),
  );
  if (!done) return;

  const region = draft.regionOf(scope);
  const own = new Set([...stepsFrom(region), ...inside.producers.keys(), ...inside.consumers.keys()]);
  const isKept = (place: DraftPlace): boolean => place !== inside && !region.has(place);
  draft.watchAlike(inside, [...region]);
  for (const step of new Set([...own, ...inside.watchers])) {
    const keeps = own.has(step) ? isKept : (place: DraftPlace): boolean => place !== inside;
    draft.change(step, {
      take: step.take.filter((place) => place !== inside),
      put: step.put.filter((place) => place !== inside),
      inhibit: new Map([...step.inhibit].filter(([place]) => keeps(place))),
      reset: new Set([...step.reset].filter(keeps)),
    });
  }
  for (const step of finishes) draft.change(step, { take: [...step.take, done] });
  for (const step of interruptions) {
    for (const place of region) draft.addVariant(step, { take: [...step.take, place] });
    draft.removeTransition(step);
  }
  if (inside.holds === "many") for (const place of region) place.holds = "many";
  draft.removePlace(inside);
}

/**
 * Adds a place that gets a token exactly when the scope has finished, if plain arcs can do that. A fault in
 * the scope stays a fault. `completes` tells the last steps that finish it from those that leave it otherwise.
 */
export function closeScope(
  draft: Draft,
  scope: Scope,
  needsOneToken: boolean,
  completes: (last: Step) => boolean,
): DraftPlace | undefined {
  const region = draft.regionOf(scope);
  const places = [...region];
  const steps = stepsFrom(places);
  const ready = draft.find(scope, "ready");
  const isInner = (step: Step): boolean => step.take.every((place) => region.has(place) && !place.passive);
  if (!ready || !steps.every((step) => isInner(step) && (isOrdinary(step) || clearsScope(step, region))))
    return undefined;
  const block = new Block(places, steps, ready);
  if (needsOneToken && !block.neverForks) return undefined;
  const addPlace = (id: string): DraftPlace => draft.addPlace({ id: `${id}_done`, scope, holds: "single" });

  if (block.endsAlone) {
    const done = addPlace(scope.element.id);
    for (const step of steps) if (step.put.length === 0 && completes(step)) draft.extend(step, [done]);
    return done;
  }
  // The completion of an unsound block is unsound, which is right unless its second token is allowed.
  const verdict = steps.every((step) => isOrdinary(step) && !step.move?.thrown) ? block.verdict : undefined;
  if (!verdict || (verdict === "unsound" && places.some(({ holds }) => holds === "many"))) return undefined;
  const ends = block.complete(draft, ({ move }) => addPlace((move?.node ?? scope.element).id));
  if (!ends) return undefined;
  const done = addPlace(scope.element.id);
  if (ends.length > 0) draft.add({ take: ends, put: [done] });
  return done;
}

/** A terminate end event, or a throw that is caught further out. */
function clearsScope({ move, put, inhibit, gather }: Step, region: ReadonlySet<DraftPlace>): boolean {
  const clears = move !== undefined && (move.thrown !== undefined || hasEvent(move.node, "terminate"));
  return clears && inhibit.size + gather.length === 0 && !put.some((place) => region.has(place));
}
