import { mix } from "../../util/hash.js";

/**
 * The last row of each case that has been closed, in 12 bytes a slot. Only a hash of the id is kept. Two ids with
 * one hash cost a second reading of the log, and never a wrong result.
 */
export class CaseEnds {
  private hashes = new Float64Array(1024);
  private rows = new Uint32Array(1024);
  private size = 0;

  /** Rows count from 1, and 0 stands for a case that is not known. */
  get(id: string): number {
    return this.rows[this.slotOf(hashOf(id))];
  }

  set(id: string, row: number): void {
    if (4 * this.size > 3 * this.rows.length) this.grow();
    this.put(hashOf(id), row);
  }

  clear(): void {
    this.rows.fill(0);
    this.size = 0;
  }

  private put(hash: number, row: number): void {
    const slot = this.slotOf(hash);
    if (this.rows[slot] === 0) this.size++;
    this.hashes[slot] = hash;
    this.rows[slot] = Math.max(row, this.rows[slot]);
  }

  private slotOf(hash: number): number {
    const mask = this.rows.length - 1;
    let slot = hash & mask;
    while (this.rows[slot] !== 0 && this.hashes[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const { hashes, rows } = this;
    this.hashes = new Float64Array(2 * rows.length);
    this.rows = new Uint32Array(2 * rows.length);
    this.size = 0;
    rows.forEach((row, slot) => row > 0 && this.put(hashes[slot], row));
  }
}

/** 52 bits. */
function hashOf(id: string): number {
  let low = 0x811c9dc5;
  let high = id.length;
  for (let i = 0; i < id.length; i++) {
    low = Math.imul(low ^ id.charCodeAt(i), 0x01000193);
    high = mix(high + low);
  }
  return (high >>> 12) * 2 ** 32 + (mix(low) >>> 0);
}
