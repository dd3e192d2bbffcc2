import { shorten } from "../../xml/refusals.js";
import type { LogLayout } from "./layout.js";
import { LogError, type LogRequest } from "./model.js";
import { isSameAttribute, plainName } from "./names.js";

/** As `plainName` spells them, the best first. */
const USUAL = {
  case: "caseconceptname caseid case processinstanceid procinstid traceid trace instanceid casenumber caseno casekey fallid fall",
  activity:
    "conceptname activity activityname actname task taskname eventname event action step activityid aktivität",
  time: "timetimestamp completetimestamp completetime completiontime endtimestamp endtime timestamp datetime eventtime enddate completedat complete end time date zeitstempel starttimestamp starttime startdate start createdat",
  start: "starttimestamp starttime startdate start",
  lifecycle: "lifecycletransition lifecycle lifecycleid",
};

/** Camunda 7's historic activity instances, as its REST API and its table ACT_HI_ACTINST name them. */
const HISTORY = {
  case: "processinstanceid procinstid",
  activity: "activityid actid",
  process: "processdefinitionkey procdefkey processdefinitionid procdefid",
  sequence: "sequencecounter transactionorder",
  cancelled: "canceled deletereason",
  state: "actinststate",
};

/** Where a table has what. An index is -1 for a column that it lacks. */
export interface Columns {
  readonly names: readonly string[];
  readonly case: number;
  readonly activity: number;
  readonly time: number;
  /** The day, where `time` holds only the hour. */
  readonly date: number;
  /** When the activity began, where `time` is when it ended. */
  readonly start: number;
  readonly lifecycle: number;
  readonly attributes: readonly (readonly [name: string, column: number])[];
  /** Set for the history of an engine. */
  readonly history?: Readonly<Record<"process" | "sequence" | "cancelled" | "state", number>>;
}

/** The columns of a header. Undefined if it lacks the case or the activity. */
export function columnsOf(header: readonly string[], request: LogRequest): Columns | undefined {
  const names = header.map((name) => name.trim());
  const usual = finderIn(names);
  const isHistory =
    usual(HISTORY.case) >= 0 && usual(HISTORY.activity) >= 0 && usual("starttime endtime") >= 0;
  const known = isHistory ? { ...USUAL, ...HISTORY } : USUAL;
  const [caseColumn, activity, time] = (["case", "activity", "time"] as const).map((role) =>
    request[role] === undefined ? usual(known[role]) : named(names, request[role]),
  );
  if (caseColumn < 0 || activity < 0) return undefined;
  if (time < 0 && request.time !== undefined) throw noColumn(request.time, names);
  for (const column of [caseColumn, activity, time])
    if (column >= 0 && names.lastIndexOf(names[column]) !== column)
      throw new LogError(`two columns are called "${shorten(names[column])}". Rename one.`);
  const start = usual(USUAL.start);
  return {
    names,
    case: caseColumn,
    activity,
    time,
    date: time >= 0 && time === usual("time") ? usual("date") : -1,
    start: start === time || request.time !== undefined ? -1 : start,
    lifecycle: usual(USUAL.lifecycle),
    attributes: request.attributes
      .map((name) => [name, attributeColumn(names, name)] as const)
      .filter(([, column]) => column >= 0),
    history: isHistory
      ? {
          process: usual(HISTORY.process),
          sequence: usual(HISTORY.sequence),
          cancelled: usual(HISTORY.cancelled),
          state: usual(HISTORY.state),
        }
      : undefined,
  };
}

/** Why `columnsOf` found none in the likeliest header. */
export function noHeader(header: readonly string[], layout: LogLayout): LogError {
  const names = header.map((name) => name.trim());
  const usual = finderIn(names);
  for (const given of [layout.case, layout.activity])
    if (given !== undefined && named(names, given) < 0) return noColumn(given, names);
  const roles = (["case", "activity"] as const).filter((role) => !layout[role] && usual(USUAL[role]) < 0);
  const keys = roles.map((role) => `"${role}"`).join(" and ");
  const reason = `no column has a usual name for the ${roles.join(" or the ")}. Set ${keys} to the column's name.`;
  return new LogError(reason, undefined, listOf(names));
}

function noColumn(name: string, names: readonly string[]): LogError {
  return new LogError(`it has no column "${name}".`, undefined, listOf(names));
}

const MOST_LISTED = 12;

function listOf(names: readonly string[]): string {
  const listed = names.slice(0, MOST_LISTED).map((name) => `"${shorten(name)}"`);
  return `Its columns are ${listed.join(", ")}${names.length > MOST_LISTED ? " and more" : ""}.`;
}

function finderIn(names: readonly string[]): (candidates: string) => number {
  const plain = names.map(plainName);
  return (candidates) =>
    candidates
      .split(" ")
      .map((candidate) => plain.indexOf(candidate))
      .find((column) => column >= 0) ?? -1;
}

function named(names: readonly string[], name: string): number {
  return names.includes(name) ? names.indexOf(name) : names.map(plainName).indexOf(plainName(name) || name);
}

function attributeColumn(names: readonly string[], name: string): number {
  return names.includes(name) ? names.indexOf(name) : names.findIndex((each) => isSameAttribute(each, name));
}
