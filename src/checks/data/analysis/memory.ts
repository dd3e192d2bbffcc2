import type { Value } from "../../../expr/guard.js";

/** A value that was written and is not chosen yet: any in the same cell as one of `options`. */
export interface Pending {
  readonly options: readonly Value[];
}

export type Slot = Value | Pending;

/** What the variables hold, by name. One that will not be read again is left out. */
export type Memory = ReadonlyMap<string, Slot>;

export function isPending(slot: Slot | undefined): slot is Pending {
  return typeof slot === "object" && slot !== null;
}

/** Undefined for a variable that is forgotten or not chosen yet. */
export function valueIn(memory: Memory, name: string): Value | undefined {
  const slot = memory.get(name);
  return isPending(slot) ? undefined : slot;
}

/** Any one of the values that a slot stands for. */
export function exampleOf(slot: Slot): Value {
  return isPending(slot)
    ? (slot.options.find((value) => typeof value === "number" && value >= 0) ?? slot.options[0])
    : slot;
}

/** Numbers each pair of a variable and a slot, so that a memory becomes a short list of numbers. */
export class MemoryCodes {
  private readonly codes = new Map<string, Map<Value, number>>();
  private readonly pendingCodes = new Map<Pending, number>();
  private readonly entries: (readonly [string, Slot])[] = [];

  encode(memory: Memory): number[] {
    const codes: number[] = [];
    for (const [name, slot] of memory) codes.push(this.codeOf(name, slot));
    return codes.sort((a, b) => a - b);
  }

  decode(codes: readonly number[]): Map<string, Slot> {
    return new Map(codes.map((code) => this.entries[code]));
  }

  private codeOf(name: string, slot: Slot): number {
    const known = isPending(slot) ? this.pendingCodes.get(slot) : undefined;
    if (known !== undefined) return known;
    let codes = this.codes.get(name);
    if (!codes) this.codes.set(name, (codes = new Map<Value, number>()));
    const key = typeof slot === "string" || isPending(slot) ? JSON.stringify(slot) : slot;
    let code = codes.get(key);
    if (code === undefined) {
      codes.set(key, (code = this.entries.push([name, slot]) - 1));
      if (isPending(slot)) this.pendingCodes.set(slot, code);
    }
    return code;
  }
}
