import { transitionsIn, type Recipe } from "../reduce/recipe.js";
import { isSimple, type WorkPlace, type WorkTransition } from "../reduce/work-net.js";

/** What an observer of a net can see. */
export interface Observer {
  /** The transitions that it tells apart. */
  readonly transitions: ReadonlySet<number>;
  /** Places that must stay. To count their tokens, it must also see the transitions with an arc to them. */
  readonly places?: ReadonlySet<number>;
  /** Hidden transitions whose firing it notices, though it cannot tell which of them fired. */
  readonly anonymous?: ReadonlySet<number>;
}

/** Tells the rules which transitions are theirs to change. */
export class Hidden {
  constructor(readonly observer: Observer) {}

  /** A visible transition is never fused or copied, so it keeps its index in the work net. */
  has(transition: WorkTransition): boolean {
    return !this.observer.transitions.has(transition.index);
  }

  keeps(place: WorkPlace): boolean {
    return this.observer.places?.has(place.index) ?? false;
  }

  hasAnonymous(recipe: Recipe): boolean {
    const { anonymous } = this.observer;
    return anonymous !== undefined && [...transitionsIn([recipe])].some((index) => anonymous.has(index));
  }
}

/** Nothing competes for its one input, and no inhibitor or reset arc notices it: firing decides nothing. */
export function isInert(transition: WorkTransition): boolean {
  if (!isSimple(transition) || transition.aborts || transition.consume.size !== 1) return false;
  const [[input, weight]] = transition.consume;
  return (
    weight === 1 &&
    input.consumers.size === 1 &&
    [...transition.produce.keys()].every(
      (output) => output !== input && output.placeClass === input.placeClass,
    )
  );
}
