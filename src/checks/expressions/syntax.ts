import { parseFeel, parseJuel, TEMPLATE } from "../../expr/expression.js";
import { nodesOf, type Parsed } from "../../expr/tree.js";
import type { Engine } from "../../formats/bpmn/engine.js";
import { codeOf } from "../data/data-words.js";
import type { Site } from "./sites.js";

/** Why a text cannot work. */
export interface Fault {
  /** Completes "The condition of X …". */
  readonly problem: string;
  readonly why: string;
  readonly fix: string;
  /** It depends on the engine's version, or may be meant. */
  readonly isInDoubt?: boolean;
}

export const HAS_JUEL = /[$#]\{/;

export const refuses = ({ profile }: Engine): string => `${profile.title} refuses the file.`;
export const fails = ({ name, profile }: Engine): string =>
  `${name === "standard" ? "An engine" : profile.title} fails when a case gets here.`;

export function syntaxFault(text: string, parsed: Parsed, engine: Engine): Fault | undefined {
  const cause = parsed.status === "invalid" ? parsed.cause : spacedNameIn(text, parsed, engine);
  if (!cause) return functionFault(text, parsed, engine);
  const outcome = engine.name === "camunda7" || engine.name === "camunda8" ? refuses(engine) : fails(engine);
  return {
    problem: `is not valid ${parsed.language === "feel" ? "FEEL" : "JUEL"}`,
    why: `In ${codeOf(text)}, ${cause}. ${outcome}`,
    fix: "Correct the expression.",
  };
}

/** The standard allows spaces in a name, so a forgotten operator reads as one. Camunda 8 allows none. */
function spacedNameIn(text: string, parsed: Parsed, { name: engine }: Engine): string | undefined {
  if (parsed.status !== "valid" || parsed.language !== "feel" || engine !== "camunda8") return undefined;
  for (const node of nodesOf(parsed.tree)) {
    if (node.kind !== "name" || !node.name.includes(" ") || text.includes(`\`${node.name}\``)) continue;
    return node.name.startsWith("not ")
      ? '"not" needs brackets'
      : `the name "${node.name}" has a space, and no backticks around it`;
  }
  return undefined;
}

/** Those of the engine, and of Spin. */
const CAMUNDA_7_FUNCTIONS = /^(?:now|dateTime|currentUser|currentUserGroups|S|XML|JSON)$/;

function functionFault(text: string, parsed: Parsed, engine: Engine): Fault | undefined {
  if (parsed.status !== "valid" || !text.includes("(")) return undefined;
  const names = nodesOf(parsed.tree).flatMap((node) =>
    node.kind === "call" && !node.of && node.name !== TEMPLATE ? node.name : [],
  );
  if (engine.name === "camunda8" && parsed.language === "feel") {
    // A variable holds only data, so a function in a context can come only from the expression itself.
    const method = text.includes("function") ? undefined : names.find((name) => /^\w+(?:\.\w+)+$/.test(name));
    if (!method) return undefined;
    return {
      problem: "calls a method",
      why: `FEEL has functions but no methods, so ${codeOf(`${method}(…)`)} gives no value.`,
      fix: 'Use an operator or a function, as in `status = "paid"` or `count(items)`.',
    };
  }
  const unknown = names.find((name) => !CAMUNDA_7_FUNCTIONS.test(name));
  if (!unknown || engine.name !== "camunda7" || parsed.language !== "juel") return undefined;
  return {
    problem: "calls a function that Camunda 7 does not have",
    why: `It refuses the file for ${codeOf(`${unknown}(…)`)}, unless a plug-in of the engine adds that function.`,
    fix: "Call a method of a variable or a bean, as in `${items.size() > 1}`.",
    isInDoubt: true,
  };
}

/** Text that is an expression only if it is marked as one. */
export function valueFault({ text, xml }: Site, engine: Engine): Fault | undefined {
  const isFeel = engine.name === "camunda8" || xml.namespace.includes("/zeebe/");
  if (isFeel)
    return text.startsWith("=") && engine.profile.language !== "juel"
      ? syntaxFault(text, parseFeel(text), engine)
      : undefined;
  return HAS_JUEL.test(text) ? syntaxFault(text, parseJuel(text), engine) : undefined;
}
