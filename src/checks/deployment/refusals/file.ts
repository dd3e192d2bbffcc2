import { NODE_KINDS } from "../../../formats/bpmn/read/nodes.js";
import { elementOf, idOf, ownChildren } from "../../../formats/bpmn/read/references.js";
import { quote } from "../../../model/draft.js";
import { groupBy } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { flagOf } from "../../../xml/elements.js";
import type { Refusal } from "../refusal.js";

/** What is wrong with a file as a whole. Each is asked about the root element. */
export const FILE_REFUSALS: readonly Refusal<XmlElement>[] = [
  {
    id: "space-before-declaration",
    engines: { camunda7: true, flowable: true },
    find: (root, { file }) =>
      /^\s+<\?xml\s/.test(file.document.text) && {
        at: elementOf(root),
        cause: "it has a space or a blank line before its XML declaration",
        fix: "Let the file begin with <?xml.",
      },
  },
  {
    id: "id-used-twice",
    engines: { camunda7: true, camunda8: true, flowable: true },
    find(root) {
      const elements = [root];
      for (const xml of elements)
        if (xml.name !== "extensionElements") for (const child of ownChildren(xml)) elements.push(child);
      // Two nodes with one id are a broken reference. Several ids come from one paste, so one stands for all.
      const twins = [...groupBy(elements, idOf)].find(
        ([id, group]) => id !== "" && group.length > 1 && !group.every(({ name }) => NODE_KINDS.has(name)),
      );
      if (!twins) return undefined;
      const [first, second] = twins[1].map(elementOf).sort((a, b) => a.start - b.start);
      return {
        at: second,
        cause: `the id ${quote(twins[0])} is used for two elements`,
        fix: "Give each element an id of its own.",
        related: [{ at: first, message: "This one has the id too." }],
      };
    },
  },
  {
    id: "empty-error-code",
    engines: { flowable: true },
    find: (root) =>
      ownChildren(root, "error")
        .filter(({ attributes }) => attributes.errorCode === "")
        .map(elementOf)
        .map((at) => ({ at, cause: `the error ${quote(at)} has an empty code`, fix: "Give it one." })),
  },
  {
    id: "signal-name",
    engines: { camunda7: true, flowable: true },
    find: (root) =>
      [...groupBy(ownChildren(root, "signal"), ({ attributes }) => attributes.name)].flatMap(
        ([name, signals]) => {
          const at = elementOf(signals[signals.length - 1]);
          if (name === undefined)
            return { at, cause: `the signal ${quote(at)} has no name`, fix: "Give it one." };
          if (new Set(signals.map(idOf)).size < 2) return [];
          return {
            at,
            cause: `two signals have the name ${quote(name)}`,
            fix: "Declare the signal once, and let all its events refer to that.",
            related: [{ at: elementOf(signals[0]), message: "This is the other." }],
          };
        },
      ),
  },
];

/** Such a file counts as a drawing, unless the user names its engine. */
export const NOTHING_EXECUTABLE: Refusal<XmlElement> = {
  id: "nothing-executable",
  engines: { flowable: true },
  find(root) {
    const processes = ownChildren(root, "process");
    return (
      processes.length > 0 &&
      processes.every(({ attributes }) => flagOf(attributes.isExecutable) === false) && {
        at: elementOf(processes[0]),
        cause: "none of its processes is executable",
        fix: "Mark one as executable, or keep the file out of the deployment.",
      }
    );
  },
};
