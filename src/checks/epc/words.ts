import type { Fault, Meeting, Wait } from "../../analysis/explain/fault.js";
import { isConnector, joinOf, startsOf, type Chain, type ChainNode } from "../../formats/epc/model.js";
import { chainTrace, type ChainNet } from "../../formats/epc/net.js";
import { quote, quoteAll, type Draft } from "../../model/draft.js";
import type { Firing } from "../../net/net.js";
import { groupBy } from "../../util/collections.js";
import { unexplained } from "../soundness/faults.js";
import { DEAD_ELEMENT } from "../soundness/rules/dead-element.js";
import { DEADLOCK } from "../soundness/rules/deadlock.js";
import { LACK_OF_SYNCHRONIZATION } from "../soundness/rules/lack-of-synchronization.js";
import { livelock } from "../soundness/rules/livelock.js";
import type { Failure } from "./start-sets.js";

/** One finding for each faulty connector, which names the start events that it leaves without a good set. */
export function faultDrafts(chain: Chain, failures: readonly Failure[]): Draft[] {
  const found = failures.flatMap(({ starts, trial: { net, faults } }) =>
    (faults.length > 0
      ? faults.map((fault) => faultDraft(chain, net, fault))
      : [unexplained(chain.element)]
    ).map((draft) => ({ draft, starts })),
  );
  return [...groupBy(found, ({ draft }) => `${draft.rule.id} ${draft.at.start}`).values()].map((same) => {
    const [{ draft }] = same;
    const starts = [...new Set(same.flatMap((each) => each.starts))];
    if (starts.length === 0 || startsOf(chain).length === 1) return draft;
    return {
      ...draft,
      why: `${draft.why ?? ""} Whichever other start events occur with ${quoteAll(starts, "or")}, some run goes wrong.`.trim(),
      related: [
        ...(draft.related ?? []),
        ...starts.map((at) => ({ at, message: "No set of start events with this one works." })),
      ],
    };
  });
}

function faultDraft({ element }: Chain, net: ChainNet, fault: Fault): Draft {
  const loop = "loop" in fault ? fault.loop : [];
  const looping = loop.flatMap((firing) => nodeOf(net, firing) ?? []);
  let draft = unexplained(element);
  if (fault.kind === "overfull") draft = doubled(net, fault.meeting);
  else if (fault.kind === "deadlock") draft = fault.wait ? waiting(net, fault.wait) : draft;
  else {
    const head = looping.find((node) => !isConnector(node)) ?? looping[0];
    draft = livelock(head, looping, fault.kind === "livelock" && fault.hasExit);
  }
  return {
    ...draft,
    trace: fault.run && chainTrace(net, [...fault.run, ...loop], new Set([...fault.telling, ...loop])),
  };
}

function waiting(net: ChainNet, wait: Wait): Draft {
  const join = nodeOf(net, wait) as ChainNode;
  const awaited = wait.missing.map((place) => net.feeders[place] as ChainNode);
  const steps = awaited.filter((node) => !isConnector(node));
  const branch =
    steps.length > 0
      ? quoteAll(steps)
      : awaited.length > 0
        ? `the branch from ${quote(awaited[0])}`
        : "a branch that does not come";
  const chooser = join.kind === "or" ? undefined : nodeOf(net, wait.choice);
  const does = chooser?.kind === "or" ? "can leave out a branch" : "takes one branch";
  const why = chooser
    ? `${quote(chooser)} (line {line}) ${does}, but this connector waits for all its branches.`
    : join.kind === "or"
      ? "An OR connector waits for every branch that could still come, and one of those is stuck itself."
      : "Nothing starts that branch in this run, but this connector waits for all its branches.";
  return {
    rule: DEADLOCK,
    at: join,
    summary: `${quote(join)} can wait forever for ${branch}.`,
    why,
    related: chooser && [{ at: chooser, message: "The branch is lost here." }],
    ending: "stuck",
  };
}

function doubled(net: ChainNet, meeting: Meeting): Draft {
  const merge = net.feeders[meeting.place] as ChainNode;
  const split = nodeOf(net, meeting.split);
  const draft = { rule: LACK_OF_SYNCHRONIZATION, at: merge, ending: "runs twice" } as const;
  if (split === merge) {
    return {
      ...draft,
      summary: `${quote(merge)} can start a branch again before it has moved on, so that branch runs twice at once.`,
      why: "Another of its branches leads back to it without waiting for the first.",
    };
  }
  const cause = split
    ? `${quote(split)} (line {line}) can start several branches at once`
    : "Several start events occur together";
  const isMerge = joinOf(merge) === "xor" && merge.incoming.length > 1;
  const does = isMerge ? "lets parallel branches through one by one" : "can let one case through twice";
  return {
    ...draft,
    summary: `${quote(merge)} ${does}, so what follows runs twice.`,
    why: `${cause}, and nothing waits for all of them before they come here.`,
    related: split && [{ at: split, message: "The branches start here." }],
  };
}

export function unreachedNode(node: ChainNode): Draft {
  const why =
    node.incoming.length === 0
      ? 'It is in no set under "starts" in the config.'
      : "It is part of a loop that no start event leads to.";
  return { rule: DEAD_ELEMENT, at: node, summary: `${quote(node)} can never occur.`, why };
}

/** It is no part of any run, so the verdict stands. */
export function unconnectedNode(node: ChainNode): Draft {
  return {
    rule: DEAD_ELEMENT,
    severity: "warning",
    at: node,
    summary: `${quote(node)} has no arc, so it is no part of the chain.`,
    fix: "Connect it, or remove it.",
  };
}

function nodeOf({ moves }: ChainNet, firing: Firing | undefined): ChainNode | undefined {
  return firing && moves[firing.transition]?.node;
}
