export const DATE_ORDERS = ["day-first", "month-first", "year-first"] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a user may say about a log. Columns, or the keys of XES, that are not named are found by their usual names. */
export interface LogLayout {
  readonly case?: string;
  readonly activity?: string;
  readonly time?: string;
  readonly dates?: DateOrder;
}
