const MAX_COLOURS = 1_000;

/**
 * PIPE writes a count for each token colour, as `Default,1` or `Red,0,Blue,2`. Returns the colours
 * with a count other than zero, or undefined if the value has another form.
 */
export function colouredCounts(value: string): { colour: string; count: string }[] | undefined {
  const parts = value.split(",", 2 * MAX_COLOURS + 1).map((part) => part.trim());
  if (parts.length % 2 !== 0 || /^[\d.]+$/.test(parts[0])) return undefined;
  return parts
    .flatMap((colour, i) => (i % 2 === 0 ? [{ colour, count: parts[i + 1] }] : []))
    .filter(({ count }) => count !== "0");
}
