import { readConditions } from "../../data/bpmn/conditions.js";
import { formDomainsOf, usageOf } from "../../data/bpmn/variables.js";
import { flagsOf } from "../../data/tasks.js";
import { fileOf, type CallingFile } from "../../../formats/bpmn/inline-callees.js";
import { callsAround, originalOf, originOf, type Origin } from "../../../formats/bpmn/inline.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { processOf } from "../../../formats/bpmn/structure.js";
import { copiesAllBack } from "../../../formats/bpmn/variables/effects.js";
import { rootOf, type Write } from "../../../formats/bpmn/variables/model.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import { isUnknown, namesOf, type Guard } from "../../../expr/guard.js";
import { inferVariables } from "../../../expr/types.js";
import type { VariableDomain } from "../../../model/settings.js";
import { cached } from "../../../util/collections.js";
import { insideOf, type Case } from "./case.js";
import { passesIn, passesOut } from "./passing.js";

export type Guards = ReadonlyMap<SequenceFlow, Guard>;

/** What one process, as it was read, does with variables. */
interface ProcessData {
  readonly usage: Usage;
  readonly guards: Guards;
  readonly domains: ReadonlyMap<string, VariableDomain>;
  /** The roots of the names that it tests or declares a write to. */
  readonly roots: ReadonlySet<string>;
}

/**
 * The variables of a case. Each process has its own, and a name stands for that of the outermost process that
 * uses it. A called process shares it as far as the call passes it. What `tasks` declares belongs to the whole case.
 */
export class CaseVariables {
  /** The conditions that are followed. Any other is a free choice. */
  readonly guards: Guards;
  readonly domains: ReadonlyMap<string, VariableDomain>;
  readonly names: ReadonlySet<string>;
  /** Those under `sets` or `writes`. */
  readonly declared: ReadonlySet<string>;
  readonly flags: ReadonlySet<string>;
  /** A guard for each value under `sets`, which tells the variable's type. */
  readonly typing: readonly Guard[];
  private readonly processes = new Map<Scope, ProcessData>();
  private readonly seen = new Map<FlowNode, Map<string, boolean>>();

  constructor(
    private readonly subject: Case,
    private readonly home: CallingFile,
  ) {
    const { nodes, tasks } = subject;
    const configured = home.settings.variables;
    this.declared = new Set(tasks.flatMap(({ sets, writes }) => [...sets.keys(), ...writes]));
    this.flags = flagsOf(tasks);
    this.typing = tasks.flatMap(({ sets }) => [...sets].map(([name, value]) => equals(name, value)));
    const offered = [...new Set(nodes.map((node) => this.dataAt(node)))].flatMap(({ domains }) => [
      ...domains,
    ]);
    const isAgreed = ([name, domain]: (typeof offered)[number]): boolean =>
      offered.every((other) => other[0] !== name || JSON.stringify(other[1]) === JSON.stringify(domain));
    // What a task is declared to write need not be on a form.
    const forms = offered.filter((entry) => isAgreed(entry) && !this.declared.has(entry[0]));
    this.domains = new Map([...forms, ...configured]);
    const read = nodes.flatMap((node) =>
      node.outgoing.flatMap((flow) => {
        const guard = this.dataAt(node).guards.get(originalOf(flow));
        return guard ? { flow, guard } : [];
      }),
    );
    const guards = read.map(({ guard }) => guard);
    const { clashing } = inferVariables([...guards, ...this.typing], this.domains);
    const isFollowed = (node: FlowNode, name: string): boolean =>
      !isUnknown(name) && !clashing.has(name) && !this.isAmbiguous(name) && this.sees(node, name);
    this.guards = new Map(
      read.flatMap(({ flow, guard }) =>
        namesOf(guard).every((name) => isFollowed(flow.source, name)) ? [[flow, guard] as const] : [],
      ),
    );
    const known = [...guards.flatMap((guard) => namesOf(guard)), ...offered.map(([name]) => name)];
    this.names = new Set([
      ...known.filter((name) => !isUnknown(name)),
      ...configured.keys(),
      ...this.declared,
    ]);
  }

  /** Whether several pools each have a variable of this name. */
  isAmbiguous(name: string): boolean {
    const { pools } = this.subject;
    if (pools.length < 2 || this.declared.has(name)) return false;
    return pools.filter((pool) => this.poolKnows(pool, name)).length > 1;
  }

  /** Whether the model says that the node, or a flow out of it, may change the variable. */
  writes(node: FlowNode, name: string): boolean {
    if (!this.sees(node, name)) return false;
    const { usage } = this.dataAt(node);
    const original = originalOf(node);
    if (original.outgoing.some((flow) => usage.declaresWrite(flow, name))) return true;
    // What a call that is not followed copies back is not seen.
    if (node.kind === "callActivity" && !node.body) return this.writesAt(node, name).length > 0;
    if (node.kind !== "callActivity")
      return usage.declaresWrite(original, name) || this.writesOnEntry(node, name);
    // What a called process shares, its own steps write.
    if (this.isSeenIn(node, name) && passesOut(original, name)) return this.writesOnEntry(node, name);
    const isCopied = copiesAllBack(original) && this.isWrittenIn(node, name);
    return isCopied || this.writesAt(node, name).length > 0;
  }

  /** Whether the model or the config says so. */
  isSetBy(node: FlowNode, name: string): boolean {
    const { sets, writes = [] } = this.subject.declarations.get(node) ?? {};
    return sets?.has(name) === true || writes.includes(name) || this.writes(node, name);
  }

  /** Whether the steps inside get a new value: a multi-instance element, a local variable, or a callee's input. */
  writesOnEntry(node: FlowNode, name: string): boolean {
    if (!this.sees(node, name)) return false;
    const makes = ({ by, isLocal }: Write): boolean =>
      by === "loop" || (isLocal === true && node.body !== undefined);
    if (this.writesAt(node, name).some(makes)) return true;
    if (node.kind !== "callActivity" || !node.body || this.declared.has(name)) return false;
    const [first] = node.body.nodes;
    const isInput = this.knows(first, name) && !this.dataAt(first).usage.writes.has(rootOf(name));
    return isInput && !passesIn(originalOf(node), name) && this.isSeenIn(node, name);
  }

  /** The node's own writes to the variable or to a part of it. */
  writesAt(node: FlowNode, name: string): Write[] {
    const writes = this.dataAt(node).usage.writesAt(originalOf(node));
    return writes.filter((write) => write.name === rootOf(name) && write.by !== "config");
  }

  /** Whether a person or code can set the variable here, though the model does not say so. */
  mayWriteUnseen(node: FlowNode, name: string): boolean {
    if (!this.isWithinReach(node, name)) return false;
    const { usage } = this.dataAt(node);
    const original = originalOf(node);
    const unseen = usage.unseenAt(original, name);
    if (unseen === "call" && node.body && this.isSeenIn(node, name)) return false;
    return unseen !== undefined || original.outgoing.some((flow) => usage.unseenAt(flow, name));
  }

  /** Whether what is written at the node would change the variable. */
  isWithinReach(node: FlowNode, name: string): boolean {
    if (this.subject.declarations.get(node)?.listsWrites || !this.sees(node, name)) return false;
    const { call } = originOf(node) as Origin;
    if (!call || this.knows(node, name)) return true;
    return passesOut(originalOf(call), name) && this.isWithinReach(call, name);
  }

  /** Whether the name means the case's variable at this node. */
  private sees(node: FlowNode, name: string): boolean {
    if (this.declared.has(name)) return true;
    const { call } = originOf(node) as Origin;
    if (call) return this.isSeenIn(call, name);
    const { pools } = this.subject;
    const owners = pools.length > 1 ? pools.filter((pool) => this.poolKnows(pool, name)) : [];
    return owners.length === 0 || owners.includes(processOf(node.parent));
  }

  private isSeenIn(call: FlowNode, name: string): boolean {
    const known = cached(this.seen, call, () => new Map());
    return cached(known, name, () => {
      if (this.declared.has(name)) return true;
      if (!this.sees(call, name)) return false;
      if (![call, ...callsAround(call)].some((outer) => this.knows(outer, name))) return true;
      const original = originalOf(call);
      return passesIn(original, name) && (passesOut(original, name) || !this.isWrittenIn(call, name));
    });
  }

  private isWrittenIn(call: FlowNode, name: string): boolean {
    return insideOf(call).some((node) => this.writesAt(node, name).length > 0);
  }

  private poolKnows({ nodes }: Scope, name: string): boolean {
    return nodes.some((node) => [node, ...insideOf(node)].some((each) => this.knows(each, name)));
  }

  /** Whether the node's own process uses the name. */
  private knows(node: FlowNode, name: string): boolean {
    return this.dataAt(node).roots.has(rootOf(name));
  }

  private dataAt(node: FlowNode): ProcessData {
    const origin = originOf(node) as Origin;
    return cached(this.processes, origin.process, () => {
      const { process } = origin;
      const usage = usageOf(process, fileOf(origin, this.home));
      const { guards } = readConditions(process, this.home.settings.variables, [], usage);
      const tested = [...guards.values()].flatMap((guard) => namesOf(guard)).map(rootOf);
      const roots = new Set([...tested, ...usage.writes.keys()]);
      return { usage, guards, domains: formDomainsOf(process, usage), roots };
    });
  }
}

export function equals(name: string, value: string | number | boolean, written = false): Guard {
  return {
    kind: "compare",
    relation: "==",
    left: { kind: "variable", name, written },
    right: { kind: "value", value },
  };
}
