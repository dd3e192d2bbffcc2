import type { Meeting } from "../../../analysis/explain/fault.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import type { Profile } from "../../../formats/bpmn/profiles.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { causedBy } from "../cause.js";
import { quote, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const LACK_OF_SYNCHRONIZATION: Rule = {
  id: "lack-of-synchronization",
  severity: "error",
  summary: "Parallel branches merge without waiting, so what follows runs twice.",
  description:
    "Branches of a BPMN process that run at the same time meet at an element that lets each of them through on its own.",
  bearsOnVerdict: true,
  isFixable: true,
};

export function lackOfSynchronization({ moves, spots }: Translation, meeting: Meeting): Draft {
  const spot = spots[meeting.place];
  const merge = spot.kind === "flow" ? spot.flow.source : (spot as { node: FlowNode }).node;
  const splitMove = meeting.split && moves[meeting.split.transition];
  // An event that fires only once gets its token when its activity is entered.
  const split =
    splitMove?.phase === "enter"
      ? (splitMove.node.boundaries.find((event) => !event.interrupting) ?? splitMove.node)
      : splitMove?.node;
  const draft = { rule: LACK_OF_SYNCHRONIZATION, at: merge, ending: "runs twice" } as const;
  const quantity = merge.quantities?.completion ?? 1;
  if (quantity > 1) {
    return {
      ...draft,
      summary: `${quote(merge)} sends the case on ${quantity} times, so what follows runs as often.`,
      why: `Its completionQuantity is ${quantity}, and nothing after it waits for that many.`,
    };
  }
  if (split === merge && !merge.host) {
    return {
      ...draft,
      summary: `${quote(merge)} can start a branch again before it has moved on, so that branch runs twice at once.`,
      why: "Another of its branches leads back to it without waiting for the first.",
    };
  }
  const isJoin = merge.kind === "inclusive" || merge.kind === "complex" || merge.kind === "parallel";
  const summary = isJoin
    ? `${quote(merge)} can let one case through twice, so what follows runs twice.`
    : `${quote(merge)} lets parallel branches through one by one, so what follows runs twice.`;
  return { ...draft, summary, ...causeOf(split) };
}

/** For a second token that the engine takes in, or lets end, before it starts any work. */
export function survivedByEngine(draft: Draft, { title }: Profile): Draft {
  return {
    ...draft,
    severity: "warning",
    summary: `${quote(draft.at)} can let one case through twice.`,
    why: `${draft.why ?? ""} On ${title}, no run was found in which that starts any work twice.`.trim(),
    ending: "two tokens",
  };
}

function causeOf(split: FlowNode | undefined): Pick<Draft, "why" | "related"> {
  if (!split)
    return {
      why: "With no start event, all elements without an incoming flow start at the same time, and nothing joins them.",
    };
  const remark = "The branches start here.";
  if (split.host)
    return causedBy(
      split,
      `does not interrupt ${quote(split.host)}, so its branch runs beside the main one, as often as the event occurs.`,
      remark,
    );
  const starts = split.kind === "parallel" ? "starts" : "can start";
  return causedBy(
    split,
    `${starts} several branches at once, and nothing waits for all of them before they come here.`,
    remark,
  );
}
