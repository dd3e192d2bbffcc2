import { make, within, type Formula, type Window } from "./analysis/formula.js";
import type { Term } from "./syntax.js";
import type { Template } from "./templates.js";

type F = Formula<Term>;

/** What ties the two steps of a Declare constraint together. */
export interface Link {
  readonly window?: Window;
  /** `isReversed`: the stored event is the target, and the current one the activation. */
  readonly relation?: (isReversed: boolean) => F;
}

/**
 * A constraint with a link, as Burattin, Maggi and Sperduti define it for multi-perspective Declare. Where no step
 * activates the constraint, the window counts from the first event.
 */
export function relatedFormula(template: Template, a: F, b: F, count: number, { window, relation }: Link): F {
  const inTime = (step: F): F => (window ? make("and", step, within(window)) : step);
  if (template.clauses.length === 0) return make("bind", template.formula(inTime(a), inTime(b), count));
  const clauses = template.clauses.map(({ from, asks }) => {
    const [own, other] = from === 0 ? [a, inTime(b)] : [b, inTime(a)];
    const linked = relation ? make("and", other, relation(from !== template.activation)) : other;
    return make("G", make("implies", own, make("bind", asks(own, linked))));
  });
  return make("and", ...clauses);
}
