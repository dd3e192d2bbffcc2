import type { Finding } from "../../../model/report.js";

/** The tokens on a flow, activity or place, by the case that they belong to. Those of no one case are under 0. */
export type Tokens = Map<string, Map<number, number>>;

export function hasCases(finding: Finding | undefined): boolean {
  return finding?.trace.some((step) => step.case !== undefined) ?? false;
}

/** The tokens after some steps of a finding's run, or at the start if it has none. */
export function tokensAfter(
  initial: ReadonlyMap<string, number>,
  finding: Finding | undefined,
  steps: number,
): Tokens {
  const tokens: Tokens = new Map();
  const shared = new Set(finding?.shared);
  const add = (id: string, whose: number, change: number): void => {
    const owners = tokens.get(id) ?? new Map<number, number>();
    const owner = shared.has(id) ? 0 : whose;
    const count = (owners.get(owner) ?? 0) + change;
    if (count > 0) owners.set(owner, count);
    else owners.delete(owner);
    tokens.set(id, owners);
  };
  const cases = finding?.trace.length ? finding.cases : 1;
  for (const [id, count] of initial) {
    if (shared.has(id)) add(id, 0, count);
    else if (hasCases(finding)) for (let whose = 1; whose <= cases; whose++) add(id, whose, count);
    else add(id, 0, count * cases);
  }
  for (const { take = [], put = [], case: whose = 0 } of finding?.trace.slice(0, steps) ?? []) {
    for (const id of take) add(id, whose, -1);
    for (const id of put) add(id, whose, 1);
  }
  return tokens;
}
