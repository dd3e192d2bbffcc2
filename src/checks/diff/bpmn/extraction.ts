import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { Usage, usersIn } from "../../../formats/bpmn/variables/usage.js";
import { quote } from "../../../model/draft.js";
import { reachable } from "../../../net/graph.js";
import type { Property } from "../properties/property.js";
import { inWords } from "../properties/vocabulary.js";
import { nodesAfter } from "./steps.js";

export type FollowedCall = FlowNode & { readonly body: Scope };

/** What a call needs to behave like a sub-process: its target, and all variables in and out. */
const CALL_PLUMBING = /^(called process|called element (binding|type)|inherit (variables|business key))$/;
/** What a process needs to be deployed. */
const PROCESS_PLUMBING = /^(executable flag|history time to live|version tag|is startable in tasklist)$/;

/** The settings of a call and its process that count when the other version has their steps in place. */
export function beyondExtraction(call: readonly Property[], callee: readonly Property[]): Property[] {
  return [
    ...call.filter((each) => !isPlumbing(each)),
    ...callee.filter(({ name }) => !PROCESS_PLUMBING.test(name)),
  ];
}

function isPlumbing({ name, parts }: Property): boolean {
  if (CALL_PLUMBING.test(name))
    return parts.every(({ name, value }) => /^(id|binding type)$/.test(name) || value === "true");
  const passesAll = ({ name, value }: Property): boolean => name === "business key" || value === "all";
  return (name === inWords("in") || name === inWords("out")) && parts.length > 0 && parts.every(passesAll);
}

/** On these engines a called process gets, and gives back, no variables but those that the call passes. */
export function lostVariables(call: FollowedCall): string[] {
  if (!["camunda7", "flowable"].includes(call.parent.engine.name)) return [];
  const usage = new Usage(call.body);
  const inside = usersIn(call.body);
  const doubts: string[] = [];
  const needed = inside
    .flatMap((user) => usage.readsAt(user))
    .find(({ by, mayBeBean }) => by !== "name" && (by === "condition" || !mayBeBean));
  if (needed && !passesAll(call, "in"))
    doubts.push(
      `whether the steps called by ${quote(call)} still see ${needed.name}: the call does not pass all variables`,
    );
  const later = reachable(nodesAfter(call), (node) => [
    ...nodesAfter(node),
    ...node.boundaries,
    ...(node === call ? [] : (node.body?.nodes ?? [])),
  ]);
  const awaited = [...call.outgoing, ...[...later].flatMap((node) => [node, ...node.outgoing])]
    .flatMap((user) => usage.readsAt(user))
    .filter(({ by, mayBeBean }) => by !== "name" && (by === "condition" || !mayBeBean))
    .find(({ name }) => inside.some((user) => usage.declaresWrite(user, name) || usage.unseenAt(user, name)));
  if (awaited && !passesAll(call, "out"))
    doubts.push(
      `whether ${awaited.name} has the same value after ${quote(call)}: the call does not give all variables back`,
    );
  return doubts;
}

function passesAll({ xml }: FlowNode, direction: "in" | "out"): boolean {
  const inherits = Object.entries(xml.attributes).some(
    ([key, value]) => key.endsWith(":inheritVariables") && value === "true",
  );
  return (
    (inherits && direction === "in") ||
    xml.children.some(({ children }) =>
      children.some(({ name, attributes }) => name === direction && attributes.variables === "all"),
    )
  );
}
