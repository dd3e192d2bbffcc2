import type { Net, Run } from "../../net/net.js";
import type { Fault } from "./fault.js";

/** One fault for each cause: repeats go, and so does what only follows from a doubled token. */
export function distinctFaults(net: Net, faults: readonly Fault[]): Fault[] {
  const seen = new Set<string>();
  const doubled = new Set<number>();
  const byWeight = faults.toSorted((a, b) => weightOf(a) - weightOf(b));
  return byWeight.filter((fault) => {
    const keys = keysOf(fault);
    if (
      keys.some((key) => seen.has(key)) ||
      (fault.kind !== "overfull" && passesTwice(net, fault.run ?? [], doubled))
    )
      return false;
    for (const key of keys) seen.add(key);
    if (fault.kind === "overfull") doubled.add(fault.meeting.place);
    return true;
  });
}

/** Overfull places come first, since they explain others; then faults with a run, shortest first. */
function weightOf({ kind, run }: Fault): number {
  return (kind === "overfull" ? 0 : 2) + (run ? run.length / (run.length + 1) : 1);
}

function keysOf(fault: Fault): string[] {
  if (fault.kind === "livelock") return fault.loop.map(({ transition }) => `loop ${transition}`);
  if (fault.kind === "unbounded") return [`grows ${fault.source}`];
  if (fault.kind === "overfull") return [`meets ${fault.meeting.place}`];
  return [fault.wait ? `waits ${fault.wait.transition}` : `stays ${fault.meeting?.place ?? fault.place}`];
}

function passesTwice(net: Net, run: Run, places: ReadonlySet<number>): boolean {
  const visits = run
    .flatMap(({ transition, chosen = [] }) => [
      ...net.transitions[transition].produce.map(({ place }) => place),
      ...chosen,
    ])
    .filter((place) => places.has(place));
  return new Set(visits).size < visits.length;
}
