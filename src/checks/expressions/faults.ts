import { isNeverBoolean, readCondition } from "../../expr/condition.js";
import { languageNamed, parseExpression, parseFeel, parseJuel } from "../../expr/expression.js";
import type { Parsed } from "../../expr/tree.js";
import type { Engine } from "../../formats/bpmn/engine.js";
import type { Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { attributeOf } from "../../formats/bpmn/variables/markup.js";
import { isFlow } from "../../formats/bpmn/variables/model.js";
import { isHeeded } from "../data/bpmn/conditions.js";
import { codeOf } from "../data/data-words.js";
import type { Site } from "./sites.js";
import { fails, HAS_JUEL, refuses, syntaxFault, valueFault, type Fault } from "./syntax.js";
import { timerFault } from "./timers.js";

export function faultOf(site: Site, process: Scope): Fault | undefined {
  const { engine } = process;
  // jBPM has languages and timer formats of its own.
  if ((engine.vendor ?? engine.name) === "jbpm") return undefined;
  switch (site.kind) {
    case "condition":
      return conditionFault(site, engine);
    case "timer":
      return timerFault(site, process);
    case "value":
      return valueFault(site, engine);
    case "formula":
      return formulaFault(site, engine);
    case "delegate":
    case "call":
    case "class":
      return codeFault(site, engine);
    case "variable name":
      return sourceFault(site);
    case "script":
      return scriptFault(site, engine);
  }
}

function conditionFault({ at, text, xml }: Site, engine: Engine): Fault | undefined {
  const flow = isFlow(at) ? at : undefined;
  if (flow && isRefusedThere(flow, engine)) return undefined;
  if (engine.name === "camunda8") {
    if (text.startsWith("="))
      return syntaxFault(text, parseFeel(text), engine) ?? resultFault(text, parseFeel(text), engine);
    // An empty completion condition counts as none.
    return text || flow ? notAnExpression(text, engine) : undefined;
  }
  const { language = "" } = xml.attributes;
  const isScript = language !== "" && languageNamed(language) !== "juel";
  if (isScript || Object.keys(xml.attributes).some((name) => name.endsWith(":resource")))
    return languageNamed(language) === "feel" && text && !HAS_JUEL.test(text)
      ? syntaxFault(text, parseFeel(text), engine)
      : undefined;
  const isJuel = engine.profile.language === "juel";
  const parsed = isJuel ? parseJuel(text) : parseExpression(text);
  const isEvaluated = !flow || isHeeded(flow);
  // Camunda 7 parses every condition when it deploys a file.
  const syntax = isEvaluated || engine.name === "camunda7" ? syntaxFault(text, parsed, engine) : undefined;
  if (syntax ?? !isEvaluated) return syntax;
  if (!isJuel || HAS_JUEL.test(text)) return resultFault(text, parsed, engine);
  return text || (flow && engine.name === "camunda7") ? notAnExpression(text, engine) : undefined;
}

/** The engine takes no condition on such a flow, whatever its text. That is a finding of its own. */
function isRefusedThere({ source, isDefault }: SequenceFlow, { name, profile }: Engine): boolean {
  if (name === "camunda8") return source.kind !== "exclusive" && source.kind !== "inclusive";
  return (
    profile.language === "juel" && source.kind === "exclusive" && (isDefault || source.outgoing.length === 1)
  );
}

function notAnExpression(text: string, engine: Engine): Fault {
  const { language, title } = engine.profile;
  const isFeel = language === "feel";
  const outcome = isFeel ? refuses(engine) : fails(engine);
  const marked = isFeel ? `= ${text}` : `\${${text}}`;
  const fix =
    readCondition(marked) && !/^(?:yes|no)$/i.test(text)
      ? `Write ${codeOf(marked)}.`
      : `Write it in ${isFeel ? "FEEL, as in `= amount > 100`" : "JUEL, as in `${amount > 100}`"}.`;
  if (!text) return { problem: "is empty", why: outcome, fix };
  const other = isFeel ? HAS_JUEL.test(text) && "JUEL" : text.startsWith("=") && "FEEL";
  return {
    problem: other ? `is ${other}, which ${title} does not read here` : "is plain text",
    why: `Without ${isFeel ? "a leading `=`" : "`${…}` around it"}, ${codeOf(text)} is a text and neither true nor false. ${outcome}`,
    fix,
  };
}

function resultFault(text: string, parsed: Parsed, engine: Engine): Fault | undefined {
  if (parsed.status !== "valid" || !isNeverBoolean(parsed.tree)) return undefined;
  const isMixed = parsed.tree.kind === "call";
  return {
    problem: "gives neither true nor false",
    why: `${codeOf(text)} ${isMixed ? "has text outside one pair of braces, so its result is a text" : "gives a value that is no Boolean"}. ${fails(engine)}`,
    fix: isMixed ? "Put the whole condition inside one `${…}`." : "Compare the value with something.",
  };
}

function formulaFault(site: Site, engine: Engine): Fault | undefined {
  const { text } = site;
  if (text.startsWith("=") || engine.name !== "camunda8") return valueFault(site, engine);
  return {
    problem: "is plain text",
    why: `Without a leading \`=\`, ${codeOf(text)} is no expression. ${refuses(engine)}`,
    fix: HAS_JUEL.test(text) ? "Write it in FEEL, as in `= order.id`." : `Write ${codeOf(`= ${text}`)}.`,
  };
}

/** The three ways to name code are easily mixed up. */
function codeFault(site: Site, engine: Engine): Fault | undefined {
  const { kind, text, xml } = site;
  const isExpression = HAS_JUEL.test(text);
  if (kind !== "class" && isExpression) return valueFault(site, engine);
  if (engine.profile.language !== "juel") return undefined;
  if (kind === "class")
    return isExpression
      ? {
          problem: "is an expression",
          why: `${codeOf(text)} is taken for the name of a class, braces included. ${fails(engine)}`,
          fix: "Make it a delegate expression.",
        }
      : undefined;
  // Any other text may be a constant for the result variable, or stand for no work at all.
  if (kind === "call" && !/^\s*\w+(?:\.\w+)+\(.*\)\s*$/s.test(text)) return undefined;
  if (text.trim() === "" || hasOtherCode(xml, kind)) return undefined;
  return {
    problem: "is plain text",
    why: `Without \`\${…}\` around it, ${codeOf(text)} is a text, ${kind === "call" ? "so nothing is called." : `not a bean. ${fails(engine)}`}`,
    fix: `Write ${codeOf(`\${${text.trim()}}`)}.`,
  };
}

/** Then the engine may never look at this one. */
function hasOtherCode(xml: Site["xml"], kind: Site["kind"]): boolean {
  const other = kind === "call" ? "delegateExpression" : "expression";
  return ["class", "type", other].some((name) => attributeOf(xml, name) !== undefined);
}

/** `source` names a variable; a value goes in `sourceExpression`. */
function sourceFault({ text }: Site): Fault | undefined {
  const isQuoted = /^(["']).*\1$/.test(text);
  if (!isQuoted && !HAS_JUEL.test(text)) return undefined;
  return {
    problem: `has ${isQuoted ? "a quoted text" : "an expression"} where a variable's name belongs`,
    why: `The source ${codeOf(text)} is looked up as a name, ${isQuoted ? "quotes" : "braces"} included. No variable is called so, and null is passed.`,
    fix: isQuoted
      ? "Remove the quotes, or use a source expression for a constant."
      : "Make it a source expression.",
  };
}

/** Without a format a script is JUEL, in which all that stands outside `${…}` is text. */
function scriptFault({ text, xml }: Site, engine: Engine): Fault | undefined {
  const format = xml.attributes.scriptFormat?.trim();
  const isJuel =
    (engine.vendor ?? engine.name) === "camunda7" || (engine.vendor ?? engine.name) === "flowable";
  if (!isJuel || (format && languageNamed(format) !== "juel")) return undefined;
  // Groovy has `${…}` in its strings too.
  const isCode = !format && /^\s*(?:import|def|var|println)\s/m.test(text);
  if (HAS_JUEL.test(text) && !isCode)
    return syntaxFault(text, parseJuel(text), { ...engine, name: "standard" });
  const keepsResult = Object.keys(xml.attributes).some((name) => /:resultVariable/.test(name));
  if (format || (keepsResult && !isCode && !/[(=;+*]/.test(text))) return undefined;
  return {
    problem: "has no format, so it is never run",
    why: `Without \`scriptFormat\`, ${codeOf(text)} is read as JUEL, where it is plain text.`,
    fix: "Set the script format, such as `groovy` or `javascript`.",
  };
}
