// How each engine departs from the BPMN standard. docs/engines.md says how sure each fact is.

export const ENGINE_NAMES = ["standard", "camunda7", "camunda8", "flowable", "jbpm"] as const;

export type EngineName = (typeof ENGINE_NAMES)[number];

export interface Profile {
  /** What a message calls it. */
  readonly title: string;
  /** The language of a condition that names none. */
  readonly language?: "juel" | "feel";
  /** Which of several true conditions wins at an exclusive gateway: by place in the file, or by priority. */
  readonly conditionOrder: "any" | "first" | "last" | "priority";
  /** A flow with no condition that is not the default, out of an exclusive gateway with several flows. */
  readonly bareExclusiveFlow: "open" | "true" | "never" | "refused";
  /** Whether it refuses two such flows, or one beside a default flow. */
  readonly refusesRivalBareFlows: boolean;
  /** The same as `bareExclusiveFlow`, out of an inclusive gateway. "open" is true as soon as another flow has a condition. */
  readonly bareInclusiveFlow: "open" | "true" | "never" | "refused";
  /** Conditions on the flows out of an activity or event: read only if there are several flows, or always. */
  readonly taskConditions: "several" | "always" | "refused";
  /** Whether a condition with no text is true. */
  readonly emptyConditionHolds: boolean;
  /** Whether a default flow is taken together with a flow that has no condition. */
  readonly defaultBesideBareFlow: boolean;
  /** A parallel join waits for a token on each flow, or for as many tokens as it has flows. */
  readonly parallelJoin: "each flow" | "counts";
  /** Whether a waiting inclusive join is tested again when the token that it waits for turns away. */
  readonly inclusiveJoinWakes: boolean;
  /** Whether an inclusive join waits for a token that could reach it only by a boundary event. */
  readonly inclusiveJoinSeesBoundaries: boolean;
  /** Whether an inclusive join takes all tokens that wait on one flow, rather than one. */
  readonly inclusiveJoinTakesAll: boolean;
  /** An error end event that nothing catches ends its token, fails, or ends the whole case. */
  readonly uncaughtError: "unspecified" | "ends token" | "fails" | "ends case";
  /** Whether an error from a called process is also caught by an event that names an error with its id. */
  readonly catchesErrorById: boolean;
  /** Whether, of two boundary events for one error code, only the first in the file ever catches. */
  readonly firstErrorEventCatches: boolean;
  /** Whether every service task, send task and message throw event waits for a worker. */
  readonly servicesWait: boolean;
  /** Whether one branch runs to its wait states before the next one starts. */
  readonly runsDepthFirst: boolean;
  /** Whether a scope without a start event deploys, and fails only when it is started. */
  readonly failsWithoutStart: boolean;
  /** Whether an inclusive gateway without an outgoing flow fails, rather than ends its token. */
  readonly failsAtInclusiveEnd: boolean;
  /** Whether two processes of a file may use one id. */
  readonly sharesIds: boolean;
  /** Whether some version runs a flow from a boundary event across the border of a sub-process. */
  readonly crossesBorders: boolean;
  readonly complexGateway: "inclusive" | "exclusive";
  /** Whether the standard loop marker repeats an activity. */
  readonly loopMarker: boolean;
  /** Whether `startQuantity` and `completionQuantity` count. */
  readonly quantities: boolean;
  /** Whether a message that is sent before it is awaited is kept. */
  readonly keepsMessages: boolean;
  /** The same for a signal. The standard does not keep one, but a drawing says nothing about who waits when. */
  readonly keepsSignals: boolean;
  /** Whether a signal end event sends its signal. */
  readonly signalEndSends: boolean;
  /** Whether an escalation end event in a sub-process lets an event sub-process outside it interrupt. */
  readonly escalationEndInterrupts: boolean;
  /** Whether its rules were only read from its source, so that no error may rest on them. */
  readonly isUnconfirmed: boolean;
  /** How a process without `isExecutable` is read. */
  readonly executableByDefault: boolean;
}

const STANDARD: Profile = {
  title: "the BPMN standard",
  conditionOrder: "any",
  bareExclusiveFlow: "open",
  refusesRivalBareFlows: false,
  bareInclusiveFlow: "open",
  emptyConditionHolds: false,
  taskConditions: "several",
  defaultBesideBareFlow: true,
  parallelJoin: "each flow",
  inclusiveJoinWakes: true,
  inclusiveJoinSeesBoundaries: true,
  inclusiveJoinTakesAll: false,
  uncaughtError: "unspecified",
  catchesErrorById: false,
  firstErrorEventCatches: false,
  servicesWait: true,
  runsDepthFirst: false,
  failsWithoutStart: false,
  failsAtInclusiveEnd: false,
  sharesIds: false,
  crossesBorders: false,
  complexGateway: "inclusive",
  loopMarker: true,
  quantities: true,
  keepsMessages: true,
  keepsSignals: true,
  signalEndSends: true,
  escalationEndInterrupts: true,
  isUnconfirmed: false,
  executableByDefault: true,
};

const CAMUNDA_7: Profile = {
  ...STANDARD,
  title: "Camunda 7",
  language: "juel",
  conditionOrder: "first",
  bareExclusiveFlow: "true",
  refusesRivalBareFlows: true,
  bareInclusiveFlow: "true",
  taskConditions: "always",
  defaultBesideBareFlow: false,
  parallelJoin: "counts",
  inclusiveJoinWakes: false,
  inclusiveJoinSeesBoundaries: false,
  inclusiveJoinTakesAll: true,
  uncaughtError: "ends token",
  firstErrorEventCatches: true,
  servicesWait: false,
  runsDepthFirst: true,
  failsAtInclusiveEnd: true,
  loopMarker: false,
  quantities: false,
  keepsMessages: false,
  keepsSignals: false,
  executableByDefault: false,
};

export const PROFILES: Readonly<Record<EngineName, Profile>> = {
  standard: STANDARD,
  camunda7: CAMUNDA_7,
  camunda8: {
    ...STANDARD,
    title: "Camunda 8",
    language: "feel",
    conditionOrder: "last",
    bareExclusiveFlow: "refused",
    bareInclusiveFlow: "refused",
    taskConditions: "refused",
    keepsSignals: false,
    inclusiveJoinWakes: false,
    uncaughtError: "fails",
    quantities: false,
    executableByDefault: false,
  },
  flowable: {
    ...CAMUNDA_7,
    title: "Flowable",
    refusesRivalBareFlows: false,
    emptyConditionHolds: true,
    inclusiveJoinWakes: true,
    uncaughtError: "fails",
    catchesErrorById: true,
    runsDepthFirst: false,
    crossesBorders: true,
    failsWithoutStart: true,
    failsAtInclusiveEnd: false,
    complexGateway: "exclusive",
    keepsMessages: true,
    signalEndSends: false,
    escalationEndInterrupts: false,
    executableByDefault: true,
  },
  jbpm: {
    ...STANDARD,
    title: "jBPM",
    conditionOrder: "priority",
    bareExclusiveFlow: "never",
    bareInclusiveFlow: "never",
    uncaughtError: "ends case",
    sharesIds: true,
    isUnconfirmed: true,
    quantities: false,
  },
};
