import { mix } from "../../util/hash.js";
import { IntList } from "./int-list.js";
import type { State } from "./state-graph.js";

const MAX_BYTES_PER_NUMBER = 8;

/** Numbers states from 0 in the order they are added. They are packed, and compared in full. */
export class StateStore {
  private bytes = new Uint8Array(64);
  private readonly offsets = new IntList();
  private readonly hashes = new IntList();
  /** Open addressing; a slot holds an index plus one. */
  private slots = new Int32Array(16);

  constructor() {
    this.offsets.push(0);
  }

  get size(): number {
    return this.hashes.length;
  }

  get bytesUsed(): number {
    return this.offsets.items[this.size];
  }

  /** The index of the state; it is new when that equals the size before the call. */
  add(state: State): number {
    const start = this.bytesUsed;
    const end = this.pack(state, start);
    const hash = this.hash(start, end);
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (; this.slots[slot] !== 0; slot = (slot + 1) & mask) {
      const index = this.slots[slot] - 1;
      if (this.hashes.items[index] === hash && this.equals(index, start, end)) return index;
    }
    this.hashes.push(hash);
    this.offsets.push(end);
    this.slots[slot] = this.size;
    if (2 * this.size > this.slots.length) this.rehash();
    return this.size - 1;
  }

  get(index: number): State {
    const state: number[] = [];
    const end = this.offsets.items[index + 1];
    for (let at = this.offsets.items[index]; at < end;) {
      let value = 0;
      let scale = 1;
      for (; this.bytes[at] >= 128; scale *= 128) value += (this.bytes[at++] - 128) * scale;
      state.push(value + this.bytes[at++] * scale);
    }
    return state;
  }

  /** Seven bits a byte, written after the last stored state. */
  private pack(state: State, start: number): number {
    const needed = start + state.length * MAX_BYTES_PER_NUMBER;
    if (needed > this.bytes.length) {
      const grown = new Uint8Array(Math.max(needed, 2 * this.bytes.length));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    const { bytes } = this;
    let at = start;
    for (let value of state) {
      for (; value >= 128; value = Math.floor(value / 128)) bytes[at++] = 128 + (value % 128);
      bytes[at++] = value;
    }
    return at;
  }

  /** FNV-1a, mixed because the table looks at the low bits only. */
  private hash(start: number, end: number): number {
    let hash = 0x811c9dc5;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ this.bytes[at], 0x01000193);
    return mix(hash);
  }

  private equals(index: number, start: number, end: number): boolean {
    const from = this.offsets.items[index];
    if (this.offsets.items[index + 1] - from !== end - start) return false;
    for (let i = 0; i < end - start; i++) if (this.bytes[from + i] !== this.bytes[start + i]) return false;
    return true;
  }

  private rehash(): void {
    this.slots = new Int32Array(4 * this.slots.length);
    const mask = this.slots.length - 1;
    for (let index = 0; index < this.size; index++) {
      let slot = this.hashes.items[index] & mask;
      while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
      this.slots[slot] = index + 1;
    }
  }
}
