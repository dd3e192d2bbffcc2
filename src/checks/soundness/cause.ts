import type { SourceElement } from "../../xml/document.js";
import { quote, type Draft } from "../../model/draft.js";

/** The `why` and `related` of a finding whose cause is one other element. `does` goes on from its name. */
export function causedBy(cause: SourceElement, does: string, remark: string): Pick<Draft, "why" | "related"> {
  return { why: `${quote(cause)} (line {line}) ${does}`, related: [{ at: cause, message: remark }] };
}
