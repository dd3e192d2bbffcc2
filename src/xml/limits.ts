/** The caller can refuse a larger file by its size, without reading it. */
export const MAX_FILE_BYTES = 50 * 1024 * 1024;

/** XML elements inside each other. */
export const MAX_DEPTH = 20_000;

/** XML elements in a file, not counting a BPMN diagram part that is not asked for. */
export const MAX_ELEMENTS = 1_500_000;

/** XML attributes in a file, counted over the same elements. */
export const MAX_ATTRIBUTES = 3_000_000;

/** Tokens on a place at the start or the end, and the weight of an arc. */
export const MAX_TOKENS = 1_000_000;

/** Groups digits by hand, as `toLocaleString` first has to load the locale data. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Why a file of more than `MAX_FILE_BYTES` is refused. */
export const TOO_LARGE = `The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB.`;
