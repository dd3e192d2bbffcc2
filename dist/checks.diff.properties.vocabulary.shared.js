"use strict";
// src/checks/diff/properties/vocabulary.ts
var setOf = (names) => new Set(names.split(/\s+/));
var UNREAD_ELEMENTS = setOf(`documentation description incoming outgoing laneSet sequenceFlow association textAnnotation group category
   categoryValueRef dataObjectReference dataStoreReference linkEventDefinition inputSet outputSet auditing monitoring
   BPMNDiagram DMNDI annotation annotationEntry knowledgeSource authorityRequirement`);
var DATA_ELEMENTS = setOf("ioSpecification dataInput dataOutput dataInputAssociation dataOutputAssociation dataObject property");
var BLANK_IF_EMPTY = setOf(`timeDate timeDuration timeCycle condition loopCondition loopCardinality completionCondition dataState
   participantMultiplicity`);
var UNREAD_ATTRIBUTES = setOf(`id label exporter exporterVersion targetNamespace gatewayDirection processType isClosed isImmediate
   preferredOrientation evaluatesToTypeRef itemKind activiti:diagramRelationId activiti:modelerTemplate activiti:modelerTemplateVersion
   activiti:modelerTemplateIcon zeebe:modelerTemplate zeebe:modelerTemplateVersion zeebe:modelerTemplateIcon`);
var UNREAD_KEYS = /^(camundaModeler:|elementname$|__targetRef_placeholder$)/;
var DEFAULTS = new Map([
	...[...setOf(`isForCompensation parallelMultiple triggeredByEvent instantiate isSequential testBefore isCollection async
       asyncBefore asyncAfter asyncLeave local autoStoreVariables triggerable inheritVariables`)].map((name) => [name, /^(false|0)$/]),
	...[...setOf(`cancelActivity isInterrupting waitForCompletion cancelRemainingInstances exclusive isStartableInTasklist
       propagateAllParentVariables propagateAllChildVariables`)].map((name) => [name, /^(true|1)$/]),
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
	["typeLanguage", /^http:\/\/www\.w3\.org\/2001\/XMLSchema$/]
]);
var WRAPPERS = setOf(`extensionElements ioSpecification text inputOutput ioMapping properties taskHeaders formData executionListeners
   taskListeners assignmentDefinition taskSchedule subscription decisionTable`);
var KEYS = new Map(Object.entries({
	name: "inputParameter outputParameter property field constraint metaData dataInput dataOutput dataObject decision inputData",
	target: "in out zeebe:input zeebe:output",
	key: "header entry",
	id: "formField formProperty",
	event: "activiti:executionListener activiti:taskListener",
	eventType: "zeebe:executionListener zeebe:taskListener"
}).flatMap(([key, names]) => [...setOf(names)].map((name) => [name, key])));
var MAPPINGS = setOf("inputParameter outputParameter zeebe:input zeebe:output");
var UNORDERED = setOf("dataInputAssociation dataOutputAssociation informationRequirement knowledgeRequirement import");
var WORDS = new Map(Object.entries({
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
	async: "async before",
	stringValue: "string",
	formalExpression: "expression",
	subProcess: "sub-process",
	formDefinition: "form"
}));
function inWords(name, vendor) {
	return WORDS.get(`${vendor}:${name}`) ?? WORDS.get(name) ?? name.replace(/EventDefinition$/, "").replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
exports.BLANK_IF_EMPTY = BLANK_IF_EMPTY;
exports.DATA_ELEMENTS = DATA_ELEMENTS;
exports.DEFAULTS = DEFAULTS;
exports.KEYS = KEYS;
exports.MAPPINGS = MAPPINGS;
exports.UNORDERED = UNORDERED;
exports.UNREAD_ATTRIBUTES = UNREAD_ATTRIBUTES;
exports.UNREAD_ELEMENTS = UNREAD_ELEMENTS;
exports.UNREAD_KEYS = UNREAD_KEYS;
exports.WRAPPERS = WRAPPERS;
exports.inWords = inWords;
