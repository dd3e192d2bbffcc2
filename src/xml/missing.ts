import type { BrokenReference, SourceElement } from "./document.js";
import { quote } from "./elements.js";

/** Reports a missing id once, however many elements refer to it: deleting one node is one cause. */
export class MissingIds {
  constructor(readonly reported = new Set<string>()) {}

  /** `subject` is the start of the sentence, up to the id. */
  report(broken: BrokenReference[], at: SourceElement, subject: string, id: string): void {
    if (this.reported.has(id)) return;
    this.reported.add(id);
    broken.push({ at, message: `${subject} ${quote(id)}, but nothing in the file has that id.` });
  }
}
