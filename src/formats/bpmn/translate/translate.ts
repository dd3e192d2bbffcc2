import { markingOf } from "../../../net/marking.js";
import { exitsOf } from "../branching.js";
import type { FlowNode, Scope } from "../model.js";
import { isCompensation, startsOf } from "../structure.js";
import { NetBuilder } from "./builder.js";
import { Frame } from "./frame.js";
import { ScopeTranslator, type Surroundings } from "./scope.js";
import type { TranslateOptions, Translation } from "./translation.js";

/**
 * The net of a process or sub-process. A flow is a place, and the case is finished when no token is
 * left. Whatever clears the whole scope is an aborting transition.
 */
export function translate(scope: Scope, options: TranslateOptions = {}): Translation {
  const builder = new NetBuilder();
  const surroundings = { builder, options };
  const top = translateFrames(scope, surroundings);
  let start = top.ready;
  if (top.listening !== undefined) start = wrapInInstance(builder, top, false);
  return builder.build(markingOf([{ place: start, weight: 1 }]), { kind: "markings", markings: [[]] });
}

/** Adds a scope, with all that is inlined in it, to a net. */
export function translateFrames(scope: Scope, surroundings: Surroundings): Frame {
  const { builder, options } = surroundings;
  const frames = [new Frame(builder, scope, options)];
  for (const frame of frames) {
    for (const node of frame.scope.nodes) {
      if (!node.body || isCompensation(node) || !options.inline?.(node)) continue;
      const body = new Frame(builder, node.body, options, frame);
      frame.children.set(node, body);
      frames.push(body);
      if (node.isEventSubProcess)
        frame.listening ??= frame.bookkeepingPlace({ kind: "scope", scope: frame.scope, state: "listening" });
      else if (!frame.isSide(node) && !options.hasInsidePlace?.(node) && holdsOneToken(node)) {
        body.done = frame.place({ kind: "scope", scope: node.body, state: "done" }, "single");
      }
    }
  }
  const translators = frames.map((frame) => new ScopeTranslator(frame, surroundings));
  for (const translator of translators) translator.translate();
  for (const join of translators.flatMap(({ inclusiveJoins }) => inclusiveJoins)) join.connect();
  return frames[0];
}

/**
 * Starts and finishes an outermost scope as a whole, so that it can stop listening, or start again.
 * Returns the place that is marked before it starts.
 */
export function wrapInInstance(
  builder: NetBuilder,
  top: Frame,
  restarts: boolean,
  triggers: readonly number[] = [],
): number {
  const { scope } = top;
  const idle = builder.place({ kind: "scope", scope, state: "ready" }, "single", restarts);
  const running = builder.place({ kind: "scope", scope, state: "running" }, "single", true);
  const put = [running, top.ready, ...(top.listening === undefined ? [] : [top.listening])];
  if (triggers.length === 0) builder.transition(undefined, { take: [idle], put });
  for (const box of triggers) builder.transition(undefined, { take: [idle, box], put: [...put, box] });
  builder.transition(undefined, {
    take: [running],
    put: restarts ? [idle] : [],
    needsEmpty: [top.region],
    clears: [top.bookkeeping],
  });
  return idle;
}

/** A sub-process that never forks and that nothing interrupts needs no inhibitor or reset arcs. */
function holdsOneToken({ body, boundaries }: FlowNode): boolean {
  if (!body || boundaries.some((event) => !isCompensation(event))) return false;
  const forks = (node: FlowNode): boolean =>
    (node.isEventSubProcess && !isCompensation(node)) ||
    (node.kind === "boundary" && !node.interrupting) ||
    node.quantities !== undefined ||
    exitsOf(node).some(({ always, some }) => always.length + some.length > 1);
  return startsOf(body).every((nodes) => nodes.length <= 1) && !body.nodes.some(forks);
}
