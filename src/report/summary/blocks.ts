import { counted } from "../../model/counts.js";
import type { Finding, Severity } from "../../model/report.js";

export const SEVERITY_SIGNS: Record<Severity, string> = { error: "❌", warning: "⚠️", notice: "ℹ️" };
export const SEVERITIES = Object.keys(SEVERITY_SIGNS) as Severity[];

/** Renders items while they fit, then says how many did not. */
export function within<Item>(
  bytes: number,
  items: readonly Item[],
  noun: string,
  render: (item: Item) => string,
): string[] {
  const encoder = new TextEncoder();
  const blocks: string[] = [];
  let left = bytes;
  for (const item of items) {
    const block = render(item);
    left -= encoder.encode(block).length + "\n\n".length;
    if (left < 0)
      return [
        ...blocks,
        `\n${counted(items.length - blocks.length, `more ${noun}`)} did not fit in this summary.`,
      ];
    blocks.push(block);
  }
  return blocks;
}

/** Nothing when there is nothing to fold. */
export function folded(title: string, content: string): string {
  return content && `<details><summary>${title}</summary>\n\n${content}\n\n</details>`;
}

/** "1 error, 2 notices", or "" for none. */
export function tally(findings: readonly Finding[]): string {
  return SEVERITIES.map(
    (severity) => [findings.filter((each) => each.severity === severity).length, severity] as const,
  )
    .filter(([count]) => count > 0)
    .map(([count, severity]) => counted(count, severity))
    .join(", ");
}
