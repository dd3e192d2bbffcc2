import { isBpmn } from "../../../formats/bpmn/index.js";
import { calledIdsOf, findProcess, locationOf } from "../../../formats/bpmn/lookup.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { isGateway, nodesIn, startsOf } from "../../../formats/bpmn/structure.js";
import {
  attributeOf,
  isListener,
  isScriptPart,
  partsNamed,
  partsOf,
} from "../../../formats/bpmn/variables/markup.js";
import { rootOf, type Read, type User } from "../../../formats/bpmn/variables/model.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import { sourcesOf } from "../../../formats/source/index.js";
import type { CheckContext, Checking } from "../../../model/check.js";
import { quote, type Draft } from "../../../model/draft.js";
import { reachable } from "../../../net/graph.js";
import { groupBy, memoized } from "../../../util/collections.js";
import { flagOf } from "../../../xml/elements.js";
import { usageOf } from "../../data/bpmn/variables.js";
import { UNSET_VARIABLE } from "../rules/unset-variable.js";
import { stepOf } from "../words.js";
import { NearNames } from "./near.js";

/** The calls that leave out a variable which the called process tests before anything can set it. */
export function notPassed(usage: Usage, { file, context }: Checking): Draft[] {
  const { location } = context;
  const local = groupBy(isBpmn(file) ? file.definitions.processes : [], ({ element }) => element.id);
  return nodesIn(usage.process).flatMap((call) => {
    const passed = call.kind === "callActivity" ? passedBy(usage, call) : undefined;
    if (!passed) return [];
    const drafts = calledIdsOf(call, context.settings).flatMap((id) => {
      const callee = local.get(id)?.[0] ?? (location && findProcess(location, id));
      if (!callee) return [];
      return firstTestsOf(calleeUsage(callee, context))
        .filter((read) => !passed.includes(read.name) && !mayBeBean(read, usage, context))
        .map((read) => draftOf(call, callee, read, passed));
    });
    return [...groupBy(drafts, ({ subject }) => subject).values()].map(([first]) => first);
  });
}

/** Undefined unless the call lists all that it passes. */
function passedBy(usage: Usage, call: FlowNode): string[] | undefined {
  const { name: engine } = usage.process.engine;
  if (engine === "camunda8") {
    const called = partsNamed(call, "calledElement").at(0);
    if (flagOf(called?.attributes.propagateAllParentVariables) !== false) return undefined;
    return usage.writesAt(call).flatMap(({ name, isLocal }) => (isLocal ? name : []));
  }
  const has = (name: string): boolean => ![undefined, "false"].includes(attributeOf(call.xml, name));
  const inputs = partsNamed(call, "in").map(({ attributes }) => attributes);
  const isOpen =
    ["inheritVariables", "variableMappingClass", "variableMappingDelegateExpression"].some(has) ||
    inputs.some(
      ({ variables, local, targetExpression }) => (variables === "all" && !flagOf(local)) || targetExpression,
    );
  if (isOpen || (engine !== "camunda7" && engine !== "flowable")) return undefined;
  const listed = inputs.flatMap(({ target }) => (target ? rootOf(target) : []));
  if (!inputs.some(({ variables }) => variables === "all")) return listed;
  // All local variables are the call's own input parameters, and what its listeners add.
  if (engine !== "camunda7" || partsOf(call).some((xml) => isListener(xml) || isScriptPart(xml)))
    return undefined;
  return [...listed, ...usage.writesAt(call).flatMap(({ name, isLocal }) => (isLocal ? name : []))];
}

const contextOf = memoized((callee: Scope) => {
  const location = locationOf(callee);
  return location && { location, settings: location.repository.settingsOf(location.path) };
});

function calleeUsage(callee: Scope, context: CheckContext): Usage {
  return usageOf(callee, contextOf(callee) ?? context);
}

/** The reads of conditions that a case meets before any task, call, listener or catch event. */
const firstTestsOf = memoized((usage: Usage): Read[] => {
  const { process } = usage;
  const hasListener = (user: User): boolean =>
    partsOf(user).some((xml) => isListener(xml) && xml.attributes.event !== "end") ||
    usage.unseenAt(user) !== undefined;
  const isPassive = (node: FlowNode): boolean =>
    (isGateway(node) ||
      node.kind === "start" ||
      node.linkTargets.length > 0 ||
      node.events.some(({ kind }) => kind === "link")) &&
    !partsOf(node).some(isListener);
  const plainStarts = (scope: Scope): FlowNode[] =>
    startsOf(scope)
      .flat()
      .filter((node, _, all) => node.events.length === 0 || all.length === 1);
  if (partsOf(process.element).some((xml) => isListener(xml) && xml.attributes.event !== "end")) return [];
  const met = reachable(plainStarts(process), (node) => {
    if (node.body) return hasListener(node) ? [] : plainStarts(node.body);
    // A join may wait for a task on another branch.
    if (!isPassive(node) || waits(node)) return [];
    return [...node.outgoing.flatMap((flow) => (hasListener(flow) ? [] : flow.target)), ...node.linkTargets];
  });
  const isSet = (name: string): boolean =>
    usage.writes.has(name) || usage.users.some((user) => usage.mentionsAt(user).has(name));
  const reads = [...met]
    .filter(
      (node) => isPassive(node) && !waits(node) && node.kind !== "parallel" && node.kind !== "eventBased",
    )
    .flatMap(({ outgoing }) => outgoing.flatMap((flow) => (flow.isDefault ? [] : usage.readsAt(flow))))
    .filter(({ by }) => by === "condition");
  // A process that asks whether the variable is there takes it to be optional.
  const optional = new Set(
    reads.flatMap(({ name, isGuarded, throws }) => (isGuarded && throws !== "always" ? name : [])),
  );
  return reads.filter(({ name }) => !optional.has(name) && !isSet(name));
});

function waits({ kind, incoming }: FlowNode): boolean {
  return incoming.length > 1 && kind !== "exclusive" && kind !== "eventBased";
}

function mayBeBean(
  { name, mayBeBean: hasMember, isCalled }: Read,
  caller: Usage,
  { location }: CheckContext,
): boolean {
  if (!hasMember || caller.writes.has(name)) return false;
  if (isCalled || !location) return true;
  const sources = sourcesOf(location.repository);
  return sources.hasWord(name) || sources.hasWord(name[0].toUpperCase() + name.slice(1));
}

function draftOf(call: FlowNode, callee: Scope, read: Read, passed: readonly string[]): Draft {
  const [name, path] = [quote(read.name), locationOf(callee)?.path];
  const near = new NearNames(passed).to(read.name).at(0);
  const outcome =
    read.throws === "always" || read.throws === "sometimes"
      ? "the case fails there"
      : "it is always null there";
  return {
    rule: UNSET_VARIABLE,
    at: call,
    subject: read.name,
    summary: `${quote(call)} does not pass ${name}, which the called process tests.`,
    why: `${quote(callee.element)}${path ? ` in ${path}` : ""} reads it at ${quote(stepOf(read.at))} before any step can set it, so ${outcome}.`,
    fix: near
      ? `The call passes ${quote(near)}. Use one spelling for both.`
      : `Add ${name} to the inputs of the call.`,
  };
}
