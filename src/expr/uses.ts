import { childrenOf, nodesOf, stringOf, type Call, type Parsed, type Tree } from "./tree.js";

export interface Read {
  /** The first name of a path: `order` in `order.total`. */
  readonly name: string;
  /**
   * Whether evaluating the expression throws when the variable is unset. "sometimes": only if `&&`, `||`
   * or `? :` gets that far. "never": FEEL, `getVariable('x')`, or a name behind `hasVariable('x')`.
   */
  readonly throws: "always" | "sometimes" | "never";
  /** Whether a method or property of it is used, so that it may be a bean rather than a variable. */
  readonly mayBeBean: boolean;
  /** Whether this only asks if the variable is there, as `hasVariable('x')` and `is defined(x)` do. */
  readonly isTest: boolean;
}

export interface Uses {
  /** One for each mention. Objects of the engine, such as `execution`, are left out. */
  readonly reads: Read[];
  /** The names given to `setVariable` and its like. */
  readonly writes: string[];
  /** `bean.method(…)`, where `bean` may also be a variable. */
  readonly methods: { readonly bean: string; readonly method: string; readonly arity: number }[];
  /** Functions, with their prefix if any: `now`, `variables:get`. */
  readonly functions: string[];
}

/** What the engines put in reach of an expression, through which it gets at variables by name. */
const SCOPES = new Set([
  "execution",
  "task",
  "externalTask",
  "connector",
  "caseExecution",
  "variableContainer",
  "kcontext",
]);
const OTHER_BUILT_INS = new Set(["authenticatedUserId", "currentTenantId"]);

export function isScope(tree: Tree | undefined): boolean {
  return tree?.kind === "name" && SCOPES.has(tree.name);
}

/** `execution.getVariable('x')` or Flowable's `variables:get(x)`: the variable, and what is done with it. */
export function accessOf({ of, name, args }: Call): { variable: string; method: string } | undefined {
  const first = args.at(0);
  const helper = of ? undefined : /^(?:variables|vars|var):(\w+)$/.exec(name)?.[1];
  const variable = helper && first?.kind === "name" ? first.name : stringOf(first);
  const method =
    helper ?? (isScope(of) && /^(?:get|has|set|remove)(?:Transient)?Variable/.test(name) ? name : undefined);
  return variable !== undefined && method ? { variable, method } : undefined;
}

/** What an expression reads, writes and calls. Nothing, unless it is valid. */
export function usesOf(parsed: Parsed): Uses {
  const uses: Uses = { reads: [], writes: [], methods: [], functions: [] };
  if (parsed.status !== "valid") return uses;
  const tested = new Set<string>();
  const visit = (tree: Tree, isCertain: boolean, parent?: Tree): void => {
    const access = tree.kind === "call" ? accessOf(tree) : undefined;
    if (tree.kind === "call" && access) {
      const { variable: name, method } = access;
      if (/^(?:set|remove)/.test(method)) uses.writes.push(name);
      else
        uses.reads.push({ name, throws: "never", mayBeBean: false, isTest: /^(?:has|exists)/.test(method) });
      if (!tree.of) uses.functions.push(tree.name);
      for (const arg of tree.args.slice(1)) visit(arg, isCertain);
      return;
    }
    if (tree.kind === "name") {
      const { name } = tree;
      if (parsed.language !== "feel" && (SCOPES.has(name) || OTHER_BUILT_INS.has(name))) return;
      const isSafe = parsed.language === "feel" || (!isCertain && tested.has(name));
      uses.reads.push({
        name,
        throws: isSafe ? "never" : isCertain ? "always" : "sometimes",
        mayBeBean: parsed.language !== "feel" && parent !== undefined && "of" in parent && parent.of === tree,
        isTest: parent?.kind === "call" && /^(?:is defined|get or else)$/.test(parent.name),
      });
    }
    if (tree.kind === "call" && !tree.of && !tree.name.startsWith("(")) uses.functions.push(tree.name);
    if (tree.kind === "call" && tree.of?.kind === "name" && !isScope(tree.of))
      uses.methods.push({ bean: tree.of.name, method: tree.name, arity: tree.args.length });
    const stopsEarly = tree.kind === "junction" || tree.kind === "choice";
    childrenOf(tree).forEach((child, i) => visit(child, isCertain && (i === 0 || !stopsEarly), tree));
  };
  for (const node of nodesOf(parsed.tree)) {
    const access = node.kind === "call" && accessOf(node);
    if (access) tested.add(access.variable);
  }
  visit(parsed.tree, true);
  return uses;
}
