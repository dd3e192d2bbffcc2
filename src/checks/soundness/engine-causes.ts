// Says of a finding that the standard does not have which rule of the engine brings it about.
import { exitsOf, isBare } from "../../formats/bpmn/branching.js";
import { catcherOf } from "../../formats/bpmn/catching.js";
import { departsFromStandard } from "../../formats/bpmn/inclusive-joins.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { PROFILES } from "../../formats/bpmn/profiles.js";
import { nodesIn } from "../../formats/bpmn/structure.js";
import { endsScopes, thrownAt } from "../../formats/bpmn/translate/scope.js";
import type { TranslateOptions } from "../../formats/bpmn/translate/translation.js";
import { quote, type Draft } from "../../model/draft.js";
import type { SourceElement } from "../../xml/document.js";
import { quoteAs } from "../../xml/elements.js";
import { DEAD_ELEMENT } from "./rules/dead-element.js";
import { DEADLOCK } from "./rules/deadlock.js";

/** A node that the engine runs in another way than the standard. */
interface Departure {
  readonly node: FlowNode;
  /** Goes on from "On Camunda 7, ". */
  readonly rule: string;
  /** It depends on an option of the engine, or on callers that may lie elsewhere. */
  readonly isUncertain?: boolean;
  /** That a case can get stuck here is known from the engine's source alone. */
  readonly hasUncertainDeadlock?: boolean;
}

/** `byStandard` gives the findings of the same process under the standard. */
export function withEngineCauses(
  process: Scope,
  drafts: readonly Draft[],
  options: TranslateOptions,
  byStandard: () => readonly Draft[],
): Draft[] {
  const { profile } = process.engine;
  const departures = new Map<SourceElement, Departure>();
  for (const node of nodesIn(process)) {
    const departure = throwDeparture(node, options) ?? splitDeparture(node) ?? joinDeparture(node);
    if (departure) departures.set(node, departure);
  }
  if (departures.size === 0) return [...drafts];
  const standard = byStandard();
  return drafts.map((draft) => {
    const isShared = standard.some(({ rule, at }) => rule === draft.rule && at === draft.at);
    if (isShared || !draft.rule.bearsOnVerdict) return draft;
    const suspects = [...(draft.related ?? []), ...(draft.trace ?? []).toReversed(), draft];
    const met = suspects.flatMap(({ at }) => departures.get(at) ?? []);
    const namesEngine = draft.why?.includes(`On ${profile.title}`);
    const departure = met.find(({ isUncertain }) => isUncertain) ?? (namesEngine ? undefined : met.at(0));
    const explained = departure ? withDeparture(draft, departure, profile.title) : draft;
    return profile.isUnconfirmed ? { ...explained, severity: "warning" } : explained;
  });
}

function withDeparture(draft: Draft, departure: Departure, title: string): Draft {
  const { node, rule, isUncertain, hasUncertainDeadlock } = departure;
  const isDeadlock = draft.rule === DEADLOCK;
  // Here the standard's explanation would be wrong, so it is replaced.
  const isWholeCause = draft.rule === DEAD_ELEMENT || (isDeadlock && node === draft.at);
  const related = isWholeCause ? [] : (draft.related ?? []);
  const isNamed = node === draft.at || related.some(({ at }) => at === node);
  return {
    ...draft,
    why: `${isWholeCause ? "" : (draft.why ?? "")} On ${title}, ${rule}`.trim(),
    related: isNamed
      ? related
      : [...related, { at: node, message: `${title} departs from the standard here.` }],
    ...((isUncertain || (isDeadlock && hasUncertainDeadlock)) && { severity: "warning" }),
  };
}

function throwDeparture(node: FlowNode, options: TranslateOptions): Departure | undefined {
  const thrown = thrownAt(node, options).find(
    (each) => !endsScopes(each, node, options) && endsScopes(each, node, { profile: PROFILES.standard }),
  );
  if (!thrown) return undefined;
  const event = quote(thrown.event);
  if (catcherOf(thrown, node))
    return {
      node,
      rule: `${quoteAs("escalation end event", thrown.event)} starts the event sub-process but interrupts nothing.`,
    };
  return {
    node,
    rule: `${event} is a plain end event by default, unless a caller catches its error, so the rest of the case goes on.`,
    isUncertain: true,
  };
}

function splitDeparture(node: FlowNode): Departure | undefined {
  const { profile } = node.parent.engine;
  const [own, standard] = [profile, PROFILES.standard].map((each) =>
    exitsOf(node, node.kind, each)
      .map(({ always, some }) => `${always.map(({ start }) => start).join()}+${some.length}`)
      .join(" "),
  );
  if (own === standard) return undefined;
  const name = quote(node);
  const bare = node.outgoing.find((flow) => isBare(flow, profile));
  if (profile.bareExclusiveFlow === "never")
    return { node, rule: `${name} never takes a flow without a condition, unless it is the default.` };
  if (node.kind === "exclusive" && bare)
    return {
      node,
      rule: `${name} takes the flow to ${quote(bare.target)}, which has no condition, rather than any later one or the default.`,
    };
  const hasDefault = node.outgoing.some(({ isDefault }) => isDefault);
  const rest = hasDefault ? ", and so never its default flow" : "";
  return { node, rule: `${name} always takes every flow that has no condition${rest}.` };
}

/** For a join that waits in vain although it is tested, or that fires early. */
function joinDeparture(node: FlowNode): Departure | undefined {
  const { profile } = node.parent.engine;
  if (node.kind !== "inclusive" || node.incoming.length < 2 || !departsFromStandard(node, profile))
    return undefined;
  return {
    node,
    rule: `${quote(node)} waits for every token that could reach it along sequence flows, even by way of a loop, and for none that could come only by a boundary event.`,
    hasUncertainDeadlock: true,
  };
}
