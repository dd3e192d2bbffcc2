import { reachable } from "../../net/graph.js";
import { isOrdinary, type Draft, type DraftPlace, type Step } from "./draft.js";
import { closeScope } from "./scopes.js";

/** The translation ends in the empty marking. This gives it one sink instead, if plain arcs can do that. */
export function addPlainSink(draft: Draft): DraftPlace | undefined {
  const sink = closeScope(draft, draft.process, false, () => true);
  // A step that cleared the whole process has turned out to be its last anyway.
  for (const step of sink ? draft.remainingTransitions() : [])
    if (!isOrdinary(step)) draft.change(step, { aborts: false, reset: new Set() });
  return sink;
}

/** Gives any draft one sink. `endsAlone` is known from a search: no token ever ends while another is left. */
export function addSink(draft: Draft, endsAlone: boolean): DraftPlace {
  const { process } = draft;
  const isLast = ({ put }: Step): boolean => put.length === 0;
  const ending = reachable(draft.remainingTransitions().filter(isLast), ({ take }) =>
    take.flatMap(({ producers }) => [...producers.keys()]),
  );
  // A loop that only something else can stop.
  const endless = draft.remainingTransitions().filter((step) => !ending.has(step));
  const running =
    draft.find(process, "running") ?? (endsAlone && endless.length === 0 ? undefined : addRunning(draft));
  const all = draft.remainingPlaces().filter((place) => place !== draft.start);
  const sink = draft.addPlace({ id: `${process.element.id}_done`, scope: process, holds: "single" });
  for (const step of [...draft.remainingTransitions().filter(isLast), ...endless]) {
    const reads = running && !step.take.includes(running) ? [running] : [];
    const take = [...step.take, ...reads];
    if (step.aborts) draft.change(step, { take, put: [sink], reset: new Set(all), aborts: false });
    // Reading `running` puts a step that only ends a token on a path to the sink.
    else if (reads.length > 0) draft.change(step, { take, put: [...step.put, ...reads] });
    else if (isLast(step)) draft.extend(step, [sink]);
  }
  readMarks(draft);
  return sink;
}

/** Nothing takes the mark of a start event that has fired. Reading it puts it on a path to the sink. */
function readMarks(draft: Draft): void {
  for (const mark of draft.remainingPlaces()) {
    if (mark.spot?.kind !== "fired") continue;
    for (const step of [...(draft.find(mark.spot.node, "before")?.consumers.keys() ?? [])]) {
      draft.change(step, { take: [...step.take, mark], put: [...step.put, mark] });
    }
  }
}

/** A place that is marked while the case runs, and a last step that waits until all others are empty. */
function addRunning(draft: Draft): DraftPlace {
  const { process: scope, start } = draft;
  const places = draft.remainingPlaces();
  const add = (state: string): DraftPlace =>
    draft.addPlace({ id: `${scope.element.id}_${state}`, scope, holds: "single" });
  const running = add("running");
  draft.start = add("start");
  draft.add({ take: [draft.start], put: [start, running] });
  draft.add({
    take: [running],
    inhibit: new Map(places.filter(({ passive }) => !passive).map((place) => [place, 1])),
    reset: new Set(places.filter(({ passive }) => passive)),
  });
  return running;
}
