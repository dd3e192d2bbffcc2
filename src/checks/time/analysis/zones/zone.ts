import type { Range } from "../durations.js";

export type Aim = "shortest" | "longest";

/**
 * The times at which the running alarms can ring, as in Berthomieu and Diaz's state classes. Index 0 is
 * now, and `bounds[i][j]` is how much later than j that i can be. No bound depends on the size of a time unit.
 *
 * `lead` is the one row that ties them to the start of the case, less its entry for now, which keeps the
 * zones of a loop finite. For the longest case it is how much later than the latest now an alarm can ring.
 * For the shortest it is minus how much later than the earliest now it must ring.
 */
export interface Zone {
  readonly bounds: readonly (readonly number[])[];
  readonly lead: readonly number[];
}

export const NO_ALARMS: Zone = { bounds: [[0]], lead: [0] };

/**
 * The zone after one alarm rings before all others, with that moment as now and only the `kept` alarms.
 * `time` is how far this moves the earliest or latest now. While `urgent`, no time can pass.
 */
export function ring(
  { bounds, lead }: Zone,
  first: number,
  urgent: boolean,
  kept: readonly number[],
  aim: Aim,
): { zone: Zone; time: number } {
  const least = (of: (index: number) => number): number => {
    let value = Infinity;
    for (let index = urgent ? 0 : 1; index < lead.length; index++) value = Math.min(value, of(index));
    return value;
  };
  const indexes = [first, ...kept];
  const after = indexes.map((j) => least((k) => bounds[k][j]));
  const shift = aim === "longest" ? least((k) => lead[k]) : lead[first];
  return {
    time: Math.abs(shift),
    zone: {
      bounds: indexes.map((i) =>
        indexes.map((j, nth) => Math.min(bounds[i][j], bounds[i][first] + after[nth])),
      ),
      lead: indexes.map((i, nth) =>
        Math.min(lead[i] - shift, aim === "longest" ? bounds[i][first] : after[nth]),
      ),
    },
  };
}

export function canRingFirst({ bounds }: Zone, first: number, urgent: boolean): boolean {
  return bounds.every((row, index) => row[first] >= 0 || (index === 0 && !urgent));
}

/** Adds an alarm that is set now, at an index. */
export function withAlarm({ bounds, lead }: Zone, index: number, { min, max }: Range, aim: Aim): Zone {
  const row = bounds[0].map((bound) => max + bound).toSpliced(index, 0, 0);
  return {
    bounds: bounds.map((others) => others.toSpliced(index, 0, others[0] - min)).toSpliced(index, 0, row),
    lead: lead.toSpliced(index, 0, aim === "longest" ? max : -min),
  };
}

/** Adds the zone to a state, as whole numbers from 0. */
export function packZone({ bounds, lead }: Zone, state: number[]): void {
  for (const row of [...bounds, lead])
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
  return { lead: bounds.pop() as number[], bounds };
}
