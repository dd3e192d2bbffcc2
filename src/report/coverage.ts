import { counted } from "../model/counts.js";
import type { Coverage, CoverageEntry, Report } from "../model/report.js";

/** For each list of a model's coverage: its heading, and how to count its entries. */
const KINDS: Record<keyof Coverage, { readonly title: string; count(entries: number): string }> = {
  policiesThatHold: {
    title: "holds",
    count: (entries) => (entries === 1 ? "1 policy holds" : `${entries} policies hold`),
  },
  conditionsNotUnderstood: {
    title: "not understood",
    count: (entries) => `${counted(entries, "condition")} not understood`,
  },
  callsNotResolved: { title: "not resolved", count: (entries) => `${counted(entries, "call")} not resolved` },
  notChecked: { title: "not checked", count: (entries) => `${counted(entries, "part")} skipped or assumed` },
};
const KEYS = Object.keys(KINDS) as (keyof Coverage)[];

/** "2 policies hold, 1 condition not understood." Undefined when there is nothing to count. */
export function coverageInWords({ files }: Pick<Report, "files">): string | undefined {
  const models = files.flatMap((file) => file.models);
  const counts = KEYS.flatMap((kind) => {
    const entries = models.reduce((sum, { coverage }) => sum + coverage[kind].length, 0);
    return entries > 0 ? KINDS[kind].count(entries) : [];
  });
  return counts.length > 0 ? `${counts.join(", ")}.` : undefined;
}

/** All entries of one model, each with the heading of its list. */
export function coverageEntries(coverage: Coverage): (CoverageEntry & { title: string })[] {
  return KEYS.flatMap((kind) => coverage[kind].map((entry) => ({ ...entry, title: KINDS[kind].title })));
}
