"use strict";
// src/checks/diff/properties/vocabulary.ts
var setOf = (names) => new Set(names.split(/\s+/));
var UNREAD_ELEMENTS = setOf(`documentation description incoming outgoing laneSet sequenceFlow association textAnnotation group category
   categoryValueRef dataObjectReference dataStoreReference linkEventDefinition inputSet outputSet auditing monitoring
   BPMNDiagram DMNDI annotation annotationEntry knowledgeSource authorityRequirement`);
var UNREAD_ATTRIBUTES = setOf(`id label exporter exporterVersion targetNamespace gatewayDirection processType isClosed isImmediate
   preferredOrientation activiti:diagramRelationId activiti:modelerTemplate activiti:modelerTemplateVersion
   activiti:modelerTemplateIcon zeebe:modelerTemplate zeebe:modelerTemplateVersion zeebe:modelerTemplateIcon`);
var UNREAD_KEYS = /^(camundaModeler:|elementname$|__targetRef_placeholder$)/;
var DEFAULTS = new Map([
	...[...setOf(`isForCompensation parallelMultiple triggeredByEvent instantiate isSequential testBefore isCollection async
       asyncBefore asyncAfter asyncLeave local autoStoreVariables triggerable inheritVariables`)].map((name) => [name, /^(false|0)$/]),
	...[...setOf(`cancelActivity isInterrupting waitForCompletion cancelRemainingInstances exclusive isStartableInTasklist
       propagateAllParentVariables`)].map((name) => [name, /^(true|1)$/]),
	["startQuantity", /^1$/],
	["completionQuantity", /^1$/],
	["implementation", /^##(WebService|unspecified)$/i],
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
var UNORDERED = setOf("in out dataInputAssociation dataOutputAssociation informationRequirement knowledgeRequirement import");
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
	subProcess: "sub-process",
	formDefinition: "form"
}));
function inWords(name, vendor) {
	return WORDS.get(`${vendor}:${name}`) ?? WORDS.get(name) ?? name.replace(/EventDefinition$/, "").replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
Object.defineProperty(exports, "DEFAULTS", {
	enumerable: true,
	get: function() {
		return DEFAULTS;
	}
});
Object.defineProperty(exports, "KEYS", {
	enumerable: true,
	get: function() {
		return KEYS;
	}
});
Object.defineProperty(exports, "MAPPINGS", {
	enumerable: true,
	get: function() {
		return MAPPINGS;
	}
});
Object.defineProperty(exports, "UNORDERED", {
	enumerable: true,
	get: function() {
		return UNORDERED;
	}
});
Object.defineProperty(exports, "UNREAD_ATTRIBUTES", {
	enumerable: true,
	get: function() {
		return UNREAD_ATTRIBUTES;
	}
});
Object.defineProperty(exports, "UNREAD_ELEMENTS", {
	enumerable: true,
	get: function() {
		return UNREAD_ELEMENTS;
	}
});
Object.defineProperty(exports, "UNREAD_KEYS", {
	enumerable: true,
	get: function() {
		return UNREAD_KEYS;
	}
});
Object.defineProperty(exports, "WRAPPERS", {
	enumerable: true,
	get: function() {
		return WRAPPERS;
	}
});
exports.inWords = inWords;
