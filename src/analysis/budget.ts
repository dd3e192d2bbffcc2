export const DEFAULT_MAX_STATES = 1_000_000;

/** How many elementary steps (a comparison, a stored number) cost as much as one state. */
const WORK_PER_STATE = 400;

/** The allowance of one analysis. It counts instead of timing, so that results repeat. */
export class Budget {
  private spent = 0;

  constructor(
    readonly states: number,
    private readonly parent?: Budget,
  ) {}

  get exhausted(): boolean {
    return this.spent > this.states || (this.parent?.exhausted ?? false);
  }

  get used(): number {
    return Math.ceil(this.spent);
  }

  /** Returns false once the budget is gone. */
  spend(states: number): boolean {
    this.spent += states;
    const parentHolds = this.parent?.spend(states) ?? true;
    return parentHolds && this.spent <= this.states;
  }

  /** Charges work that stores no state, such as algebra. Returns false once the budget is gone. */
  work(steps: number): boolean {
    return this.spend(steps / WORK_PER_STATE);
  }

  /** Charges all that another allowance has spent. Returns false once this one is gone. */
  spendLike(other: Budget): boolean {
    return this.spend(other.spent);
  }

  /** A smaller allowance that also draws on this one. */
  share(states: number): Budget {
    return new Budget(states, this);
  }

  /** A share that is this fraction of the whole allowance, however much of that is spent. */
  fraction(fraction: number): Budget {
    return this.share(this.states * fraction);
  }
}
