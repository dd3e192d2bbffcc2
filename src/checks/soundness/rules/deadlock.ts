import type { Wait } from "../../../analysis/explain/fault.js";
import { profileOf } from "../../../formats/bpmn/engine.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { isActivity } from "../../../formats/bpmn/structure.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { markedPlaces } from "../../../net/marking.js";
import type { Marking, Net } from "../../../net/net.js";
import { placeOf, transitionOf } from "../../../formats/pnml/trace.js";
import type { SourceElement } from "../../../xml/document.js";
import { causedBy } from "../cause.js";
import { quote, quoteAll, type Draft } from "../../../model/draft.js";
import type { Rule } from "../../../model/rule.js";

export const DEADLOCK: Rule = {
  id: "deadlock",
  severity: "error",
  summary: "A case can get stuck for good.",
  description:
    "Some run reaches a point where the case has not finished and nothing can happen any more, most often because a join waits for a branch that was never started.",
  bearsOnVerdict: true,
  isFixable: true,
};

/** A join of a process that waits forever, in this marking. */
export function processDeadlock({ moves, spots }: Translation, wait: Wait, marking: Marking): Draft {
  const join = moves[wait.transition]?.node as FlowNode;
  const awaited = wait.missing.flatMap((place) => {
    const spot = spots[place];
    return ("flow" in spot ? spot.flow?.source : undefined) ?? [];
  });
  const chooser = wait.choice && moves[wait.choice.transition]?.node;
  const draft = { rule: DEADLOCK, at: join, ending: "stuck" };
  const held = spots[wait.held];
  if (join.quantities) {
    return {
      ...draft,
      summary: `${quote(join)} can wait forever for more tokens.`,
      why: `Its startQuantity is ${join.quantities.start}, and a case can bring fewer.`,
    };
  }
  const isAsleep = !markedPlaces(marking).some(
    (place) => spots[place].kind === "woken" && spots[place].node === join,
  );
  // An engine's inclusive join does not wait for each of its empty flows.
  const named = held.kind === "flow" ? awaited.filter((node) => node !== chooser && node !== join) : [];
  return {
    ...draft,
    summary: `${quote(join)} can wait forever for ${named.length > 0 ? quoteAll(named) : "a branch that does not come"}.`,
    ...(held.kind === "waiting" && (join.kind === "parallel" || isAsleep)
      ? causeOnEngine(join, chooser)
      : causeInProcess(join, wait, awaited, chooser)),
  };
}

function causeOnEngine(join: FlowNode, chooser?: FlowNode): Pick<Draft, "why" | "related"> {
  const { title } = profileOf(join);
  if (join.kind === "parallel")
    return {
      why: `On ${title}, it goes on each time that ${join.incoming.length} tokens have come, by any flows, and a case can leave it with fewer.`,
    };
  const rule = `On ${title}, an inclusive join is tested only when a token arrives, so it keeps waiting for a branch that has gone another way.`;
  if (!chooser) return { why: rule };
  return causedBy(
    chooser,
    `can take a branch away while another waits here. ${rule}`,
    "The branch is lost here.",
  );
}

function causeInProcess(
  join: FlowNode,
  wait: Wait,
  awaited: FlowNode[],
  chooser?: FlowNode,
): Pick<Draft, "why" | "related"> {
  if (join.kind !== "parallel") {
    return {
      why: "An inclusive gateway waits for every branch that could still come, and one of those is itself waiting for this gateway.",
    };
  }
  if (wait.waitsForItself) {
    return {
      why: "That flow comes back from later in the process, so it is only taken after this gateway, which waits for all its incoming flows.",
    };
  }
  const all = join.incoming.length > 2 ? "all of its incoming flows" : "both";
  if (!chooser) {
    if (wait.firedBefore)
      return {
        why: `One flow comes here more often than another, but this gateway waits for ${all} each time.`,
      };
    return causedBy(
      awaited[0] ?? join,
      "is never reached in this run, but this gateway waits for it.",
      "This is never reached.",
    );
  }
  const remark = "The branch is lost here.";
  if (chooser.kind === "start")
    return causedBy(chooser, `starts a case on its own, but this gateway waits for ${all}.`, remark);
  if (chooser.host)
    return causedBy(
      chooser,
      `can interrupt ${quote(chooser.host)}, but this gateway still waits for it to finish.`,
      remark,
    );
  if (isActivity(chooser) && chooser.outgoing.length < 2) {
    return causedBy(
      chooser,
      `can finish without ${quoteAll(chooser.boundaries, "or")}, but this gateway waits for that too.`,
      remark,
    );
  }
  if (chooser.kind !== "exclusive" && chooser.kind !== "eventBased") {
    return causedBy(chooser, `can leave out a branch, but this gateway waits for ${all}.`, remark);
  }
  const does = wait.choiceLeadsHere
    ? `takes one branch, but this gateway waits for ${all}.`
    : "can send its branch another way, but this gateway still waits for it.";
  return causedBy(chooser, does, remark);
}

/** A process or sub-process that the engine deploys and cannot start. */
export function withoutStart({ element, engine }: Scope): Draft {
  return {
    rule: DEADLOCK,
    at: element,
    summary: `${quote(element)} has no start event, so no case can get through it.`,
    why: `On ${engine.profile.title}, it deploys, and fails when it is started.`,
    fix: "Add a start event.",
  };
}

export function withoutExit(gateway: FlowNode): Draft {
  return {
    rule: DEADLOCK,
    at: gateway,
    summary: `No flow leaves ${quote(gateway)}, so no case can get through it.`,
    why: `On ${gateway.parent.engine.profile.title}, an inclusive gateway fails when it finds no flow to take.`,
    fix: "Lead it on, if only to an end event.",
  };
}

/** A transition of a net that has some of its tokens and never gets the rest. */
export function netDeadlock(net: Net, wait: Wait): Draft {
  const at = transitionOf(net, wait.transition);
  const missing = wait.missing.map((place) => placeOf(net, place));
  const held = quote(placeOf(net, wait.held));
  if (missing.length === 0) {
    const why = `${held} holds a token, but an inhibitor arc or a full place holds the transition back, and nothing else can fire.`;
    return { rule: DEADLOCK, at, summary: `${quote(at)} can be blocked forever.`, why, ending: "stuck" };
  }
  const what = wait.missing.includes(wait.held) ? "more tokens" : "a token";
  return {
    rule: DEADLOCK,
    at,
    summary: `${quote(at)} can wait forever for ${what} on ${quoteAll(missing)}.`,
    ...causeInNet(net, wait),
    ending: "stuck",
  };
}

/** Why the token on `wait.held` stays there. */
export function causeInNet(net: Net, wait: Wait): Pick<Draft, "why" | "related"> {
  const held = placeOf(net, wait.held);
  const chooser = wait.choice && transitionOf(net, wait.choice.transition);
  if (!chooser)
    return causedBy(
      held,
      `keeps its token, and nothing that can still fire brings ${quote(transitionOf(net, wait.transition))} the rest.`,
      "A token stays here.",
    );
  return causedBy(
    chooser,
    `takes the case another way, which leaves a token on ${quote(held)} that nothing can take.`,
    "The token that is needed is lost here.",
  );
}

/** A case that stops where no transition waits: on a place that is no end, or with no token at all. */
export function deadEnd(at: SourceElement, hasToken: boolean): Draft {
  return {
    rule: DEADLOCK,
    at,
    summary: hasToken
      ? `A case can stop at ${quote(at)} without having finished.`
      : `A case can vanish at ${quote(at)} without reaching the end.`,
    why: hasToken
      ? "Nothing takes a token from this place, and the marking is not a final one."
      : "This transition takes the last token and puts none anywhere.",
    ending: "stuck",
  };
}
