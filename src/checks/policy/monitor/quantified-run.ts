import { atomsOf } from "../analysis/formula.js";
import { atomsOf as testsOf } from "../../../expr/guard.js";
import { groupBy } from "../../../util/collections.js";
import { partnerOf } from "../quantifiers.js";
import type { Policy, Quantifier } from "../syntax.js";
import { Undecidable, type Position, type Run, type Standing } from "./run.js";

const MAX_RUNS = 10_000;

/** A quantifier, with all that its variable is compared with. */
export interface Range extends Quantifier {
  readonly attributes: readonly string[];
  readonly constants: readonly string[];
}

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
  /** By quantifier: the values that have runs, and whether the case has them in the quantifier's attribute. */
  private readonly met: Map<string, boolean>[];

  constructor(
    private readonly ranges: readonly Range[],
    first: Run,
  ) {
    this.runs = [first];
    this.met = ranges.map(() => new Map<string, boolean>());
    ranges.forEach(({ constants }, index) => constants.forEach((value) => this.meet(index, value, false)));
  }

  step(position: Position): void {
    this.ranges.forEach(({ attribute, attributes }, index) => {
      for (const name of attributes) {
        const value = position.attributes?.get(name);
        if (value !== undefined) this.meet(index, String(value), name === attribute);
      }
    });
    if (this.runs.length > MAX_RUNS) throw new Undecidable("it has too many different values");
    for (const run of this.runs) run.step(position);
  }

  standing(now: number, runs: readonly Run[] = this.runs, index = 0): Standing {
    if (index === this.ranges.length) return runs[0].standing(now);
    const all = [...groupBy(runs, ({ values }) => values[index])].map(([value, own]) => ({
      counts: value !== undefined && this.met[index].get(value),
      standing: this.standing(now, own, index + 1),
    }));
    const standings = all.flatMap(({ counts, standing }) => (counts ? standing : []));
    const isForall = this.ranges[index].kind === "forall";
    const decisive = standings.filter(({ holds }) => holds !== isForall);
    if (decisive.length > 0)
      return decisive.sort((a, b) => Number(b.isFinal) - Number(a.isFinal) || byEvent(a, b))[0];
    const isFinal = all.every(({ standing }) => standing.isFinal && standing.holds === isForall);
    if (isForall) return { holds: true, isFinal };
    // No value is left once the last has failed.
    const last = isFinal ? standings.sort(byEvent).at(-1) : undefined;
    return { holds: false, isFinal, blame: last?.blame ?? { kind: "unmet" } };
  }

  private meet(index: number, value: string, counts: boolean): void {
    const known = this.met[index].get(value);
    if (!known) this.met[index].set(value, counts);
    if (known !== undefined) return;
    for (const run of this.runs.filter(({ values }) => values[index] === undefined))
      this.runs.push(run.copy(run.values.with(index, value)));
  }
}

function byEvent(a: Standing, b: Standing): number {
  return (a.blame?.position?.index ?? -1) - (b.blame?.position?.index ?? -1);
}
