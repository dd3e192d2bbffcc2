import { parseFeel } from "../../expr/expression.js";
import { isTimerText } from "../../expr/timer.js";
import type { Engine } from "../../formats/bpmn/engine.js";
import type { Scope } from "../../formats/bpmn/model.js";
import { isNode } from "../../formats/bpmn/variables/model.js";
import { codeOf } from "../data/data-words.js";
import type { Site } from "./sites.js";
import { fails, HAS_JUEL, refuses, syntaxFault, valueFault, type Fault } from "./syntax.js";

const TIMERS = {
  timeDate: ["date", "an ISO 8601 date", "`2030-01-31T09:00:00Z`"],
  timeDuration: ["duration", "an ISO 8601 duration", "`PT15M` for 15 minutes, or `P2D` for two days"],
  timeCycle: ["cycle", "an ISO 8601 cycle or a cron expression", "`R3/PT1H` for three times, an hour apart"],
} as const;

/** `1h30m` or `500ms###1s`. Not every file for jBPM shows that it is one. */
const JBPM_TIMER = /^(?:\d+(?:ms|[dhms]) ?|###)+$/;

/** What Maven or a template fills in before the file is deployed. */
const PLACEHOLDER = /@[\w.-]+@|\{\{[^{}]+\}\}/;

export function timerFault(site: Site, { engine, element }: Scope): Fault | undefined {
  const { at, text, xml } = site;
  const [kind, form, example] = TIMERS[xml.name as keyof typeof TIMERS];
  const { language } = engine.profile;
  if (language !== "feel" && HAS_JUEL.test(text)) return valueFault(site, engine);
  if (language !== "juel" && text.startsWith("=")) return syntaxFault(text, parseFeel(text), engine);
  // A business calendar reads the text in its own way.
  if (hasCalendar(at.xml) || PLACEHOLDER.test(text)) return undefined;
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
  return engine.name === "standard" ? undefined : formFault(kind, text, engine);
}

/** Forms that ISO 8601 or cron allows, and the engine does not. Most are known from its source alone. */
function formFault(kind: "date" | "duration" | "cycle", text: string, engine: Engine): Fault | undefined {
  const { name, profile } = engine;
  const inDoubt = (problem: string, needs: string, fix: string): Fault => ({
    problem,
    why: `By its source, ${profile.title} needs ${needs}, and cannot read ${codeOf(text)}.`,
    fix,
    isInDoubt: true,
  });
  if (kind === "cycle" && text.split(/\s+/).length === 5)
    return inDoubt(
      "has five fields",
      "a cron expression that begins with the seconds",
      "Write it as in `0 30 9 * * ?` for 9:30 each day.",
    );
  if (kind === "cycle" && /^[-+]?P/.test(text))
    return inDoubt(
      "does not say how often it repeats",
      "an `R` before a cycle",
      `Write it as in ${TIMERS.timeCycle[2]}.`,
    );
  if (name === "camunda8" && kind === "date" && !/^\d.*T.*(?:Z|[-+]\d)/.test(text))
    return inDoubt("has no time zone", "a date, a time and a zone", `Write it as in ${TIMERS.timeDate[2]}.`);
  if (name === "camunda8" && kind === "duration" && text.startsWith("R"))
    return inDoubt("is a cycle", "a plain duration here", "Remove the `R…/`, or make the timer a cycle.");
  if (name !== "flowable" || kind !== "duration" || !/^P\d+W$/.test(text)) return undefined;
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
