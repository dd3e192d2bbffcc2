import type { Finding } from "./report.js";

export type Mark = "added" | "removed" | "changed";

/** What a picture of two versions of a file needs, besides the report and the content of the new one. */
export interface Comparison {
  readonly oldPath: string;
  readonly oldContent: Uint8Array;
  readonly changes: MarkedChanges;
}

export interface MarkedChanges {
  /** For the old and the new version: the ids of the elements that differ. */
  readonly marks: readonly [Marks, Marks];
  /** By `changeKey`: the change as it lies in the old version, with the run that was lost. */
  readonly inOld: Readonly<Record<string, Finding | undefined>>;
}

export type Marks = readonly (readonly [id: string, mark: Mark])[];

/** By the path of the new version. */
export type Comparisons = ReadonlyMap<string, Comparison>;

export function changeKey({ model, element, subject }: Finding): string {
  return JSON.stringify([model, element, subject]);
}
