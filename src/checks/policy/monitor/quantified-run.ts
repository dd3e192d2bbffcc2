import { atomsOf } from "../analysis/formula.js";
import { atomsOf as testsOf } from "../../../expr/guard.js";
import { partnerOf } from "../quantifiers.js";
import type { Policy, Quantifier } from "../syntax.js";
import { Undecidable, type Position, type Run, type Standing } from "./run.js";

const MAX_RUNS = 10_000;
const TOO_MANY = "it has too many different values";

/** A quantifier, with all that its variable is compared with. */
export interface Range extends Quantifier {
  readonly attributes: readonly string[];
  readonly constants: readonly string[];
}

/** A list with an entry for each value of the next quantifier, or a run once all have one. */
type Choice = Run | Choice[];

export function rangesOf({ formula, quantifiers = [] }: Policy): Range[] {
  const tests = atomsOf(formula).flatMap((term) => (term.kind === "condition" ? testsOf(term.guard) : []));
  return quantifiers.map((quantifier) => {
    const partners = tests.flatMap((test) => partnerOf(test, quantifier.variable) ?? []);
    const names = partners.flatMap((term) => (term.kind === "variable" ? term.name : []));
    return {
      ...quantifier,
      attributes: [...new Set([quantifier.attribute, ...names])],
      constants: partners.flatMap((term) => (term.kind === "value" ? String(term.value) : [])),
    };
  });
}

/**
 * One run for each choice of values (De Masellis and Su). A value that has not come yet behaves like any other such,
 * so its runs start as copies when it comes.
 */
export class QuantifiedRun implements Pick<Run, "isSettled" | "step" | "standing"> {
  readonly isSettled = false;
  private readonly runs: Run[];
  private readonly root: Choice;
  /** By quantifier: the values that have runs, after the one that stands for all others. */
  private readonly values: (string | undefined)[][];
  /** Beside those: whether the case has the value in the quantifier's attribute. */
  private readonly counts: boolean[][];
  /** By quantifier: the values of its attribute that have no runs, since no event of theirs mattered. */
  private readonly idle: string[][];

  constructor(
    private readonly ranges: readonly Range[],
    first: Run,
  ) {
    this.runs = [first];
    this.root = ranges.reduce((inner: Choice) => [inner], first);
    this.values = ranges.map(() => [undefined]);
    this.idle = ranges.map(() => []);
    this.counts = ranges.map(() => [false]);
    for (let index = 0; index < ranges.length; index++)
      for (const value of ranges[index].constants) this.meet(index, value, false);
  }

  step(position: Position): void {
    const { ranges } = this;
    for (let index = 0; index < ranges.length; index++)
      for (const name of ranges[index].attributes) {
        const value = position.attributes?.get(name);
        if (value !== undefined) this.meet(index, String(value), name === ranges[index].attribute, position);
      }
    if (this.runs.length > MAX_RUNS) throw new Undecidable(TOO_MANY);
    for (const run of this.runs) run.step(position);
  }

  standing(now: number, choice = this.root, index = 0): Standing {
    if (!Array.isArray(choice)) return choice.standing(now);
    const isForall = this.ranges[index].kind === "forall";
    let decisive: Standing | undefined;
    let last: Standing | undefined;
    let isFinal = true;
    for (let nth = 0; nth < choice.length; nth++) {
      const standing = this.standing(now, choice[nth], index + 1);
      isFinal &&= standing.isFinal && standing.holds === isForall;
      if (nth === 0 ? this.idle[index].length === 0 : !this.counts[index][nth]) continue;
      if (!last || byEvent(standing, last) >= 0) last = standing;
      if (standing.holds === isForall) continue;
      if (
        !decisive ||
        (Number(decisive.isFinal) - Number(standing.isFinal) || byEvent(standing, decisive)) < 0
      )
        decisive = standing;
    }
    if (decisive) return decisive;
    if (isForall) return { holds: true, isFinal };
    // No value is left once the last has failed.
    return { holds: false, isFinal, blame: (isFinal ? last?.blame : undefined) ?? { kind: "unmet" } };
  }

  private meet(index: number, value: string, counts: boolean, position?: Position): void {
    const known = this.values[index].indexOf(value);
    if (known >= 0) return void (this.counts[index][known] ||= counts);
    const idle = this.idle[index];
    const waiting = idle.indexOf(value);
    if (position && !this.heeds(position, index)) {
      if (counts && waiting < 0 && idle.push(value) > MAX_RUNS) throw new Undecidable(TOO_MANY);
      return;
    }
    if (waiting >= 0) idle.splice(waiting, 1);
    this.values[index].push(value);
    this.counts[index].push(counts || waiting >= 0);
    this.widen(this.root as Choice[], index, index, value);
  }

  /** Whether the event can set a value apart from those that have not come. */
  private heeds(position: Position, index: number): boolean {
    for (const run of this.runs) if (run.values[index] === undefined && run.heeds(position)) return true;
    return false;
  }

  /** Gives the quantifier `depth` levels below these choices one more value. */
  private widen(choices: Choice[], depth: number, index: number, value: string): void {
    if (depth === 0) choices.push(this.copyOf(choices[0], index, value));
    else for (const inner of choices) this.widen(inner as Choice[], depth - 1, index, value);
  }

  private copyOf(choice: Choice, index: number, value: string): Choice {
    if (Array.isArray(choice)) return choice.map((inner) => this.copyOf(inner, index, value));
    const values = choice.values.slice();
    values[index] = value;
    const run = choice.copy(values);
    this.runs.push(run);
    return run;
  }
}

function byEvent(a: Standing, b: Standing): number {
  return (a.blame?.position?.index ?? -1) - (b.blame?.position?.index ?? -1);
}
