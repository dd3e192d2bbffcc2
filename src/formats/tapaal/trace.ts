import type { Arc } from "../../net/net.js";
import { outputArcsOf, type TimedArcNet } from "../../net/timed-arc-net.js";
import { MAX_TOKENS_LISTED, traceOf, type DraftStep } from "../../net/trace.js";

/** A run as firings with the time before each, and the time after the last. A step below 0 is a delay. */
export function timedTrace(
  net: TimedArcNet,
  run: readonly { readonly step: number }[],
): { trace: DraftStep[]; rest: number } {
  let rest = 0;
  const firings = run.flatMap(({ step }) => {
    const delay = rest;
    rest = step < 0 ? rest - step : 0;
    if (step < 0) return [];
    const transition = net.transitions[step];
    return { at: transition.source, delay, taken: transition.consume, put: outputArcsOf(transition) };
  });
  const trace = traceOf(firings, {
    idsOf: (arcs: readonly Arc[]) =>
      arcs.flatMap(({ place, weight }) =>
        Array<string>(Math.min(weight, MAX_TOKENS_LISTED)).fill(net.places[place].source.id),
      ),
    stepOf: ({ at, delay }) => ({ at, delay }),
  });
  return { trace, rest };
}
