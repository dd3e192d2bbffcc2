import { originOf } from "../../../formats/bpmn/inline.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { processOf, scopesIn } from "../../../formats/bpmn/structure.js";
import { attributeOf, partsNamed, partsOf } from "../../../formats/bpmn/variables/markup.js";
import { reachable } from "../../../net/graph.js";
import { memoized } from "../../../util/collections.js";
import type { XmlElement } from "../../../xml/document.js";
import { childNamed, childrenNamed, labelOf } from "../../../xml/elements.js";
import { withOwners } from "./case.js";

export interface Lane {
  readonly id: string;
  readonly name: string;
  readonly members: ReadonlySet<string>;
  readonly parent?: Lane;
}

/** A user or a group that may do a step. */
export interface Performer {
  readonly kind: "user" | "group";
  /** An expression, if `isComputed`. */
  readonly name: string;
  readonly isComputed: boolean;
}

/** The lanes of a process as it was read, each before those inside it. */
const lanesIn = memoized((process: Scope): Lane[] => {
  const lanes: (Lane & { xml: XmlElement })[] = [];
  const add = (sets: readonly XmlElement[], parent?: Lane): void => {
    for (const xml of sets.flatMap((set) => childrenNamed(set, "lane"))) {
      const { id = "", name } = xml.attributes;
      const members = new Set(childrenNamed(xml, "flowNodeRef").map(({ text }) => text.trim()));
      lanes.push({ id, name: labelOf(name) ?? id, members, parent, xml });
    }
  };
  add(scopesIn(process).flatMap(({ element }) => childrenNamed(element.xml, "laneSet")));
  for (const lane of lanes) add(childrenNamed(lane.xml, "childLaneSet"), lane);
  return lanes;
});

/** Those of a pool and of the processes that it calls. */
export function lanesOf(pool: Scope): Lane[] {
  const processes = scopesIn(pool).flatMap(({ nodes }) => (nodes[0] && originOf(nodes[0])?.process) ?? []);
  return [...new Set(processes)].flatMap(lanesIn);
}

/** The innermost lanes of a step, one in each set of lanes, or else those of the sub-process or call around it. */
export function lanesAround(node: FlowNode): Lane[] {
  for (const each of withOwners(node)) {
    const all = lanesIn(originOf(each)?.process ?? processOf(each.parent));
    const own = all.filter(({ members }) => members.has(each.host?.id ?? each.id));
    if (own.length > 0) return own.filter((lane) => !own.some(({ parent }) => parent === lane));
  }
  return [];
}

/** Whether code can pick who does the step, whatever its attributes say. */
export function hasAssigningListener(node: FlowNode): boolean {
  return partsOf(node).some(({ name, attributes }) => {
    const event = attributes.event ?? attributes.eventType ?? "create";
    return name === "taskListener" && /^(?:creat|assign|all)/.test(event);
  });
}

/** The lane that has both: one of the two, if the other is the same or lies inside it. */
export function commonLane(a: Lane, b: Lane): Lane | undefined {
  const covers = (outer: Lane, inner: Lane): boolean =>
    [...reachable([inner], ({ parent }) => (parent ? [parent] : []))].some(
      (lane) =>
        lane === outer || (lane.name !== lane.id && lane.name.toLowerCase() === outer.name.toLowerCase()),
    );
  return covers(a, b) ? a : covers(b, a) ? b : undefined;
}

const ATTRIBUTES = [
  ["assignee", "user"],
  ["candidateUsers", "user"],
  ["candidateGroups", "group"],
] as const;

/** The assignee and the candidates of a step, in the markup of any engine. */
export function performersOf(node: FlowNode): Performer[] {
  const assigned = [node.xml, ...partsNamed(node, "assignmentDefinition")].flatMap((xml) =>
    ATTRIBUTES.flatMap(([attribute, kind]) => listed(attributeOf(xml, attribute), kind)),
  );
  const roles = partsNamed(node, "humanPerformer", "potentialOwner", "performer").flatMap((role) => {
    const text = childNamed(childNamed(role, "resourceAssignmentExpression"), "formalExpression")?.text;
    // jBPM lists users as potential owners, and the other engines groups.
    const kind = role.name === "potentialOwner" && node.parent.engine.vendor !== "jbpm" ? "group" : "user";
    return listed(text ?? childNamed(role, "resourceRef")?.text, kind);
  });
  return [
    ...assigned,
    ...roles,
    ...listed(inputOf(node, "ActorId"), "user"),
    ...listed(inputOf(node, "GroupId"), "group"),
  ];
}

/** The constant that jBPM assigns to a data input. */
function inputOf(node: FlowNode, name: string): string | undefined {
  const input = partsOf(node).find((xml) => xml.name === "dataInput" && xml.attributes.name === name);
  const association =
    input &&
    partsNamed(node, "dataInputAssociation").find(
      (xml) => childNamed(xml, "targetRef")?.text.trim() === input.attributes.id,
    );
  const source = childNamed(association, "sourceRef")?.text.trim();
  return childNamed(childNamed(association, "assignment"), "from")?.text ?? (source && `#{${source}}`);
}

const FEEL_LITERALS = /^=\s*\[?\s*(?:"[^"]*"\s*,?\s*)+\]?$/;

function listed(written: string | undefined, kind: Performer["kind"]): Performer[] {
  const text = written?.trim() ?? "";
  if (text.startsWith("=") && !FEEL_LITERALS.test(text))
    return [{ kind, name: text.replace(/\s/g, ""), isComputed: true }];
  const items = text.startsWith("=")
    ? text.replace(/^=|[[\]"]/g, "").split(",")
    : (text.match(/(?:[$#]\{[^}]*\}|[^,])+/g) ?? []);
  return items.flatMap((item) => {
    const [, role, inner] = (/^\s*(user|group)\((.*)\)\s*$/.exec(item) ?? []) as Partial<string[]>;
    const name = (inner ?? item).trim().replace(/^[$#]\{\s*(["'])([^"']*)\1\s*\}$/, "$2");
    const isComputed = /[$#]\{/.test(name);
    const plain = isComputed ? name.replace(/\s/g, "").replaceAll("#{", "${") : name;
    return name ? { kind: (role as Performer["kind"] | undefined) ?? kind, name: plain, isComputed } : [];
  });
}
