import type { Arc } from "../../net/net.js";
import { outputArcsOf, type TimedArcNet } from "../../net/timed-arc-net.js";
import type { DraftStep } from "../../net/trace.js";

/** Beyond this, the tokens of a heavy arc are not listed one by one. */
const MOST_TOKENS_LISTED = 1000;

/** A run as firings with the time before each, and the time after the last. A step below 0 is a delay. */
export function timedTrace(
  net: TimedArcNet,
  run: readonly { readonly step: number }[],
): { trace: DraftStep[]; rest: number } {
  const ids = (arcs: readonly Arc[]): string[] =>
    arcs.flatMap(({ place, weight }) =>
      Array<string>(Math.min(weight, MOST_TOKENS_LISTED)).fill(net.places[place].source.id),
    );
  const trace: DraftStep[] = [];
  let delay = 0;
  for (const { step } of run) {
    if (step < 0) {
      delay -= step;
      continue;
    }
    const transition = net.transitions[step];
    trace.push({
      at: transition.source,
      delay,
      take: ids(transition.consume),
      put: ids(outputArcsOf(transition)),
    });
    delay = 0;
  }
  return { trace, rest: delay };
}
