import type { SourceElement } from "../../xml/document.js";

export const HIT_POLICIES = [
  "UNIQUE",
  "FIRST",
  "PRIORITY",
  "ANY",
  "COLLECT",
  "RULE ORDER",
  "OUTPUT ORDER",
] as const;

export type HitPolicy = (typeof HIT_POLICIES)[number];

/** The text of a cell. */
export interface Entry {
  readonly text: string;
  /** It is in another language than FEEL, such as JavaScript. */
  readonly isScript: boolean;
}

export interface Column extends SourceElement {
  /** The expression of an input, or the name of an output. */
  readonly expression: string;
  /** The built-in type behind its `typeRef`, in lower case; "" when it has none. */
  readonly type: string;
  /** The values that the column, or else its type, allows. */
  readonly allowed?: string;
}

export interface Output extends Column {
  /** What it gives when no rule matches. */
  readonly fallback?: Entry;
}

export interface DecisionRule extends SourceElement {
  /** From 1, as modelers show it. */
  readonly number: number;
  readonly inputs: readonly Entry[];
  readonly outputs: readonly Entry[];
}

export interface DecisionTable extends SourceElement {
  readonly hitPolicy: HitPolicy;
  /** SUM, COUNT, MIN or MAX. */
  readonly aggregation?: string;
  readonly inputs: readonly Column[];
  readonly outputs: readonly Output[];
  readonly rules: readonly DecisionRule[];
  /** Why its rules cannot be read. Completes "The table …". */
  readonly obstacle?: string;
}

/** A decision, or a business knowledge model with a table. */
export interface Decision extends SourceElement {
  /** All of them, also those inside a context or a function. */
  readonly tables: readonly DecisionTable[];
  /** Set when one table is the whole logic of the decision. */
  readonly table?: DecisionTable;
}

export function isSingleHit({ hitPolicy }: DecisionTable): boolean {
  return ["UNIQUE", "FIRST", "PRIORITY", "ANY"].includes(hitPolicy);
}
