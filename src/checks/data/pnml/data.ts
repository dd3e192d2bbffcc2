import type { VariableDomain } from "../../../model/settings.js";
import { LARGEST_NUMBER } from "../../../expr/evaluate.js";
import { namesOf, TRUE, type Guard, type Reference, type Value, type Variable } from "../../../expr/guard.js";
import { parseGuard } from "../../../expr/parse.js";
import { GuardSyntaxError } from "../../../expr/syntax.js";
import { inferVariables } from "../../../expr/types.js";
import type { SourceElement } from "../../../xml/document.js";
import { childrenNamed, quote } from "../../../xml/elements.js";
import { declarationsOf, initialValue, type Declaration } from "./variables.js";
import type { PnmlModel } from "../../../formats/pnml/model.js";
import { contentOf, sourceOf, valueOf } from "../../../formats/pnml/read/labels.js";

/** A transition's guard, with its text as the file has it, and all that it writes. */
export interface GuardedWrite {
  readonly text?: string;
  readonly guard: Guard;
  readonly writes: readonly string[];
}

/** With `model.net` it makes a `DataNet`. */
export interface NetData {
  /** The declared ones, and those that only guards mention. */
  readonly variables: readonly Variable[];
  /** By transition index. */
  readonly actions: readonly (GuardedWrite | undefined)[];
  /** What is not understood. A net with a problem must not be judged by its data. */
  readonly problems: readonly DataProblem[];
}

export interface DataProblem {
  readonly at: SourceElement;
  /** Completes "The net has no verdict, because …". */
  readonly reason: string;
  readonly advice: string;
}

/** Reads a net's variables and guards. `configured` domains take the place of the declared ones. */
export function readData(
  model: PnmlModel,
  configured: ReadonlyMap<string, VariableDomain> = new Map(),
): NetData {
  const declarations = declarationsOf(model.xml);
  const problems: DataProblem[] = [];
  const suffixed = new Set<string>();
  const resolve = (name: string): Reference | undefined => {
    if (declarations.has(name) || !/._[rw]$/.test(name)) return undefined;
    suffixed.add(name);
    return { kind: "variable", name: name.slice(0, -2), written: name.endsWith("w") };
  };
  const actions = model.transitionXml.map((xml): GuardedWrite | undefined => {
    const text = valueOf(xml, "guard")?.replace(/\s+/g, " ");
    const listed = childrenNamed(xml, "writeVariable").flatMap((label) => contentOf(label) ?? []);
    if (text === undefined)
      return listed.length > 0 ? { guard: TRUE, writes: [...new Set(listed)] } : undefined;
    try {
      const guard = parseGuard(valueOf(xml, "guard") ?? "", resolve);
      return { text, guard, writes: [...new Set([...listed, ...namesOf(guard, "written")])] };
    } catch (error) {
      if (!(error instanceof GuardSyntaxError)) throw error;
      problems.push({
        at: sourceOf(xml),
        reason: `${guardPhrase(sourceOf(xml), text)} cannot be read: ${error.message}`,
        advice: "Write the guard with comparisons, &&, || and !.",
      });
      return undefined;
    }
  });

  const domains = new Map<string, VariableDomain>();
  for (const [name, { domain }] of declarations) if (domain) domains.set(name, domain);
  for (const [name, domain] of configured) domains.set(name, domain);
  const typing = inferVariables(
    actions.flatMap((action) => action?.guard ?? []),
    domains,
  );
  for (const { name, domain } of typing.variables) domains.set(name, domain);
  const written = new Set(actions.flatMap((action) => action?.writes ?? []));
  const names = new Set([...declarations.keys(), ...written, ...typing.variables.map(({ name }) => name)]);
  const variables = [...names].map((name) =>
    variableOf(name, domains.get(name), declarations.get(name), suffixed.size > 0),
  );

  const doubts = new Map<string, string>();
  for (const { name, domain, initial } of variables) {
    const declaration = declarations.get(name);
    if (typing.clashing.has(name)) doubts.set(name, "which is used as values of different types");
    else if (!declaration && !written.has(name)) doubts.set(name, "which is neither declared nor written");
    else if (declaration?.type && !declaration.domain && !configured.has(name))
      doubts.set(name, `whose type ${quote(declaration.type)} is not supported`);
    else if (initial === undefined || (typeof initial === "number" && Math.abs(initial) >= LARGEST_NUMBER))
      doubts.set(name, "whose initial value does not fit its type");
    else if (isEmpty(domain)) doubts.set(name, "whose bounds leave no value");
  }
  if (problems.length > 0) return { variables, actions, problems };
  actions.forEach((action, index) => {
    const at = sourceOf(model.transitionXml[index]);
    for (const name of action ? namesOf(action.guard) : []) {
      if (!doubts.has(name)) continue;
      const reason = `${guardPhrase(at, action?.text ?? "")} uses ${quote(name)}, ${doubts.get(name)}`;
      problems.push({
        at,
        reason,
        advice: `Declare ${quote(name)} in <variables> as a number, string or boolean, and use it as one.`,
      });
      doubts.delete(name);
    }
  });
  return { variables, actions, problems };
}

function guardPhrase(transition: SourceElement, text: string): string {
  return `the guard ${quote(text)} of ${quote(transition)}`;
}

function isEmpty(domain: VariableDomain): boolean {
  return "min" in domain && (domain.min ?? -Infinity) > (domain.max ?? Infinity);
}

/** `initial` is left out only where the file's text does not fit the type. */
function variableOf(
  name: string,
  known: VariableDomain | undefined,
  declaration: Declaration | undefined,
  startsAtZero: boolean,
): Variable {
  const domain = known ?? { type: "number" };
  const zero: Value = domain.type === "boolean" ? false : domain.type === "string" ? "" : 0;
  if (declaration?.initial === undefined) return { name, domain, initial: startsAtZero ? zero : null };
  return { name, domain, initial: initialValue(declaration.initial, domain) };
}
