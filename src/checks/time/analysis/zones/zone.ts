import type { Range } from "../durations.js";

export type Aim = "shortest" | "longest";

/**
 * The times at which the running clocks can expire, as in Berthomieu and Diaz's state classes. Index 0 is
 * now, and `bounds[i][j]` is how much later than j that i can be. No bound depends on the size of a time unit.
 *
 * A clock for the time since the start of the case would make the zones of a loop all differ. So each move
 * carries the time that it adds to the case, and `offsets` holds that clock's bounds less the time so far.
 * For the longest case, `offsets[i]` is how long after the latest possible now clock i can expire. For the
 * shortest, it is minus how long after the earliest possible now it expires at the least.
 */
export interface Zone {
  readonly bounds: readonly (readonly number[])[];
  readonly offsets: readonly number[];
}

export const NO_CLOCKS: Zone = { bounds: [[0]], offsets: [0] };

/**
 * The zone after one clock expires before all others, with that moment as now and only the `kept` clocks.
 * `time` is how far this moves the earliest or latest now. While `urgent`, no time can pass.
 */
export function expire(
  { bounds, offsets }: Zone,
  first: number,
  urgent: boolean,
  kept: readonly number[],
  aim: Aim,
): { zone: Zone; time: number } {
  const least = (of: (index: number) => number): number => {
    let value = Infinity;
    for (let index = urgent ? 0 : 1; index < offsets.length; index++) value = Math.min(value, of(index));
    return value;
  };
  const indexes = [first, ...kept];
  const after = indexes.map((j) => least((k) => bounds[k][j]));
  const shift = aim === "longest" ? least((k) => offsets[k]) : offsets[first];
  return {
    time: Math.abs(shift),
    zone: {
      bounds: indexes.map((i) =>
        indexes.map((j, nth) => Math.min(bounds[i][j], bounds[i][first] + after[nth])),
      ),
      offsets: indexes.map((i, nth) =>
        Math.min(offsets[i] - shift, aim === "longest" ? bounds[i][first] : after[nth]),
      ),
    },
  };
}

export function canExpireFirst({ bounds }: Zone, first: number, urgent: boolean): boolean {
  return bounds.every((row, index) => row[first] >= 0 || (index === 0 && !urgent));
}

/** Adds a clock that starts now, at an index. */
export function withClock({ bounds, offsets }: Zone, index: number, { min, max }: Range, aim: Aim): Zone {
  const row = bounds[0].map((bound) => max + bound).toSpliced(index, 0, 0);
  return {
    bounds: bounds.map((others) => others.toSpliced(index, 0, others[0] - min)).toSpliced(index, 0, row),
    offsets: offsets.toSpliced(index, 0, aim === "longest" ? max : -min),
  };
}

/** Adds the zone to a state, as whole numbers from 0. */
export function packZone({ bounds, offsets }: Zone, state: number[]): void {
  for (const row of [...bounds, offsets])
    for (const bound of row) state.push(bound === Infinity ? 0 : bound < 0 ? -2 * bound : 2 * bound + 1);
}

export function unpackZone(state: readonly number[], start: number, size: number): Zone {
  const bounds: number[][] = [];
  for (let at = start; at < state.length; at += size)
    bounds.push(
      state
        .slice(at, at + size)
        .map((number) => (number === 0 ? Infinity : number % 2 === 0 ? -number / 2 : (number - 1) / 2)),
    );
  return { offsets: bounds.pop() as number[], bounds };
}
