import { shorten } from "../../../xml/refusals.js";
import type { PropertyChange } from "./property.js";

const LONGEST_VALUE = 160;
/** Of a long value, this much is shown around what differs. */
const CONTEXT = 30;

/** `of` names the element. */
export function settingInWords(of: string, { name, values }: PropertyChange): string {
  const [before, after] = excerpts(values[0] ?? "", values[1] ?? "");
  const setting = `${shorten(name)} of ${of}`;
  if (values[0] === undefined) return `Setting added: ${setting}${after && ` is \`${after}\``}.`;
  if (values[1] === undefined) return `Setting removed: ${setting}${before && ` was \`${before}\``}.`;
  return `Setting changed: ${setting} was \`${before}\` and is now \`${after}\`.`;
}

/** Each on one line. Of a script, the part that differs. */
function excerpts(before: string, after: string): string[] {
  let [head, tail] = [0, 0];
  const shortest = Math.min(before.length, after.length);
  if (Math.max(before.length, after.length) > LONGEST_VALUE) {
    while (head < shortest && before[head] === after[head]) head++;
    while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  }
  const folded = [before, after].map((text) => text.replace(/\s+/g, " "));
  const showsSpace = folded[0] === folded[1];
  return [before, after].map((text) => {
    const from = Math.max(0, head - CONTEXT);
    const to = Math.min(text.length - Math.max(0, tail - CONTEXT), from + LONGEST_VALUE);
    const part = text.slice(from, to).toWellFormed();
    const line = showsSpace
      ? part.replaceAll("\n", "\\n").replaceAll("\t", "\\t")
      : part.replace(/\s+/g, " ");
    return `${from > 0 ? "…" : ""}${line}${to < text.length ? "…" : ""}`;
  });
}
