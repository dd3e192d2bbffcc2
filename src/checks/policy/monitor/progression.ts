import type { Formula } from "../analysis/formula.js";
import { isWeak, looksBack, NormalForm, type Part } from "../analysis/normal-form.js";
import type { Test } from "./comparisons.js";
import { combine, mapLeaves, type Leaf, type Residual } from "./residual.js";
import type { Position, Values } from "./run.js";

export interface Atom {
  readonly test: Test;
  /** It needs the stored event. */
  readonly relates: boolean;
}

/** A part has this value at every event that comes more than `after` later than the stored one. */
interface Lapse {
  readonly value: boolean;
  readonly after: number;
}

const looksAhead = (part: { readonly looksAhead: boolean }): boolean => part.looksAhead;

/**
 * Progression (Bacchus and Kabanza) of a formula that stores events. Each part that looks back has a memory: the
 * residual of that part at the last event, or of its operand if it is a `Y`.
 */
export class Progression {
  readonly initial: Residual;
  readonly beforeStart: readonly Residual[];
  private readonly parts: readonly Part<Atom>[];
  private readonly past: readonly number[];
  /** By part: whether it needs an event that was stored outside it. */
  private readonly isOpen: boolean[] = [];
  private readonly lapses: (Lapse | undefined)[] = [];
  private readonly keys: readonly (readonly string[])[];
  /** A part may be shared, as in `<->`, and is progressed once for each event. */
  private readonly known: Residual[] = [];
  private readonly stamps: number[];
  private stamp = 0;
  private position!: Position;
  private values: Values = [];
  private memory: readonly Residual[] = [];

  constructor(formula: Formula<Atom>) {
    const form = new NormalForm(formula);
    const parts = (this.parts = form.parts);
    for (const part of parts) {
      if (part.op === "atom") this.isOpen.push(part.atom.relates);
      else if (part.op === "within") this.isOpen.push(true);
      else this.isOpen.push(part.op !== "bind" && part.args.some((arg) => this.isOpen[arg]));
      this.lapses.push(this.lapseOf(part));
    }
    this.keys = parts.map((_, index) => [`${index}`, `${index}!`]);
    this.stamps = parts.map(() => 0);
    this.past = [...parts.keys()].filter((index) => looksBack(parts[index]));
    this.beforeStart = this.past.map((index) => isWeak(parts[index]));
    this.initial = this.owed(form.holdsWithoutSteps ? "may" : "must", form.root);
  }

  /** Settles the windows that close before this time. */
  closed(residual: Residual, time: number): Residual {
    if (typeof residual === "boolean" || residual.closes >= time) return residual;
    return mapLeaves(
      residual,
      ({ closes }) => closes < time,
      ({ part }) => (this.lapses[part] as Lapse).value,
    );
  }

  /** Makes this the event that `after` and `remembered` speak of. */
  enter(position: Position, values: Values, memory: readonly Residual[]): void {
    this.stamp++;
    this.position = position;
    this.values = values;
    this.memory = memory;
  }

  after(residual: Residual): Residual {
    return mapLeaves(residual, looksAhead, this.advance);
  }

  remembered(): readonly Residual[] {
    if (this.past.length === 0) return this.memory;
    return this.past.map((index) => {
      const part = this.parts[index];
      return this.progress(
        part.op === "Y" || part.op === "WY" ? part.args[0] : index,
        undefined,
        this.position,
      );
    });
  }

  private readonly advance = (leaf: Leaf): Residual => {
    const { part, position: stored, origin } = leaf;
    return this.unfold(part, stored, this.parts[part].op === "R" ? this.position : origin, leaf);
  };

  private progress(index: number, stored: Position | undefined, origin: Position | undefined): Residual {
    if (this.isOpen[index]) return this.unfold(index, stored, origin);
    if (this.stamps[index] !== this.stamp) {
      this.known[index] = this.unfold(index, undefined, origin);
      this.stamps[index] = this.stamp;
    }
    return this.known[index];
  }

  /** `leaf` asked for this part, and is used again where it can be. */
  private unfold(index: number, stored?: Position, origin?: Position, leaf?: Leaf): Residual {
    const part = this.parts[index];
    const { position } = this;
    if ("positive" in part)
      return stored || !this.isOpen[index] ? this.test(index, position, stored) : this.deferred(index);
    const { op, args } = part;
    switch (op) {
      case "bind":
        return this.progress(args[0], position, position);
      case "and":
      case "or": {
        let result: Residual = op === "and";
        for (let i = 0; i < args.length && result !== (op === "or"); i++)
          result = combine(op, result, this.progress(args[i], stored, origin));
        return result;
      }
      case "X":
      case "WX":
        return this.owed(op === "X" ? "must" : "may", args[0], stored, origin);
      case "Y":
      case "WY":
        return this.before(index, stored);
      default: {
        const isStrong = op === "U" || op === "S";
        const right = this.progress(args[1], stored, op === "R" ? position : origin);
        if (right === isStrong) return right;
        const left = this.progress(args[0], stored, origin);
        if (left === !isStrong) return right;
        const kind = isStrong ? "must" : "may";
        let rest: Residual;
        if (op === "S" || op === "T") rest = this.before(index, stored);
        else rest = leaf?.kind === kind ? leaf : this.owed(kind, index, stored, origin);
        return combine(isStrong ? "or" : "and", right, combine(isStrong ? "and" : "or", left, rest));
      }
    }
  }

  private before(index: number, stored?: Position): Residual {
    const earlier = this.after(this.closed(this.memory[this.past.indexOf(index)], this.position.time));
    if (!stored) return earlier;
    return mapLeaves(
      earlier,
      ({ key }) => key === undefined,
      (leaf) => (leaf.kind === "test" ? this.test(leaf.part, leaf.position as Position, stored) : leaf),
    );
  }

  private test(index: number, position: Position, stored?: Position): boolean {
    const part = this.parts[index] as Extract<Part<Atom>, { positive: boolean }>;
    if (part.op === "atom") return part.atom.test(position, this.values, stored) === part.positive;
    const distance = Math.abs(position.time - (stored as Position).time);
    return (distance >= part.window.from && distance <= part.window.to) === part.positive;
  }

  private deferred(part: number): Leaf {
    const { position } = this;
    const lapse = this.lapses[part];
    const closes = lapse ? position.time + lapse.after : Infinity;
    return {
      kind: "test",
      part,
      position,
      origin: undefined,
      closes,
      size: 1,
      key: undefined,
      looksAhead: false,
    };
  }

  private owed(kind: "must" | "may", part: number, stored?: Position, origin?: Position): Leaf {
    const position = this.isOpen[part] ? stored : undefined;
    const lapse = this.lapses[part];
    const closes = position && lapse?.value === (kind === "may") ? position.time + lapse.after : Infinity;
    const key = position ? undefined : this.keys[part][Number(kind === "must")];
    return { kind, part, position, origin, closes, size: 1, key, looksAhead: true };
  }

  private lapseOf(part: Part<Atom>): Lapse | undefined {
    if (part.op === "within") return { value: !part.positive, after: part.window.to };
    if (part.op === "atom" || part.op === "bind" || looksBack(part)) return undefined;
    const lapses = part.args.map((arg) => this.lapses[arg]);
    if (part.op !== "and" && part.op !== "or")
      return lapses.at(-1)?.value === isWeak(part) ? lapses.at(-1) : undefined;
    // All windows that speak of one stored event are the same.
    const decisive = lapses.find((lapse) => lapse?.value === (part.op === "or"));
    return decisive ?? (lapses.every(Boolean) ? lapses.at(0) : undefined);
  }
}
