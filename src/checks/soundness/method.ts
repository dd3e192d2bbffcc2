import type { LogEntry } from "../../analysis/compose/composition.js";
import type { Decision, Size } from "../../analysis/soundness/outcome.js";
import type { Net } from "../../net/net.js";
import { counted } from "../../model/counts.js";
import { nameOf, quote } from "../../model/draft.js";

const VERDICTS: Record<Decision["verdict"], string> = {
  finishes: "can always finish",
  faulty: "faulty",
  unknown: "undecided",
};

/** How a net was decided, a line for each fragment and for the whole. */
export function methodInWords(net: Net, log: readonly LogEntry[], whole: string): string[] {
  const name = (place: number): string => {
    const { source } = net.places[place];
    return source ? quote(nameOf(source)) : `place ${place}`;
  };
  const fragments = new Set(log.flatMap(({ fragment }) => fragment ?? [])).size;
  const size = sizeInWords({ places: net.places.length, transitions: net.transitions.length });
  const lines = log.map(({ fragment, decision }) => {
    const part = fragment ? `fragment from ${name(fragment.entry)} to ${name(fragment.exit)}` : whole;
    return `${part}: ${decisionInWords(decision)}`;
  });
  return fragments > 0 ? [`${whole}: ${size}, in ${counted(fragments, "fragment")}`, ...lines] : lines;
}

export function sequenceInWords({ places, transitions }: Net, whole: string): string {
  const size = sizeInWords({ places: places.length, transitions: transitions.length });
  return `${whole}: ${size}, with one token and no need to be reduced; can always finish, by a path from each node to an end`;
}

export function decisionInWords({ before, after, method, states, verdict }: Decision): string {
  if (method === "shape") return `${sizeInWords(before)}; ${VERDICTS[verdict]}, as a plain block`;
  const how = {
    reduction: "reduction alone",
    search: `a search of ${counted(states, "state")}`,
    "free choice": "the rank theorem for free-choice nets",
    "random walks": "random walks",
  }[method];
  return `${sizeInWords(before)}, reduced to ${sizeInWords(after)}; ${VERDICTS[verdict]}, by ${how}`;
}

function sizeInWords({ places, transitions }: Size): string {
  return `${counted(places, "place")} and ${counted(transitions, "transition")}`;
}
