import { catcherOf, thrownBy } from "../catching.js";
import type { FlowNode, Scope } from "../model.js";
import { hasEvent, isCompensation, nodesIn, triggersOf } from "../structure.js";
import { combine, type Step } from "./builder.js";
import type { Frame } from "./frame.js";
import type { ScopeTranslator } from "./scope.js";

/** A task, sub-process or call activity, with its boundary events. */
export function translateActivity(translator: ScopeTranslator, node: FlowNode): void {
  const { frame, surroundings } = translator;
  const body = frame.children.get(node);
  const boundaries = node.boundaries.filter((event) => !isCompensation(event));
  const outcomes = body ? undefined : surroundings.options.outcomes?.(node);
  const throws = outcomes?.throws ?? [];
  // A called process is cut short for one caller and goes on for another.
  const completes =
    outcomes?.completes !== false ||
    (!node.body && throws.some((each) => !translator.interrupts(each, node)));
  // What a boundary event of its own catches needs no move: that event may fire at any time.
  const escaping = throws.filter(
    (thrown) => catcherOf(thrown, node)?.host !== node && translator.interrupts(thrown, node),
  );
  const repeats = surroundings.options.repeats && node.repeats;
  if (!body && boundaries.length === 0 && completes && escaping.length === 0 && !repeats)
    return translator.pass(node);

  const { enter, finish, restart } = body ? bodySteps(frame, node, body) : stepsWithoutBody(frame, node);
  for (const entry of translator.entries(node)) {
    translator.add(
      { node, phase: "enter", from: entry.from },
      entry,
      enter,
      { put: frame.armedPlaces(node) },
      ...translator.sends(node),
    );
  }
  if (completes)
    translator.complete(
      node,
      combine(finish, { needsEmpty: [frame.owedPlaces(node)], clears: frame.remainsOf(node) }),
    );
  if (completes && repeats) translator.complete(node, finish, [restart]);
  for (const thrown of escaping)
    translator.add({ node, phase: "throw", thrown }, finish, translator.raise(thrown, node));
  for (const event of boundaries) translateBoundary(translator, event, node, body);
  if (!body) translator.escape(node, [finish]);
}

interface ActivitySteps {
  readonly enter: Step;
  readonly finish: Step;
  /** Follows `finish` to run the activity once more. */
  readonly restart: Step;
}

function stepsWithoutBody(frame: Frame, node: FlowNode): ActivitySteps {
  const inside = [frame.at("inside", node)];
  return { enter: { put: inside }, finish: { take: inside }, restart: { put: inside } };
}

function bodySteps(frame: Frame, node: FlowNode, body: Frame): ActivitySteps {
  if (body.done !== undefined) {
    return { enter: { put: [body.ready] }, finish: { take: [body.done] }, restart: { put: [body.ready] } };
  }
  const inside = [frame.at("inside", node)];
  const listening = body.listening === undefined ? [] : [body.listening];
  const put = [...inside, body.ready, ...listening];
  return {
    enter: { put, needsEmpty: [inside] },
    finish: { take: inside, needsEmpty: [body.region] },
    restart: { put, clears: [body.bookkeeping] },
  };
}

function translateBoundary(translator: ScopeTranslator, event: FlowNode, host: FlowNode, body?: Frame): void {
  const { frame } = translator;
  const inside = [frame.at("inside", host)];
  const sends = translator.sends(event);
  if (event.interrupting) {
    translator.complete(
      event,
      combine({ take: inside, clears: [body?.region ?? [], ...frame.remainsOf(host)] }, ...sends),
    );
    if (body && catchesThrows(event, body.scope))
      translator.complete(event, { take: [frame.at("before", event)] });
  } else {
    const trigger = frame.isArmed(event)
      ? { take: [frame.at("armed", event)] }
      : { take: inside, put: inside };
    translator.complete(event, combine(trigger, ...sends));
  }
}

/** Whether a token can be handed to this boundary event from inside its host. */
function catchesThrows(event: FlowNode, body: Scope): boolean {
  if (hasEvent(event, "signal"))
    return nodesIn(body).some((node) => thrownBy(node)?.definition.kind === "signal");
  return event.events.some(({ kind }) => kind === "error" || kind === "escalation" || kind === "cancel");
}

/** An inlined event sub-process starts while its scope listens; a repeating one, when it is not running. */
export function translateEventSubProcess(translator: ScopeTranslator, node: FlowNode): void {
  const { frame, surroundings } = translator;
  const body = frame.children.get(node);
  if (!body || frame.listening === undefined) return;
  const inside = [frame.at("inside", node)];
  const listening = [frame.listening];
  const ownListening = body.listening === undefined ? [] : [body.listening];
  for (const trigger of triggersOf(node)) {
    const put = [...inside, body.at("before", trigger), ...ownListening];
    let start: Step = { take: listening, put, clears: [frame.region] };
    if (!trigger.interrupting) {
      start = { take: listening, put: [...listening, ...put], needsEmpty: [inside] };
      if (frame.roundsOf(trigger) < Infinity) start = combine(start, countedRound(frame, trigger));
    }
    const awaited = surroundings.mailboxes?.awaitedBy(trigger) ?? [];
    if (awaited.length === 0) translator.add({ node, phase: "enter" }, start);
    for (const box of awaited) translator.add({ node, phase: "enter" }, start, { take: [box], put: [box] });
  }
  translator.complete(node, { take: inside, needsEmpty: [body.region], clears: [body.bookkeeping] }, [{}]);
}

function countedRound(frame: Frame, trigger: FlowNode): Step {
  const rounds = frame.roundsOf(trigger);
  const fired = frame.bookkeepingPlace({ kind: "fired", node: trigger }, rounds > 1 ? "many" : "single");
  return { put: [fired], below: [{ place: fired, weight: rounds }] };
}
