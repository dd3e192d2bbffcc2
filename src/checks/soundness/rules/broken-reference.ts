import type { BrokenReference } from "../../../xml/document.js";
import type { Draft } from "../../../model/draft.js";

export function brokenReference({ at, message, related }: BrokenReference): Draft {
  return { rule: "broken-reference", at, summary: message, related: related && [related] };
}
