import { renumberMarking } from "../../net/marking.js";
import type { Firing, Net, Run } from "../../net/net.js";
import { cached } from "../../util/collections.js";
import type { Fault, Meeting } from "../explain/fault.js";
import type { Assembly } from "./assembly.js";

/**
 * A fault of a fragment's own net, in terms of the whole net, where one token passes from fragment to fragment.
 * The token on the exit is taken to have gone on to the end. `prefix` leads to the entry.
 */
export function faultInWhole(
  fault: Fault,
  whole: Net,
  { net, parts, places }: Assembly,
  prefix?: Run,
): Fault {
  const [exit] = net.end.kind === "markings" ? net.end.markings[0] : [];
  const [end = places[exit]] = whole.end.kind === "markings" ? whole.end.markings[0] : [];
  const place = (index: number): number => places[index];
  const resting = (index: number): number =>
    index === exit && fault.kind === "deadlock" ? end : places[index];
  const transition = (index: number): number => parts[index] as number;
  // A fault refers to firings of its run by identity.
  const firings = new Map<Firing, Firing>();
  const firing = (old: Firing): Firing =>
    cached(firings, old, () => ({
      transition: transition(old.transition),
      ...(old.chosen && { chosen: old.chosen.map(place) }),
    }));
  const meetingOf = ({ place: at, merge, split }: Meeting): Meeting => ({
    place: place(at),
    merge: merge === undefined ? undefined : transition(merge),
    split: split && firing(split),
  });

  const common = {
    run: prefix && fault.run && [...prefix, ...fault.run.map(firing)],
    isRunLeftOut: !prefix && fault.run !== undefined,
    marking: renumberMarking(fault.marking, resting),
    telling: new Set([...(prefix ?? []), ...[...fault.telling].map(firing)]),
  };
  switch (fault.kind) {
    case "overfull":
      return { ...fault, ...common, meeting: meetingOf(fault.meeting) };
    case "livelock":
      return { ...fault, ...common, loop: fault.loop.map(firing), head: transition(fault.head) };
    case "unbounded":
      return {
        ...fault,
        ...common,
        loop: fault.loop.map(firing),
        place: place(fault.place),
        source: transition(fault.source),
      };
    case "deadlock": {
      const { wait, meeting } = fault;
      return {
        ...fault,
        ...common,
        place: fault.place === undefined ? undefined : resting(fault.place),
        meeting: meeting && meetingOf(meeting),
        wait: wait && {
          ...wait,
          transition: transition(wait.transition),
          held: place(wait.held),
          missing: wait.missing.map(place),
          choice: wait.choice && firing(wait.choice),
        },
      };
    }
  }
}
