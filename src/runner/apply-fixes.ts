import { checkFile } from "../checks/check-file.js";
import type { CheckContext } from "../model/check.js";
import type { Finding, Fix } from "../model/report.js";
import { readXml } from "../xml/read.js";
import { spliceBytes } from "../fix/bytes.js";
import { toSplice } from "../fix/splice.js";

/**
 * Applies the smallest verified fix of a wanted finding, checks again, and repeats. That ends, as each
 * fix leaves fewer findings. `applied` has a line for each; the result is undefined when there is none.
 */
export function fixFile(
  path: string,
  content: Uint8Array,
  context: CheckContext,
  wanted: (finding: Finding) => boolean,
): { content: Uint8Array; applied: string[] } | undefined {
  const applied: string[] = [];
  for (;;) {
    const { findings } = checkFile(path, content, context);
    const [finding] = findings
      .filter((each) => each.fixes?.length && wanted(each))
      .sort((a, b) => sizeOf(a.fixes![0]) - sizeOf(b.fixes![0])) as (Finding | undefined)[];
    if (!finding) break;
    const [fix, ...others] = finding.fixes!;
    const document = readXml(content);
    const changed = spliceBytes(
      content,
      document,
      fix.edits.map((edit) => toSplice(document, edit)),
    );
    if (!changed) break;
    content = changed;
    const alternatives = others.map(({ description }) => ` Also valid: ${description}`).join("");
    applied.push(`Fixed the ${finding.rule} on line ${finding.line}: ${fix.description}${alternatives}`);
  }
  return applied.length > 0 ? { content, applied } : undefined;
}

function sizeOf({ edits }: Fix): number {
  return edits.reduce((size, edit) => size + edit.text.length, 0);
}
