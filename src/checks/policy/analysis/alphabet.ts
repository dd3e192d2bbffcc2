import { atomsOf, type Formula, type Proposition } from "./formula.js";

/** The kind of every step that a formula does not name. */
export const OTHER = 0;

/**
 * What a formula can tell apart at one position of a run. Steps that make the same atoms true are of
 * one kind. A valuation has one bit for each atom on places or data. A letter is a kind and a valuation.
 */
export class Alphabet {
  /** The kind of each step that the formula names. */
  readonly kindOf = new Map<number, number>();
  readonly conditions: readonly Proposition[];
  readonly kinds: number;
  private readonly examples = [-1];

  constructor(formula: Formula) {
    const atoms = atomsOf(formula);
    this.conditions = atoms.filter(({ kind }) => kind !== "step");
    const signatures = new Map<number, string>();
    atoms.forEach((atom, index) => {
      if (atom.kind !== "step") return;
      for (const step of atom.steps) signatures.set(step, `${signatures.get(step) ?? ""} ${index}`);
    });
    const kinds = new Map<string, number>();
    for (const [step, signature] of signatures) {
      if (!kinds.has(signature)) kinds.set(signature, this.examples.push(step) - 1);
      this.kindOf.set(step, kinds.get(signature) as number);
    }
    this.kinds = this.examples.length;
  }

  get size(): number {
    return this.kinds * 2 ** this.conditions.length;
  }

  letter(kind: number, valuation: number): number {
    return kind + this.kinds * valuation;
  }

  /** The letter of an unnamed step that leaves the valuation as this letter has it. */
  otherAfter(letter: number): number {
    return letter - (letter % this.kinds);
  }

  holds(atom: Proposition, letter: number): boolean {
    if (atom.kind === "step") return atom.steps.has(this.examples[letter % this.kinds]);
    return Math.floor(letter / this.kinds / 2 ** this.conditions.indexOf(atom)) % 2 === 1;
  }
}
