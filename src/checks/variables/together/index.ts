import type { Budget } from "../../../analysis/budget.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { isWhole, scopesIn } from "../../../formats/bpmn/structure.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import type { CheckContext } from "../../../model/check.js";
import type { Draft } from "../../../model/draft.js";
import type { XmlElement } from "../../../xml/document.js";
import { readConditions } from "../../data/bpmn/conditions.js";
import { canFork } from "../../../formats/bpmn/variables/forks.js";
import { LACK_OF_SYNCHRONIZATION } from "../../soundness/rules/lack-of-synchronization.js";
import { ambiguousMessages, isAddressedByCode, rivalReceivers } from "./messages.js";
import * as overlaps from "./overlaps.js";
import { races, sharedVariables } from "./races.js";

/** Finds races and ambiguous messages. The net is built only when two steps share a variable or a message. */
export function checkTogether(
  usage: Usage,
  definitions: XmlElement,
  context: CheckContext,
  earlier: readonly Draft[],
  budget: Budget,
): { drafts: Draft[]; isComplete: boolean } {
  const { process } = usage;
  const refused = new Set(earlier.flatMap(({ rule, at }) => (rule.id === "undeployable" ? at : [])));
  const variables = context.data && canFork(process) ? sharedVariables(usage) : [];
  const receivers = rivalReceivers(usage, definitions, refused);
  if (variables.length + receivers.length === 0 || !scopesIn(process).every(isWhole))
    return { drafts: [], isComplete: true };
  const asked = new Set([
    ...variables.flat().map(({ node }) => node),
    ...receivers.flat().flatMap(({ waitsAt }) => waitsAt),
  ]);
  const conditions = context.data
    ? readConditions(process, context.settings.variables, [], usage)
    : undefined;
  const net = new overlaps.Overlaps(process, asked, conditions, budget);
  // Behind a merge that doubles the token, every step meets its neighbours. The merge is the fault to report.
  const isDoubling = earlier.some(({ rule }) => rule === LACK_OF_SYNCHRONIZATION);
  const runsOnce = ({ node }: { node: FlowNode }): boolean =>
    !isDoubling || !net.mayRunTwice(node.host ?? node);
  const drafts = [
    ...receivers.flatMap((rivals) => {
      const found = ambiguousMessages(rivals.filter(runsOnce), net, budget);
      return found.length > 0 && isAddressedByCode(rivals[0], context.location) ? [] : found;
    }),
    ...variables.flatMap((accesses) => races(accesses, runsOnce, usage, net, budget)),
  ];
  return { drafts, isComplete: net.isComplete && !budget.exhausted };
}
