import type { Budget } from "../../../analysis/budget.js";
import { canReach } from "../../../analysis/search/components.js";
import type { StateSpace } from "../../../analysis/search/state-space.js";
import type { Alphabet } from "./alphabet.js";
import type { Abstraction } from "./abstraction.js";
import type { Core } from "./ctl-core.js";

/** Where a formula is proved, and where it is not disproved. They differ only next to what is not known. */
export interface Truth {
  readonly sure: Uint8Array;
  readonly maybe: Uint8Array;
}

/** What an abstraction leaves open about the moves of a `Kripke` graph. */
export interface Doubts {
  /** Whether the real system takes just one of the state's moves with this label, and it is not known which. */
  isDoubtful(index: number, step: number): boolean;
  /** A run of such moves has only finitely many doubtful ones. */
  drains(step: number): boolean;
}

/** The labelling algorithm of Clarke, Emerson and Sistla, in three values (Bruns and Godefroid). */
export class Labelling {
  private readonly known = new Map<Core, Truth>();

  constructor(
    private readonly space: StateSpace,
    private readonly abstraction: Abstraction,
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
    private readonly doubts?: Doubts,
  ) {}

  of(formula: Core): Truth {
    if (!this.known.has(formula)) this.known.set(formula, this.label(formula));
    return this.known.get(formula) as Truth;
  }

  private label(formula: Core): Truth {
    const { space } = this;
    if (formula.op === "atom") {
      const sure = this.where((index) => {
        const state = space.state(index);
        const letter = this.alphabet.letter(
          Math.max(state[0] - 1, 0),
          this.abstraction.valuationOf(state.slice(1)),
        );
        return this.alphabet.holds(formula.atom, letter);
      });
      return { sure, maybe: sure };
    }
    const args = formula.args.map((arg) => this.of(arg));
    const both = (test: (index: number, side: keyof Truth) => boolean): Truth => ({
      sure: this.where((index) => test(index, "sure")),
      maybe: this.where((index) => test(index, "maybe")),
    });
    switch (formula.op) {
      case "end":
        return both((index) => space.isFinal(index));
      case "position":
        return both((index, side) => space.state(index)[0] !== 0 || this.mayStay(index, side));
      case "not":
        return both((index, side) => !args[0][side === "sure" ? "maybe" : "sure"][index]);
      case "and":
        return both((index, side) => args.every((arg) => arg[side][index]));
      case "next":
        return both((index, side) => this.leadsTo(index, args[0][side], side));
      case "until":
        return {
          sure: this.surelyUntil(args[0].sure, args[1].sure),
          maybe: this.maybeUntil(args[0].maybe, args[1].maybe),
        };
    }
  }

  /** Final and dead states loop to themselves. */
  private mayStay(index: number, side: keyof Truth): boolean {
    const { space } = this;
    return space.isFinal(index) || (space.degree(index) === 0 && (side === "maybe" || !space.isOpen(index)));
  }

  private leadsTo(index: number, goal: Uint8Array, side: keyof Truth): boolean {
    const { space } = this;
    if (side === "maybe" && space.isOpen(index)) return true;
    if (this.mayStay(index, side) && goal[index]) return true;
    return this.moves(index).some(
      ({ step, to }) =>
        goal[to] &&
        (side === "maybe" || !this.doubts?.isDoubtful(index, step) || this.landsIn(index, step, goal)),
    );
  }

  private maybeUntil(holds: Uint8Array, goal: Uint8Array): Uint8Array {
    return this.reach(
      holds,
      (index) => goal[index] === 1 || (holds[index] === 1 && this.space.isOpen(index)),
    );
  }

  private surelyUntil(holds: Uint8Array, goal: Uint8Array): Uint8Array {
    const { doubts } = this;
    if (!doubts) return this.reach(holds, (index) => goal[index] === 1);
    for (let proved = goal; ;) {
      const drained = this.byDraining(holds, proved, doubts);
      const more = this.reach(
        holds,
        (index) => drained[index] === 1 || (holds[index] === 1 && this.leadsTo(index, drained, "sure")),
        (index, step) => !doubts.isDoubtful(index, step),
      );
      if (this.budget.exhausted || sameStates(more, proved)) return more;
      proved = more;
    }
  }

  /**
   * The states from which draining moves reach the goal whichever way the doubtful ones go. Those are
   * finitely many, so each counts as progress as long as it stays among such states.
   */
  private byDraining(holds: Uint8Array, goal: Uint8Array, doubts: Doubts): Uint8Array {
    for (let candidates = this.where(() => true); !this.budget.exhausted;) {
      const thins = (index: number): boolean =>
        this.moves(index).some(
          ({ step }) =>
            doubts.drains(step) && doubts.isDoubtful(index, step) && this.landsIn(index, step, candidates),
        );
      const fewer = this.reach(
        holds,
        (index) => goal[index] === 1 || (holds[index] === 1 && thins(index)),
        (index, step) => doubts.drains(step) && !doubts.isDoubtful(index, step),
      );
      if (sameStates(fewer, candidates)) return fewer;
      candidates = fewer;
    }
    return goal;
  }

  private landsIn(index: number, label: number, states: Uint8Array): boolean {
    return this.moves(index).every(({ step, to }) => step !== label || states[to]);
  }

  private reach(
    holds: Uint8Array,
    isGoal: (index: number) => boolean,
    allows?: (index: number, step: number) => boolean,
  ): Uint8Array {
    const { space } = this;
    if (allows) this.budget.work(100 * space.size);
    return canReach(
      {
        size: space.size,
        degree: (index) => (holds[index] ? space.degree(index) : 0),
        target: (index, nth) =>
          allows?.(index, space.step(index, nth)) === false ? index : space.target(index, nth),
      },
      isGoal,
    );
  }

  private moves(index: number): { step: number; to: number }[] {
    const { space } = this;
    return Array.from({ length: space.degree(index) }, (_, nth) => ({
      step: space.step(index, nth),
      to: space.target(index, nth),
    }));
  }

  private where(test: (index: number) => boolean): Uint8Array {
    return new Uint8Array(this.space.size).map((_, index) => Number(test(index)));
  }
}

function sameStates(a: Uint8Array, b: Uint8Array): boolean {
  return a.every((member, index) => member === b[index]);
}
