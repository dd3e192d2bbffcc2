/**
 * What the names in BPMN, DMN and the engines' extensions mean for a comparison. An engine's have its prefix;
 * Camunda 7 and Flowable go by that of Activiti.
 */

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

/** Elements that no engine reads, or that the comparison of the flow covers. */
export const UNREAD_ELEMENTS = setOf(
  `documentation description incoming outgoing laneSet sequenceFlow association textAnnotation group category
   categoryValueRef dataObjectReference dataStoreReference linkEventDefinition inputSet outputSet auditing monitoring
   BPMNDiagram DMNDI annotation annotationEntry knowledgeSource authorityRequirement`,
);

/** In a drawing these only show which step uses which document. */
export const DATA_ELEMENTS = setOf(
  "ioSpecification dataInput dataOutput dataInputAssociation dataOutputAssociation dataObject property",
);

/** Empty, these say no more than their absence. */
export const BLANK_IF_EMPTY = setOf(
  `timeDate timeDuration timeCycle condition loopCondition loopCardinality completionCondition dataState
   participantMultiplicity`,
);

export const UNREAD_ATTRIBUTES = setOf(
  `id label exporter exporterVersion targetNamespace gatewayDirection processType isClosed isImmediate
   preferredOrientation evaluatesToTypeRef itemKind activiti:diagramRelationId activiti:modelerTemplate activiti:modelerTemplateVersion
   activiti:modelerTemplateIcon zeebe:modelerTemplate zeebe:modelerTemplateVersion zeebe:modelerTemplateIcon`,
);

/** Entries that modellers keep among those of the engine. */
export const UNREAD_KEYS = /^(camundaModeler:|elementname$|__targetRef_placeholder$)/;

/** One modeller writes these out, and another leaves them out. */
export const DEFAULTS: ReadonlyMap<string, RegExp> = new Map([
  ...[
    ...setOf(
      `isForCompensation parallelMultiple triggeredByEvent instantiate isSequential testBefore isCollection async
       asyncBefore asyncAfter asyncLeave local autoStoreVariables triggerable inheritVariables`,
    ),
  ].map((name) => [name, /^(false|0)$/] as const),
  ...[
    ...setOf(
      `cancelActivity isInterrupting waitForCompletion cancelRemainingInstances exclusive isStartableInTasklist
       propagateAllParentVariables propagateAllChildVariables`,
    ),
  ].map((name) => [name, /^(true|1)$/] as const),
  ["minimum", /^0$/],
  ["maximum", /^1$/],
  ["retries", /^3$/],
  ["startQuantity", /^1$/],
  ["completionQuantity", /^1$/],
  ["implementation", /^(##)?(WebService|unspecified)$/i],
  ["eventGatewayType", /^Exclusive$/],
  ["behavior", /^All$/],
  ["hitPolicy", /^UNIQUE$/],
  ["calledElementBinding", /^latest$/],
  ["decisionRefBinding", /^latest$/],
  ["bindingType", /^latest$/],
  ["language", /^http:\/\/www\.w3\.org\/1999\/XPath$/],
  ["expressionLanguage", /^http:\/\/www\.w3\.org\/1999\/XPath$/],
  ["typeLanguage", /^http:\/\/www\.w3\.org\/2001\/XMLSchema$/],
]);

/** They only hold other settings, and mean nothing when they are empty. */
export const WRAPPERS = setOf(
  `extensionElements ioSpecification text inputOutput ioMapping properties taskHeaders formData executionListeners
   taskListeners assignmentDefinition taskSchedule subscription decisionTable`,
);

/** The attribute that tells an element from its siblings of the same name. */
export const KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    name: "inputParameter outputParameter property field constraint metaData dataInput dataOutput dataObject decision inputData",
    target: "in out zeebe:input zeebe:output",
    key: "header entry",
    id: "formField formProperty",
    event: "activiti:executionListener activiti:taskListener",
    eventType: "zeebe:executionListener zeebe:taskListener",
  }).flatMap(([key, names]) => [...setOf(names)].map((name) => [name, key] as const)),
);

/** These run in their order in the file, and one may read what an earlier one set. */
export const MAPPINGS = setOf("inputParameter outputParameter zeebe:input zeebe:output");

export const UNORDERED = setOf(
  "dataInputAssociation dataOutputAssociation informationRequirement knowledgeRequirement import",
);

const WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    inputParameter: "input mapping",
    outputParameter: "output mapping",
    "zeebe:input": "input mapping",
    "zeebe:output": "output mapping",
    in: "input mapping",
    out: "output mapping",
    calledElement: "called process",
    processId: "id",
    decisionRef: "decision",
    taskDefinition: "job",
    timeDuration: "duration",
    timeDate: "date",
    timeCycle: "cycle",
    errorCode: "code",
    escalationCode: "code",
    multiInstanceLoopCharacteristics: "multi-instance",
    standardLoopCharacteristics: "loop",
    loopCharacteristics: "loop",
    conditionExpression: "condition",
    isSequential: "sequential",
    isExecutable: "executable flag",
    cancelActivity: "interrupting flag",
    isInterrupting: "interrupting flag",
    // Two spellings of one setting.
    async: "async before",
    stringValue: "string",
    formalExpression: "expression",
    subProcess: "sub-process",
    formDefinition: "form",
  }),
);

/** `candidateGroups` gives "candidate groups", and `timerEventDefinition` "timer". */
export function inWords(name: string, vendor?: string): string {
  return (
    WORDS.get(`${vendor}:${name}`) ??
    WORDS.get(name) ??
    name.replace(/EventDefinition$/, "").replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}
