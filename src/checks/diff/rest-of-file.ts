import type { ModelFile } from "../../model/format.js";
import { reachable } from "../../net/graph.js";
import type { XmlElement } from "../../xml/document.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { doubt, UNCHANGED, type Outcome } from "./outcome.js";

/** Layout, prose, and the labels and arrows that the sequences show. */
const UNREAD = /^(graphics|graphicsDefault|coordinates|description|documentation|toolInfo|name|flow)$/;
const IDENTITY = /^(xmlns|xsi:|(epc|def)?id$|name$|defRef$)/i;

/** For a format of which only the sequences and verdicts are compared, such as an EPC: whether all else is the same. */
export function restOfFile(files: Pair<ModelFile>): Outcome {
  const [before, after] = both(files, ({ document }) => factsOf(document.root));
  return files[0].format === files[1].format && before === after
    ? UNCHANGED
    : doubt("what else changed: in this format only the sequences and verdicts are compared");
}

/** What the file says, each fact with the label of the element that it is about. */
function factsOf(root: XmlElement): string {
  const elements = reachable([root], ({ children }) => children.filter(({ name }) => !UNREAD.test(name)));
  const facts = [...elements].flatMap(({ children }) => {
    const label = children.find(({ name }) => name === "name")?.text.trim();
    return children.flatMap((child) => {
      const said = Object.entries(child.attributes).filter(([key]) => !IDENTITY.test(key));
      const isFact = elements.has(child) && (said.length > 0 || child.text.trim() !== "");
      return isFact ? JSON.stringify([label, child.name, said.sort(), child.text.trim()]) : [];
    });
  });
  return facts.sort().join();
}
