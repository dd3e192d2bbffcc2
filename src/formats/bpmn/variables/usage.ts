import { cached, groupBy } from "../../../util/collections.js";
import type { FlowNode, Scope } from "../model.js";
import { scopesIn } from "../structure.js";
import { copiesAllBack, effectsOf } from "./effects.js";
import { isZeebe, partsOf } from "./markup.js";
import {
  isFlow,
  isNode,
  rootOf,
  type Read,
  type UnseenWriter,
  type Use,
  type User,
  type Write,
} from "./model.js";
import { readsOf } from "./reads.js";

/** What other files say about a process: its forms, its decisions and the config. */
export interface Additions {
  /** Gets what the file declares, and gives all writes of the node. */
  writes?(node: FlowNode, declared: readonly Write[]): readonly Write[];
  reads?(node: FlowNode): readonly Read[];
  /** Whether the node is known to write nothing besides. */
  listsWrites?(node: FlowNode): boolean;
}

/** Who reads and writes each variable of a process. Nothing is worked out before it is asked for. */
export class Usage {
  private readonly written = new Map<User, readonly Write[]>();
  private readonly locals = new Map<User, ReadonlySet<string>>();
  private all?: readonly User[];
  private writers?: ReadonlyMap<string, Write[]>;
  private readers?: ReadonlyMap<string, Read[]>;

  constructor(
    readonly process: Scope,
    private readonly additions: Additions = {},
  ) {}

  /** The process, and its nodes and flows at any depth. */
  get users(): readonly User[] {
    return (this.all ??= [this.process.element, ...usersIn(this.process)]);
  }

  /** By name. */
  get writes(): ReadonlyMap<string, readonly Write[]> {
    return (this.writers ??= byName(this.users, (user) => this.writesAt(user)));
  }

  get reads(): ReadonlyMap<string, readonly Read[]> {
    return (this.readers ??= byName(this.users, (user) => this.readsAt(user)));
  }

  /** An element's own writes, without those of the elements inside it. */
  writesAt(user: User): readonly Write[] {
    if (!isNode(user) || !this.additions.writes) return effectsOf(user).writes;
    let writes = this.written.get(user);
    if (!writes) this.written.set(user, (writes = this.additions.writes(user, effectsOf(user).writes)));
    return writes;
  }

  readsAt(user: User): readonly Read[] {
    const added = isNode(user) ? this.additions.reads?.(user) : undefined;
    return added?.length ? [...readsOf(user), ...added] : readsOf(user);
  }

  /** Who may set variables at this element that nothing names; with `variable`, that one. */
  unseenAt(user: User, variable?: string): UnseenWriter | undefined {
    const { unseen } = effectsOf(user);
    if (unseen && isNode(user) && this.additions.listsWrites?.(user)) return undefined;
    if (!unseen || variable === undefined) return unseen;
    // A local variable takes the write, and is gone afterwards. Code can reach past it.
    const isCaught = ["user", "worker", "message"].includes(unseen) && !isSeenByOwnFlows(user);
    return isCaught && this.localsOf(user).has(rootOf(variable)) ? undefined : unseen;
  }

  /** The words of an element's scripts. */
  mentionsAt(user: User): ReadonlySet<string> {
    return effectsOf(user).mentions;
  }

  /**
   * Whether the element itself says that it may change what a condition sees under this name: by a write,
   * by a script that names it, or by copying back all variables of a call. Unseen writers do not count.
   */
  declaresWrite(user: User, variable: string): boolean {
    const name = rootOf(variable);
    const showsLocals = isNode(user) && (user.body !== undefined || isSeenByOwnFlows(user));
    return (
      this.writesAt(user).some(
        (write) => write.name === name && (showsLocals || this.holderOf(write) !== user),
      ) ||
      this.mentionsAt(user).has(name) ||
      copiesAllBack(user)
    );
  }

  /** The activity in which the variable of a use lives, or undefined for the process. */
  holderOf(use: Read | Write): FlowNode | undefined {
    const { at, name } = use;
    if (isNode(at) && "isLocal" in use && use.isLocal) return at;
    const scope = isFlow(at) ? at.source.parent : isNode(at) ? at.parent : undefined;
    const first = isNode(at) ? (seesOwnLocals(use, this.writesAt(at)) ? at : undefined) : undefined;
    if (first) return first;
    if (isFlow(at) && isSeenByOwnFlows(at.source) && this.localsOf(at.source).has(name)) return at.source;
    for (let node = scope?.owner; node; node = node.parent.owner)
      if (this.localsOf(node).has(name)) return node;
    return undefined;
  }

  private localsOf(user: User): ReadonlySet<string> {
    return cached(
      this.locals,
      user,
      () => new Set(this.writesAt(user).flatMap((write) => (write.isLocal ? write.name : []))),
    );
  }
}

/** The nodes and flows of a scope, at any depth. */
export function usersIn(scope: Scope): User[] {
  const users: User[] = [];
  for (const { nodes, flows } of scopesIn(scope)) {
    for (const node of nodes) users.push(node);
    for (const flow of flows) users.push(flow);
  }
  return users;
}

function byName<Each extends Use>(
  users: readonly User[],
  usesAt: (user: User) => readonly Each[],
): Map<string, Each[]> {
  const uses: Each[] = [];
  for (const user of users) for (const use of usesAt(user)) uses.push(use);
  return groupBy(uses, ({ name }) => name);
}

/** Whether a use at an activity means a variable that is local to that activity. */
function seesOwnLocals(use: Read | Write, writes: readonly Write[]): boolean {
  const locals = writes.filter(({ name, isLocal }) => isLocal && name === use.name);
  if (locals.length === 0) return false;
  const isLoop = locals.some(({ by }) => by === "loop");
  // Input mappings read from outside and output mappings write there, but each instance has its element.
  const crosses = writes.includes(use as Write)
    ? use.by === "output" || use.by === "collection"
    : use.by === "input";
  return crosses ? isLoop && use.by !== "collection" : true;
}

/** Camunda 7 reads the conditions on an activity's own flows while its input parameters still exist. */
function isSeenByOwnFlows(user: User): boolean {
  return isNode(user) && user.outgoing.some(({ condition }) => condition) && !partsOf(user).some(isZeebe);
}
