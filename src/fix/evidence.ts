// What a model shows of its author's intent, and what its engine allows. A recheck can see neither.
import { engineOf, isOlderThan } from "../formats/bpmn/engine.js";
import type { FlowNode } from "../formats/bpmn/model.js";
import { isUndrawnNode } from "../formats/bpmn/odd-flows.js";
import { isGateway } from "../formats/bpmn/structure.js";
import { quote } from "../model/draft.js";
import type { XmlDocument } from "../xml/document.js";
import { joinedBy, needsConditions, type Change, type Plan } from "./change.js";
import { isRace, makesTimeoutWait } from "./timeouts.js";

/** The first versions of Camunda 8 in which an inclusive gateway can split, and join. */
const INCLUSIVE_SINCE = { split: "8.1", join: "8.6" };

/** Names that only a branch of a choice has: an answer, a denial, a verdict or a comparison. */
const ANSWER = new RegExp(
  [
    "^(yes|no|y|n|true|false|n?ok|ja|nein|nee|nej|oui|non|s[iíì]|sim|n[aã]o|tak|nie|да|нет|是|否|はい|いいえ)[.!]?$",
    "^(yes|no|not|if|else|otherwise|ja|nein|nicht|keine?|wenn|sonst|niet|geen|non|pas|sinon)[ ,:]",
    "^(else|otherwise|sonst|sinon)$",
    "(^| )(approved|accepted|rejected|declined|denied|refused|invalid|failed|genehmigt|abgelehnt)$",
    "[<>≤≥≠=]",
  ].join("|"),
  "iu",
);

/** Completes a sentence about a split that is meant as a choice. */
export function signOfChoice({ kind, label, outgoing }: FlowNode): string | undefined {
  if (outgoing.length < 2) return undefined;
  if (outgoing.some(({ condition }) => condition)) return "has conditions";
  if (outgoing.some(({ isDefault }) => isDefault)) return "has a default flow";
  const names = outgoing.flatMap((flow) => flow.label ?? []);
  if (names.some((name) => ANSWER.test(name)) || /[?？؟]$/.test(label ?? "")) return "asks a question";
  // Parallel branches are named too at times, so a name only confirms a gateway that chooses already.
  return names.length > 0 && (kind === "exclusive" || kind === "inclusive")
    ? "has named branches"
    : undefined;
}

/** A parallel gateway, or a step whose flows have no conditions. */
function takesAllBranches(node: FlowNode): boolean {
  if (isGateway(node)) return node.kind === "parallel";
  return !node.outgoing.some(({ condition, isDefault }) => condition || isDefault);
}

/** Such a plan is not even offered. */
export function isRuledOut(plan: Plan): boolean {
  return plan.some((change) => {
    const engine = engineOf(change.node);
    const since = firstVersionFor(change);
    return (
      makesTimeoutWait(change) ||
      (engine.name !== "standard" && needsConditions(change)) ||
      (since !== undefined && isOlderThan(engine, since))
    );
  });
}

/** Why a plan is only listed, and never applied. `split` starts the branches that the finding is about. */
export function objectionTo(
  plan: Plan,
  split: FlowNode | undefined,
  document: XmlDocument,
): string | undefined {
  const sign = split && takesAllBranches(split) && signOfChoice(split);
  if (sign && !plan.some(({ kind, node }) => kind === "delete" || (kind === "retype" && node === split)))
    return `${quote(split)} ${sign}, though, and every case would still take all its branches.`;
  const unseen = plan
    .flatMap(joinedBy)
    .find(({ source, target }) => isUndrawnNode(source, document) && !isUndrawnNode(target, document));
  if (unseen)
    return `${quote(unseen.source)} is not in the diagram, though, and may be a leftover to delete.`;
  return plan.map(objectionToChange).find(Boolean);
}

function objectionToChange(change: Change): string | undefined {
  const { node } = change;
  const since = firstVersionFor(change);
  if (since !== undefined && engineOf(node).version === undefined)
    return `That needs Camunda ${since} or later, and neither the file nor the config names a version.`;
  if (change.kind !== "retype" || node.outgoing.length < 2) return undefined;
  const sign = signOfChoice(node);
  if (change.type === "parallel")
    return sign && `${quote(node)} ${sign}, though, and every case would take all its branches.`;
  if (node.kind === "inclusive" && sign)
    return `${quote(node)} can take several branches, though, and would drop all but one.`;
  if (!sign && isRace(node))
    return `A timer races the other branches of ${quote(node)}, which calls for an event-based gateway or a boundary event.`;
  return undefined;
}

function firstVersionFor(change: Change): string | undefined {
  if (change.kind === "delete" || change.type !== "inclusive" || engineOf(change.node).name !== "camunda8")
    return undefined;
  return joinedBy(change).length > 1 ? INCLUSIVE_SINCE.join : INCLUSIVE_SINCE.split;
}
