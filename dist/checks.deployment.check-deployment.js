"use strict";
const require_core = require("./core.js");
// src/checks/deployment/parts.ts
var ODD_TAGS = {
	subProcess: "sub-process",
	adHocSubProcess: "ad-hoc sub-process",
	eventBasedGateway: "event-based gateway"
};
function named(element) {
	const tag = element.xml.name;
	const type = ODD_TAGS[tag] ?? tag.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
	return require_core.quoteAs(type, element);
}
function startEventsOf(scope) {
	return scope.nodes.filter(({ kind }) => kind === "start");
}
function definitionOf(event, kind, roots) {
	if (!event.events.some((each) => each.kind === kind)) return void 0;
	return require_core.ownChildren(event.xml).map((child) => require_core.definitionIn(child, roots)).find((definition) => definition?.name === `${kind}EventDefinition`);
}
function referenceTo(kind, node, roots) {
	const definition = kind === "message" && node.xml.name === "receiveTask" ? node.xml : definitionOf(node, kind, roots);
	if (!definition) return void 0;
	const id = definition.attributes[`${kind}Ref`] || void 0;
	const declared = require_core.resolve(roots, id);
	return {
		definition,
		id,
		declared,
		key: declared?.attributes[kind === "message" || kind === "signal" ? "name" : `${kind}Code`] || void 0
	};
}
function hasVendorAttribute({ attributes }, names) {
	return Object.keys(attributes).some((key) => key.includes(":") && names.test(key.slice(key.indexOf(":") + 1)) && attributes[key]?.trim());
}
function extensionsOf(xml, name) {
	return require_core.childrenNamed(require_core.childNamed(xml, "extensionElements"), name);
}
function mayBeForActiviti({ file }) {
	return !Object.values(file.document.root.attributes).some((value) => value?.includes("flowable.org/bpmn"));
}
// src/checks/deployment/refusal.ts
var FROM_SOURCE = "This was read in the engine's source, and not confirmed by a run or a test.";
// src/checks/deployment/refusals/activities.ts
var IMPLEMENTATION = /^(class|expression|delegateExpression|type|decisionRef|operation)$/;
var NO_IMPLEMENTATION = {
	id: "no-implementation",
	engines: {
		camunda7: true,
		flowable: true
	},
	find(node, deployment) {
		const { engine } = deployment;
		const { name, attributes } = node.xml;
		if (!(name === "serviceTask" || name === "sendTask" || name === "businessRuleTask" && engine === "camunda7") || hasVendorAttribute(node.xml, IMPLEMENTATION)) return void 0;
		const { implementation = "" } = attributes;
		const isConnector = /^[^#\s]/.test(implementation) && mayBeForActiviti(deployment);
		return !(engine === "flowable" && (implementation === "##WebService" || isConnector) || extensionsOf(node.xml, "connector").length > 0) && {
			at: node,
			cause: `${named(node)} has no implementation`,
			fix: "Say what it runs, or make it a plain task."
		};
	}
};
var ACTIVITY_REFUSALS = [
	NO_IMPLEMENTATION,
	{
		id: "no-topic",
		engines: { camunda7: true },
		find(node) {
			if (node.kind !== "task") return void 0;
			const attributes = Object.entries(node.xml.attributes);
			return attributes.some(([key, value]) => key.endsWith(":type") && value === "external") && !attributes.some(([key]) => key.endsWith(":topic")) && {
				at: node,
				cause: `${named(node)} is an external task without a topic`,
				fix: "Give it the topic that its worker subscribes to."
			};
		}
	},
	{
		id: "no-script",
		engines: {
			camunda7: FROM_SOURCE,
			flowable: true
		},
		find(node, { engine }) {
			const script = node.xml.name === "scriptTask" && require_core.childNamed(node.xml, "script");
			return (engine === "flowable" ? script !== false && !script?.text : script === void 0) && !hasVendorAttribute(node.xml, /^resource$/) && {
				at: node,
				cause: `${named(node)} has no script`,
				fix: "Write one, or make it a plain task."
			};
		}
	},
	{
		id: "result-of-delegate",
		engines: {
			camunda7: true,
			flowable: true
		},
		find: (node) => node.xml.name === "serviceTask" && hasVendorAttribute(node.xml, /^resultVariable(Name)?$/) && hasVendorAttribute(node.xml, /^(class|delegateExpression)$/) && !hasVendorAttribute(node.xml, /^(type|expression)$/) && {
			at: node,
			cause: `${named(node)} has a result variable, though a delegate gives no result`,
			fix: "Remove the result variable, and set the variable in the delegate."
		}
	},
	{
		id: "form-named-twice",
		engines: { camunda7: true },
		find: (node) => hasVendorAttribute(node.xml, /^formRef$/) && hasVendorAttribute(node.xml, /^formKey$/) && {
			at: node,
			cause: `${named(node)} has both a form key and a form reference`,
			fix: "Keep one."
		}
	},
	{
		id: "form-without-binding",
		engines: { camunda7: true },
		find: (node) => hasVendorAttribute(node.xml, /^formRef$/) && !/^(latest|deployment|version)$/.test(require_core.attributeOf(node.xml, "formRefBinding") ?? "") && {
			at: node,
			cause: `the form of ${named(node)} has no valid binding`,
			fix: "Set its binding to latest, deployment or version."
		}
	},
	{
		id: "binding-without-version",
		engines: { camunda7: FROM_SOURCE },
		find(node) {
			if (node.kind !== "callActivity" && node.xml.name !== "businessRuleTask") return void 0;
			const prefix = node.kind === "callActivity" ? "calledElement" : "decisionRef";
			const binding = require_core.attributeOf(node.xml, `${prefix}Binding`);
			const needed = binding === "version" ? "Version" : binding === "versionTag" ? "VersionTag" : void 0;
			return !!needed && !Object.keys(node.xml.attributes).some((key) => key.endsWith(`:${prefix}${needed}`)) && {
				at: node,
				cause: `${named(node)} has the binding ${require_core.quote(binding ?? "")}, and does not say which`,
				fix: "Say which, or set the binding to latest."
			};
		}
	},
	{
		id: "nothing-called",
		engines: { camunda7: FROM_SOURCE },
		find: (node) => node.kind === "callActivity" && node.xml.attributes.calledElement === void 0 && !hasVendorAttribute(node.xml, /^caseRef$/) && {
			at: node,
			cause: `${named(node)} names no process to call`,
			fix: "Set its called element."
		}
	},
	{
		id: "no-collection",
		engines: {
			camunda7: true,
			flowable: true
		},
		find(node) {
			const loop = node.repeats && require_core.childNamed(node.xml, "multiInstanceLoopCharacteristics");
			return loop && !hasVendorAttribute(loop, /^collection/) && extensionsOf(loop, "collection").length === 0 && !["loopCardinality", "loopDataInputRef"].some((name) => require_core.childNamed(loop, name)?.text.trim()) && {
				at: node,
				cause: `${named(node)} has several instances, but neither a collection nor a number`,
				fix: "Give it a collection or a loop cardinality."
			};
		}
	},
	{
		id: "output-of-several-instances",
		engines: { camunda7: true },
		find: (node) => (node.repeats === "parallel" || node.repeats === "sequential") && extensionsOf(node.xml, "inputOutput").some((mapping) => require_core.childNamed(mapping, "outputParameter")) && {
			at: node,
			cause: `${named(node)} has several instances and an output parameter`,
			fix: "Remove the output parameter, or put the activity in a sub-process that has the instances."
		}
	},
	{
		id: "mapping-out-of-place",
		engines: { camunda7: true },
		find(node) {
			const mapping = extensionsOf(node.xml, "inputOutput").at(0);
			if (!mapping) return void 0;
			const isRefused = node.kind === "end" ? require_core.childNamed(mapping, "outputParameter") : node.kind === "start" || node.kind === "boundary" || node.isEventSubProcess;
			const what = node.kind === "end" ? "output parameters" : "input or output parameters";
			return isRefused && {
				at: node,
				cause: `${named(node)} cannot have ${what}`,
				fix: "Move them to a task, or use a listener."
			};
		}
	},
	{
		id: "mapping-without-source",
		engines: { camunda7: "It does unless the engine's option disableStrictCallActivityValidation is set." },
		find: (node) => node.kind === "callActivity" && mappingsOf(node).some(({ source, sourceExpression, target }) => source === "" || !(source ?? sourceExpression) || target === "") && {
			at: node,
			cause: `a mapping of ${named(node)} lacks its source or its target`,
			fix: "Fill in both, or remove the mapping."
		}
	},
	{
		id: "mapping-without-target",
		engines: { camunda7: true },
		find(node) {
			if (node.kind !== "callActivity") return void 0;
			const source = mappingsOf(node).filter(({ target }) => target === void 0).map(({ source, sourceExpression }) => source || sourceExpression).find(Boolean);
			return source !== void 0 && {
				at: node,
				cause: `${named(node)} passes ${require_core.quote(source)} to no variable`,
				fix: "Give the mapping a target."
			};
		}
	}
];
function mappingsOf({ xml }) {
	return [...extensionsOf(xml, "in"), ...extensionsOf(xml, "out")].map(({ attributes }) => attributes).filter(({ variables, businessKey }) => variables !== "all" && !businessKey);
}
// src/checks/deployment/refusals/catchers.ts
var CATCHER_REFUSALS = [
	{
		id: "message-caught-twice",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find: (scope, deployment) => deployment.engine === "flowable" ? [...repeats(boundariesIn(scope), (node) => referenceTo("message", node, deployment.roots)?.id, (id) => `the message ${require_core.quote(id)}`), ...sameKey("message", scope.owner ? [] : [startEventsOf(scope)], deployment)] : sameKey("message", rivalsIn(scope), deployment)
	},
	{
		id: "message-starts-two-processes",
		engines: {
			camunda7: FROM_SOURCE,
			flowable: FROM_SOURCE
		},
		find(scope, deployment) {
			if (scope.owner || deployment.file.definitions.processes.length < 2) return void 0;
			return startEventsOf(scope).flatMap((at) => {
				const name = referenceTo("message", at, deployment.roots)?.key;
				const first = name ? startsByMessage(deployment).get(name)?.[0] : void 0;
				if (!name || !first || first.parent === scope) return [];
				return {
					at,
					cause: `the message ${require_core.quote(name)} starts both ${require_core.quote(first.parent.element)} and ${require_core.quote(scope.element)}`,
					fix: "Give each process a message of its own, or start both by a signal.",
					related: [{
						at: first,
						message: "This is the other."
					}]
				};
			});
		}
	},
	{
		id: "condition-starts-twice",
		engines: { camunda7: true },
		find: (scope, { roots }) => repeats(scope.owner ? [] : [startEventsOf(scope)], (node) => require_core.childNamed(definitionOf(node, "conditional", roots), "condition")?.text.trim() || void 0, (text) => `the condition ${require_core.quote(text)}`)
	},
	{
		id: "signal-caught-twice",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (scope, deployment) => sameKey("signal", rivalsIn(scope), deployment)
	},
	{
		id: "error-caught-twice",
		engines: { camunda8: true },
		find: (scope, deployment) => sameKey("error", rivalsIn(scope), deployment)
	},
	{
		id: "escalation-caught-twice",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (scope, deployment) => sameKey("escalation", rivalsIn(scope), deployment)
	},
	{
		id: "escalation-beside-catch-all",
		engines: { camunda7: true },
		find: (scope, { roots }) => rivalsIn(scope).flatMap((rivals) => {
			const catchers = rivals.filter((node) => require_core.hasEvent(node, "escalation"));
			const hasCode = (node) => !!referenceTo("escalation", node, roots)?.key;
			const [some, all] = [catchers.find(hasCode), catchers.find((node) => !hasCode(node))];
			if (!some || !all) return [];
			return {
				at: all,
				cause: `${require_core.quote(all)} catches every escalation, also the one that ${require_core.quote(some)} waits for`,
				fix: "Give each its own escalation code.",
				related: [{
					at: some,
					message: "This one has a code."
				}]
			};
		})
	},
	{
		id: "cancel-caught-twice",
		engines: {
			camunda7: true,
			flowable: true
		},
		find: twiceOnOneActivity("cancel")
	},
	{
		id: "compensated-twice",
		engines: {
			camunda7: true,
			flowable: true
		},
		find: twiceOnOneActivity("compensate")
	}
];
var startsByMessage = require_core.memoized(({ file, engine, roots }) => require_core.groupBy(file.definitions.processes.filter((process) => process.engine.name === engine).flatMap(startEventsOf), (start) => referenceTo("message", start, roots)?.key));
function boundariesIn({ nodes }) {
	return nodes.map(({ boundaries }) => boundaries).filter(({ length }) => length > 1);
}
var rivalsIn = require_core.memoized((scope) => [
	scope.owner ? [] : startEventsOf(scope),
	scope.nodes.filter(({ isEventSubProcess }) => isEventSubProcess).flatMap(require_core.triggersOf),
	...scope.nodes.map((node) => {
		if (node.kind === "eventBased") return [...new Set(node.outgoing.map(({ target }) => target))].filter(({ kind }) => kind === "catch");
		return node.xml.name === "receiveTask" && !node.repeats ? [node, ...node.boundaries] : node.boundaries;
	})
].filter(({ length }) => length > 1));
function sameKey(kind, groups, { roots }) {
	const keyOf = (node) => {
		const reference = referenceTo(kind, node, roots);
		if (reference?.key) return reference.key;
		return reference && !reference.id && (kind === "error" || kind === "escalation") ? "" : void 0;
	};
	return repeats(groups, keyOf, (key) => key ? `the ${kind} ${require_core.quote(key)}` : `any ${kind}`);
}
function twiceOnOneActivity(kind) {
	return (scope) => repeats(boundariesIn(scope), (node) => require_core.hasEvent(node, kind) ? kind : void 0, () => kind === "cancel" ? "the cancellation" : "compensation");
}
function repeats(groups, keyOf, inWords) {
	return groups.flatMap((group) => [...require_core.groupBy(group, keyOf)].flatMap(([key, nodes]) => key === void 0 || nodes.length < 2 ? [] : {
		at: nodes[1],
		cause: `${require_core.quote(nodes[0])} and ${require_core.quote(nodes[1])} wait for ${inWords(key)} at the same time`,
		fix: "Keep one, and split the flow after it.",
		related: [{
			at: nodes[0],
			message: "This is the other."
		}]
	}));
}
// src/checks/deployment/refusals/conditions.ts
var CONDITION_REFUSALS = [
	{
		id: "missing-condition",
		engines: {
			camunda7: true,
			camunda8: true,
			jbpm: true
		},
		find(node, { engine }) {
			if (!(node.kind === "exclusive" || node.kind === "inclusive" && engine !== "camunda7") || node.outgoing.length < 2) return void 0;
			const bare = node.outgoing.filter((flow) => !flow.isDefault && !hasCondition(flow, engine));
			const allowed = engine === "camunda7" && !node.xml.attributes.default ? 1 : 0;
			return bare.length > allowed && aboutFlows(node, bare, "no condition", "Give a condition to every flow but the default.");
		}
	},
	{
		id: "condition-on-only-flow",
		engines: {
			camunda7: true,
			flowable: true
		},
		find: (node, { engine }) => node.kind === "exclusive" && node.outgoing.length === 1 && hasCondition(node.outgoing[0], engine) && require_core.isWhole(node.parent) && {
			at: node,
			cause: `the only flow out of ${named(node)} has a condition`,
			fix: "Remove the condition, or add a flow for the other cases."
		}
	},
	{
		id: "condition-on-default",
		engines: {
			camunda7: true,
			flowable: true
		},
		find: (node, { engine }) => node.kind === "exclusive" && node.outgoing.length > 1 && node.outgoing.some((flow) => flow.isDefault && hasCondition(flow, engine)) && {
			at: node,
			cause: `the default flow of ${named(node)} has a condition`,
			fix: "Remove the condition, or make it an ordinary flow."
		}
	},
	{
		id: "condition-without-choice",
		engines: { camunda8: true },
		find(node, { engine }) {
			if (node.kind === "exclusive" || node.kind === "inclusive") return void 0;
			const flows = node.outgoing.filter((flow) => hasCondition(flow, engine));
			return flows.length > 0 && aboutFlows(node, flows, "a condition", "Only an exclusive or inclusive gateway may decide. Use one, or remove the conditions.");
		}
	},
	{
		id: "default-elsewhere",
		engines: { camunda8: true },
		find: (node) => (node.kind === "exclusive" || node.kind === "inclusive") && !!node.xml.attributes.default && !node.outgoing.some(({ isDefault }) => isDefault) && require_core.isWhole(node.parent) && {
			at: node,
			cause: `the default flow of ${named(node)} is not one of its own flows`,
			fix: "Choose the default flow again."
		}
	}
];
function hasCondition({ xml }, engine) {
	const condition = require_core.childNamed(xml, "conditionExpression");
	return engine === "flowable" ? !!condition?.text.trim() : condition !== void 0;
}
function aboutFlows(node, flows, what, fix) {
	const [subject, verb] = flows.length > 1 ? ["flows", "have"] : ["flow", "has"];
	const targets = require_core.quoteAll(flows.map(({ target }) => target));
	return {
		at: node,
		cause: `the ${subject} from ${named(node)} to ${targets} ${verb} ${what}`,
		fix,
		related: flows.map((at) => ({
			at,
			message: `This flow has ${what}.`
		}))
	};
}
// src/checks/deployment/refusals/flows.ts
var FLOW_REFUSALS = [
	{
		id: "no-outgoing-flow",
		engines: {
			camunda7: true,
			flowable: true,
			camunda8: true,
			jbpm: true
		},
		find(node, { engine }) {
			if (node.outgoing.length > 0 || !require_core.isWhole(node.parent)) return void 0;
			return (engine === "jbpm" ? isInStrictFlow(node) && node.kind !== "end" && node.kind !== "boundary" : engine === "camunda8" ? node.kind === "boundary" && !require_core.isCompensation(node) : node.kind === "exclusive") && {
				at: node,
				cause: `no flow leaves ${named(node)}`,
				fix: "Lead it on, if only to an end event."
			};
		}
	},
	{
		id: "no-incoming-flow",
		engines: { jbpm: true },
		find: (node) => node.incoming.length === 0 && node.kind !== "start" && node.kind !== "boundary" && !(node.kind === "catch" && !require_core.hasEvent(node, "timer")) && isInStrictFlow(node) && require_core.isWhole(node.parent) && {
			at: node,
			cause: `no flow leads to ${named(node)}`,
			fix: "Connect it, or delete it."
		}
	},
	{
		id: "flow-out-of-end",
		engines: { camunda8: true },
		find: (node) => node.kind === "end" && node.outgoing.length > 0 && {
			at: node,
			cause: `a flow leaves ${named(node)}`,
			fix: "Delete the flow, or use an intermediate event."
		}
	},
	{
		id: "flow-into-boundary-event",
		engines: { camunda8: true },
		find: (node) => node.kind === "boundary" && node.incoming.length > 0 && {
			at: node,
			cause: `a flow leads to ${named(node)}`,
			fix: "Delete the flow."
		}
	},
	{
		id: "flow-at-event-sub-process",
		engines: { camunda7: true },
		find: (node) => node.isEventSubProcess && hasFlows(node) && {
			at: node,
			cause: `a flow leads to or from ${require_core.quoteAs("event sub-process", node)}`,
			fix: "Delete the flow: its start event starts it."
		}
	},
	{
		id: "flow-at-compensation-handler",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (node) => require_core.flagOf(node.xml.attributes.isForCompensation) && hasFlows(node) && {
			at: node,
			cause: `a flow leads to or from ${named(node)}, which is for compensation`,
			fix: "Tie it to its compensation boundary event with an association alone."
		}
	},
	{
		id: "complex-gateway",
		engines: {
			camunda7: true,
			camunda8: FROM_SOURCE
		},
		find: (node) => node.kind === "complex" && hasFlows(node) && {
			at: node,
			cause: `it does not support ${named(node)}`,
			fix: "Use exclusive, parallel or inclusive gateways."
		}
	},
	{
		id: "ad-hoc-sub-process",
		engines: { camunda7: true },
		find: (node) => node.xml.name === "adHocSubProcess" && hasFlows(node) && {
			at: node,
			cause: `it does not support ${named(node)}`,
			fix: "Use an ordinary sub-process."
		}
	},
	{
		id: "event-gateway-target",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find(node, { engine }) {
			if (node.kind !== "eventBased") return void 0;
			const wrong = node.outgoing.find(({ target }) => target.kind !== "catch" || engine !== "flowable" && require_core.hasEvent(target, "link"));
			return wrong && {
				at: node,
				cause: `${named(node)} leads to ${named(wrong.target)}, which is not an event that it can wait for`,
				fix: "Lead each of its flows to a message, timer or signal catch event.",
				related: [{
					at: wrong,
					message: "This is the flow."
				}]
			};
		}
	},
	{
		id: "event-gateway-async-after",
		engines: { camunda7: true },
		find: (node) => node.kind === "eventBased" && require_core.flagOf(require_core.attributeOf(node.xml, "asyncAfter")) && {
			at: node,
			cause: `${named(node)} has an asynchronous continuation after it`,
			fix: "Move it to the events that follow."
		}
	},
	{
		id: "event-gateway-with-one-flow",
		engines: { camunda8: true },
		find: (node) => node.kind === "eventBased" && node.outgoing.length < 2 && require_core.isWhole(node.parent) && {
			at: node,
			cause: `${named(node)} has fewer than two outgoing flows`,
			fix: "Add another event, or remove the gateway."
		}
	},
	{
		id: "second-flow-into-awaited-event",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (node) => node.kind === "catch" && node.incoming.some(({ source }) => source.kind === "eventBased") && node.incoming.some(({ source }) => source.kind !== "eventBased") && {
			at: node,
			cause: `${named(node)} follows an event-based gateway, and another flow leads to it too`,
			fix: "Give the other flow an event of its own."
		}
	},
	{
		id: "gateway-direction",
		engines: { jbpm: FROM_SOURCE },
		find: (node) => require_core.isGateway(node) && !/^(Diverging|Converging)$/.test(node.xml.attributes.gatewayDirection ?? "") && {
			at: node,
			cause: `the gatewayDirection of ${named(node)} is neither Diverging nor Converging`,
			fix: "Set it, and use two gateways where one both joins and splits."
		}
	}
];
function hasFlows({ incoming, outgoing }) {
	return incoming.length + outgoing.length > 0;
}
function isInStrictFlow(node) {
	if (node.isEventSubProcess || node.isCompensationHandler || require_core.hasEvent(node, "link")) return false;
	return !isAdHocInJbpm(node.parent.element.xml);
}
function isAdHocInJbpm(xml) {
	return xml.name === "adHocSubProcess" || Object.entries(xml.attributes).some(([key, value]) => key.endsWith(":adHoc") && require_core.flagOf(value));
}
// src/checks/deployment/refusals/scopes.ts
var SCOPE_REFUSALS = [
	{
		id: "no-start-event",
		engines: {
			camunda7: true,
			camunda8: true,
			jbpm: true
		},
		find(scope, { engine }) {
			const { xml } = scope.element;
			return !(engine === "jbpm" ? isAdHocInJbpm(xml) || !!scope.owner : require_core.isAdHoc(scope) || xml.name === "transaction") && startEventsOf(scope).length === 0 && {
				at: scope.element,
				cause: `${named(scope.element)} has no start event`,
				fix: "Add one."
			};
		}
	},
	{
		id: "no-end-event",
		engines: { jbpm: true },
		find: ({ owner, element, nodes }) => !owner && !isAdHocInJbpm(element.xml) && !nodes.some(({ kind }) => kind === "end") && {
			at: element,
			cause: `${named(element)} has no end event`,
			fix: "Add one."
		}
	},
	{
		id: "several-start-events",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find(scope, { engine }) {
			if (engine === "flowable" && scope.owner?.isEventSubProcess) return void 0;
			const timersCount = engine === "camunda7";
			const isRival = (start) => !!scope.owner || isPlain(start) || timersCount && require_core.hasEvent(start, "timer");
			const rivals = startEventsOf(scope).filter(isRival);
			if (rivals.length < 2) return void 0;
			const kind = scope.owner ? "" : rivals.every(isPlain) ? "plain " : "plain or timer ";
			return {
				at: rivals[1],
				cause: `${named(scope.element)} has more than one ${kind}start event (${require_core.quoteAll(rivals)})`,
				fix: scope.owner ? "Keep one." : "Keep one, or start the others by a message or a signal.",
				related: [{
					at: rivals[0],
					message: "This is the first."
				}]
			};
		}
	},
	{
		id: "trigger-in-sub-process",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find: (scope) => scope.owner?.isEventSubProcess === false && startEventsOf(scope).filter(({ events }) => events.length > 0).map((at) => ({
			at,
			cause: `${named(scope.element)} starts with ${require_core.quoteAs(`${at.events[0].kind} event`, at)}`,
			fix: "Use a plain start event, or make it an event sub-process."
		}))
	},
	{
		id: "event-sub-process-without-trigger",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (scope) => scope.owner?.isEventSubProcess && startEventsOf(scope).filter(isPlain).map((at) => ({
			at,
			cause: `${require_core.quoteAs("event sub-process", scope.element)} has a plain start event`,
			fix: "Say which event starts it."
		}))
	},
	{
		id: "handler-not-marked",
		engines: { camunda7: true },
		find({ element, nodes }) {
			const events = new Set(nodes.filter((node) => node.host && require_core.hasEvent(node, "compensate")).map(({ id }) => id));
			if (events.size === 0) return void 0;
			const handlers = new Set(require_core.ownChildren(element.xml, "association").filter(({ attributes }) => events.has(attributes.sourceRef ?? "")).map(({ attributes }) => attributes.targetRef));
			return nodes.filter(({ id, xml }) => handlers.has(id) && !require_core.flagOf(xml.attributes.isForCompensation)).map((at) => ({
				at,
				cause: `${named(at)} compensates an activity, but has no compensation marker`,
				fix: "Mark it as for compensation."
			}));
		}
	},
	{
		id: "compensation-at-top",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (scope) => scope.owner?.isEventSubProcess && !scope.owner.parent.owner && startEventsOf(scope).some((start) => require_core.hasEvent(start, "compensate")) && {
			at: scope.element,
			cause: `${require_core.quoteAs("compensation event sub-process", scope.element)} lies directly in the process`,
			fix: "Move it into the sub-process that it compensates."
		}
	}
];
function isPlain({ events, xml }) {
	const parts = xml.children.flatMap((child) => child.name === "extensionElements" ? child.children : child);
	return events.length === 0 && !parts.some(({ name }) => /EventDefinition$|^event(Type|DefinitionRef)$/.test(name));
}
// src/checks/deployment/refusals/events.ts
var EVENT_REFUSALS = [
	{
		id: "catch-without-trigger",
		engines: {
			camunda7: FROM_SOURCE,
			camunda8: true,
			flowable: true
		},
		find: (node) => (node.kind === "catch" || node.kind === "boundary") && isPlain(node) && {
			at: node,
			cause: `${named(node)} does not say what it waits for`,
			fix: "Give it a type, such as message or timer."
		}
	},
	{
		id: "message-thrown",
		engines: { flowable: FROM_SOURCE },
		find: (node, deployment) => node.kind === "throw" && require_core.hasEvent(node, "message") && !mayBeForActiviti(deployment) && {
			at: node,
			cause: `it does not support ${named(node)}, which sends a message`,
			fix: "Send the message from a service task."
		}
	},
	{
		id: "several-triggers",
		engines: { camunda8: true },
		find: (node) => node.events.length > 1 && (node.kind === "start" || node.kind === "catch" || node.kind === "boundary") && {
			at: node,
			cause: `${named(node)} has more than one type`,
			fix: "Use one event for each."
		}
	},
	{
		id: "cancel-outside-transaction",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find: (node) => require_core.hasEvent(node, "cancel") && (node.host ?? node.parent.element).xml.name !== "transaction" && {
			at: node,
			cause: `${named(node)} is a cancel event, but is not directly ${node.host ? "on" : "in"} a transaction`,
			fix: "Use an error event."
		}
	},
	{
		id: "escalation-on-task",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (node, { engine }) => node.host?.kind === "task" && require_core.hasEvent(node, "escalation") && !(engine === "camunda7" && node.host.xml.name === "userTask") && {
			at: node,
			cause: `${named(node)} waits for an escalation from ${named(node.host)}, which cannot throw one`,
			fix: "Attach it to a sub-process or a call activity."
		}
	},
	{
		id: "event-on-compensation-handler",
		engines: { camunda8: true },
		find: (node) => node.host?.isCompensationHandler && {
			at: node,
			cause: `${named(node)} is attached to ${named(node.host)}, which is for compensation`,
			fix: "Put the handler and its event in a sub-process, and make that the handler."
		}
	},
	{
		id: "error-does-not-interrupt",
		engines: {
			camunda7: FROM_SOURCE,
			camunda8: true
		},
		find: (node, { engine }) => !node.interrupting && require_core.hasEvent(node, "error") && (engine === "camunda8" || node.kind === "start") && {
			at: node,
			cause: `${named(node)} catches an error without interrupting`,
			fix: "Make it interrupting, or use an escalation."
		}
	},
	{
		id: "timer-without-time",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find: (node) => node.events.some(({ kind, timer }) => kind === "timer" && !timer) && {
			at: node,
			cause: `the timer of ${named(node)} is not set`,
			fix: "Give it a duration or a date."
		}
	},
	{
		id: "cycle-that-cannot-repeat",
		engines: { camunda8: true },
		find: (node) => node.events.some(({ timer }) => timer?.kind === "cycle") && node.interrupting && (node.kind !== "start" || node.parent.owner?.isEventSubProcess) && {
			at: node,
			cause: `the timer of ${named(node)} is a cycle, though it can fire only once`,
			fix: node.kind === "catch" ? "Give it a duration." : "Give it a duration, or make it non-interrupting."
		}
	},
	{
		id: "conditional-event-without-condition",
		engines: { camunda7: true },
		find(node, { roots }) {
			const definition = definitionOf(node, "conditional", roots);
			return definition && !require_core.childNamed(definition, "condition") && {
				at: node,
				cause: `${named(node)} has no condition`,
				fix: "Give it one."
			};
		}
	}
];
// src/checks/deployment/refusals/file.ts
var FILE_REFUSALS = [
	{
		id: "space-before-declaration",
		engines: {
			camunda7: true,
			flowable: true
		},
		find: (root, { file }) => /^\s+<\?xml\s/.test(file.document.text) && {
			at: require_core.elementOf(root),
			cause: "it has a space or a blank line before its XML declaration",
			fix: "Let the file begin with <?xml."
		}
	},
	{
		id: "id-used-twice",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find(root) {
			const elements = [root];
			for (const xml of elements) if (xml.name !== "extensionElements") for (const child of require_core.ownChildren(xml)) elements.push(child);
			const twins = [...require_core.groupBy(elements, require_core.idOf)].find(([id, group]) => id !== "" && group.length > 1 && !group.every(({ name }) => require_core.NODE_KINDS.has(name)));
			if (!twins) return void 0;
			const [first, second] = twins[1].map(require_core.elementOf).sort((a, b) => a.start - b.start);
			return {
				at: second,
				cause: `the id ${require_core.quote(twins[0])} is used for two elements`,
				fix: "Give each element an id of its own.",
				related: [{
					at: first,
					message: "This one has the id too."
				}]
			};
		}
	},
	{
		id: "empty-error-code",
		engines: { flowable: true },
		find: (root) => require_core.ownChildren(root, "error").filter(({ attributes }) => attributes.errorCode === "").map(require_core.elementOf).map((at) => ({
			at,
			cause: `the error ${require_core.quote(at)} has an empty code`,
			fix: "Give it one."
		}))
	},
	{
		id: "signal-name",
		engines: {
			camunda7: true,
			flowable: true
		},
		find: (root) => [...require_core.groupBy(require_core.ownChildren(root, "signal"), ({ attributes }) => attributes.name)].flatMap(([name, signals]) => {
			const at = require_core.elementOf(signals[signals.length - 1]);
			if (name === void 0) return {
				at,
				cause: `the signal ${require_core.quote(at)} has no name`,
				fix: "Give it one."
			};
			if (new Set(signals.map(require_core.idOf)).size < 2) return [];
			return {
				at,
				cause: `two signals have the name ${require_core.quote(name)}`,
				fix: "Declare the signal once, and let all its events refer to that.",
				related: [{
					at: require_core.elementOf(signals[0]),
					message: "This is the other."
				}]
			};
		})
	}
];
var NOTHING_EXECUTABLE = {
	id: "nothing-executable",
	engines: { flowable: true },
	find(root) {
		const processes = require_core.ownChildren(root, "process");
		return processes.length > 0 && processes.every(({ attributes }) => require_core.flagOf(attributes.isExecutable) === false) && {
			at: require_core.elementOf(processes[0]),
			cause: "none of its processes is executable",
			fix: "Mark one as executable, or keep the file out of the deployment."
		};
	}
};
// src/checks/deployment/refusals/links.ts
var LINK_REFUSALS = [
	{
		id: "link-caught-twice",
		engines: {
			camunda7: true,
			camunda8: true,
			jbpm: true
		},
		find(node, deployment) {
			const name = node.kind === "catch" ? linkNameOf(node, deployment) : void 0;
			if (name === void 0 || name === "" && deployment.engine !== "camunda7") return void 0;
			const [first] = catchesNamed(name, node, deployment);
			return first !== node && {
				at: node,
				cause: `two link catch events ${name ? `have the link name ${require_core.quote(name)}` : "have no link name"}`,
				fix: "Give each pair of links a name of its own, also across sub-processes.",
				related: [{
					at: first,
					message: "This is the other."
				}]
			};
		}
	},
	{
		id: "link-without-name",
		engines: { camunda8: true },
		find: (node, deployment) => require_core.hasEvent(node, "link") && !linkNameOf(node, deployment) && {
			at: node,
			cause: `${require_core.quoteAs("link", node)} has no link name`,
			fix: "Set the name in its properties; the label does not count."
		}
	},
	{
		id: "link-names-differ",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find(node, deployment) {
			const name = node.linkTargets.length > 0 && node.incoming.length > 0 && linkNameOf(node, deployment);
			return !!name && catchesNamed(name, node, deployment).length === 0 && {
				at: node,
				cause: `no link catch event has exactly the link name ${require_core.quote(name)}`,
				fix: `Give ${require_core.quote(node.linkTargets[0])} the same name, letter for letter and space for space.`,
				related: [{
					at: node.linkTargets[0],
					message: "This one seems to be meant."
				}]
			};
		}
	}
];
function linkNameOf(node, { roots }) {
	return definitionOf(node, "link", roots)?.attributes.name;
}
var catchesOf = require_core.memoized(() => new Map());
function catchesNamed(name, { parent }, deployment) {
	const { engine, file } = deployment;
	const scope = engine === "camunda7" ? void 0 : engine === "camunda8" ? require_core.processOf(parent) : parent;
	return require_core.cached(catchesOf(deployment), scope, () => {
		const tops = scope ? [scope] : file.definitions.processes.filter((each) => each.engine.name === engine);
		const nodes = engine === "jbpm" ? parent.nodes : tops.flatMap(require_core.nodesIn);
		return require_core.groupBy(nodes.filter(({ kind }) => kind === "catch"), (node) => linkNameOf(node, deployment));
	}).get(name) ?? [];
}
// src/checks/deployment/refusals/loops.ts
var IDLE_ACTIVITY = /^(task|manualTask|callActivity)$/;
var PASSED_AT_ONCE = /^((exclusive|inclusive|parallel)Gateway|startEvent|endEvent|subProcess)$/;
var LOOP_WITHOUT_WAIT = {
	id: "loop-without-wait",
	engines: { camunda8: "It refuses such a loop, even one with an exit, unless a feature flag of the broker turns that test off." },
	find(node, deployment) {
		const activities = idleLoopsOf(deployment).get(node);
		return activities && {
			at: node,
			cause: `nothing waits in the loop through ${require_core.quoteAll(activities)}`,
			fix: "Put a service task, a user task or a timer in the loop."
		};
	}
};
var idleLoopsOf = require_core.memoized(({ file, engine }) => {
	const processes = file.definitions.processes.filter((process) => process.engine.name === engine);
	const nodes = processes.flatMap(require_core.nodesIn).filter(({ xml, events }) => IDLE_ACTIVITY.test(xml.name) || PASSED_AT_ONCE.test(xml.name) && events.length === 0);
	const numbers = new Map(nodes.map((node, index) => [node, index]));
	const starts = new Map(processes.map((process) => [process.element.id, startEventsOf(process)]));
	const next = (node) => {
		if (node.body) return startEventsOf(node.body);
		if (node.kind === "callActivity") return starts.get(node.calledElement ?? "") ?? [];
		return (node.outgoing.length > 0 ? node.outgoing : node.parent.owner?.outgoing ?? []).map(({ target }) => target);
	};
	const targets = nodes.map((node) => next(node).flatMap((other) => numbers.get(other) ?? []));
	const { of } = require_core.strongComponents({
		size: nodes.length,
		degree: (index) => targets[index].length,
		target: (index, nth) => targets[index][nth]
	});
	const looping = [...nodes.keys()].filter((index) => IDLE_ACTIVITY.test(nodes[index].xml.name) && targets[index].some((other) => of[other] === of[index]));
	const loops = [...require_core.groupBy(looping, (index) => of[index]).values()];
	return new Map(loops.map((loop) => [nodes[loop[0]], loop.map((index) => nodes[index])]));
});
// src/checks/deployment/refusals/references.ts
var REFERENCE_REFUSALS = [
	{
		id: "no-message",
		engines: {
			camunda7: FROM_SOURCE,
			camunda8: true,
			flowable: true
		},
		find: (node, deployment) => !isThrow(node) && (node.kind !== "task" || deployment.engine === "camunda8") && undeclared("message", node, deployment)
	},
	{
		id: "message-without-name",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (node, deployment) => !isThrow(node) && withoutKey("message", "name", node, deployment)
	},
	{
		id: "start-message-is-expression",
		engines: { camunda7: true },
		find: (node, { roots }) => node.kind === "start" && !node.parent.owner && /(?<!\\)[$#]\{/.test(referenceTo("message", node, roots)?.key ?? "") && {
			at: node,
			cause: `the name of the message that starts ${require_core.quote(node)} is an expression`,
			fix: "Give it a fixed name: no case has variables yet."
		}
	},
	{
		id: "no-signal",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find: (node, deployment) => undeclared("signal", node, deployment)
	},
	{
		id: "signal-without-name",
		engines: { camunda8: true },
		find: (node, deployment) => withoutKey("signal", "name", node, deployment)
	},
	{
		id: "no-error-code",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find(node, deployment) {
			if (node.kind !== "end") return void 0;
			return !(deployment.engine === "camunda7" && referenceTo("error", node, deployment.roots)?.id) && undeclared("error", node, deployment) || withoutKey("error", "code", node, deployment);
		}
	},
	{
		id: "no-escalation-code",
		engines: {
			camunda7: true,
			camunda8: true
		},
		find: (node, deployment) => isThrow(node) ? undeclared("escalation", node, deployment) ?? withoutKey("escalation", "code", node, deployment) : !!referenceTo("escalation", node, deployment.roots)?.id && undeclared("escalation", node, deployment)
	},
	{
		id: "caught-code-is-expression",
		engines: { camunda8: true },
		find: (node, { roots }) => !isThrow(node) && ["error", "escalation"].some((kind) => referenceTo(kind, node, roots)?.key?.startsWith("=")) && {
			at: node,
			cause: `the code that ${named(node)} catches is an expression`,
			fix: "Give it a fixed code, or none to catch all."
		}
	},
	{
		id: "compensated-activity-elsewhere",
		engines: {
			camunda7: true,
			camunda8: true,
			flowable: true
		},
		find(node, { roots, engine }) {
			const id = isThrow(node) && definitionOf(node, "compensate", roots)?.attributes.activityRef;
			if (!id) return void 0;
			const { owner } = node.parent;
			const near = owner?.isEventSubProcess ? [node.parent, owner.parent] : [node.parent];
			return !(engine === "flowable" ? require_core.scopesIn(require_core.processOf(node.parent)) : near).some((scope) => idsIn(scope).has(require_core.localPart(id))) && {
				at: node,
				cause: `${named(node)} compensates ${require_core.quote(id)}, which is not in the same process or sub-process`,
				fix: "Choose an activity beside it, or none to compensate all."
			};
		}
	}
];
var idsIn = require_core.memoized(({ nodes }) => new Set(nodes.map(({ id }) => id)));
function isThrow({ kind }) {
	return kind === "throw" || kind === "end";
}
function undeclared(kind, node, { roots }) {
	const reference = referenceTo(kind, node, roots);
	if (!reference || reference.declared) return void 0;
	if (hasVendorAttribute(reference.definition, /^(message|signal)(Expression|Name)$/)) return void 0;
	return {
		at: node,
		cause: reference.id ? `${named(node)} names the ${kind} ${require_core.quote(reference.id)}, which the file does not declare` : `${named(node)} names no ${kind}`,
		fix: `Choose or create the ${kind} in its properties.`
	};
}
function withoutKey(kind, key, node, { roots }) {
	const reference = referenceTo(kind, node, roots);
	if (!reference?.declared || reference.key) return void 0;
	return {
		at: node,
		cause: `the ${kind} of ${named(node)} has no ${key}`,
		fix: "Give it one."
	};
}
// src/checks/deployment/check-deployment.ts
var OF_FILES = [...FILE_REFUSALS, NOTHING_EXECUTABLE];
var OF_SCOPES = [...SCOPE_REFUSALS, ...CATCHER_REFUSALS];
var OF_NODES = [
	...FLOW_REFUSALS,
	...CONDITION_REFUSALS,
	...ACTIVITY_REFUSALS,
	LOOP_WITHOUT_WAIT
];
var OF_EVENTS = [
	...EVENT_REFUSALS,
	...REFERENCE_REFUSALS,
	...LINK_REFUSALS
];
function checkDeployment(file, checking) {
	const models = file.models.filter(require_core.isProcess).filter(({ process }) => process.engine.name !== "standard");
	const chosen = checking.context.settings.engine;
	const engine = models.at(0)?.process.engine.name ?? (typeof chosen === "object" ? chosen.name : "standard");
	const { root } = file.document;
	const deployment = {
		file,
		engine,
		roots: new Map(require_core.ownChildren(root).map((xml) => [require_core.idOf(xml), xml]))
	};
	for (const draft of refused(models.length > 0 ? OF_FILES : [NOTHING_EXECUTABLE], [root], deployment)) checking.drafts.push(draft);
	for (const model of models) {
		require_core.addDrafts(checking, model, refused(OF_SCOPES, require_core.scopesIn(model.process), deployment));
		const nodes = require_core.nodesIn(model.process);
		require_core.addDrafts(checking, model, refused(OF_NODES, nodes, deployment));
		require_core.addDrafts(checking, model, refused(OF_EVENTS, nodes.filter(mayHaveTrigger), deployment));
	}
	if (engine === "flowable" && models.length > 0) {
		for (const model of file.models.filter(require_core.isProcess)) if (model.process.engine.name === "standard") require_core.addDrafts(checking, model, refused([NO_IMPLEMENTATION], require_core.nodesIn(model.process), deployment));
	}
}
function mayHaveTrigger({ kind, events, xml }) {
	return events.length > 0 || kind === "catch" || kind === "boundary" || xml.name === "receiveTask";
}
function refused(refusals, parts, deployment) {
	const drafts = [];
	for (const refusal of refusals) {
		const certainty = refusal.engines[deployment.engine];
		if (!certainty) continue;
		for (const part of parts) {
			const found = refusal.find(part, deployment);
			if (!found) continue;
			for (const { cause, ...fault } of [found].flat()) drafts.push({
				rule: require_core.UNDEPLOYABLE,
				subject: refusal.id,
				...fault,
				...words(deployment.engine, cause, certainty === true ? doubtAbout(deployment) : certainty)
			});
		}
	}
	return drafts;
}
function doubtAbout({ engine, file }) {
	return engine === "camunda7" && file.document.root.attributes["xmlns:camunda"]?.includes("activiti.org") ? "Version 7.24 does, but the file was made for one of the first releases, which accept more." : void 0;
}
function words(engine, cause, doubt) {
	const { title } = require_core.PROFILES[engine];
	return doubt === void 0 ? { summary: `${title} refuses to deploy this file: ${cause}.` } : {
		summary: `${title} may refuse to deploy this file: ${cause}.`,
		why: doubt,
		severity: "warning"
	};
}
exports.checkDeployment = checkDeployment;
