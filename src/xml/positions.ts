import type { Position } from "./document.js";

/** Turns offsets into positions. Lines are indexed on the first call: most files never need one. */
export function locatorOf(text: string): (offset: number) => Position {
  let starts: Uint32Array | undefined;
  return (offset) => {
    starts ??= lineStartsOf(text);
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}

function lineStartsOf(text: string): Uint32Array {
  const lineEnd = /\r\n?|\n/g;
  let lines = 1;
  while (lineEnd.test(text)) lines++;
  const starts = new Uint32Array(lines);
  for (let line = 1; lineEnd.test(text); line++) starts[line] = lineEnd.lastIndex;
  return starts;
}
