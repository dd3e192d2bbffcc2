import { quote, type Draft, type DraftStep } from "../../model/draft.js";
import type { SourceElement, XmlDocument } from "../../xml/document.js";
import type { FlowNode, Scope, SequenceFlow } from "./model.js";
import { isWhole, nodesIn, scopesIn } from "./structure.js";

/** Calls that would bring in more nodes than this, or nest deeper, are not followed. */
export const MOST_INLINED_NODES = 50_000;
const DEEPEST_CALL = 50;

/** A called process. */
export interface Callee {
  readonly process: Scope;
  /** Absent for the file of the outermost process. */
  readonly file?: { readonly path: string; readonly document: XmlDocument };
}

/** Gets a call activity as it was read, the process that it lies in, and the calls around it, outermost first. */
export type CalleeFinder = (
  call: FlowNode,
  caller: Callee,
  around: readonly FlowNode[],
) => Callee | undefined;

export interface UnfollowedCall {
  readonly call: FlowNode;
  readonly reason: "unresolved" | "recursive" | "broken" | "too large";
  readonly callee?: Callee;
}

export interface InlinedProcess {
  /** A copy in which each followed call activity has its own copy of the called process as its `body`. */
  readonly process: Scope;
  readonly unfollowed: readonly UnfollowedCall[];
  /** The copy of a node of the outermost process. */
  copyOf(node: FlowNode): FlowNode;
}

/** Where a copied node or flow comes from. */
export interface Origin extends Callee {
  readonly original: SourceElement;
  /** The copy of the nearest call activity around it. */
  readonly call?: FlowNode;
  /** What stands for it in the file of the outermost process: itself, or the call that leaves that file. */
  readonly anchor: SourceElement;
}

const origins = new WeakMap<SourceElement, Origin>();

export function originOf(element: SourceElement): Origin | undefined {
  return origins.get(element);
}

/** The element itself, unless it is a copy. */
export function originalOf<Element extends SourceElement>(element: Element): Element {
  return (origins.get(element)?.original as Element | undefined) ?? element;
}

/** The copies of the call activities that an element lies under, innermost first. */
export function callsAround(element: SourceElement): FlowNode[] {
  const calls: FlowNode[] = [];
  for (let call = origins.get(element)?.call; call; call = origins.get(call)?.call) calls.push(call);
  return calls;
}

/** What a finding about the element can point at. */
export function anchorOf(element: SourceElement): SourceElement {
  return origins.get(element)?.anchor ?? element;
}

/** Moves the steps that lie in other files onto their call activity, and says where they really are. */
export function anchorTrace(trace: readonly DraftStep[]): DraftStep[] {
  return trace.map((step) => {
    const origin = origins.get(step.at);
    if (!origin?.file) return step;
    const { anchor, original, file } = origin;
    const { id: element, label = element, start } = original;
    const called = { file: file.path, line: file.document.positionAt(start).line, element };
    const at = { id: anchor.id, start: anchor.start, end: anchor.end, label };
    return { ...step, at, called, take: [], put: [] };
  });
}

/** Moves a finding about copies onto the checked file. What lies in another file is named with its own line. */
export function anchorDraft(draft: Draft): Draft {
  const { at, related, trace } = draft;
  const [own, other] = [at, related?.at(0)?.at].map((element) => element && placeOf(element));
  const why = other ? draft.why?.replace("(line {line})", () => `(${other})`) : draft.why;
  const where = own && `${quote(at)} is on ${own}, which ${quote(anchorOf(at))} calls.`;
  return {
    ...draft,
    at: anchorOf(at),
    why: where ? [why ?? [], where].flat().join(" ") : why,
    related: related?.map((each) => {
      const place = placeOf(each.at);
      return place
        ? { at: anchorOf(each.at), message: `${quote(each.at)}, on ${place}: ${each.message}` }
        : each;
    }),
    trace: trace && anchorTrace(trace),
  };
}

/** "line 5 of billing.bpmn", for an element of another file. */
function placeOf(element: SourceElement): string | undefined {
  const origin = origins.get(element);
  return (
    origin?.file &&
    `line ${origin.file.document.positionAt(origin.original.start).line} of ${origin.file.path}`
  );
}

/**
 * Makes call activities into sub-processes, so that all that reads a process follows them. A copy of an
 * element of another file has the span of its anchor: its own offsets would mean nothing in this file.
 */
export function inlineCalls(process: Scope, find: CalleeFinder): InlinedProcess {
  const unfollowed: UnfollowedCall[] = [];
  const top = copyProcess({ process });
  const pending = [{ scope: top.scope, path: [{ process } as Callee], around: [] as FlowNode[] }];
  let room = MOST_INLINED_NODES;
  for (const { scope, path, around } of pending) {
    for (const call of nodesIn(scope).filter(({ kind }) => kind === "callActivity")) {
      const callee = find(originalOf(call), path[path.length - 1], around);
      const size = callee ? nodesIn(callee.process).length : 0;
      if (!callee || size === 0) unfollowed.push({ call, reason: "unresolved" });
      else if (path.some((caller) => caller.process === callee.process))
        unfollowed.push({ call, reason: "recursive", callee });
      else if (!scopesIn(callee.process).every(isWhole)) unfollowed.push({ call, reason: "broken", callee });
      else if (size > room || path.length > DEEPEST_CALL)
        unfollowed.push({ call, reason: "too large", callee });
      else {
        room -= size;
        const body = copyProcess(callee, call).scope;
        (call as Open<FlowNode>).body = body;
        pending.push({ scope: body, path: [...path, callee], around: [...around, originalOf(call)] });
      }
    }
  }
  return { process: top.scope, unfollowed, copyOf: (node) => top.nodes.get(node) ?? node };
}

type Open<T> = { -readonly [Key in keyof T]: T[Key] };

function copyProcess(callee: Callee, call?: FlowNode): { scope: Scope; nodes: Map<FlowNode, FlowNode> } {
  const { process, file } = callee;
  const copy = <Element extends SourceElement>(original: Element): Open<Element> => {
    const anchor = file && call ? anchorOf(call) : original;
    const made = { ...original, start: anchor.start, end: anchor.end };
    origins.set(made, { process, file, original, call, anchor });
    return made;
  };
  const unused = new Set(call ? triggeredStartsOf(process) : []);
  const originals = scopesIn(process);
  const scopes = new Map(originals.map((scope): [Scope, Open<Scope>] => [scope, { ...scope }]));
  const nodes = new Map(
    nodesIn(process).flatMap((node) => (unused.has(node) ? [] : [[node, copy(node)] as const])),
  );
  const flows = new Map(
    originals
      .flatMap((scope) => scope.flows)
      .flatMap((flow) =>
        unused.has(flow.source) || unused.has(flow.target) ? [] : [[flow, copy(flow)] as const],
      ),
  );
  const nodesFor = (list: readonly FlowNode[]): FlowNode[] => list.flatMap((node) => nodes.get(node) ?? []);
  const flowsFor = (list: readonly SequenceFlow[]): SequenceFlow[] =>
    list.flatMap((flow) => flows.get(flow) ?? []);
  for (const flow of flows.values()) [flow.source, flow.target] = nodesFor([flow.source, flow.target]);
  for (const node of nodes.values()) {
    node.parent = scopes.get(node.parent) as Scope;
    node.body &&= scopes.get(node.body);
    node.host &&= nodes.get(node.host);
    node.incoming = flowsFor(node.incoming);
    node.outgoing = flowsFor(node.outgoing);
    node.boundaries = nodesFor(node.boundaries);
    node.linkTargets = nodesFor(node.linkTargets);
  }
  for (const scope of scopes.values()) {
    scope.owner = scope.owner ? nodes.get(scope.owner) : call;
    scope.element = scope.owner ?? scope.element;
    scope.nodes = nodesFor(scope.nodes);
    scope.flows = flowsFor(scope.flows);
  }
  return { scope: scopes.get(process) as Scope, nodes };
}

/** A call begins at the plain start event, if there is one, and never at a message or timer. */
function triggeredStartsOf({ nodes }: Scope): FlowNode[] {
  const starts = nodes.filter(({ kind }) => kind === "start");
  return starts.some(({ events }) => events.length === 0)
    ? starts.filter(({ events }) => events.length > 0)
    : [];
}
