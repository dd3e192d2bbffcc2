import { Budget, DEFAULT_MAX_STATES } from "../../analysis/budget.js";
import { asFreeChoice } from "../../analysis/free-choice/clusters.js";
import { decideFreeChoice } from "../../analysis/free-choice/decide.js";
import { completeToOneSink } from "../../analysis/free-choice/one-sink.js";
import type { Net } from "../../net/net.js";
import { markable, withTransitions } from "../../net/siphons.js";
import { netOf, type Draft, type DraftPlace, type Step } from "./draft.js";

/**
 * A part of a draft that one token enters, read as a plain net. Tokens end on `sinks`, or with none,
 * where a step puts nothing back into the part.
 */
export class Block {
  private readonly net: Net;
  /** The steps that can get their tokens, as in `net`. */
  private readonly steps: Step[];

  constructor(
    private readonly places: readonly DraftPlace[],
    steps: readonly Step[],
    start: DraftPlace,
    sinks: readonly DraftPlace[] = [],
  ) {
    const isSink = new Set(sinks);
    const numbers = places.flatMap((place, number) => (isSink.has(place) ? [number] : []));
    const whole = netOf(
      places,
      steps,
      start,
      sinks.length > 0 ? { kind: "sinks", places: numbers } : undefined,
    );
    const plain = {
      ...whole,
      transitions: whole.transitions.map(({ consume, produce }) => ({ consume, produce })),
    };
    const alive = markable(plain);
    this.net = withTransitions(plain, alive);
    this.steps = alive.transitions.map((index) => steps[index]);
  }

  get neverForks(): boolean {
    return this.net.transitions.every(({ consume, produce }) => consume.length === 1 && produce.length <= 1);
  }

  /** Undefined unless it is free-choice. */
  get verdict(): "sound" | "unsound" | undefined {
    return decideFreeChoice(this.net, new Budget(DEFAULT_MAX_STATES));
  }

  /** Whether a token that ends is always the last: then one sink for all of them is sound. */
  get endsAlone(): boolean {
    const { places, transitions, initial } = this.net;
    const sink = [{ place: places.length, weight: 1 }];
    const merged: Net = {
      places: [...places, {}],
      transitions: transitions.map((transition) =>
        transition.produce.length ? transition : { ...transition, produce: sink },
      ),
      initial,
      end: { kind: "markings", markings: [[places.length, 1]] },
    };
    return this.neverForks || decideFreeChoice(merged, new Budget(DEFAULT_MAX_STATES)) === "sound";
  }

  /**
   * Applies Kiepuszewski's completion to the draft: the block has finished when each of the places that
   * it returns holds a token. They are its sinks, or else what `placeFor` gives for each last step.
   */
  complete(draft: Draft, placeFor?: (last: Step) => DraftPlace): DraftPlace[] | undefined {
    const model = asFreeChoice(this.net);
    const completion = model && completeToOneSink(model, new Budget(DEFAULT_MAX_STATES));
    if (!model || !completion) return undefined;
    const stepAt = (index: number): Step => this.steps[model.original[index]];
    const ends = completion.endings.map((ending) =>
      "sink" in ending ? this.places[ending.sink] : placeFor?.(stepAt(ending.transition)),
    );
    completion.settles.forEach((settled, index) => {
      const step = stepAt(index);
      const marked = new Set(step.put);
      draft.extend(
        step,
        settled.flatMap((ending) => ends[ending] ?? []).filter((place) => !marked.has(place)),
      );
    });
    return ends.filter((place) => place !== undefined);
  }
}
