import type { Finding } from "../../../model/report.js";

/** How many tokens each flow, activity or place holds after some steps of a finding's run. */
export function tokensAfter(
  initial: ReadonlyMap<string, number>,
  finding: Finding,
  steps: number,
): Map<string, number> {
  const tokens = new Map([...initial].map(([id, count]) => [id, count * finding.cases]));
  for (const { take = [], put = [] } of finding.trace.slice(0, steps)) {
    for (const id of take) {
      const held = tokens.get(id) ?? 0;
      if (held > 1) tokens.set(id, held - 1);
      else tokens.delete(id);
    }
    for (const id of put) tokens.set(id, (tokens.get(id) ?? 0) + 1);
  }
  return tokens;
}
