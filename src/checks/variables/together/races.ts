import type { Budget } from "../../../analysis/budget.js";
import { parseFeel } from "../../../expr/expression.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent } from "../../../formats/bpmn/structure.js";
import { attributeOf, partsNamed, partsOf } from "../../../formats/bpmn/variables/markup.js";
import { isNode, type Read, type Write } from "../../../formats/bpmn/variables/model.js";
import { overlap } from "../../../formats/bpmn/variables/reaching.js";
import { readsOfExpression } from "../../../formats/bpmn/variables/reads.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import { quote, type Draft, type DraftStep } from "../../../model/draft.js";
import { groupBy } from "../../../util/collections.js";
import { flagOf } from "../../../xml/elements.js";
import { DATA_RACE } from "../rules/data-race.js";
import { quoteApart, stepOf } from "../words.js";
import { aroundOf, parallelLoopOf } from "./instances.js";
import type { Overlaps } from "./overlaps.js";

const MAX_RELATED = 8;
const WORK_PER_PAIR = 10;

/** One use of a variable by a step. */
interface Access {
  readonly node: FlowNode;
  readonly use: Read | Write;
  readonly holder: FlowNode | undefined;
  /** Set for a write. */
  readonly write?: Write;
}

/** For each variable that is written and read, and not by one step alone: its writes, then its reads. */
export function sharedVariables(usage: Usage): Access[][] {
  const accessOf = (use: Read | Write, write?: Write): Access[] => {
    const node = stepOf(use.at);
    return isNode(node) ? [{ node, use, write, holder: usage.holderOf(use) }] : [];
  };
  return [...usage.writes].flatMap(([name, writes]) => {
    const shared = writes.filter(
      (write) => !write.isLocal && !write.staysInBranch && write.by !== "collection" && !isCollected(write),
    );
    if (shared.length === 0) return [];
    const accesses = [
      ...shared.flatMap((write) => accessOf(write, write)),
      ...(usage.reads.get(name) ?? []).flatMap((read) => accessOf(read)),
    ];
    return [...groupBy(accesses, ({ holder }) => holder).values()].filter(
      (group) =>
        group[0].write &&
        group.some(({ write }) => !write) &&
        (group.some(({ node }) => node !== group[0].node) ||
          parallelLoopOf(group[0].node, [group[0].holder])),
    );
  });
}

/** An ad-hoc sub-process of Camunda 8 collects what its output element names from each step that it starts. */
function isCollected({ at, name }: Write): boolean {
  const step = stepOf(at);
  const scope = isNode(step) && aroundOf(step).find(({ xml }) => xml.name === "adHocSubProcess");
  const element = scope ? partsNamed(scope, "adHoc").at(0)?.attributes.outputElement : undefined;
  return (
    !!scope &&
    !!element &&
    readsOfExpression(scope, "loop", parseFeel(element)).some((read) => read.name === name)
  );
}

/** One finding for each set of steps that race for the variable. */
export function races(
  all: readonly Access[],
  isJudged: (access: Access) => boolean,
  usage: Usage,
  overlaps: Overlaps,
  budget: Budget,
): Draft[] {
  const drafts: Draft[] = [];
  const reported = new Set<FlowNode>();
  const accesses = all.filter(isJudged);
  const reads = all.filter(({ write }) => !write);
  for (const [index, access] of accesses.entries()) {
    const { node, write } = access;
    if (!write || reported.has(node) || !budget.work(WORK_PER_PAIR * accesses.length)) continue;
    if (!reads.some(({ use }) => overlap(use.path, write.path))) continue;
    const rivals = accesses.filter(
      (other, at) =>
        (at > index || (at < index && reported.has(other.node))) &&
        overlaps.mayOverlap(node, other.node) &&
        conflict(access, other),
    );
    let draft: Draft | undefined;
    for (const rival of rivals) {
      const trace = overlaps.runTo(node, rival.node);
      if (!trace) continue;
      const others = [...new Set(rivals.map((other) => other.node))].filter((other) => other !== rival.node);
      draft = raceDraft(access, rival, others, trace);
      break;
    }
    const loop = draft ? undefined : racesWithItself(access, usage);
    const trace = loop && overlaps.runTo(node, node);
    if (loop && trace) draft = instancesDraft(access, loop, trace);
    if (!draft) continue;
    drafts.push(draft);
    const alike = loop ? accesses.filter((other) => aroundOf(other.node).includes(loop)) : rivals;
    for (const other of [access, ...alike]) reported.add(other.node);
  }
  return drafts;
}

function conflict(one: Access, other: Access): boolean {
  // A sub-process maps its variables before and after the steps inside it.
  if (aroundOf(one.node).includes(other.node) || aroundOf(other.node).includes(one.node)) return false;
  if (!overlap(one.use.path, other.use.path) || opens(one.node, other.node) || opens(other.node, one.node))
    return false;
  if (other.write) return one.write?.value === undefined || one.write.value !== other.write.value;
  // These conditions are there to watch what other steps write.
  return !(other.use.by === "event" && hasEvent(other.node, "conditional"));
}

/** A scope's start event is over before its event sub-processes can start. */
function opens(start: FlowNode, node: FlowNode): boolean {
  return start.kind === "start" && aroundOf(node).some(({ parent }) => parent === start.parent);
}

function racesWithItself({ node, holder, write }: Access, usage: Usage): FlowNode | undefined {
  const loop = write?.value === undefined ? parallelLoopOf(node, [holder]) : undefined;
  // A completion condition sees each instance's value before the next one is written.
  const isWatched =
    loop && usage.readsAt(loop).some(({ by, name }) => by === "completion" && name === write?.name);
  return isWatched || (loop === node && usesInTurn(node, write, usage)) ? undefined : loop;
}

/** Camunda 7 and Flowable run the instances of a step that does not wait one by one, so each can use what it wrote. */
function usesInTurn(node: FlowNode, write: Write | undefined, usage: Usage): boolean {
  const waits = partsOf(node).some((xml) =>
    ["async", "asyncBefore", "asyncAfter"].some((name) => flagOf(attributeOf(xml, name))),
  );
  return (
    ["camunda7", "flowable"].includes(usage.process.engine.name) &&
    /^(?:script|service|businessRule)Task$/.test(node.xml.name) &&
    usage.unseenAt(node) !== "worker" &&
    !waits &&
    usage.readsAt(node).some(({ name }) => name === write?.name)
  );
}

function raceDraft(
  { node, use }: Access,
  rival: Access,
  others: readonly FlowNode[],
  trace: DraftStep[],
): Draft {
  const [first, second, name] = [...quoteApart(node, rival.node), quote(use.path)];
  return {
    rule: DATA_RACE,
    at: node,
    subject: use.name,
    summary: rival.write
      ? `${first} and ${second} can be active together, and both write ${name}.`
      : `${first} writes ${name} while ${second} can be active and read it.`,
    why: rival.write
      ? `Whichever finishes last replaces the other's value, so what is read later depends on whether ${second} (line {line}) is quicker.`
      : `${second} (line {line}) gets the old value or the new one, depending on which step is quicker.`,
    fix: rival.write
      ? "Give each step a variable of its own, and combine them after the join."
      : "Put the two steps in order, or give the writing step a variable of its own.",
    related: [
      { at: rival.node, message: `This step ${rival.write ? "writes" : "reads"} it.` },
      ...others.slice(0, MAX_RELATED - 1).map((at) => ({ at, message: "This step uses it too." })),
    ],
    trace,
    ending: "both active",
  };
}

function instancesDraft({ node, use }: Access, loop: FlowNode, trace: DraftStep[]): Draft {
  return {
    rule: DATA_RACE,
    at: node,
    subject: use.name,
    summary: `The parallel instances of ${quote(loop)} all write ${quote(use.path)}${loop === node ? "" : ` at ${quote(node)}`}.`,
    why: "They share that one variable, so each replaces the value of the others.",
    fix: "Make the variable local to each instance with an input mapping and collect the results, or run the instances one after another.",
    related: loop === node ? [] : [{ at: loop, message: "Its instances run side by side." }],
    trace,
    ending: "several instances active",
  };
}
