import { isNeverBoolean, readCondition } from "../../expr/condition.js";
import { languageNamed, parseExpression, parseFeel, parseJuel } from "../../expr/expression.js";
import { isTimerText } from "../../expr/timer.js";
import { nodesOf, type Parsed } from "../../expr/tree.js";
import type { Engine } from "../../formats/bpmn/engine.js";
import type { Scope, SequenceFlow } from "../../formats/bpmn/model.js";
import { isFlow, isNode } from "../../formats/bpmn/variables/model.js";
import { isHeeded } from "../data/bpmn/conditions.js";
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

const HAS_JUEL = /[$#]\{/;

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
    case "variable name":
      return sourceFault(site);
    case "script":
      return scriptFault(site, engine);
  }
}

const refuses = ({ profile }: Engine): string => `${profile.title} refuses the file.`;
const fails = ({ name, profile }: Engine): string =>
  `${name === "standard" ? "An engine" : profile.title} fails when a case gets here.`;

function syntaxFault(text: string, parsed: Parsed, engine: Engine): Fault | undefined {
  const cause = parsed.status === "invalid" ? parsed.cause : spacedNameIn(text, parsed, engine);
  if (!cause) return undefined;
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

/** Text that is an expression only if it is marked as one. */
function valueFault({ text, xml }: Site, engine: Engine): Fault | undefined {
  const isFeel = engine.name === "camunda8" || xml.namespace.includes("/zeebe/");
  if (isFeel)
    return text.startsWith("=") && engine.profile.language !== "juel"
      ? syntaxFault(text, parseFeel(text), engine)
      : undefined;
  return HAS_JUEL.test(text) && xml.children.length === 0
    ? syntaxFault(text, parseJuel(text), engine)
    : undefined;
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

const TIMERS = {
  timeDate: ["date", "an ISO 8601 date", "`2030-01-31T09:00:00Z`"],
  timeDuration: ["duration", "an ISO 8601 duration", "`PT15M` for 15 minutes, or `P2D` for two days"],
  timeCycle: ["cycle", "an ISO 8601 cycle or a cron expression", "`R3/PT1H` for three times, an hour apart"],
} as const;

/** `1h30m` or `500ms###1s`. Not every file for jBPM shows that it is one. */
const JBPM_TIMER = /^(?:\d+(?:ms|[dhms]) ?|###)+$/;

function timerFault(site: Site, { engine, element }: Scope): Fault | undefined {
  const { at, text, xml } = site;
  const [kind, form, example] = TIMERS[xml.name as keyof typeof TIMERS];
  const { language } = engine.profile;
  if (language !== "feel" && HAS_JUEL.test(text)) return valueFault(site, engine);
  if (language !== "juel" && text.startsWith("=")) return syntaxFault(text, parseFeel(text), engine);
  // A business calendar reads the text in its own way.
  if (hasCalendar(at.xml)) return undefined;
  // In a drawing, a timer may be described in words.
  const isMeant =
    engine.name !== "standard" ||
    (text && (element.xml.attributes.isExecutable === "true" || /^(?:R\d*\/)?P[T\d]/i.test(text)));
  if (!isMeant || (engine.name === "standard" && JBPM_TIMER.test(text))) return undefined;
  if (
    !isTimerText(
      kind,
      engine.name === "camunda8" ? text.replace(/P[^/]*/, (part) => part.toUpperCase()) : text,
    )
  ) {
    const startsProcess = isNode(at) && at.kind === "start" && !at.parent.owner;
    const isRefused =
      engine.name === "camunda8" ||
      (engine.name !== "standard" && startsProcess) ||
      (engine.name === "flowable" && !text);
    return {
      problem: text ? `is not ${form}` : "is empty",
      why: `${text ? `${codeOf(text)} cannot be read as a ${kind}. ` : ""}${isRefused ? refuses(engine) : fails(engine)}`,
      fix: `Write it as in ${example}.`,
    };
  }
  if (engine.name !== "flowable" || kind !== "duration" || !/^P\d+W$/.test(text)) return undefined;
  return {
    problem: "counts in weeks",
    why: `Flowable 7.2 fails on ${codeOf(text)} when a case gets here. Other versions may not.`,
    fix: "Give the duration in days.",
    isInDoubt: true,
  };
}

function hasCalendar({ name, attributes, children }: Site["xml"], depth = 0): boolean {
  if (name === "calendar" || Object.keys(attributes).some((key) => key.endsWith("businessCalendarName")))
    return true;
  return depth < 3 && children.some((child) => hasCalendar(child, depth + 1));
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
